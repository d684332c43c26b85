"""The words that a candidate shares with a query. Few pairs share any, so only those pairs are looked at."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from mlworld.names import kind_of, name_key, stems
from mlworld.rank.ranker import Floats, Indices, Query

FEATURES = 8
_STOP_WORDS = frozenset(
    stems(
        "a all an and any are as at be been but by can for from has have he her here his in into is it its many more "
        "my no not of on one or other out she so some that the their them there they this to up very was where which "
        "while who with you your"
    )
)


class _Text(NamedTuple):
    phrase: str  # With a space at each end, so that `in` finds whole words.
    words: frozenset[str]
    kind: str


@lru_cache(maxsize=1 << 16)
def _name(name: str) -> _Text:
    return _prose(name_key(name))._replace(kind=kind_of(name))


def _prose(text: str) -> _Text:
    parts = stems(text)
    return _Text(f" {' '.join(parts)} ", frozenset(parts) - _STOP_WORDS, "")


def _features(name: _Text, description: _Text, candidate: _Text) -> tuple[float, ...]:
    described = len(candidate.words & description.words)
    return (
        candidate.phrase == name.phrase,
        candidate.kind == name.kind,
        candidate.kind in name.words,
        len(candidate.words & name.words) / len(candidate.words),
        described > 0 and candidate.phrase in description.phrase,
        candidate.kind in description.words,
        described / len(candidate.words),
        described,
    )


class NameOverlap:
    """A list of candidates, to compare queries with."""

    def __init__(self, candidates: Sequence[str]) -> None:
        self._candidates = list(map(_name, candidates))
        self._postings = _postings(each.words for each in self._candidates)

    def of(self, query: Query) -> tuple[Indices, Floats]:
        """The candidates that share a word with `query`, and a row of features for each."""
        name, description = _name(query.name), _prose(query.description)
        found = _sharing(self._postings, name.words | description.words)
        return _arrays(found, [_features(name, description, self._candidates[i]) for i in found])


class QueryOverlap:
    """The same from the other side: a list of queries, to compare candidates with."""

    def __init__(self, queries: Sequence[Query]) -> None:
        self._queries = [(_name(query.name), _prose(query.description)) for query in queries]

    @cached_property
    def _postings(self) -> dict[str, list[int]]:
        return _postings(name.words | description.words for name, description in self._queries)

    def of(self, candidate: str) -> tuple[Indices, Floats]:
        name = _name(candidate)
        found = _sharing(self._postings, name.words)
        return _arrays(found, [_features(*self._queries[i], name) for i in found])


def _postings(texts: Iterable[frozenset[str]]) -> dict[str, list[int]]:
    postings = defaultdict(list)
    for index, words in enumerate(texts):
        for word in words:
            postings[word].append(index)
    return postings


def _sharing(postings: dict[str, list[int]], words: frozenset[str]) -> list[int]:
    return sorted({index for word in words for index in postings.get(word, ())})


def _arrays(found: list[int], features: list[tuple[float, ...]]) -> tuple[Indices, Floats]:
    return np.array(found, np.intp), np.array(features, np.float32).reshape(-1, FEATURES)
