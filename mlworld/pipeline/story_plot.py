"""A story in prose as an editable plot, for `story read`."""

import logging
from collections.abc import Sequence
from pathlib import Path

from mlworld.files.limits import LARGEST_TYPED
from mlworld.files.textfile import read_text
from mlworld.packs.model import Pack
from mlworld.read.plot.reading import read_plot
from mlworld.read.prose.asking import proposer_of
from mlworld.read.story import is_branching, tell_cast
from mlworld.runtime.errors import InputError
from mlworld.story.knowledge import load_knowledge
from mlworld.write.load import load_writer
from mlworld.write.models.instructed import InstructedWriter

log = logging.getLogger(__name__)
_HEADER = """# Edit this as you like, and use it with: mlworld generate --story FILE
# The player is told each line that begins with #>, and the lines under it say what happens. "# ?" marks a doubt.
"""


def plot_of(path: Path, knowledge_files: Sequence[Path], writer: str | None) -> str:
    if is_branching(path, text := read_text(path, LARGEST_TYPED)):
        raise InputError("this is a branching story, which is exact as it is. Try: mlworld story check", path)
    loaded = load_writer(writer, Pack()) if writer else None
    if loaded and not isinstance(loaded, InstructedWriter):
        log.warning("The writer \"%s\" can't be asked to read, so mlworld's own reader is used.", loaded.name)
    propose = proposer_of(loaded) if isinstance(loaded, InstructedWriter) else None
    reading = read_plot(text, path, load_knowledge(knowledge_files), propose)
    tell_cast(reading, path)
    for line in reading.text.skipped:
        log.info('%s:%d: "%.60s" is taken for a heading or a note, and left out.', path, line.number, line.text)
    if doubts := sum(len(each.doubts) for each in reading.text.lines):
        log.info('%d doubt%s marked with "# ?".', doubts, "s are" if doubts > 1 else " is")
    return _HEADER + str(reading.text)
