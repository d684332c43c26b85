"""Sentences that are true of any lighthouse, or of anything rusty. The format is in docs/writing.md."""

import re
from functools import cache, cached_property
from pathlib import Path
from typing import Literal

from mlworld.cache import cached
from mlworld.documents import parse_document
from mlworld.folders import shipped
from mlworld.names import stems
from mlworld.packs.model import Climate
from mlworld.textfile import read_text
from mlworld.world.model import Affordance, Record, Size
from mlworld.write.brief import KINDS, Kind


class Noun(Record):
    words: list[str]
    always: list[str]
    usual: list[str] = []
    background: list[str] = []
    persona: list[str] = []
    indoors: bool = False
    level: int = 0
    climate: Climate | None = None
    built: bool = False
    speaks: bool = True
    affordances: list[Affordance] = []
    size: Size | None = None
    made: bool = False
    mass: bool = False


class Modifier(Record):
    words: list[str]
    axis: str | None = None
    alters: bool = False
    grows: int = 0
    climate: Climate | None = None
    level: int | None = None
    location: list[str] = []
    background: list[str] = []
    character: list[str] = []
    persona: list[str] = []
    object: list[str] = []


class Pages(Record):
    format: Literal["mlworld-phrases"] = "mlworld-phrases"
    version: int = 1
    locations: list[Noun] = []
    characters: list[Noun] = []
    objects: list[Noun] = []
    modifiers: list[Modifier] = []
    general: dict[str, list[str]] = {}


class Phrasebook:
    def __init__(self, stored: str) -> None:
        self._stored, self.pages = stored, Pages.model_validate_json(stored)
        self.general = self.pages.general
        self.modifiers = {word: each for each in self.pages.modifiers for word in each.words}
        self.nouns: dict[Kind, dict[tuple[str, ...], Noun]] = {
            kind: {stems(word): each for each in getattr(self.pages, f"{kind}s") for word in each.words}
            for kind in KINDS
        }

    def is_common(self, word: str) -> bool:
        """Whether it is an everyday word, and so no part of a proper name."""
        return any(each in self._vocabulary for each in (word.lower(), *stems(word)))

    @cached_property
    def _vocabulary(self) -> set[str]:
        return set(re.findall(r"\b[a-z]+", self._stored))


@cache
def phrasebook() -> Phrasebook:
    texts = {path: read_text(path) for path in sorted(shipped("data", "phrases").glob("*.yaml"))}
    return Phrasebook(cached("phrases", texts.values(), lambda: _merged(texts)).decode())


def _merged(texts: dict[Path, str]) -> bytes:
    whole = Pages()
    for path, text in texts.items():
        part = parse_document(text, path).parse(Pages)
        whole.general |= part.general
        for key in ("locations", "characters", "objects", "modifiers"):
            getattr(whole, key).extend(getattr(part, key))
    return whole.model_dump_json(exclude_defaults=True).encode()
