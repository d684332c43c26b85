"""What each of a story's entities is called, and what the text says that it is."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection

from mlworld.english.grammar import MODIFIERS, SMALL_WORDS
from mlworld.english.names import indefinite, kind_of, name_key, sentence, stems, title, words
from mlworld.read.plot.lines import Declaration
from mlworld.read.prose.entities import FILLED, Entities, Entity
from mlworld.read.prose.network import Marks
from mlworld.read.prose.passage import Passage
from mlworld.read.prose.words import prose_words
from mlworld.story.lexicon import spelling
from mlworld.story.taxonomy import ROOTS, Taxonomy

_LONGEST_NAME, _MOST_TRAITS = 5, 4
#: The chance needed that an entity is one: if it is in an event, if it is notable in some other way, and otherwise.
_LIKELY, _SURE, _CERTAIN = 0.55, 0.75, 0.97
_ORDINALS = ("second", "third", "fourth", "fifth")


class Namer:
    """Declares the entities that are mentioned in some sentences. Two that come to have one name are one."""

    def __init__(self, passage: Passage, marks: Marks, entities: Entities, taxonomy: Taxonomy) -> None:
        self._passage, self._marks, self._entities, self._taxonomy = passage, marks, entities, taxonomy
        self._words, self._nouns = prose_words(), Counter(noun for each in entities.all for noun in each.nouns)
        pointers = (
            each for verb in marks.verbs if not passage.is_quoted[verb.position] for each in verb.roles.values()
        )
        self._involved = {each for pointer in pointers for each in entities.pointed(pointer, FILLED)}
        self._doers = {each for verb in marks.verbs for each in entities.pointed(verb.roles["who"])}
        trades = (verb for verb in marks.verbs if verb.classes["give"] + verb.classes["get"] > FILLED)
        self._traded = {each for verb in trades for each in entities.pointed(verb.roles["what"])}

    def cast(self, sentences: Collection[int], declared: list[Declaration]) -> dict[Entity, Declaration]:
        """`declared` are the author's own, which stay as they are."""
        found, known, owners = dict[Entity, Declaration](), {spelling(e.name): e for e in declared}, dict[str, str]()
        for entity in self._entities.all:
            told = [n for n in entity.mentions if self._passage.sentence[self._marks.mentions[n].start] in sentences]
            if not (told and self._matters(entity)) or not (own := self._declaration(entity, told)):
                continue
            owner = next((self._owner(n, found) for n in entity.mentions if self._text(n).endswith(own.name)), "")
            if (same := known.get(spelling(own.name))) and not same.line:
                own.name = self._told_apart(entity, own, same, owner * (owners[spelling(own.name)] != owner), known)
            owners.setdefault(spelling(own.name), owner)
            if (same := known.setdefault(spelling(own.name), own)).root == own.root:
                found[entity] = same
        traits = self._traits(found)
        for own in (each for each in known.values() if not each.line):
            own.description = " ".join(map(sentence, traits[id(own)][:_MOST_TRAITS]))
        return found

    def _matters(self, entity: Entity) -> bool:
        """Whether it is surely there, and has a part in what happens, or a second mention, or is no object."""
        nouns = [each for each in entity.mentions if not self._entities.person(each)]
        chance = 1 - math.prod(1 - self._marks.chances[each] for each in nouns or entity.mentions)
        if entity.nouns and entity.nouns <= self._words.bodily and self._is_owned(nouns[0]):
            return False
        root = ROOTS[ROOTS.index(entity.kind)]
        is_known = not entity.names and any(self._taxonomy.knows(each, root) for each in entity.nouns)
        if entity in self._involved:
            return is_known or chance > _LIKELY
        is_notable = entity.kind != "object" or entity.mentions[1:]
        return bool(nouns) and chance > (_CERTAIN if not is_notable else _LIKELY / 2 if is_known else _SURE)

    def owners(self, cast: dict[Entity, Declaration]) -> dict[int, Declaration]:
        """Whose each member is first said to be, by its identity."""
        pairs = ((own, self._possessor(n, cast)) for entity, own in cast.items() for n in entity.mentions)
        return {id(own): owner for own, owner in reversed(list(pairs)) if owner}

    def _text(self, number: int) -> str:
        """A mention's words. A capital that it has only for coming first is dropped."""
        mention = self._marks.mentions[number]
        parts = re.sub(r"""[;:=#|"“”()\[\]]""", " ", self._passage.slice(mention.start, mention.end)).split()
        parts[-1:] = [re.sub(r"['’]s$", "", each) for each in parts[-1:]]
        while parts[1:] and (parts[0].lower() in self._words.fleeting | self._words.indefinite or not words(parts[0])):
            del parts[0]
        if parts and not self._entities.is_name(number) and not self._passage.before(mention.start).isalnum():
            parts[0] = parts[0].lower()
        return " ".join(parts if len(parts) <= _LONGEST_NAME else parts[-2:]).replace("’", "'")[:100].rstrip(",-' ")

    def _is_owned(self, number: int) -> bool:
        return self._passage.before(self._marks.mentions[number].start) in self._words.possessives | {"'s"}

    def _has_article(self, number: int) -> bool:
        before, own = self._passage.before(self._marks.mentions[number].start), self._words
        return before in own.definite | own.indefinite | own.possessives | own.fleeting or before == "'s"

    def _declaration(self, entity: Entity, told: list[int]) -> Declaration | None:
        root = "object" if self._is_chattel(entity) else ROOTS[ROOTS.index(entity.kind)]
        nouns_told = [each for each in told if not self._entities.person(each)] or entity.mentions
        spoken = {n: text for n in nouns_told if not self._entities.person(n) and words(text := self._text(n))}
        spoken = {n: text for n, text in spoken.items() if self._marks.chances[n] > _LIKELY} or spoken
        proper = {n: text for n, text in spoken.items() if self._is_proper(n, entity)}
        common = [text for n, text in spoken.items() if n not in proper]
        nouns = Counter(map(kind_of, common))
        noun = max(nouns, key=lambda each: (each not in self._words.vague, nouns[each]), default="")
        usual = [each for each in common if kind_of(each) == noun]
        if proper:
            # A name stands after any adjectives: "young Tom".
            names = {n: re.sub(r"^(?:[a-z][\w-]*,? )+(?=[A-Z])", "", text) for n, text in proper.items()}
            name = max(names.values(), key=lambda each: min(3, len(each.split())))
            is_bare = not all(self._has_article(n) for n, each in names.items() if each == name)
            role = min(usual, key=len, default="") * (noun not in self._words.vague)
            return Declaration(root, title(name) if name.islower() else name, is_bare, entity.pronoun, role)
        if usual:
            is_plain = root == "character" and noun not in self._words.vague and len(usual[0].split()) < 3
            name = min(usual, key=len) if is_plain or len(usual[0].split()) > 3 else usual[0]
            if is_plain and self._nouns[noun] == 1 and name.split()[0] in MODIFIERS:
                name = name.split()[-1]
            return Declaration(root, name, name == "home", entity.pronoun)
        name = next((self._words.nameless[each] for each in entity.persons if each in self._words.nameless), "")
        return Declaration(root, name, False, entity.pronoun) if name else None

    def _is_chattel(self, entity: Entity) -> bool:
        """Whether it is an animal that changes hands, and does nothing itself."""
        is_animal = bool(entity.nouns) and all(
            self._taxonomy.is_a(each, "animal") or self._taxonomy.is_a(each, "mount") for each in entity.nouns
        )
        return is_animal and entity in self._traded and entity not in self._doers

    def _is_proper(self, number: int, entity: Entity) -> bool:
        """In a text with no capitals, a name is a word for someone that has no article and is no known noun."""
        text = self._text(number)
        if entity.kind != "character" or self._has_article(number):
            return self._entities.is_name(number) and (" " in text or not self._taxonomy.knows(text, "location"))
        is_lower = self._passage.slice(*self._marks.mentions[number][1:]).islower() and self._is_in_lower_case(number)
        is_one = entity.sorts[:2].sum() > entity.sorts[2:].sum()
        if not self._passage.before(self._marks.mentions[number].start) and not is_one:
            return False  # "Soldiers come."
        return self._entities.is_name(number) or (is_lower and is_one and not self._taxonomy.knows(text, "character"))

    def _is_in_lower_case(self, number: int) -> bool:
        own = self._passage.sentences[self._passage.sentence[self._marks.mentions[number].start]]
        return self._passage.slice(own.start, own.stop).islower()

    def _owner(self, number: int, found: dict[Entity, Declaration]) -> str:
        """Whose a mention is said to be, as in "Mara's"."""
        return f"{owner.spoken}'s" if (owner := self._possessor(number, found)) else ""

    def _possessor(self, number: int, found: dict[Entity, Declaration]) -> Declaration | None:
        mentions = self._marks.mentions
        if not (number and self._is_owned(number) and mentions[number].start - mentions[number - 1].end <= 1):
            return None
        owners = [found[each] for each in self._entities.of[number - 1] if each in found]
        return owners[0] if len(owners) == 1 else None

    def _told_apart(
        self, entity: Entity, own: Declaration, same: Declaration, owner: str, known: dict[str, Declaration]
    ) -> str:
        """The name for an entity that is called as an earlier one is. It is unchanged if they may well be the same."""
        if own.is_proper:
            return own.name
        if owner and own.root != "object":
            own.is_proper = not owner.startswith("the ")
            return f"{owner.removeprefix('the ')} {own.name}"
        is_another = self._passage.before(self._marks.mentions[entity.mentions[0]].start) == "another"
        if is_another or len({own.pronoun, same.pronoun} - {""}) > 1:
            return next((e for word in _ORDINALS if spelling(e := f"{word} {own.name}") not in known), own.name)
        return own.name

    def _end_of_phrase(self, start: int, end: int) -> int:
        """A trait runs on to a mark of punctuation that is close, and never ends in a small word."""
        passage = self._passage
        stop = passage.sentences[passage.sentence[start]].stop
        mark = next((n for n in range(end, min(stop, end + 4)) if passage.tokens[n] in ",.;:!?()—"), None)
        end = mark if mark and "and" not in passage.lower[end:mark] else end
        while end > start + 1 and passage.lower[end - 1] in SMALL_WORDS | {"who", "which", "-", ","}:
            end -= 1
        return end

    def _traits(self, found: dict[Entity, Declaration]) -> dict[int, list[str]]:
        """For the identity of each declaration: the marked phrases, and the fuller ways that it is mentioned."""
        traits: dict[int, list[str]] = defaultdict(list)
        by_start = {each.start: number for number, each in enumerate(self._marks.mentions)}
        for start, first_end, pointer in self._marks.traits:
            end = self._end_of_phrase(start, first_end)
            meant = [found[each] for each in self._entities.pointed(pointer) if each in found]
            if (
                len(meant) == 1
                and set(self._passage.lower[start:end]) - SMALL_WORDS
                and not self._passage.is_quoted[start]
            ):
                first = by_start.get(start)
                is_owned = first is not None and self._passage.lower[start] in self._words.possessives
                owner = (
                    self._owner(first + 1, found) if first is not None and is_owned and start + 1 in by_start else ""
                )
                text = f"{owner} {self._passage.slice(start + 1, end)}" if owner else self._passage.slice(start, end)
                traits[id(meant[0])] += [text.rstrip(",;: ")] * (bool(owner) or not is_owned)
        for entity, own in found.items():
            said = {*stems(" ".join([own.name, *traits[id(own)]])), *self._words.vague}
            for number in [each for each in entity.mentions if not self._entities.person(each)][:3]:
                text, start = self._text(number), self._marks.mentions[number].start
                owner = self._owner(number, found) * (own.root == "character" and "'s " not in own.name)
                is_new = bool(owner and not traits[id(own)]) or not said.issuperset(stems(text))
                is_first = number == entity.mentions[0] or self._passage.before(start) in ("a", "an", "'s")
                if is_new and (owner or is_first) and not self._is_proper(number, entity):
                    traits[id(own)].append(f"{owner} {text}" if owner else indefinite(text).removeprefix("some "))
                    said.update(stems(text))
        return defaultdict(list, {key: list({name_key(e): e for e in own}.values()) for key, own in traits.items()})
