"""Joining a story's mentions into its locations, characters and objects."""

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import numpy as np

from mlworld.english.names import kind_of, stems
from mlworld.rank.ranker import Floats
from mlworld.read.prose.network import SORTS, Marks, Pointer
from mlworld.read.prose.passage import Passage
from mlworld.read.prose.syntax import appositions, couples, distinct_mentions
from mlworld.read.prose.words import prose_words

#: The chance needed that a role is filled.
FILLED = 0.45
#: Below this chance, what a pronoun stands for is in doubt.
_SURE = 0.6
#: The share that a second entity needs, to be meant along with the first.
_ALSO = 0.2
#: The chance needed that a noun is of an entity that has been called by it, and of one that has had only other nouns.
_SAME_NOUN, _NEW_NOUN = 0.2, 0.7
#: How much less likely it is that a pronoun who does something is someone who has died.
_DEAD = 0.1
_SORTS = {"he": "male", "she": "female"}


@dataclass(eq=False)
class Entity:
    """One location, character or object, and the numbers of the mentions that are of it alone."""

    kind: str
    mentions: list[int] = field(default_factory=list)
    #: The persons of its pronouns, such as "she".
    persons: Counter[str] = field(default_factory=Counter)
    #: The stems of each of its proper names.
    names: set[tuple[str, ...]] = field(default_factory=set)
    nouns: set[str] = field(default_factory=set)
    #: The position at which it is first said to die.
    death: float = math.inf
    #: The sum of its mentions' chances for each of SORTS.
    sorts: Floats = field(default_factory=lambda: np.zeros(len(SORTS), np.float32))

    @property
    def pronoun(self) -> str:
        """ "he" or "she", if the text shows which."""
        if own := [each for each, _ in self.persons.most_common() if each in _SORTS]:
            return own[0]
        shares = dict(zip(SORTS, (self.sorts / max(1, len(self.mentions))).tolist(), strict=True))
        return next((person for person, sort in _SORTS.items() if self.kind == "character" and shares[sort] > 0.95), "")


def _likeliest(pointer: Pointer) -> int:
    return max(zip(pointer.chances, pointer.mentions, strict=True), default=(0, -1))[1]


