"""A plot's file as its title, its cast and its lines, apart from numbering, headings and comments."""

import re
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path

from mlworld.english.grammar import DETERMINERS, SMALL_WORDS
from mlworld.english.names import ARTICLES, words
from mlworld.files.limits import LONGEST_LINE, LONGEST_NAME, at_most
from mlworld.read.prose.words import persons, prose_words
from mlworld.runtime.errors import InputError, offer
from mlworld.story.taxonomy import ROOTS, Root

VERSION = 2
#: What stands for the actor when the story doesn't say who it is.
NOBODY = "someone"
_VERSION = re.compile(r"(?i)version\s*:\s*(\d{1,9})")
_MARKER = re.compile(r"(?:[-*+•–>]\s+)*(?:[(\[]?(\d{1,9})(?:[.):\]]+\s*|\s+-\s+|\s+))?")
_COMMENT = re.compile(r"(?:^|\s)(?:#(?!\d+\b.*[.!?])|//).*|^[;%].*")
_RULE = re.compile(r"```\w*|[\W_]*")
_HEADING = re.compile(
    r"(?i)(act|scene|chapter|part|appendix|day|episode)\s+(\d+|[ivx]+|[a-d]|one|two|three|four|five|six)"
    r"(\s*[-–—:.].{0,80})?|(prologue|epilogue|the end)\W*|.{0,60}:"
    r"|(author|by|notes?|genre|cast|characters|setting|version)\s*:.*"
)
_TITLE = re.compile(r"(?i)title\s*:\s*(.+)|#\s+(.{0,59}[^.])")
_DECLARATION = re.compile(rf"(?i)({'|'.join(ROOTS)})\s*:\s*(.*)")
_FIELDS = {"pronoun": "pronoun", "kind": "role", "in": "holder", "is": "description"}
_EMPHASIS = re.compile(r"\*+|`|(?<!\w)_+|(?<!_)_++(?!\w)")
_ASIDE = re.compile(r'[:,]?\s*(?:"[^"]*"|“[^”]*”)|(?<=.)\([^()]*\)')
_TOKEN = re.compile(r"[^\s,;:.!?()\[\]\"“”—]+|,")
_UNSEEN = re.compile("\0|\x1b\\[[0-9;]*m")
_STOPPED = re.compile(r"[.!?…][\"”’')]*$")
# A line as long as this, with no stop at its end, was wrapped.
_WRAPPED = 35


@dataclass
class Declaration:
    """A member of a plot's cast. `holder` is the name of where it starts, if the plot's points don't say."""

    root: Root
    name: str
    is_proper: bool = False
    pronoun: str = ""
    #: What one with a proper name is, such as "inn" or "doctor".
    role: str = ""
    holder: str = ""
    description: str = ""
    #: Where an author declared it. One that was found in prose has no line.
    line: int = 0

    @property
    def spoken(self) -> str:
        return self.name if self.is_proper else f"the {self.name}"

    @property
    def word(self) -> str:
        """Its name as one word of the notation."""
        return "_".join(re.findall(r"[^\W_]+(?:'[^\W_]+)?", self.name.replace("’", "'")))

    def __str__(self) -> str:
        fields = (f"; {key}: {value}" for key, name in _FIELDS.items() if (value := getattr(self, name)))
        return f"{self.root.title()}: {self.spoken}{''.join(fields)}"


@dataclass
class PlotLine:
    """A plot point or a paragraph, without its number or bullet."""

    number: int  # In the file.
    text: str
    label: int | None = None  # What the author numbered it.
    #: Whether it stands where a title would, so that it is one if it can't be read as a plot point.
    could_be_title: bool = False
    #: For a point whose `text` is only what the player is told, the lines of notation that say what happens.
    actions: list["PlotLine"] | None = None
    #: What the reader of prose was unsure of here.
    doubts: list[str] = field(default_factory=list)
    #: For a paragraph that was wrapped, where each of its later lines begins.
    breaks: list[int] = field(default_factory=list)

    @property
    def tokens(self) -> list[str]:
        """Its words and commas, without speech or asides."""
        text = re.sub(r"\b(Mr|Mrs|Ms|Dr|St|Capt|Prof)\.", r"\1", _ASIDE.sub(" ", self.text.replace("’", "'")))
        return [token for token in _TOKEN.findall(text.rstrip(" ,;.!?")) if token not in ("-", "–")]

    @property
    def has_grammar(self) -> bool:
        """Whether it has a word or a stop that a sentence would and the notation wouldn't, apart from articles."""
        small = (DETERMINERS | persons().keys() | prose_words().sentence_words) - {*ARTICLES}
        has_stop = re.search(r"(?<!\b[A-Z])(?<!Mr|Ms|Dr|St)(?<!Mrs)[.!?;]\s+\w", _ASIDE.sub(" ", self.text))
        has_adverb = re.search(r"(?<![\w-])[a-z]{4,}ly(?![\w-])", self.text)
        return bool(has_stop or has_adverb) or any(each.lower() in small for each in self.tokens)

    @property
    def is_sentence(self) -> bool:
        return self.has_grammar or any(each.lower() in ARTICLES and each != "A" for each in self.tokens)

    @property
    def is_capitalised(self) -> bool:
        """Whether it is in capitals, or has them as a title would."""
        return all(not word[0].islower() or word in SMALL_WORDS for word in self.text.split())

    @property
    def has_stop(self) -> bool:
        return bool(_STOPPED.search(self.text))


