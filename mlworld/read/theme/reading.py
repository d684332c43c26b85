"""From a theme's tagged spans to its requirements."""

import re
import unicodedata
from collections.abc import Sequence
from functools import cache
from itertools import groupby
from typing import cast

from mlworld.english.names import kind_of, name_key, stems, words
from mlworld.files.documents import read_document
from mlworld.files.folders import shipped
from mlworld.packs.model import Mood, Period
from mlworld.rank.pretrained.minilm import TOKEN
from mlworld.rank.settings import Clue
from mlworld.read.requirements import Relation, Requirements, Wanted
from mlworld.read.theme.spelling import respelt
from mlworld.read.theme.tagger import THINGS, Span, tagger
from mlworld.world.directions import Direction
from mlworld.world.record import Record
from mlworld.write.brief import LONGEST_NAME, Kind, one_line

MOST_OF_ONE = 20
_YEAR = re.compile(
    r"(?i)(?<![\w#.,-])(?:(\d{1,5}) ?(b\.?ce?|a\.?d|ce)\b|a\.?d\.? ?(\d{1,4})\b|([1-3]\d{3})(?:['’]?s)?\b)"
)
_CENTURY = re.compile(r"(?i)\b(?:(\d\d?)(?:st|nd|rd|th)|(?<![\w-])(\w+))[ -]century\b( b\.?c)?")


class _Words(Record):
    """data/english/themes.yaml."""

    numbers: dict[int, list[str]]
    ordinals: list[str]
    periods: dict[Period, int]
    nobody: dict[str, list[str]]
    within: list[str]
    moods: dict[Mood, list[str]]
    areas: str
    idle: str


@cache
def _words() -> _Words:
    return read_document(shipped("data", "english", "themes.yaml")).parse(_Words)


def read_theme(theme: str) -> Requirements:
    """All of it is read, however long. What is asked for twice is one thing."""
    if not (text := unicodedata.normalize("NFC", theme).strip()):
        return Requirements()
    text = TOKEN.sub(lambda match: respelt(match[0]), text)
    matches = list(TOKEN.finditer(text))
    tokens = [each[0] for each in matches]
    spans = _with_whole_names(_with_whole_states(tagger().spans(tokens), tokens), tokens)
    spans = _with_plain_mood(spans, tokens)
    reader = _Reader(Requirements(theme))
    for span in spans:
        before = [
            e for e in tokens[max(0, span.start - 3) : span.start] if e.lower() in (*_words().within, ",", "a", "and")
        ]
        reader.add(
            span, one_line(text[matches[span.start].start() : matches[span.end - 1].end()]), "".join(before[-1:])
        )
    found = reader.finished(spans)
    covering = {position: span for span in spans for position in range(span.start, span.end)}
    for position, match in enumerate(matches):
        span = covering.get(position, Span("", 0, 0))
        if span.value != "refused" and span.kind not in ("count", "size", "relation", "nobody") and words(match[0]):
            found.clues.append(Clue(match[0].casefold(), span.kind))
    idle = set(_words().idle.split())
    telling = [
        m[0] if n not in covering and words(m[0]) and m[0].lower() not in idle else "" for n, m in enumerate(matches)
    ]
    found.hints = [" ".join(group) for is_telling, group in groupby(telling, bool) if is_telling]
    numbers = [(matches[e.start].start(), matches[e.end - 1].end()) for e in spans if e.kind in ("count", "size")]
    numbers += [
        (m.start(), m.end()) for e in spans if e.kind in THINGS and e.end > e.start + 1 for m in [matches[e.end - 1]]
    ]
    found.period = period_of(text, numbers)
    return found


def _with_plain_mood(spans: list[Span], tokens: list[str]) -> list[Span]:
    """A mood's own word before the first place is that mood, even if the tagger took it for part of the name."""
    number, first = next(((n, each) for n, each in enumerate(spans) if each.kind == "location"), (0, None))
    if not first or first.is_proper or first.value == "refused" or first.end - first.start < 2:
        return spans
    if mood := next((name for name, own in _words().moods.items() if tokens[first.start].lower() in own), None):
        spans.insert(number, Span("mood", first.start, first.start + 1, mood))
        first.start += 1
    return spans


def _with_whole_states(spans: list[Span], tokens: list[str]) -> list[Span]:
    """States that touch are one. Each must end its clause, or "keeps a parrot" would be cut to "keeps"."""
    joined: list[Span] = []
    for span in spans:
        if joined and span.kind == joined[-1].kind == "state" and joined[-1].end == span.start:
            joined[-1].end = span.end
        else:
            joined.append(span)
    ends = {number for number, each in enumerate([*tokens, "."]) if not words(each) or each.lower() in ("and", "but")}
    return [each for each in joined if each.kind != "state" or each.end in ends]


def _with_whole_names(spans: list[Span], tokens: list[str]) -> list[Span]:
    """A word that touches a thing of its own kind is part of that one's name, as is the "The" of a title."""
    joined: list[Span] = []
    for span in spans:
        if span.is_proper and span.start > 1 and tokens[span.start - 1] == "The" and words(tokens[span.start - 2]):
            span.start -= 1
        last = joined[-1] if joined else Span("", 0, 0)
        is_part = last.kind == span.kind and last.start + 1 == last.end == span.start
        if is_part and span.kind in THINGS and not (last.is_proper or span.is_proper):
            last.end = span.end
            gone = sum(each.kind == "location" for each in joined)
            for other in spans if span.kind == "location" else ():
                other.places = other.places and (
                    other.places[0] - (other.places[0] >= gone),
                    other.places[1] - (other.places[1] >= gone),
                )
        else:
            joined.append(span)
    return joined


