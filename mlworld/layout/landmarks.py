"""Choosing the places that a theme asks for, and plausible ways between them."""

import heapq
import random
from collections.abc import Collection

import numpy as np

from mlworld.layout.atlas import Atlas
from mlworld.rank.theme import Theme
from mlworld.seeds import jitter

_BRANCHES = 10
_GOOD_FIT = 5.5


def choose_landmarks(theme: Theme, atlas: Atlas, rng: random.Random) -> list[int]:
    """A location for each thing that the theme names, or one at random if it names none."""
    allowed = ~atlas.filler & (theme.relevance >= 0)
    if not allowed.any():
        allowed = ~atlas.filler
    chosen: list[int] = []
    shares = [scores / scores.max() for scores in theme.landmarks]
    for share in shares:
        if any(share[place] >= 0.75 for place in chosen):
            continue
        # Of two places that suit this phrase, prefer one that suits the others too: an ice palace to a plain one.
        score = np.where(allowed, share + 0.3 * (sum(shares) - share) / max(1, len(shares) - 1), -1)
        best = np.flatnonzero(score >= score.max() - 0.12).tolist()
        chosen.append(max(best, key=lambda place: score[place] + jitter(rng, 0.04)))
    return list(dict.fromkeys(chosen)) or [rng.choice(np.flatnonzero(allowed).tolist())]


def route(
    goal: int, placed: Collection[int], theme: Theme, atlas: Atlas, rng: random.Random, longest: int
) -> list[int]:
    """The likeliest chain of neighbours from one of `placed` to `goal`, with at most `longest` steps; else empty."""
    # Searching back from the goal reads few rows, as it stops at the first place that is already on the map.
    queue: list[tuple[float, list[int]]] = [(0.0, [goal])]
    done: set[int] = set()
    while queue:
        cost, chain = heapq.heappop(queue)
        place = chain[0]
        if place in placed:
            return chain
        if place in done or len(chain) > longest:
            continue
        done.add(place)
        fit = np.where(atlas.can_touch(place) & ~atlas.filler, atlas.fit(place), -np.inf)
        for other in np.argsort(-fit, kind="stable")[:_BRANCHES].tolist():
            if other not in done and np.isfinite(fit[other]):
                step = 1.5 - theme.relevance[other] + max(0.0, _GOOD_FIT - fit[other]) + rng.random()
                heapq.heappush(queue, (cost + float(step), [other, *chain]))
    return []
