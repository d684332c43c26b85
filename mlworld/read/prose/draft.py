"""Paragraphs of prose as a draft of a plot: its cast, and what each sentence says happens."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from mlworld.english.grammar import PLACING, PREPOSITIONS, SMALL_WORDS
from mlworld.english.names import listing
from mlworld.files.limits import LONGEST_NAME, MOST_PROSE, at_most
from mlworld.rank.pretrained.minilm import is_whole_word
from mlworld.read.plot.lines import Declaration, PlotLine, PlotText
from mlworld.read.prose.entities import Entities, Entity
from mlworld.read.prose.events import Happening
from mlworld.read.prose.naming import Namer
from mlworld.read.prose.network import Verb, story_reader
from mlworld.read.prose.passage import Passage
from mlworld.read.prose.words import persons, prose_words
from mlworld.runtime.errors import InputError
from mlworld.story.taxonomy import Taxonomy

#: How near a word of death must be to a mention, in tokens.
_NEAR = 5
_LONGEST_TITLE, _LONGEST_NARRATION = 12, 400


@dataclass
class DraftPoint:
    """A point as it is told, what happens in it, and all that it mentions."""

    line: PlotLine
    happenings: list[Happening] = field(default_factory=list)
    mentioned: list[Declaration] = field(default_factory=list)


@dataclass
class Draft:
    """`points` has those of each paragraph, by its line number. A title or a heading has none."""

    points: dict[int, list[DraftPoint]]
    cast: list[Declaration]
    #: Those who seem to be dead before the story begins, and the owner of each thing that is said to have one.
    departed: list[Declaration]
    owners: dict[int, Declaration]


def draft_of(text: PlotText, prose: Collection[int], source: str | Path, taxonomy: Taxonomy) -> Draft:
    """`prose` has the numbers of the lines to read. The others are seen too, since a pronoun may look back to them."""
    lines = [each for each in text.lines if each.actions is None]
    for line in lines:
        at_most(max(map(len, line.text.split())), LONGEST_NAME, "characters in a name", source, line.number)
    passage = Passage("\n".join(_as_read(lines, prose)))
    at_most(len(passage.tokens), MOST_PROSE, "words and marks of prose", source)
    _require_english(passage, source, min(prose))
    return _Drafter(text, lines, passage, taxonomy).draft(prose)


def _as_read(lines: Sequence[PlotLine], prose: Collection[int]) -> list[str]:
    """Where every word has a capital, only those keep it that have one elsewhere. No line's length changes."""
    is_shouted = [each.is_capitalised and len(each.text.split()) > 2 for each in lines]
    usual = " ".join(line.text for line, is_own in zip(lines, is_shouted, strict=True) if not is_own)
    names = {each.lower(): each for each in re.findall(r"(?<=[a-z,] )[A-Z][a-z]+", usual)}

    def lowered(word: re.Match[str]) -> str:
        return own if len(own := names.get(word[0].lower(), word[0].lower())) == len(word[0]) else word[0]

    texts = [re.sub(r"\w+", lowered, e.text) if is_own else e.text for e, is_own in zip(lines, is_shouted, strict=True)]
    return [
        own if line.number in prose else f"{own.replace('_', ' ')}." for line, own in zip(lines, texts, strict=True)
    ]


def _require_english(passage: Passage, source: str | Path, line: int) -> None:
    """English has many of its small words, and few that MiniLM's vocabulary lacks."""
    own = [each for each in passage.lower if each.isalpha()]
    plain = [a for a, b in zip(passage.lower, passage.tokens, strict=True) if a.isalpha() and not b.istitle()] or own
    small = (SMALL_WORDS | persons().keys() | prose_words().sentence_words) - {"a", "in", "an", "am", "me", "on", "as"}
    known = sum(map(is_whole_word, plain)) / max(1, len(plain))
    letters = [each for each in passage.text if each.isalpha()]
    is_foreign = len(letters) > 20 and known < 0.8 and sum(each in small for each in own) < 0.1 * len(own)
    if is_foreign or 3 * sum(map(str.isascii, letters)) < len(letters):
        raise InputError(
            "this doesn't seem to be English, which is all that mlworld can read a story in.", source, line
        )


