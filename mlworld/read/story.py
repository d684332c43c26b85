"""From a story's file to the story."""

import logging
import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from mlworld.english.names import listing
from mlworld.files.documents import parse_document
from mlworld.files.limits import LARGEST_TYPED
from mlworld.files.textfile import read_text, tidied
from mlworld.read.plot.reading import PlotReading, read_plot
from mlworld.story.knowledge import load_knowledge
from mlworld.story.model import Story
from mlworld.story.taxonomy import ROOTS, Taxonomy

log = logging.getLogger(__name__)
# A story that is pasted has no file name to tell by.
_BRANCHING = re.compile(r"^(?:events|actions|objects):\s*+(?:#.*+\s*+){0,99}+[-\[]", re.MULTILINE | re.IGNORECASE)
_MOST_NOTES, _MOST_DOUBTS, _MOST_LINES, _MOST_NAMES = 40, 8, 12, 10
# Remembered, since a program tends to ask for many worlds of one story.
_read_plot = lru_cache(maxsize=4)(read_plot)


def is_branching(path: Path, text: str) -> bool:
    return path.suffix.lower() in (".json", ".yaml", ".yml") or bool(_BRANCHING.search(text))


def load_story(path: Path, knowledge_files: Sequence[Path] = (), text: str | None = None) -> tuple[Story, Taxonomy]:
    """Logs how it was read."""
    text = read_text(path, LARGEST_TYPED) if text is None else tidied(text)
    knowledge = load_knowledge(knowledge_files)
    if is_branching(path, text):
        from mlworld.read.branching.compile import compile_branching

        return compile_branching(parse_document(text, path), knowledge), knowledge.taxonomy
    reading = _read_plot(text, path, knowledge)
    tell_cast(reading, path)
    _tell_assumptions(reading, path)
    return reading.story, knowledge.taxonomy


def tell_cast(reading: PlotReading, path: Path) -> None:
    story = reading.story
    if reading.has_prose:
        parts = [f"{root}s, {_listed([e.spoken for e in own])}" for root in ROOTS[::-1] if (own := story.cast.of(root))]
        log.info(
            "%s: read as prose, in %d point%s: %s.", path, story.length, "s" * (story.length > 1), "; ".join(parts)
        )
    if story.absent:
        log.info("%s: only spoken of, and so not in the world: %s.", path, _listed([e.spoken for e in story.absent]))


def _listed(names: list[str], most: int = _MOST_NAMES) -> str:
    names = list(dict.fromkeys(names))
    return listing([*names[:most], *[f"{len(names) - most} more"] * (len(names) > most)])


def _tell_assumptions(reading: PlotReading, path: Path) -> None:
    notes, most = defaultdict[str, list[int]](list), _MOST_DOUBTS if reading.has_prose else _MOST_NOTES
    for line, note in dict.fromkeys(reading.assumed):
        notes[note].append(line)
    for note, (first, *others) in list(notes.items())[:most]:
        also = (
            f" So too on line{'s' * (len(others) > 1)} {_listed([*map(str, others)], _MOST_LINES)}." if others else ""
        )
        log.info("%s:%d: assumed that %s%s", path, first, note, also)
    if len(notes) > most:
        log.info("%s: and %d more assumptions.", path, len(notes) - most)
    if reading.has_prose:
        log.info("To see or correct the reading: mlworld story read %s -o plot.txt", path)