class Entities:
    """Each mention in turn joins the likeliest entity that agrees with it in sex, number and name, or begins one."""

    def __init__(self, passage: Passage, marks: Marks) -> None:
        self._passage, self._marks = passage, marks
        self.all: list[Entity] = []
        #: What each mention stands for. A pronoun may stand for nothing, or for several.
        self.of: list[list[Entity]] = []
        self.doubtful: list[int] = []
        self._by_name: dict[tuple[str, tuple[str, ...]], Entity] = {}
        self._lower_words = {word for word, own in zip(passage.lower, passage.tokens, strict=True) if own.islower()}
        self._speakers: dict[str, Entity] = {}
        self._distinct = distinct_mentions(passage, marks)
        self._apposed, self._couples = appositions(passage, marks), couples(passage, marks)
        self._nouns = [self._noun(number) for number in range(len(marks.mentions))]
        #: The pairs of nouns that the story uses for two things at once.
        self._rivals = {(self._nouns[a], self._nouns[b]) for a, others in self._distinct.items() for b in others}
        self._doers = {_likeliest(verb.roles["who"]) for verb in marks.verbs if verb.classes["die"] < 0.5}
        #: The mention of each who dies, with the position of the verb.
        self._deaths = {
            _likeliest(verb.roles[role]): verb.position
            for verb in marks.verbs
            for name, role in (("die", "who"), ("kill", "what"))
            if verb.classes[name] > 0.5
        }
        for number in range(len(marks.mentions)):
            self.of.append(found := self._meant(number))
            if len(found) == 1:
                self._add(number, found[0])

    def person(self, number: int) -> str:
        """That of a pronoun, and nothing for any other mention."""
        return self._passage.person(*self._marks.mentions[number][1:])

    def is_name(self, number: int) -> bool:
        """Whether a mention ends in a proper name, and not in a word that has a capital for coming first."""
        _, start, end = self._marks.mentions[number]
        last, is_first = self._passage.tokens[end - 1], not self._passage.before(start).isalnum()
        is_common = is_first and end == start + 1 and last.lower() in self._lower_words
        return last[0].isupper() and not is_common and not self.person(number)

    def pointed(self, pointer: Pointer, least: float = FILLED) -> list[Entity]:
        """Nothing, if the pointer's chances come to less than `least`."""
        shares = self._shares(pointer)
        if not shares or sum(shares.values()) < least:
            return []
        best = max(shares, key=shares.__getitem__)
        sentences: dict[Entity, set[int]] = defaultdict(set)
        for number in pointer.mentions:
            for each in self.of[number]:
                sentences[each].add(number)
        others = [e for e in shares if shares[e] > _ALSO and e != best and self._are_listed(e, best, sentences)]
        return list(dict.fromkeys(each for own in sorted([best, *others], key=list(shares).index) for each in own))

    def _are_listed(self, one: tuple[Entity, ...], other: tuple[Entity, ...], mentions: dict[Entity, set[int]]) -> bool:
        """Whether the two come close together with "and" between or just after them, as in "Tom, Ann and Bo"."""
        own, lower = self._marks.mentions, self._passage.lower
        pairs = (sorted((own[a][1:], own[b][1:])) for a in mentions[one[0]] for b in mentions[other[0]])
        return one[0].kind == other[0].kind and any(
            b[0] - a[1] <= 8 and {"and", ","} & {*lower[a[1] : b[0]]} and "and" in lower[a[1] : b[1] + 2]
            for a, b in pairs
        )

    def _shares(self, pointer: Pointer) -> dict[tuple[Entity, ...], float]:
        shares: dict[tuple[Entity, ...], float] = defaultdict(float)
        for number, chance in sorted(zip(*pointer, strict=True)):
            if self.of[number]:
                shares[tuple(self.of[number])] += chance
        return shares

    def _stems(self, number: int) -> tuple[str, ...]:
        return stems(self._passage.slice(*self._marks.mentions[number][1:]))

    def _noun(self, number: int) -> str:
        """Nothing for a pronoun, or for a noun such as "man" that could be anyone's."""
        noun = "" if self.person(number) else kind_of(self._passage.slice(*self._marks.mentions[number][1:]))
        return noun * (noun not in prose_words().vague)

    def _meant(self, number: int) -> list[Entity]:
        mention, person, pointer = self._marks.mentions[number], self.person(number), self._marks.antecedents[number]
        if known := self.is_name(number) and self._by_name.get((mention.kind, self._stems(number))):
            return [known]
        if person in ("I", "you") and not self._passage.is_quoted[mention.start]:
            return [self._speakers.setdefault(person, Entity("character"))]
        apposed = self.of[self._apposed[number]] if number in self._apposed else []
        if len(apposed) == 1 and self._agrees(number, apposed[0]):
            return apposed
        shares, alone = self._shares(pointer), 1 - sum(pointer.chances)
        sorts = dict(zip(SORTS, self._marks.sorts[number].tolist(), strict=True))
        if sorts["several"] > 0.5 or person in ("they", "we"):
            singles = sorted((e for e in shares if len(e) == 1 and not self._is_many(e[0])), key=lambda e: -shares[e])
            members = [each for n, each in enumerate(singles[:4]) if n < 2 or shares[each] > _ALSO]
            joined = sum(shares.pop(each) for each in singles)
            if members[1:]:
                both = tuple(sorted((each[0] for each in members), key=lambda each: each.mentions[0]))
                shares[both] += joined
        else:
            shares = {own: share for own, share in shares.items() if len(own) == 1 and self._agrees(number, own[0])}
        if person and number in self._doers:
            shares = {own: share * (_DEAD if own[0].death < mention.start else 1) for own, share in shares.items()}
        best = max(shares, key=shares.__getitem__, default=())
        if not person and (known := self._of_same_noun(number, shares)):
            return [known]
        if best and self._is_likely(number, best[0], shares[best], alone):
            self.doubtful += [number] * (bool(person) and shares[best] < _SURE * (sum(shares.values()) + alone))
            return list(best)
        if implied := self._implied(number):
            return implied
        is_somebody = person in prose_words().nameless and not self._passage.is_quoted[mention.start]
        return [Entity(mention.kind)] if is_somebody or not person else []

    def _implied(self, number: int) -> list[Entity]:
        """The body is whoever died last, home is the story's one dwelling, and the children are the last two named."""
        (_, start, end), lists = self._marks.mentions[number], prose_words()
        word, is_definite = " ".join(self._passage.lower[start:end]), self._passage.before(start) in lists.definite
        if word in lists.remains and is_definite:
            return sorted((each for each in self.all if each.death < start), key=lambda each: each.death)[-1:]
        if word.split()[-1] in lists.pairs and is_definite and (last := bisect_left(self._couples, number)):
            return list(dict.fromkeys(self.of[self._couples[last - 1] - 1] + self.of[self._couples[last - 1]]))
        homes = [each for each in self.all if each.nouns & lists.dwellings] if word == "home" else []
        return homes * (len(homes) == 1)

    def _of_same_noun(self, number: int, shares: dict[tuple[Entity, ...], float]) -> Entity | None:
        """The likeliest that has been called by this noun, unless the network is fairly sure that it is not meant."""
        same = [
            own for own in shares if len(own) == 1 and self._nouns[number] in own[0].nouns and shares[own] > _SAME_NOUN
        ]
        return max(same, key=shares.__getitem__)[0] if same else None

    def _is_likely(self, number: int, entity: Entity, share: float, alone: float) -> bool:
        """Two who are taken for one spoil more than one who is taken for two, so a new noun must be surer."""
        if self.person(number):
            return share > (0.02 if self.person(number) in _SORTS else 0.2) * alone
        mentions = self._marks.mentions
        is_beside = mentions[number].start - mentions[entity.mentions[-1]].end <= 3
        return share > (_NEW_NOUN if self._nouns[number] and entity.nouns and not is_beside else alone)

    def _is_many(self, entity: Entity) -> bool:
        return bool(entity.sorts[2:].sum() > entity.sorts[:2].sum()) or entity.kind != "character"

    def _agrees(self, number: int, entity: Entity) -> bool:
        mention, person, sorts = self._marks.mentions[number], self.person(number), self._marks.sorts[number]
        noun = self._nouns[number]
        if any(self.of[each] == [entity] for each in self._distinct.get(number, ()) if each < number):
            return False
        if noun and noun not in entity.nouns and any((noun, each) in self._rivals for each in entity.nouns):
            return False
        if entity.kind != "character":
            return not self._is_other_name(number, entity)
        pronoun = person if person in _SORTS else next((p for n, p in enumerate(_SORTS) if sorts[n] > 0.97), "")
        if pronoun and (entity.pronoun not in ("", pronoun) or self._is_many(entity)):
            return False
        is_narrator = entity in self._speakers.values() and not self._passage.is_quoted[mention.start]
        return not (is_narrator and person in _SORTS) and not self._is_other_name(number, entity)

    def _is_other_name(self, number: int, entity: Entity) -> bool:
        """Tom is not Max, and Mr Hale is not Ann Hale, but Inspector Hale may be John Hale, or just Hale."""
        if not entity.names or not self.is_name(number) or entity.mentions[-1] == number - 1 == self._alias(number):
            return False
        return all(set(self._stems(number)).isdisjoint(each) for each in entity.names)

    def _alias(self, number: int) -> int:
        """The mention that a name stands just after, as in "Margaret, known as Peg"."""
        before, own = self._marks.mentions[number - 1 : number + 1]
        return (
            number - 1 if {"as", "called", "alias", "("} & {*self._passage.lower[before.end : own.start][-2:]} else -1
        )

    def _add(self, number: int, entity: Entity) -> None:
        self.all += [entity] * (not entity.mentions)
        entity.mentions.append(number)
        entity.nouns |= {self._nouns[number]} - {""}
        entity.death = min(entity.death, self._deaths.get(number, math.inf))
        entity.sorts += self._marks.sorts[number]
        if person := self.person(number):
            entity.persons[person] += 1
        elif self.is_name(number):
            entity.names.add(self._stems(number))
            self._by_name[entity.kind, self._stems(number)] = entity