@dataclass
class PlotText:
    """A plot as it is written."""

    title: str | None = None
    cast: list[Declaration] = field(default_factory=list)
    lines: list[PlotLine] = field(default_factory=list)
    #: The lines that are taken for headings or notes, and so not read.
    skipped: list[PlotLine] = field(default_factory=list)

    def __str__(self) -> str:
        parts = ["\n".join([f"Version: {VERSION}", *([f"Title: {self.title}"] if self.title else [])])]
        parts += [
            "\n".join(str(e) for e in self.cast if e.root == root) for root in ("location", "character", "object")
        ]
        for line in self.lines:
            told = line.text if line.actions is None else f"#> {line.text}"
            parts.append(
                "\n".join([told, *(f"# ? {each}" for each in line.doubts), *(e.text for e in line.actions or ())])
            )
        return "\n\n".join(filter(None, parts)) + "\n"


def plot_text(text: str, source: str | Path) -> PlotText:
    """Only from version 2 has a plot a cast, and points that are told in other words."""
    rows = [_UNSEEN.sub("", row).strip() for row in text.split("\n")]
    found, version, told = PlotText(), _version(rows, source), None
    for number, (row, below) in enumerate(zip(rows, [*rows[1:], ""], strict=True), 1):
        at_most(max(map(len, re.split(r"[.!?]", row))), LONGEST_LINE, "characters", source, number)
        is_first, told = not found.lines and found.title is None, told if row else None
        if version > 1 and row.startswith("#>"):
            found.lines.append(PlotLine(number, row[2:].strip(), actions=(told := list[PlotLine]())))
        elif version > 1 and (declared := _DECLARATION.fullmatch(row)):
            found.cast.append(_declaration(declared, source, number))
        elif told is not None:
            told += [PlotLine(number, body) for body in [_COMMENT.sub("", row).strip()] if body]
        elif heading := _TITLE.fullmatch(row):
            found.title = heading[1] or (heading[2] if version == 1 else None) if is_first else found.title
        elif not _RULE.fullmatch((split := _split(_COMMENT.sub("", row)))[1]):
            marker, body = split
            stands_apart = bool(_RULE.fullmatch(below) or _split(below)[0][0] or _STOPPED.search(below))
            is_bare = not marker[0] and body[-1] != "."
            line = PlotLine(number, body, int(marker[1]) if marker[1] else None, is_bare and is_first and stands_apart)
            is_heading = _HEADING.fullmatch(body) and not (number > 1 and _is_cut(rows[number - 2]))
            (found.skipped if is_heading else found.lines).append(line)
    found.lines = _unwrapped(found.lines, rows)
    return found


def _version(rows: list[str], source: str | Path) -> int:
    number, version = next(((n, int(m[1])) for n, m in enumerate(map(_VERSION.fullmatch, rows), 1) if m), (0, 1))
    if version > VERSION:
        cause = f"the version is {version}, and this release reads {VERSION}. Upgrade mlworld to open it."
        raise InputError(cause, source, number)
    return max(1, version)


def _split(row: str) -> tuple[re.Match[str], str]:
    """A line's bullet and number, and the rest."""
    marker = _MARKER.match(row)
    assert marker, "it matches the empty string"
    return marker, " ".join(_EMPHASIS.sub("", row[marker.end() :]).split())


def _declaration(match: re.Match[str], source: str | Path, number: int) -> Declaration:
    rest, *description = re.split(r"(?i);\s*is\s*:", match[2], maxsplit=1)
    name, *fields = (" ".join(each.split()) for each in rest.split(";"))
    at_most(len(name), LONGEST_NAME, "characters in a name", source, number)
    bare = re.sub(r"(?i)^(the|an?) ", "", name)
    if not words(bare):
        raise InputError(f'this {match[1].lower()} has no name. Write, say, "Object: the lamp".', source, number)
    own = Declaration(ROOTS[ROOTS.index(match[1].lower())], bare, bare == name, line=number)
    for key, _, value in (each.partition(":") for each in filter(None, fields)):
        if (key := key.strip().lower()) not in _FIELDS:
            raise InputError(f'a {own.root} has no "{key[:60]}".{offer(key, _FIELDS)}', source, number)
        setattr(own, _FIELDS[key], value.strip())
    own.description = "".join(description).strip()
    return own


def _is_cut(row: str) -> bool:
    return len(row) >= _WRAPPED and not _STOPPED.search(row) and row[-1] != ":" and PlotLine(0, row).is_sentence


def _unwrapped(lines: list[PlotLine], rows: list[str]) -> list[PlotLine]:
    """With each paragraph whose sentences run over its line breaks as one line. An item of a list begins another."""
    found: list[PlotLine] = []
    for _, group in groupby(enumerate(lines), lambda each: each[1].number - each[0]):
        block = [line for _, line in group]
        is_wrapped = any(each.has_stop for each in block) and any(
            _is_cut(e.text) for e in block[:-1] if e.actions is None
        )
        for line in block:
            is_item = re.match(r"([-*+•]|\(?\d{1,3}[.)])\s", rows[line.number - 1])
            last = found[-1] if found and line is not block[0] else None
            if (
                is_wrapped
                and last
                and not is_item
                and len(last.text) >= _WRAPPED
                and line.actions is last.actions is None
            ):
                last.breaks.append(len(last.text) + 1)
                last.text += " " + " ".join(_EMPHASIS.sub("", rows[line.number - 1]).split())
                last.could_be_title = False
            else:
                found.append(line)
    return found
