"""Matching a story's names to a pack's elements, which Balint and Bidarra did by hand."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mlworld.english.grammar import DETERMINERS, MODIFIERS, PREPOSITIONS
from mlworld.english.names import kind_of, name_key, singular, stems, without_possessives, words
from mlworld.packs.model import Entry, Pack
from mlworld.rank.load import fast_ranker
from mlworld.rank.ranker import Floats, highest
from mlworld.rank.theme import summaries_of
from mlworld.rank.word_match import WordMatcher
from mlworld.story.cast import Cast, Member
from mlworld.story.taxonomy import Taxonomy

_VAGUE = {"room", "chamber", "place", "area", "shop", "spot"}
_HARMLESS = {"old", "young", "great", "little", "small", "tall", "heavy", "iron", "brass", "wooden", "oak", "leather"}
_MOST_MATCHES, _NEARLY_BEST = 3, 0.8
# What it is worth that the story's other locations are found in the same category.
_SAME_REGION = 1.0


class LocationMatch(NamedTuple):
    """One of a pack's locations, by its index, as a match for one of a story's."""

    place: int
    score: float
    #: Whether the pack calls or tags it so, which means that its description will be true.
    is_sure: bool


def match_locations(cast: Cast, pack: Pack, taxonomy: Taxonomy, theme: Floats) -> dict[str, list[LocationMatch]]:
    """The few places that each of the story's locations is most like, best first. `theme` is each one's relevance."""
    members, matcher = cast.of("location"), WordMatcher(pack)
    summaries = summaries_of(pack)
    labels = [{*stems(place.name), *(word for tag in place.tags for word in stems(tag))} for place in pack.locations]
    known = set().union(*labels)
    phrases = [_phrase(member, known) for member in members]
    scores = 0.8 * fast_ranker().likeness([" ".join(each) for each in phrases], summaries) + 0.3 * theme
    sure = np.zeros(scores.shape, bool)
    for row, (member, phrase) in enumerate(zip(members, phrases, strict=True)):
        terms = matcher.terms(phrase)
        weights = [1.0] * (len(terms) - 1) + [0.4 if phrase[-1] in _VAGUE else 1.5]
        scores[row] += np.minimum(1.5, np.average(terms, axis=0, weights=weights))
        needed = {singular(word) for word in _phrase(member, known, owners=False)} - MODIFIERS
        sure[row] = [bool(needed) and (needed - _VAGUE or needed) <= each for each in labels]
        scores[row] += [name_key(place.name) == name_key(member.natural) for place in pack.locations]
        if "room" in (line := taxonomy.lineage(member.role or member.natural, "location")) or "outdoors" in line:
            scores[row] -= [0.7 * (place.indoors != ("room" in line)) for place in pack.locations]
    scores += 0.4 * sure + _SAME_REGION * _setting_likelihood(scores, cast, pack)
    found = {}
    for member, row, is_sure in zip(members, scores, sure, strict=True):
        best = highest(row, _MOST_MATCHES).tolist()
        good = [each for each in best if each == best[0] or row[each] >= _NEARLY_BEST * row[best[0]]]
        found[member.id] = [
            LocationMatch(each, float(row[each]), bool(is_sure[each]))
            for each in good
            if is_sure[each] >= is_sure[best[0]]
        ]
    return found


def _plainer(name: str) -> str:
    """The name, with "far bank" and the like as "riverbank"."""
    return re.sub(
        r"(?i)^(far|near|other|opposite|river|north|south|east|west|left|right|muddy)[ -]bank$", "riverbank", name
    )


def _phrase(member: Member, known: set[str], owners: bool = True) -> list[str]:
    """The telling words of a name, with "guestroom" as two unless the pack has it as one."""
    name = member.natural if owners and not member.is_proper else re.sub(r"^.*'s ", "", member.natural)
    name = _plainer(member.role or name)
    parts = [
        word for word in words(without_possessives(name)) if word not in PREPOSITIONS | DETERMINERS and word.isalpha()
    ]
    split = (
        w if singular(w) in known else re.sub(r"(?<=\w{3})(room|house|shop|yard|hall|place)$", r" \1", w) for w in parts
    )
    phrase = " ".join(split).split() or words(name) or ["place"]
    return (
        ["bedroom"]
        if "'s " in member.natural and phrase in (["room"], ["chamber"], ["rooms"], ["chambers"])
        else phrase
    )


def _setting_likelihood(scores: Floats, cast: Cast, pack: Pack) -> Floats:
    """For each place, how likely the story is to be set in its category or in one beside it, up to 1.

    Each location and character has a vote, so a throne room decides which of many kitchens is meant.
    """
    kinds = np.unique([place.category for place in pack.locations], return_inverse=True)[1]
    count = int(kinds.max()) + 1
    best = np.array([scores[:, kinds == kind].max(axis=1) for kind in range(count)]).T
    ballots = list(np.exp(4 * (best - best.max(axis=1, keepdims=True))))
    homes: dict[str, list[int]] = defaultdict(list)
    for kind, place in zip(kinds.tolist(), pack.locations, strict=True):
        for name in place.characters:
            homes[kind_of(name)].append(kind)
    ballots += [
        np.bincount(homes[noun], minlength=count)
        for each in cast.of("character")
        if (noun := kind_of(each.natural)) in homes
    ]
    votes = np.sum([(ballot / ballot.sum()) ** 2 for ballot in ballots], axis=0)
    number, borders = {name_key(place.name): i for i, place in enumerate(pack.locations)}, np.zeros((count, count))
    for kind, place in zip(kinds, pack.locations, strict=True):
        np.add.at(borders, (kind, kinds[[number[name_key(name)] for name in place.neighbors]]), 1)
    np.fill_diagonal(borders, 0)
    nearness = 0.75 * np.minimum(1, (borders + borders.T) / 4)
    likelihood: Floats = (np.maximum(votes, (nearness * votes).max(axis=1)) / max(1.0, votes.max()))[kinds].astype(
        np.float32
    )
    return likelihood


class Namesakes:
    """A pack's characters or objects, by what they are called."""

    def __init__(self, entries: Sequence[Entry], taxonomy: Taxonomy) -> None:
        self._entries, self._taxonomy = entries, taxonomy
        self._by_noun: dict[str, list[int]] = {}
        self._by_word: dict[str, list[int]] = {}
        for index, entry in enumerate(entries):
            self._by_noun.setdefault(kind_of(entry.name), []).append(index)
            for word in stems(entry.name.partition(" of ")[2]):
                self._by_word.setdefault(word, []).append(index)

    def double(self, member: Member) -> int | None:
        """The one whose text would be true of `member`: it has the same name, but for a word such as "old"."""
        wanted = set(stems(name_key(member.natural)))
        extras = {
            index: set(stems(name_key(self._entries[index].name)))
            for index in self._by_noun.get(kind_of(member.natural), [])
        }
        fitting = [index for index, own in extras.items() if wanted <= own and own - wanted <= _HARMLESS]
        # Someone called Finch is no finch.
        fitting = [
            n
            for n in fitting
            if not (member.is_proper and member.root == "character" and self._entries[n].name.islower())
        ]
        return min(fitting, key=lambda index: len(extras[index]), default=None)

    def rivals(self, members: Sequence[Member]) -> set[int]:
        """Those that could be taken for one of `members`: any cup or goblet for the king's cup, or a vial of poison."""
        nouns = {kind_of(name) for member in members for name in (member.natural, member.name)}
        found = {index for noun in nouns for table in (self._by_noun, self._by_word) for index in table.get(noun, [])}
        families = {self._taxonomy.family(member.natural) for member in members if member.root == "object"} - {None}
        return found | {
            i
            for i, each in enumerate(self._entries if families else ())
            if self._taxonomy.family(each.name) in families
        }
