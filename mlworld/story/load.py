"""From a story's file to the story, and the pack that suits it."""

import logging
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from mlworld.errors import InputError
from mlworld.names import listing
from mlworld.packs.model import Pack
from mlworld.packs.store import load_pack, shipped_packs
from mlworld.story.compiler import compile_plot
from mlworld.story.knowledge import load_knowledge
from mlworld.story.matching import fit_of_pack
from mlworld.story.model import Story
from mlworld.story.plot import read_plot
from mlworld.story.taxonomy import Taxonomy
from mlworld.textfile import read_text

log = logging.getLogger(__name__)
_POOR_FIT = 0.62
_MOST_NOTES, _MOST_LINES = 40, 12


def load_story(path: Path, knowledge_files: Sequence[Path] = ()) -> tuple[Story, Taxonomy]:
    """Logs what had to be assumed."""
    text = read_text(path)
    if path.suffix.lower() in (".json", ".yaml", ".yml"):
        raise InputError("a plot is a text file, with one plot point a line.", path)
    knowledge = load_knowledge(knowledge_files)
    plot = read_plot(text, path, knowledge)
    story = compile_plot(plot, knowledge.taxonomy)
    notes: dict[str, list[int]] = defaultdict(list)
    for line, note in dict.fromkeys(plot.assumed):
        notes[note].append(line)
    for note, (first, *others) in list(notes.items())[:_MOST_NOTES]:
        lines = [*map(str, others[:_MOST_LINES]), *[f"{len(others) - _MOST_LINES} more"] * (len(others) > _MOST_LINES)]
        also = f" So too on line{'s' * (len(others) > 1)} {listing(lines)}." if others else ""
        log.info("%s:%d: assumed that %s%s", path, first, note, also)
    if len(notes) > _MOST_NOTES:
        log.info("%s: and %d more assumptions.", path, len(notes) - _MOST_NOTES)
    return story, knowledge.taxonomy


def pack_for(story: Story) -> Pack:
    """Only shipped packs compete, so that what has been fetched never changes a world."""
    packs = list(map(load_pack, shipped_packs()))
    fit, pack = max(((fit_of_pack(story.cast, each), each) for each in packs), key=lambda each: each[0])
    log.info('The pack "%s" fits this story best. --pack chooses another.', pack.name)
    if fit < _POOR_FIT:
        log.warning(
            "It has few places or things like the story's, so expect odd scenery. A pack of your own would do better."
        )
    return pack
