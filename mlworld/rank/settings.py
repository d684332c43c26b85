"""The ranker of settings: how well each shipped setting suits a theme. train/settings.py trains it.

It adds up what a small network makes of the theme's words and of its meaning to MiniLM, a score for shared words, and
how near the theme's main place is to the places that each setting is known by. A second head judges the period alone,
so that "a Victorian hospital" keeps to the nineteenth century.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import dropwhile, pairwise, takewhile
from typing import NamedTuple

import numpy as np

from mlworld.english.names import stems, words
from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, read_weights
from mlworld.packs.library import listings
from mlworld.rank.features.vectors import hashes, restored, rows_in, unit
from mlworld.rank.load import fast_ranker
from mlworld.rank.pretrained.minilm import MiniLM
from mlworld.rank.ranker import Floats, Indices

FORMAT, VERSION = "mlworld-settings", "1"
#: What a word can be part of.
PARTS = ("", "location", "character", "object", "mood", "state")
#: What a setting is known by: places that it is, places that it is only the nearest to, and the mean of its themes.
SORTS = ("own", "loose", "mean")
_MOST_WORDS, _MOST_PLACE_WORDS = 60, 5


class Clue(NamedTuple):
    """A word in lower case, and which of PARTS it is in."""

    word: str
    part: str = ""


def clues_of(part: str, names: Iterable[str]) -> list[Clue]:
    return [Clue(word, part) for name in names for word in words(name)]


def inputs_of(clues: Sequence[Clue]) -> Floats:
    """For each word: its meaning, how much it says, its part, and how late it comes."""
    sums = fast_ranker().text.sums([each.word for each in clues])
    parts = np.eye(len(PARTS))[[PARTS.index(each.part) for each in clues]]
    firsts = np.cumsum([a.part == "location" != b.part for a, b in pairwise([Clue(""), *clues])]) == 0
    rest = np.stack([np.log1p(np.linalg.norm(sums, axis=1)), firsts], axis=1)
    return np.hstack([unit(sums), parts, rest]).astype(np.float32)


def terms_of(clues: Sequence[Clue]) -> list[tuple[str, str]]:
    """For each word: its stem, and that with the one before."""
    own = [" ".join(stems(each.word)) for each in clues]
    return [(stem, f"{before} {stem}") for before, stem in pairwise(["", *own])]


def texts_of(clues: Sequence[Clue]) -> tuple[str, str]:
    """All the words, and those of the first place. With no place, the whole stands for it."""
    place = takewhile(lambda e: e.part == "location", dropwhile(lambda e: e.part != "location", clues))
    whole = " ".join(each.word for each in clues[:_MOST_WORDS])
    return whole, " ".join([each.word for each in place][:_MOST_PLACE_WORDS]) or whole


def nearness(whole: Floats, place: Floats, known: Floats, starts: Indices) -> Floats:
    """For each theme, listing and sort, the highest cosine among the rows of `known` from that one's start."""
    by_place, by_whole = (np.maximum.reduceat(each @ known.T, starts, axis=1) for each in (place, whole))
    shape = len(whole), -1, len(SORTS)
    return np.concatenate([by_place.reshape(shape)[..., :2], by_whole.reshape(shape)[..., 2:]], axis=2)


def features_of(near: Floats) -> Floats:
    """Each cosine in three pieces, so that a linear score can bend, and how far it is behind the best listing's."""
    pieces = [near, np.maximum(0, near - 0.55), np.maximum(0, near - 0.8)]
    return np.concatenate([*pieces, np.maximum(-0.15, near - near.max(axis=1, keepdims=True))], axis=2)


class Judgement(NamedTuple):
    """What the ranker makes of a theme, for each of the library's listings."""

    #: The logarithm of the chance that it is the right one.
    chances: Floats
    #: If it is the right one, the chance that it is the theme's first place, and not merely the nearest to that.
    fits: Floats


class SettingRanker:
    """The trained network, with the terms and the places that each setting is known by."""

    def __init__(self, tensors: Tensors) -> None:
        self._tensors: Tensors = {name: restored(name, tensors) if e.ndim == 2 else e for name, e in tensors.items()}

    def judge(self, themes: Sequence[Sequence[Clue]]) -> list[Judgement]:
        own, texts = self._tensors, [texts_of(each) for each in themes]
        rows = {text: n for n, text in enumerate(dict.fromkeys(text for pair in texts for text in pair))}
        meanings = MiniLM().meanings(list(rows))[[[rows[each] for each in pair] for pair in texts]]
        short = unit(meanings @ own["axes"].T)
        features = features_of(nearness(short[:, 0], short[:, 1], own["known"], own["known_starts"]))
        found = []
        for clues, meaning, near in zip(themes, meanings[:, 0], features, strict=True):
            scores = self._scores(clues, meaning) + near @ own["near"]
            fits = 1 / (1 + np.exp(-self._linear(near, "fits")[:, 0]))
            found.append(Judgement(scores - np.logaddexp.reduce(scores), fits))
        return found

    def _scores(self, clues: Sequence[Clue], meaning: Floats) -> Floats:
        own = self._tensors
        hidden = np.maximum(0, self._linear(inputs_of(clues), "words"))
        gates = np.logaddexp(0, self._linear(hidden, "gates"))
        gates /= np.sqrt((gates**2).sum(axis=0) + 1e-3)
        whole = np.maximum(0, self._linear(meaning, "meaning"))
        scores = self._linear(gates[:, 0] @ hidden + whole, "settings")
        scores += self._linear(gates[:, 1] @ hidden + whole, "packs")[own["pack_of"]]
        rows = rows_in(own["keys"], hashes(term for pair in terms_of(clues) for term in pair))
        for row, weight in zip(rows.tolist(), (gates[:, 2:3] * own["shared"]).ravel().tolist(), strict=True):
            cells = slice(own["starts"][row], own["starts"][row + 1])
            scores[own["columns"][cells]] += weight * own["weights"][cells]
        return scores

    def _linear(self, inputs: Floats, name: str) -> Floats:
        outputs: Floats = inputs @ self._tensors[f"{name}.weight"].T + self._tensors[f"{name}.bias"]
        return outputs


@cache
def setting_ranker() -> SettingRanker:
    header, tensors = read_weights(shipped("checkpoints", "settings", "model.safetensors"), FORMAT, VERSION, "ranker")
    assert header["settings"] == [each.path for each in listings()], "run train/settings.py after adding a setting"
    return SettingRanker(tensors)
