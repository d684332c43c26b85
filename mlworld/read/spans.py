"""Turning a tagger's scores for each token into spans."""

from collections.abc import Iterable, Sequence

import numpy as np

from mlworld.rank.ranker import Floats


def tags_of(kinds: Iterable[str]) -> list[str]:
    """A token is outside any span, or begins one, or goes on with one."""
    return ["", *(f"{part} {kind}" for kind in kinds for part in ("begin", "inside"))]


def likeliest_spans(scores: Floats, kinds: Sequence[str]) -> list[tuple[str, int, int]]:
    """The kind, start and end of each. By Viterbi's method, since a span can go on only after it has begun."""
    tags = [each.partition(" ")[::2] for each in tags_of(kinds)]
    barred = np.array([[-1e9 * (part == "inside" and kind != last) for part, kind in tags] for _, last in tags])
    best, trail = scores[0] + barred[0], []
    for row in scores[1:]:
        trail.append((options := best[:, None] + barred).argmax(axis=0))
        best = options.max(axis=0) + row
    path = [int(best.argmax())]
    for back in reversed(trail):
        path.append(int(back[path[-1]]))
    spans: list[tuple[str, int, int]] = []
    for position, (part, kind) in enumerate(tags[each] for each in reversed(path)):
        if part:
            spans.append((kind, position if part == "begin" else spans.pop()[1], position + 1))
    return spans
