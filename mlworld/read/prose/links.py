"""The pairs that the reader's network scores: a mention with an earlier one, and a verb with a mention near it.

All of it is used both in training, on torch's tensors, and in reading, on numpy's arrays.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from mlworld.english.names import stems
from mlworld.rank.features.vectors import hashes, unit
from mlworld.rank.load import fast_ranker
from mlworld.rank.ranker import Floats, Indices
from mlworld.read.prose.passage import Passage
from mlworld.read.prose.words import prose_words

#: How many of the latest mentions of a kind are candidates, and how many of the latest different names before those.
_RECENT, _NAMES = 20, 28
#: How many mentions before a verb and after it may have a role, and how many earlier locations.
_BEFORE, _AFTER, _LOCATIONS = 14, 12, 4
_MOST_WORDS = 4
_STEPS = np.array([1, 2, 3, 4, 6, 9, 14, 24, 48])
_SIGNED_STEPS = np.array([*(1 - _STEPS[::-1]), 0.5, *(_STEPS + 0.5)])


class Mention(NamedTuple):
    """Some tokens that stand for a location, a character or an object."""

    kind: str
    start: int
    end: int


class Links(NamedTuple):
    """For each of some rows, its candidate mentions, padded with -1, and what is known of each pair."""

    candidates: Indices
    features: Floats


def pair_scores(linear: Callable[[Any, str], Any], name: str, rows: Any, mentions: Any, links: Any) -> Any:
    """For each row, candidate and output of the head called `name`. `links` has a `Links`' two arrays."""
    candidates, features = links
    hidden = linear(rows, f"{name}_row")[:, None] + linear(mentions, f"{name}_mention")[candidates]
    hidden = (hidden + linear(features, f"{name}_features")).clip(min=0)
    product = linear(rows, f"{name}_left")[:, None] * linear(mentions, f"{name}_right")[candidates]
    return linear(hidden + product / 4, f"{name}_scores")


def antecedent_links(passage: Passage, mentions: Sequence[Mention]) -> Links:
    lower, lists = passage.lower, prose_words()
    names = [stems(" ".join(lower[each.start : each.end]))[-_MOST_WORDS:] or ("?",) for each in mentions]
    person = np.array([passage.person(e.start, e.end) for e in mentions])
    candidates = _antecedents(mentions, names, person != "")
    words = np.zeros((len(mentions), _MOST_WORDS), np.uint32)
    for row, name in zip(words, names, strict=True):
        row[-len(name) :] = hashes(name)
    starts, ends = (np.array([each[n] for each in mentions]) for n in (1, 2))
    before, sentence = [passage.before(each.start) for each in mentions], passage.sentence[starts]
    first, sentences = dict[str, int](), defaultdict[str, set[int]](set)
    for number, name in enumerate(names):
        first.setdefault(name[-1], number)
        sentences[name[-1]].add(sentence[number])
    own = np.array(
        [
            person != "",
            np.isin(person, ["I", "we", "you"]),
            [passage.is_quoted[each] for each in starts],
            [passage.tokens[each - 1][0].isupper() for each in ends],
            [each in lists.indefinite for each in before],
            [each in lists.definite for each in before],
            [each in lists.possessives or each == "'s" for each in before],
            [lower[e.start] in lists.possessives or passage.after(e.end - 1) == "'s" for e in mentions],
            np.diff(sentence, prepend=-1) > 0,
            [first[name[-1]] < number for number, name in enumerate(names)],
            [len(sentences[name[-1]]) > 1 for name in names],
            [len(sentences[name[-1]]) > 3 for name in names],
        ]
    ).T
    shared = (words[:, None, :, None] == words[candidates][:, :, None, :]) & (words[:, None, :, None] > 0)
    is_within, is_around = (
        shared.any(axis=axis).sum(axis=2) == (each > 0).sum(axis=2)
        for axis, each in ((3, words[:, None]), (2, words[candidates]))
    )
    heads = unit(fast_ranker().text.sums([each[-1] for each in names]))
    gap = starts[:, None] - ends[candidates]
    pairs = [shared[..., -1, -1], shared.any(axis=(2, 3)), is_within, is_around, is_within & is_around]
    pairs += [(person[:, None] == person[candidates]) & own[:, :1], gap == 0, gap <= 2, gap <= 5]
    pairs += [np.array([heads[row] @ head for row, head in zip(candidates, heads, strict=True)])]
    # How often the candidate's words have been used so far, and how many others of them have come since.
    counts, same = np.log1p(_counts(names)), (words[candidates][:, :, None] == words[candidates][:, None]).all(axis=3)
    pairs += [counts[candidates] / 2, np.tril(same, -1).any(axis=2)]
    # Whether the two nouns are ever in one sentence.
    together = cache(lambda one, other: one != other and not sentences[one].isdisjoint(sentences[other]))
    pairs += [
        np.array(
            [[together(e[-1], names[n][-1]) for n in row] for e, row in zip(names, candidates.tolist(), strict=True)]
        )
    ]
    rank = np.broadcast_to(np.arange(1, candidates.shape[1] + 1), candidates.shape)
    parts = [np.stack(pairs, axis=2), own[candidates], np.broadcast_to(own[:, None], own[candidates].shape)]
    parts += [_one_hot(rank, _STEPS), _one_hot(sentence[:, None] - sentence[candidates], _STEPS)]
    return Links(candidates, np.concatenate(parts, axis=2, dtype=np.float32))


