"""Remembered examples, which vote for their answers by how much their queries resemble a new one."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from mlworld.names import kind_of, name_key
from mlworld.packs.model import TASKS, Task
from mlworld.rank.bag import unit
from mlworld.rank.checkpoint import Tensors
from mlworld.rank.hashed import Hashes, hashes, rows_in
from mlworld.rank.ranker import Floats

#: What `Memory.features` gives, first for answers of the same name and then for those of the same kind.
FEATURES = ("popularity", "votes", "votes", "homes") * 2
_TEMPERATURE = 0.07


def answer_keys(names: Sequence[str]) -> Hashes:
    """Two columns: "old jugs of cider" is remembered as itself, and as a jug."""
    return np.stack([hashes(map(name_key, names)), hashes(map(kind_of, names))], axis=1)


class Memory:
    """Example i is of task `tasks[i]`, and its name and description are the rows `texts[i]` of `vectors`.

    Answer j belongs to example `owners[j]`, and is known by `answers[j]`.
    """

    def __init__(self, tensors: Tensors) -> None:
        vectors = unit(tensors["vectors"].astype(np.float32))
        self._examples: dict[Task, tuple[Floats, Floats]] = {}
        self._answers: dict[Task, list[tuple[Hashes, Any]]] = {}
        for number, task in enumerate(TASKS):
            rows = np.flatnonzero(tensors["tasks"] == number)
            names, descriptions = vectors[tensors["texts"][rows].T]
            self._examples[task] = names, unit(names + descriptions)
            is_own = tensors["tasks"][tensors["owners"]] == number
            owners = np.searchsorted(rows, tensors["owners"][is_own])
            self._answers[task] = [_by_key(keys, owners, len(rows)) for keys in tensors["answers"][is_own].T]
        self._listers = lru_cache(maxsize=8)(self._find_listers)

    def features(self, task: Task, names: Floats, descriptions: Floats, candidates: tuple[str, ...]) -> list[Floats]:
        """For each of FEATURES, a value for each query and candidate, or one that broadcasts to that."""
        known_names, known_wholes = self._examples[task]
        if not len(known_names):
            return [np.zeros((1, 1), np.float32)] * len(FEATURES)
        likeness = [known_names @ names.T, known_wholes @ unit(names + descriptions).T]
        weights = [np.exp((each - each.max(axis=0)) / _TEMPERATURE) for each in likeness]
        weights = [each / each.sum(axis=0) for each in weights]
        unusual = likeness[1] - likeness[1].mean(axis=0)
        features = []
        for listers in self._listers(task, candidates):
            counts = listers.sum(axis=1)[None]
            votes = [np.log1p(300 * (listers @ each)).T for each in weights]
            features += [np.log1p(counts), *votes, 10 * (listers @ unusual).T / (counts + 1)]
        return features

    def _find_listers(self, task: Task, candidates: tuple[str, ...]) -> list[Any]:
        """By name and by kind, a sparse table of which examples list each candidate."""
        wanted = answer_keys(candidates).T
        return [table[rows_in(keys, each)] for (keys, table), each in zip(self._answers[task], wanted, strict=True)]


def _by_key(answers: Hashes, owners: Any, examples: int) -> tuple[Hashes, Any]:
    keys, rows = np.unique(answers, return_inverse=True)
    table = csr_array((np.ones(len(rows), np.float32), (rows, owners)), shape=(len(keys) + 1, examples))
    table.data[:] = 1
    return keys, table
