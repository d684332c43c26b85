"""The story reader's network: an adapter for MiniLM, and its heads. train/reader.py trains it.

It marks the mentions, the verbs of what really happens, and the phrases that say what something is. Then it scores each
mention's antecedents, and each verb's mentions for each role.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, read_weights
from mlworld.rank.pretrained.minilm import MiniLM
from mlworld.rank.ranker import Floats
from mlworld.read.prose.kinds import KINDS, missed_mentions, with_one_kind_each
from mlworld.read.prose.links import Links, Mention, antecedent_links, pair_scores, role_links
from mlworld.read.prose.passage import Passage
from mlworld.read.spans import likeliest_spans
from mlworld.story.taxonomy import Taxonomy

FORMAT, VERSION = "mlworld-story-reader", "1"
#: What a character's mention is of: one man, one woman, a crowd, or several who are known.
SORTS = ("male", "female", "group", "several")
CLASSES = ("go", "be", "bring", "send", "get", "give", "put", "make", "destroy", "eat", "use", "talk", "meet")
CLASSES += ("catch", "free", "kill", "die", "do")  # type: ignore[assignment]
#: The last is whom a trait is of.
ROLES = ("who", "what", "to", "from", "at", "with", "in", "on", "of")
#: The chance needed that a verb is of something that happens.
_HAPPENS = 0.4
_ROWS_AT_ONCE = 256


class Pointer(NamedTuple):
    """The chance of each of some mentions. What is left is the chance of none."""

    mentions: list[int]
    chances: list[float]


class Verb(NamedTuple):
    """Something that happens."""

    position: int
    chance: float
    classes: dict[str, float]
    #: Whether it comes before the one that its sentence told first.
    is_earlier: bool
    roles: dict[str, Pointer]


class Trait(NamedTuple):
    """Some tokens that say what someone or something is."""

    start: int
    end: int
    of: Pointer


class Marks(NamedTuple):
    """All that the network finds in a passage."""

    mentions: list[Mention]
    #: For each mention: the chance that one ends where it does, and that of each of SORTS.
    chances: list[float]
    sorts: Floats
    antecedents: list[Pointer]
    verbs: list[Verb]
    traits: list[Trait]


class StoryReader:
    """The trained network."""

    def __init__(self, adapter: Tensors) -> None:
        self._encoder = MiniLM(adapter)

    def marks(self, passage: Passage, taxonomy: Taxonomy) -> Marks:
        linear = self._encoder.linear
        states = np.concatenate(self._encoder.states([passage.tokens[e.start : e.stop] for e in passage.chunks()]))
        tags = _softmax(scores := linear(states, "mentions"))
        marked = with_one_kind_each([Mention(*e) for e in _spans(passage, scores, KINDS)], passage, tags, taxonomy)
        missed = list(missed_mentions(marked, passage, taxonomy))
        mentions = sorted(marked + missed, key=lambda each: each.start)
        if not mentions:
            return Marks([], [], np.zeros((0, len(SORTS)), np.float32), [], [], [])
        goes_on = np.append(tags[:, 2::2].sum(axis=1), 0)
        tags[[each.start for each in missed], 0] = 0
        chances = [float((1 - tags[each.end - 1, 0]) * (1 - goes_on[each.end])) for each in mentions]
        vectors = np.hstack([states[[e.start for e in mentions]], states[[e.end - 1 for e in mentions]]])
        antecedents = [each[0] for each in self._point("link", vectors, vectors, antecedent_links(passage, mentions))]
        classes = _softmax(linear(states, "classes"))
        classes[[each.start for each in missed], 0] = 1
        positions = np.flatnonzero(1 - classes[:, 0] > _HAPPENS).tolist()
        spans = [each[1:] for each in _spans(passage, linear(states, "traits"), ["trait"])]
        rows = [*positions, *(start for start, _ in spans)]
        roles = self._point("role", states[rows], vectors, role_links(passage, mentions, rows)) if rows else []
        verbs = [
            Verb(
                position,
                float(1 - classes[position, 0]),
                dict(zip(CLASSES, (classes[position, 1:] / classes[position, 1:].sum()).tolist(), strict=True)),
                bool(linear(states[position], "earlier")[0] > 0),
                dict(zip(ROLES[:-1], own, strict=False)),
            )
            for position, own in zip(positions, roles, strict=False)
        ]
        traits = [Trait(*span, own[-1]) for span, own in zip(spans, roles[len(positions) :], strict=True)]
        return Marks(mentions, chances, _softmax(linear(vectors, "sorts")), antecedents, verbs, traits)

    def _point(self, name: str, rows: Floats, mentions: Floats, links: Links) -> list[list[Pointer]]:
        """For each row, a pointer for each of the head's outputs."""
        found, linear = [], self._encoder.linear
        for part in (slice(n, n + _ROWS_AT_ONCE) for n in range(0, len(rows), _ROWS_AT_ONCE)):
            candidates = links.candidates[part]
            used, numbers = np.unique(candidates, return_inverse=True)
            own = numbers.reshape(candidates.shape), links.features[part]
            scores = pair_scores(linear, name, rows[part], mentions[used], own) - 1e4 * (candidates < 0)[..., None]
            scores = np.concatenate([linear(rows[part], f"{name}_none")[:, None], scores], axis=1)
            for own, chances in zip(candidates, _softmax(scores.swapaxes(1, 2))[..., 1:], strict=True):
                found.append([Pointer(own[each > 0.002].tolist(), each[each > 0.002].tolist()) for each in chances])
        return found


def _spans(passage: Passage, scores: Floats, kinds: Sequence[str]) -> list[tuple[str, int, int]]:
    return [
        (kind, start + each.start, end + each.start)
        for each in passage.sentences
        for kind, start, end in likeliest_spans(scores[each.start : each.stop], kinds)
    ]


def _softmax(scores: Floats) -> Floats:
    shares: Floats = np.exp(scores - scores.max(axis=-1, keepdims=True))
    shares /= shares.sum(axis=-1, keepdims=True)
    return shares


@cache
def story_reader() -> StoryReader:
    path = shipped("checkpoints", "stories", "model.safetensors")
    return StoryReader(read_weights(path, FORMAT, VERSION, "story reader")[1])
