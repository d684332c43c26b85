"""Fitting the weights that `best` gives to each piece of evidence."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import torch

from mlworld.packs.model import TASKS, Task
from mlworld.rank.blend import PARTS, Evidence
from mlworld.rank.ranker import Query
from mlworld.training.examples import Labels, answers_of
from mlworld.training.losses import contrastive

_MOST_QUERIES = 300
_SHRINKAGE = 0.002


class Sheet(NamedTuple):
    """The evidence about one task's unseen queries, against all of their answers."""

    task: Task
    described: bool
    features: torch.Tensor  # Queries, candidates, PARTS.
    right: torch.Tensor


def sheets_for(evidence: Evidence, labels: Labels) -> Iterator[Sheet]:
    for task, everything in labels.items():
        for described in (False, True):
            usable = [query for query in everything if query.description or not described]
            asked = {query: everything[query] for query in usable[:: 1 + len(usable) // _MOST_QUERIES]}
            if asked:
                pool = answers_of(asked)
                queries = [query if described else Query(query.name) for query in asked]
                features = np.stack(np.broadcast_arrays(*evidence.features(task, queries, tuple(pool))), axis=2)
                right = np.array([np.isin(pool, answers) for answers in asked.values()])
                yield Sheet(task, described, torch.from_numpy(features).float(), torch.from_numpy(right))


def fit_mix(sheets: Sequence[Sheet], used: torch.Tensor | None = None) -> torch.Tensor:
    """Weights by task, by whether a query is described, and by feature. `used` can switch features off.

    Each set is a shared one plus a penalised difference, so a task with few examples or none leans on the others.
    """
    shared = torch.zeros(len(PARTS), requires_grad=True)
    own = torch.zeros(len(TASKS), 2, len(PARTS), requires_grad=True)
    mask = torch.ones(len(PARTS)) if used is None else used.float()
    optimizer = torch.optim.LBFGS([shared, own], max_iter=80, line_search_fn="strong_wolfe")
    pairs = sum(int(sheet.right.sum()) for sheet in sheets)

    def loss() -> torch.Tensor:
        optimizer.zero_grad()
        weights = (shared + own) * mask
        # With few examples, the penalty grows to keep the weights modest.
        total = (_SHRINKAGE + 5 / pairs) * (own.square().sum() + 0.1 * shared.square().sum())
        for sheet in sheets:
            scores = sheet.features @ weights[TASKS.index(sheet.task), int(sheet.described)]
            total = total + contrastive(scores, sheet.right) * sheet.right.sum() * 10 / pairs
        total.backward()
        return total

    optimizer.step(loss)
    return ((shared + own) * mask).detach()
