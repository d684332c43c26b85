"""The random baseline of Fan et al., "Generating Interactive Worlds with Text"."""

from collections.abc import Sequence

import numpy as np

from mlworld.packs.model import Task
from mlworld.rank.hashed import hashes
from mlworld.rank.ranker import Floats, Query, Ranker


class RandomRanker(Ranker):
    """Gives each pair a fixed, arbitrary score. Pick it to see what a trained ranker adds."""

    baseline = True

    def scores(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Floats:
        return _uniform([f"{task}:{query.name}" for query in queries], candidates)


def _uniform(rows: Sequence[str], columns: Sequence[str]) -> Floats:
    """A hash of each pair, between 0 and 1, so that a score doesn't depend on what else is asked."""
    mixed = hashes(rows).astype(np.uint64)[:, None] << np.uint64(32) | hashes(columns)
    for _ in range(3):
        mixed = (mixed ^ mixed >> np.uint64(31)) * np.uint64(0x9E3779B97F4A7C15)
    return (mixed / 2.0**64).astype(np.float32)
