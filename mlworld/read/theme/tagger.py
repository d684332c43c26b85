"""The theme tagger: an adapter for MiniLM.

It marks the spans of a theme, and points each spatial relation at its two places. train/tagger.py trains it.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import permutations

import numpy as np

from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, read_weights
from mlworld.packs.model import MOODS
from mlworld.rank.pretrained.minilm import MiniLM
from mlworld.rank.ranker import Floats
from mlworld.read.spans import likeliest_spans, tags_of
from mlworld.world.directions import STEPS

FORMAT, VERSION = "mlworld-theme-tagger", "1"
THINGS = ("location", "character", "object")
#: Each kind of span, and the values that it can have.
SPANS: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(THINGS, ("wanted", "refused", "start", "same")),
    "relation": (*STEPS, "beside"),
    "mood": MOODS,
    "nobody": ("people", "animals", "anyone"),
    **dict.fromkeys(("count", "size", "state"), ("",)),
}
VALUES = list(dict.fromkeys(value for values in SPANS.values() for value in values))
TAGS = tags_of(SPANS)
RANKS, _MOST_TOKENS = 8, 80
#: The chance needed that some words are a mood or ask for nobody, and the chance needed for which mood they are.
_SURE, _SURE_WHICH = 0.8, 0.7
#: What is taken from a place's score as the end of a relation, if `_is_far` says so.
_FAR_PENALTY = 6.0


@dataclass
class Span:
    """Some tokens of a theme, by their positions. A relation has the numbers of its two places among the locations."""

    kind: str
    start: int
    end: int
    value: str = ""
    is_proper: bool = False
    places: tuple[int, int] | None = None


class Tagger:
    """The trained network."""

    def __init__(self, tensors: Tensors) -> None:
        self._encoder = MiniLM(tensors)

    def spans(self, tokens: Sequence[str]) -> list[Span]:
        """A long theme is read some sentences at a time."""
        found, start = list[Span](), 0
        while start < len(tokens):
            last = min(len(tokens), start + _MOST_TOKENS)
            stops = (end for end in range(last, start, -1) if end == len(tokens) or tokens[end - 1] in ".!?;\n")
            end, places = next(stops, last), sum(each.kind == "location" for each in found)
            for span in self._spans(tokens[start:end]):
                span.start, span.end = span.start + start, span.end + start
                span.places = span.places and (span.places[0] + places, span.places[1] + places)
                found.append(span)
            start = end
        return found

    def _spans(self, tokens: Sequence[str]) -> list[Span]:
        states, linear = self._encoder.states([tokens])[0], self._encoder.linear
        tags = linear(states, "tags")
        spans = [Span(*each) for each in likeliest_spans(tags, list(SPANS))]
        # A mood or an empty world that was not asked for would spoil everything, so those need more than a guess.
        chances = np.exp(tags - np.logaddexp.reduce(tags, axis=1, keepdims=True))
        sure = {
            kind: chances[:, [each.endswith(kind) for each in TAGS]].sum(axis=1) > _SURE for kind in ("mood", "nobody")
        }
        spans = [each for each in spans if each.kind not in sure or sure[each.kind][each.start : each.end].any()]
        pooled = [states[each.start : each.end].mean(axis=0) for each in spans]
        places = [number for number, each in enumerate(spans) if each.kind == "location"]
        sentence, doubtful = np.cumsum([each in ".!?;" for each in tokens]), []
        for number, (span, vector) in enumerate(zip(spans, pooled, strict=True)):
            scores = dict(zip(VALUES, linear(vector, "values").tolist(), strict=True))
            span.value = max(SPANS[span.kind], key=scores.__getitem__)
            rivals = np.logaddexp.reduce([scores[each] for each in SPANS[span.kind]])
            if span.kind == "mood" and np.exp(scores[span.value] - rivals) < _SURE_WHICH:
                doubtful.append(span)
            span.is_proper = span.kind in THINGS and bool(linear(vector, "proper")[0] > 0)
            if span.kind == "relation" and places[1:]:
                own = linear(np.array([pooled[each] for each in places]), "place") + linear(vector, "relation")
                ends = linear(np.tanh(own + linear(ranks_of(places, number), "ranks")), "ends")
                ends -= _FAR_PENALTY * _is_far([spans[each] for each in places], span, sentence)[:, None]
                span.places = max(permutations(range(len(places)), 2), key=lambda e: ends[e[0], 0] + ends[e[1], 1])
        return [each for each in spans if each not in doubtful]


def _is_far(places: list[Span], relation: Span, sentence: np.ndarray) -> np.ndarray:
    """For each place, whether two others are likelier ends of a relation, by being in its sentence or nearer to it."""
    far = np.array([sentence[each.start] != sentence[relation.start] for each in places])
    if (~far).sum() < 2:
        far[:] = False
    # The first place is mostly the whole setting.
    far[0] |= len(places) > 2 and places[1].start < relation.start
    return far


def ranks_of(places: list[int], relation: int) -> Floats:
    """For each of the spans that are places, how many such come between it and a relation, before or after."""
    before = sum(each < relation for each in places)
    return np.eye(RANKS, dtype=np.float32)[
        [min(RANKS - 1, max(0, n - before + RANKS // 2)) for n in range(len(places))]
    ]


@cache
def tagger() -> Tagger:
    return Tagger(read_weights(shipped("checkpoints", "themes", "model.safetensors"), FORMAT, VERSION, "tagger")[1])
