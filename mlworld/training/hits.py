"""Hits@1, as in Fan et al., "Generating Interactive Worlds with Text", but with no sampling noise."""

from math import comb
from statistics import fmean

import numpy as np

from mlworld.packs.model import Task
from mlworld.rank.ranker import Query, Ranker
from mlworld.training.examples import answers_of


def chance_of_first(higher: int, tied: int, lower: int, drawn: int) -> float:
    """How often a right answer beats `drawn` wrong ones, taken from those that score higher, the same and lower."""
    drawn = min(drawn, higher + tied + lower)
    wins = sum(comb(tied, ties) * comb(lower, drawn - ties) / (ties + 1) for ties in range(min(tied, drawn) + 1))
    return wins / comb(higher + tied + lower, drawn)


def hits_at_1(ranker: Ranker, task: Task, asked: dict[Query, list[str]], described: bool) -> float:
    """The percentage over all (query, answer) pairs. Wrong answers are the other queries' right ones."""
    pool = answers_of(asked)
    queries = [query if described else Query(query.name) for query in asked]
    drawn = 11 if task == "neighbor" else 16
    chances = []
    for row, answers in zip(ranker.scores(task, queries, pool), asked.values(), strict=True):
        right = np.isin(pool, answers)
        wrong = row[~right]
        for score in row[right]:
            higher, tied = int((wrong > score).sum()), int((wrong == score).sum())
            chances.append(chance_of_first(higher, tied, len(wrong) - higher - tied, drawn))
    return 100 * fmean(chances)
