"""The random baseline of Fan et al., "Generating Interactive Worlds with Text"."""

import zlib
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from mlworld.packs.model import Task
from mlworld.rank.ranker import Floats, Query, Ranker


class RandomRanker(Ranker):
    """Gives each pair a fixed, arbitrary score. Pick it to see what a trained ranker adds."""

    baseline = True

    def scores(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Floats:
        return _uniform([f"{task}:{query.name}" for query in queries], candidates)

    def likeness(self, texts: Sequence[str], others: Sequence[str]) -> Floats:
        return np.zeros((len(texts), len(others)), np.float32)


def _uniform(rows: Sequence[str], columns: Sequence[str]) -> Floats:
    """A hash of each pair, between 0 and 1, so that a score doesn't depend on what else is asked."""
    mixed = _hashes(rows)[:, None] << np.uint64(32) | _hashes(columns)
    for _ in range(3):
        mixed = (mixed ^ mixed >> np.uint64(31)) * np.uint64(0x9E3779B97F4A7C15)
    return (mixed / 2.0**64).astype(np.float32)


def _hashes(texts: Sequence[str]) -> NDArray[np.uint64]:
    return np.array([zlib.crc32(text.encode()) for text in texts], np.uint64)