class _Drafter:
    """Runs the reader over a passage, and sorts what it finds by sentence."""

    def __init__(self, text: PlotText, lines: list[PlotLine], passage: Passage, taxonomy: Taxonomy) -> None:
        self._text, self._lines, self._passage, self._marks = (
            text,
            lines,
            passage,
            story_reader().marks(passage, taxonomy),
        )
        self._entities = Entities(passage, self._marks)
        self._namer = Namer(passage, self._marks, self._entities, taxonomy)
        self._starts = [0, *(each.end() for each in re.finditer("\n", passage.text))]
        self._verbs: dict[int, list[Verb]] = defaultdict(list)
        for verb in (
            e for e in self._marks.verbs if not (passage.is_quoted[e.position] or passage.is_denied(e.position))
        ):
            own = self._verbs[passage.sentence[verb.position]]
            own.insert(max(0, len(own) - verb.is_earlier), verb)
        self._mentions: dict[int, list[int]] = defaultdict(list)
        for number, mention in enumerate(self._marks.mentions):
            self._mentions[passage.sentence[mention.start]].append(number)
        self._cast: dict[Entity, Declaration] = {}
        #: The identities of those who are dead before the story begins, so that whatever they do is background.
        self._long_dead: set[int] = set()
        #: The identities of all that has had a role so far.
        self._scenes: set[int] = set()

    def draft(self, prose: Collection[int]) -> Draft:
        paragraphs: dict[int, list[int]] = defaultdict(list)
        for number, sentence in enumerate(self._passage.sentences):
            paragraphs[self._passage.paragraph[sentence.start]].append(number)
        told = {
            n: own for n, own in paragraphs.items() if self._lines[n].number in prose and not self._is_heading(n, own)
        }
        self._cast = self._namer.cast({each for own in told.values() for each in own}, self._text.cast)
        points = {self._lines[n].number: self._points(n, own) for n, own in told.items()}
        own = {id(each): each for each in self._cast.values()}
        cast = [each for each in own.values() if not each.line]
        return Draft(points, cast, self._departed(), self._namer.owners(self._cast))

    def _is_heading(self, paragraph: int, sentences: list[int]) -> bool:
        line = self._lines[paragraph]
        is_bare = line.text[-1] not in '."”’,' and len(line.text.split()) <= _LONGEST_TITLE and len(self._lines) > 1
        is_idle = not any(self._verbs[each] for each in sentences)
        return is_bare and is_idle and (line.could_be_title or line.is_capitalised)

    def _points(self, paragraph: int, sentences: list[int]) -> list[DraftPoint]:
        """A sentence in which nothing happens is told with the next that has an event, or else with the last."""
        line, passage, points = self._lines[paragraph], self._passage, list[DraftPoint]()
        for number in sentences:
            own = passage.sentences[number]
            start = passage.offset(own.start) - self._starts[paragraph]
            told = line.text[start : start + len(passage.slice(own.start, own.stop))]
            happenings = self._happenings(number)
            if points and not points[-1].happenings and len(points[-1].line.text) < _LONGEST_NARRATION:
                points[-1].line.text += f" {told}"
            else:
                points.append(DraftPoint(PlotLine(0, told, actions=[])))
            if happenings or not points[-1].line.number:
                points[-1].line.number = line.number + bisect_right(line.breaks, start)
            points[-1].happenings += happenings
            points[-1].mentioned += [
                each for n in self._mentions[number] for each in self._members(self._entities.of[n])
            ]
            points[-1].line.doubts += [
                self._doubt(n) for n in self._mentions[number] if self._is_doubtful(n, happenings)
            ]
        if points[1:] and not points[-1].happenings and len(points[-1].line.text) < _LONGEST_NARRATION:
            last = points.pop()
            points[-1].line.text += f" {last.line.text}"
            points[-1].mentioned += last.mentioned
        return points

    def _members(self, entities: Sequence[Entity]) -> list[Declaration]:
        return list({id(self._cast[each]): self._cast[each] for each in entities if each in self._cast}.values())

    def _is_doubtful(self, mention: int, happenings: list[Happening]) -> bool:
        is_possessive = self._passage.lower[self._marks.mentions[mention].start] in prose_words().possessives - {"her"}
        is_known = bool(happenings and self._members(self._entities.of[mention]))
        is_quoted = self._passage.is_quoted[self._marks.mentions[mention].start]
        return is_known and not (is_possessive or is_quoted) and mention in self._entities.doubtful

    def _doubt(self, mention: int) -> str:
        names = listing([each.spoken for each in self._members(self._entities.of[mention])])
        return f'"{self._passage.lower[self._marks.mentions[mention].start]}" is {names}.'

    def _happenings(self, sentence: int) -> list[Happening]:
        """A place after "at" or "in" that has no role is where the last verb before it happens, or else the first."""
        found = [(verb.position, own) for verb in self._verbs[sentence] if (own := self._happening(verb))]
        used = {id(place) for _, each in found for place in each.of("location")}
        for number in self._mentions[sentence] if found else ():
            start, places = self._marks.mentions[number].start, self._members(self._entities.of[number])
            before = [e for e in self._passage.lower[max(0, start - 3) : start] if e in PREPOSITIONS or e == ","][-1:]
            position, nearest = max((e for e in found if e[0] < start), key=lambda each: each[0], default=found[0])
            is_free = (
                places and places[0].root == "location" and id(places[0]) not in used and not nearest.of("location")
            )
            if is_free and before and before[0] in PLACING - {"on"} and not self._is_in_other_clause(position, start):
                nearest.roles["at"] = places[:1]
        return [each for _, each in found]

    def _is_in_other_clause(self, verb: int, place: int) -> bool:
        return bool(
            {"that", "to", *prose_words().sentence_words}
            & {*self._passage.lower[min(verb, place) + 1 : max(verb, place)]}
        )

    def _happening(self, verb: Verb) -> Happening | None:
        """Nobody has two roles, and so nobody does a thing to themselves."""
        roles, taken = dict[str, list[Declaration]](), set[int]()
        for role, pointer in verb.roles.items():
            own = self._members(self._entities.pointed(pointer))
            own = [each for each in own if id(each) not in taken and each.root == own[0].root]
            if own and (own[0].root != "location" or self._is_scene(own[0], verb)):
                roles[role] = own
                taken.update(map(id, own))
        position, doers = verb.position, roles.get("who", [])
        if self._passage.lower[position] == "dead" and self._is_news(doers, position):
            self._long_dead.update(map(id, doers))
        if not roles or self._long_dead & set(map(id, doers)):
            return None
        self._scenes.update(id(each) for own in roles.values() for each in own)
        classes = dict(verb.classes)
        if [each.root for each in roles.get("what", [])[:1]] == ["character"]:  # People are not handled as things are.
            classes["meet"] += classes["put"] + classes["get"] + classes["use"]
        return Happening(self._passage.lower[position : position + 4], classes, roles)

    def _is_scene(self, place: Declaration, verb: Verb) -> bool:
        """Whether a verb's own sentence names the place, or something has happened there."""
        own = (self._entities.of[each] for each in self._mentions[self._passage.sentence[verb.position]])
        return id(place) in self._scenes or any(place in self._members(each) for each in own)

    def _is_news(self, members: list[Declaration], position: int) -> bool:
        """Whether someone is brought in only to say "was dead", with no body found and no place after it."""
        passage, mentions = self._passage, self._marks.mentions
        firsts = (mentions[each.mentions[0]].start for each, own in self._cast.items() if own in members)
        is_first = all(passage.sentence[each] == passage.sentence[position] for each in firsts)
        return (
            is_first
            and passage.before(position) in prose_words().sentence_words
            and passage.after(position) not in PLACING
        )

    def _departed(self) -> list[Declaration]:
        passage, found = self._passage, []
        for entity, own in ((a, b) for a, b in self._cast.items() if a.kind == "character"):
            for _, start, end in (self._marks.mentions[each] for each in entity.mentions):
                sentence = passage.sentences[passage.sentence[start]]
                near = passage.lower[max(sentence.start, start - _NEAR) : min(sentence.stop, end + _NEAR)]
                found += [own] * bool(
                    prose_words().deaths & {*near, *({"dead"} & {*passage.lower[end : sentence.stop]})}
                )
        return found
