"""What a name says: its noun, the words that qualify it, whose it is, and how to speak of it."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from mlworld.english.inflection import is_plural_noun
from mlworld.english.names import indefinite, singular, stems, words
from mlworld.rank.load import fast_ranker
from mlworld.write.brief import Brief, Kind
from mlworld.write.phrasebook import Modifier, Noun, phrasebook

LOCATIVES = "above|across|along|amid|among|around|at|atop|behind|below|beneath|beside|between|beyond|by|in|inside|near"
LOCATIVES += "|next to|on|outside|over|overlooking|under|underneath|within"
_TAIL = re.compile(
    rf"(?i) (?=(?:{LOCATIVES}|of|with|without|for|from|to|that|who|which|made|full|filled|the) )| ?(?=\()"
)
_OPENING = re.compile(r"(?i)^(?:(?:inside|within)(?: of)? )?(?:(?:an?|the|some|his|her|their|my|your) )*(?=\S)")
_OWNER = re.compile(r"(.+)(?:['’]s|(?<=s)['’]) (.+)")
AMOUNTS = {"pile", "heap", "stack", "bunch", "pair", "set", "piece", "scrap", "bit", "row", "group", "couple", "band"}
AMOUNTS |= {"herd", "flock", "swarm", "pack", "coil", "length", "lump", "chunk", "slice", "bundle", "handful", "patch"}
# Each of these makes a likeness of its noun, and what is true of a bear is not true of a toy one.
_LIKENESSES = {"toy", "model", "fake", "false", "miniature", "imitation", "replica", "pretend"}
_STUFFS = {"rubber", "plastic", "wax", "paper", "wooden", "stone", "glass", "china", "porcelain", "clay", "tin"}
_DENIALS = {"no", "not", "never", "former"}
_SAME_SENSE = 0.55


@dataclass
class ParsedName:
    """A name's noun, modifiers and owner, and the ways to refer to it."""

    the: str  # As it is first spoken of: "the old lighthouse".
    short: str  # And after that: "the lighthouse".
    head: str
    is_plural: bool
    noun: Noun | None = None
    modifiers: list[Modifier] = field(default_factory=list)
    qualifiers: list[str] = field(default_factory=list)  # The words before the noun that aren't known modifiers.
    owner: str = ""
    tail: str = ""
    is_the_one: bool = False
    is_likeness: bool = False

    @property
    def is_proper(self) -> bool:
        return not self.the.startswith("the ")

    @property
    def a(self) -> str:
        if self.is_plural:
            return f"one of {self.the}"
        is_only = self.is_the_one or self.is_proper or self.owner or " of " in self.the or self.the[4:].istitle()
        return self.the if is_only else indefinite(self.the[4:])

    @property
    def is_altered(self) -> bool:
        return any(each.alters for each in self.modifiers)


@lru_cache(maxsize=1 << 12)
def read_name(brief: Brief) -> ParsedName:
    book, name = phrasebook(), _uncapitalised(_OPENING.sub("", brief.name.rstrip(".!?;:, ") or brief.name), brief.kind)
    if brief.kind == "location" and brief.article != "none" and re.match(f"(?i)({LOCATIVES}|out of) ", name):
        name = f"place {name[0].lower()}{name[1:]}"
        return ParsedName(f"the {name}", "the place", "place", is_plural=False)
    main, tail = [*_TAIL.split(name, maxsplit=1), ""][:2]
    if (
        brief.kind == "character"
        and brief.article == "none"
        and brief.name.istitle()
        and not tail
        and "'s " not in main
    ):
        return _of_a_person(brief.name)
    owner, own = owned.groups() if (owned := _OWNER.fullmatch(main)) else ("", main)
    parts = words(own) or words(name) or [name]
    start, end, noun = find_noun(own, brief.kind)
    head, last, before, after = " ".join(parts[start:end]), parts[end - 1], parts[:start], parts[end:]
    if joined := re.search(r"(\w+)-(at|in|of)-", own):  # As in "men-at-arms".
        last = joined[1].lower()
    is_plural = (is_plural_noun(last) or " and " in own) and not (noun and noun.mass)
    is_amount = singular(head) in AMOUNTS and tail.lower().startswith("of ") and bool(words(tail[3:]))
    if is_amount:
        start, _, noun = find_noun(inner := _TAIL.split(tail[3:])[0], brief.kind)
        before = [*before, *words(inner)[:start]]
    before = _hyphenated(before)
    is_likeness = _is_likeness(before, noun, head)
    is_named = main[:1].isupper() and not (tail.startswith("of ") and book.is_common(main.split()[0]))
    is_named &= not (main.isupper() and noun)  # "The AI", but "HAL".
    is_named &= bool(brief.kind == "character" or owner or after or noun is None)
    article = "" if brief.article == "none" or (is_named and not brief.article) else "the "
    spoken = brief.name if brief.article == "none" else _spoken(main, tail, after)
    return ParsedName(
        the=article + spoken,
        short=f"the {head}" if article and noun and not is_amount else article + spoken,
        head=head,
        is_plural=is_plural and bool(article or noun or book.is_common(last)),
        noun=None if is_likeness or _DENIALS & set(before) else noun,
        modifiers=_modifiers([*before, *after], noun),
        qualifiers=[word for word in (*before, *after) if word not in book.modifiers],
        owner=owner if owner[:1].isupper() or not owner else f"the {owner}",
        tail=tail,
        is_likeness=is_likeness,
        is_the_one=brief.article == "the",
    )


