"""The interface that every ranker has."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from mlworld.packs.model import Task

Floats = NDArray[np.float32]


class Query(NamedTuple):
    """A location, character or container to find company for."""

    name: str
    description: str = ""


class Ranker(ABC):
    """Scores candidates, given by name alone. Higher is better; scores compare only within one query."""

    #: A baseline is meant to stand alone, so the assembler adds nothing to it from the pack's examples.
    baseline = False

    @abstractmethod
    def scores(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Floats:
        """A row for each query and a column for each candidate."""

    @abstractmethod
    def likeness(self, texts: Sequence[str], others: Sequence[str]) -> Floats:
        """How close in meaning each text is to each of the others, as a cosine."""

    def table(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> "Table":
        """The same scores as `scores`, for reading a row or a column at a time."""
        return Table(self, task, queries, candidates)


class Table:
    """Scores worked out on demand, since a pack is too large for a full table of pairs."""

    def __init__(self, ranker: Ranker, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> None:
        self.ranker, self.task, self.queries, self.candidates = ranker, task, queries, candidates

    def row(self, query: int) -> Floats:
        return self.ranker.scores(self.task, [self.queries[query]], self.candidates).ravel()

    def column(self, candidate: int) -> Floats:
        return self.ranker.scores(self.task, self.queries, [self.candidates[candidate]]).ravel()

    def top(self, query: int, k: int) -> list[tuple[int, float]]:
        """The `k` best candidates with their scores, best first."""
        row = self.row(query)
        return [(int(index), float(row[index])) for index in np.argsort(-row, kind="stable")[:k]]