def role_links(passage: Passage, mentions: Sequence[Mention], verbs: Sequence[int]) -> Links:
    starts = [each.start for each in mentions]
    places = [number for number, each in enumerate(mentions) if each.kind == "location"]
    firsts, rows = [bisect_left(starts, verb) for verb in verbs], []
    for verb, first in zip(verbs, firsts, strict=True):
        near = range(
            max(0, first - _BEFORE),
            min(first + _AFTER, bisect_left(starts, passage.sentences[passage.sentence[verb]].stop)),
        )
        farther = bisect_left(places, near.start)
        rows.append([*places[max(0, farther - _LOCATIONS) : farther], *near])
    candidates, at = _padded(rows), np.array(verbs)[:, None]
    rank, positions = candidates - np.array(firsts)[:, None], np.array(starts)[candidates]
    ordered = np.sort(verbs)
    between = np.searchsorted(ordered, positions) - np.searchsorted(ordered, at, "right")
    parts = [
        _one_hot(rank + (rank >= 0), _SIGNED_STEPS),
        _one_hot((positions - at + (positions > at)) // 2, _SIGNED_STEPS),
        _one_hot(passage.sentence[at] - passage.sentence[positions], _STEPS[:2]),
        _one_hot(between, np.array([-2, -1, 0, 1, 2])),
    ]
    return Links(candidates, np.concatenate(parts, axis=2, dtype=np.float32))


def _antecedents(mentions: Sequence[Mention], names: list[tuple[str, ...]], is_pronoun: NDArray[np.bool_]) -> Indices:
    """The nearest first, and all of the mention's own kind."""
    recent: dict[str, list[int]] = defaultdict(list)
    named: dict[str, dict[tuple[str, ...], int]] = defaultdict(dict)
    headed: dict[tuple[str, str], int] = {}
    rows = []
    for number, (mention, name) in enumerate(zip(mentions, names, strict=True)):
        latest, own = reversed(named[mention.kind].values()), recent[mention.kind]
        row = {*own[-_RECENT:], *(each for each, _ in zip(latest, range(_NAMES), strict=False))}
        row |= {headed[key] for word in name if (key := (mention.kind, word)) in headed}
        rows.append(sorted(row, reverse=True))
        own.append(number)
        if not is_pronoun[number]:
            named[mention.kind].pop(name, None)
            named[mention.kind][name] = headed[mention.kind, name[-1]] = number
    return _padded(rows)


def _counts(names: list[tuple[str, ...]]) -> list[int]:
    seen: dict[tuple[str, ...], int] = defaultdict(int)
    found = []
    for name in names:
        found.append(min(10, seen[name]))
        seen[name] += 1
    return found


def _padded(rows: list[list[int]]) -> Indices:
    width = max([1, *map(len, rows)])
    return np.array([row + [-1] * (width - len(row)) for row in rows])


def _one_hot(values: np.ndarray, steps: np.ndarray) -> Floats:
    return np.eye(len(steps) + 1, dtype=np.float32)[np.searchsorted(steps, values, "right")]