def _of_a_person(name: str) -> ParsedName:
    """Only a title says what someone is: Doctor Finch is a doctor, and Tom Baker is no baker."""
    titles = (phrasebook().nouns["character"].get(stems(each)) for each in reversed(name.split()[:-1]))
    noun = next((each for each in titles if each and each.speaks), None)
    return ParsedName(name, name, name.lower(), False, noun, _modifiers(words(name)[:-1][:1], noun))


def _spoken(main: str, tail: str, after: list[str]) -> str:
    """A long name is cut short: "the cat", for "cat asleep by the fire"."""
    if tail.lower().startswith(("of ", "the ")) and len(f"{main} {tail}".split()) <= 5:
        return f"{main} {tail}"
    is_doing = bool(after) and after[-1].endswith(("ing", "ed")) and main.islower()
    return main.rpartition(" ")[0] or main if is_doing else main


def find_noun(text: str, kind: Kind) -> tuple[int, int, Noun | None]:
    """Where the noun is among the words of `text`, and its entry. An unknown one is taken to be the last word."""
    nouns, parts = phrasebook().nouns[kind], stems(text)
    titles = {word for each in text.split() if each[:1].isupper() for word in stems(each)}
    for end in range(len(parts), 0, -1):
        for start in range(max(0, end - 3), end):
            if parts[start:end] in nouns:
                return start, end, nouns[parts[start:end]]
            if end - start == 2 and ("".join(parts[start:end]),) in nouns:  # "Space port".
                return start, end, nouns["".join(parts[start:end]),]
        # The noun may come before a number, a participle or a name: "guard 2", "cat napping", "Queen Mab".
        last = parts[end - 1]
        is_name = last in titles and not phrasebook().is_common(last) and kind != "object"
        is_participle = last.endswith(("ing", "ed")) and kind == "character"
        if not (last.isdecimal() or len(last) == 1 or is_name or is_participle):
            break
    size = max(1, len(parts))
    return size - 1, size, _within(parts[-1], kind) if parts else None


def _within(word: str, kind: Kind) -> Noun | None:
    """The known noun that ends a compound, if it is close in meaning too: a mudpit is a pit, but a carpet is no pet."""
    nouns = phrasebook().nouns[kind]
    for cut in range(3, len(word) - 2):
        if (word[cut:],) in nouns and phrasebook().is_common(word[:cut]):
            return nouns[word[cut:],] if fast_ranker().likeness([word], [word[cut:]])[0, 0] >= _SAME_SENSE else None
    return None


def _hyphenated(parts: list[str]) -> list[str]:
    """With "one eyed" as the one modifier that it is."""
    joined: list[str] = []
    for word in parts:
        if joined and f"{joined[-1]}-{word}" in phrasebook().modifiers:
            word = f"{joined.pop()}-{word}"
        joined.append(word)
    return joined


def _modifiers(before: list[str], noun: Noun | None) -> list[Modifier]:
    """Those that say what the thing is like. A gold mine is not made of gold, nor is a black bear hunter black."""
    book, found = phrasebook(), list[Modifier]()
    for index, word in enumerate(before):
        modifier = book.modifiers.get(word)
        is_made = noun is not None and (noun.made or noun.built)
        is_last = all(each in book.modifiers for each in before[index + 1 :])
        if not modifier or modifier in found or _DENIALS & set(before[:index]):
            continue
        if (modifier.axis != "material" or is_made) and (modifier.axis not in ("material", "colour") or is_last):
            found.append(modifier)
    return found


def _is_likeness(before: list[str], noun: Noun | None, head: str) -> bool:
    """Whether the thing only looks like its noun: a toy bear, a rubber duck or a wax apple."""
    is_edible = noun is not None and "food" in noun.affordances
    is_grown = is_edible or (noun is None and stems(head) in phrasebook().nouns["character"])
    return bool(_LIKENESSES & set(before) or (is_grown and _STUFFS & set(before[-1:])))


def _uncapitalised(name: str, kind: Kind) -> str:
    """Everyday words lose their capitals, unless they seem to make a proper name, as "Robin Hood" does."""
    book, parts = phrasebook(), re.findall(r"\b[^\W\d_]{2,}", re.sub(r"['’]s\b", "", name))
    capitals = [word for word in parts if word[0].isupper()]
    _, end, noun = find_noun(name, kind)
    is_title = len(capitals) > 1 and (noun is None or end < len(words(name)))
    is_code = (name.isupper() and len(name) < 5) or bool(re.search(r"\w-?\d|[a-z] \d+$", name) and capitals)
    if is_title or is_code or not all(map(book.is_common, capitals)) or (name.isupper() and not capitals):
        return name
    return name.lower() if name.isupper() else re.sub(r"\b[A-Z][a-z]+", lambda found: found[0].lower(), name)