class _Reader:
    """Adds the spans of a theme to its requirements, in order."""

    def __init__(self, found: Requirements) -> None:
        self._found, self._all = found, list[Wanted]()
        #: What each location's span stands for, and the number and the word of mood that wait for a thing.
        self._places: list[Wanted] = []
        self._count: int | None = None
        #: If most words have capitals, they are no sign of a name.
        self._has_lower_case = 2 * sum(map(str.islower, found.theme.split())) > len(found.theme.split())
        self._mood = "", -1

    def add(self, span: Span, text: str, word_before: str) -> None:
        found = self._found
        if span.kind in THINGS:
            is_within = span.kind == "location" and span.is_proper and word_before.lower() in _words().within
            self._add_thing(span, text, is_within and bool(self._places) and span.value == "wanted")
        elif span.kind == "count":
            self._count = _number(text)
        elif span.kind == "size":
            found.size = _number(text) or found.size
        elif span.kind == "mood":
            found.moods, self._mood = [*dict.fromkeys([*found.moods, cast(Mood, span.value)])], (text, span.end)
        elif span.kind == "nobody":
            found.nobody.update(_words().nobody[span.value])
        elif span.kind == "state" and self._all:
            self._all[-1].states.append(text)

    def _add_thing(self, span: Span, text: str, is_region: bool) -> None:
        found, count, self._count = self._found, self._count, None
        name = re.sub(r"(?i)^(an?|the|some) (?=\S)", "", text) if not text.startswith("The ") else text
        is_titled = " " in name and all(each[0].isupper() for each in name.split()) and self._has_lower_case
        span.is_proper |= is_titled and span.kind == "location"
        thing = Wanted(cast(Kind, span.kind), name, span.is_proper, is_region=is_region)
        thing.is_area = kind_of(name) in _words().areas.split()
        thing.mood = self._mood[0] if self._mood[1] == span.start else ""
        # A name is that of the thing just before it, whatever kind it looks like.
        last = next((each for each in reversed(self._all) if each.kind == span.kind or span.is_proper), None)
        if len(name) > LONGEST_NAME or not words(name):
            found.hints.append(name)
        elif span.value == "refused":
            found.refused.append(thing)
        elif span.value == "same" and last and last.is_proper != thing.is_proper:
            last.name, last.role = (name, last.name) if thing.is_proper else (last.name, name)
            thing, last.is_proper = last, True
        elif earlier := self._earlier(thing):
            thing = earlier
        else:
            found.wanted.append(thing)
        if count and count > MOST_OF_ONE:
            found.conflicts.append(f"{count:,} {name} are too many, so there are {MOST_OF_ONE}.")
        thing.count = min(count, MOST_OF_ONE) if count else thing.count
        if span.value == "start" and thing in found.of("location"):
            if found.start and found.start is not thing:
                found.conflicts.append(
                    f"Play can't start in both {found.start.name} and {name}. It starts in the first."
                )
            found.start, thing.is_placed = found.start or thing, True
        self._all.append(thing)
        self._places += [thing] * (span.kind == "location")

    def _earlier(self, thing: Wanted) -> Wanted | None:
        """The same thing, named before: "the chapel" may be "a ruined chapel"."""
        own = stems(name_key(thing.name))
        for each in self._found.of(thing.kind):
            if own in (stems(name_key(each.name)), stems(each.role), (kind_of(each.name),)):
                return each
        return None

    def finished(self, spans: list[Span]) -> Requirements:
        found, end = self._found, -2
        for span in spans:
            place, other = (self._places[each] for each in span.places) if span.places else (None, None)
            if place and other and place is not other and {place, other} <= {*found.wanted}:
                direction = None if span.value == "beside" else cast(Direction, span.value)
                # In "stands north of" or "behind it to the north", the last words say most.
                is_same = span.start <= end + 1 and {place, other} == {
                    found.relations[-1].place,
                    found.relations[-1].other,
                }
                found.relations[len(found.relations) - is_same :] = [Relation(place, direction, other)]
                end, place.is_placed, other.is_placed = span.end, True, True
        for refused in [*found.refused]:
            if same := next((e for e in found.wanted if stems(e.name) == stems(refused.name)), None):
                found.conflicts.append(f'"{same.name}" is both asked for and refused. It is kept.')
                found.refused.remove(refused)
        return found


def _number(text: str) -> int | None:
    values = {word: number for number, each in _words().numbers.items() for word in each}
    parts = [int(e) if e.isdecimal() and len(e) < 9 else values.get(e, 0) for e in words(text.replace(",", ""))]
    if not (parts := [each for each in parts if each]):
        return None
    is_product = len(parts) > 1 and parts[0] < parts[1]  # "Two dozen", but "twenty two".
    total = parts[0] * parts[1] + sum(parts[2:]) if is_product else sum(parts) if parts[0] >= 20 else parts[0]
    return total // 2 if "half" in words(text) else total


def period_of(text: str, numbers: Sequence[tuple[int, int]] = ()) -> Period | None:
    """That of a text's dates, if they agree. `numbers` are the stretches that count or name something."""
    years = []
    for match in _YEAR.finditer(text):
        if not any(start <= match.start() < end for start, end in numbers) or match[2] or match[0].endswith("s"):
            years.append(int(match[1] or match[3] or match[4]) * (-1 if (match[2] or "").lower()[:1] == "b" else 1))
    for digits, word, before in _CENTURY.findall(text):
        ordinals = _words().ordinals
        number = int(digits) if digits else ordinals.index(word.lower()) + 1 if word.lower() in ordinals else 0
        years += [0 if before else 100 * number - 75] * (number not in (0, 20) or bool(before))
    later = _words().periods.items()
    periods = {next((name for name, first in reversed(later) if year >= first), "historical") for year in years}
    return cast(Period, periods.pop()) if len(periods) == 1 else None
