"""From the text of a plot, in prose or the notation or both, to its story."""

import logging
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from mlworld.files.limits import MOST_POINTS, at_most
from mlworld.read.plot.compiler import PlotCompiler, compile_plot
from mlworld.read.plot.lines import Declaration, PlotLine, PlotText, plot_text
from mlworld.read.plot.notation import NotationParser
from mlworld.read.plot.plot import Assumption, Plot, PlotReader, PlotStep
from mlworld.runtime.errors import InputError
from mlworld.story.knowledge import Knowledge
from mlworld.story.lexicon import Lexicon
from mlworld.story.model import Story

if TYPE_CHECKING:
    from mlworld.read.prose.draft import Draft
    from mlworld.read.prose.settling import Proposer

log = logging.getLogger(__name__)
#: With fewer events than one in so many words, a text may be no story, or is none.
_SPARSE, _SPARSEST = 50, 250
_BRIEF = 25


class PlotReading(NamedTuple):
    """A story, the plot that it was read as, and what was assumed."""

    story: Story
    text: PlotText
    assumed: list[Assumption]
    has_prose: bool


def read_plot(text: str, source: str | Path, knowledge: Knowledge, propose: "Proposer | None" = None) -> PlotReading:
    """Raises InputError for notation that can't be read or can't happen, and for prose that is no story."""
    written = plot_text(text, source)
    at_most(len(written.lines), MOST_POINTS, "plot points", source)
    parser = NotationParser(source, knowledge.actions, Lexicon(knowledge.taxonomy))
    notes = _take_title(written, parser)
    if not written.lines:
        raise InputError("it has no story in it. Write it in prose, or one plot point a line.", source)
    if prose := _prose_lines(written.lines, parser):
        story, plot = _with_prose(written, prose, source, knowledge, propose)
    else:
        (reader := PlotReader(written, source, knowledge)).read(list(enumerate(written.lines, 1)))
        story = compile_plot(plot := reader.plot, knowledge.taxonomy)
    notes += [Assumption(each.number, doubt) for each in written.lines for doubt in each.doubts]
    notes += [Assumption(e.number, f'"{e.text[:60]}" is a heading or a note.') for e in written.skipped if prose]
    return PlotReading(story, written, sorted([*notes, *plot.assumed], key=lambda each: each.line), bool(prose))


def _take_title(text: PlotText, parser: NotationParser) -> list[Assumption]:
    """A bare first line is the title if it has a title's capitals, or is neither a sentence nor a plot point."""
    if len(text.lines) < 2 or not (first := text.lines[0]).could_be_title:
        return []
    is_styled = first.is_capitalised and not first.has_stop and not all(each.is_capitalised for each in text.lines)
    if is_styled or not (first.is_sentence or {"in", "to"} & set(first.tokens) or parser.can_parse(first)):
        text.title = text.lines.pop(0).text
    return [Assumption(first.number, f'"{first.text}" is the title.')] * (text.title == first.text and not is_styled)


def _is_terse(line: PlotLine, parser: NotationParser) -> bool:
    """Whether it looks like the notation. A line with a name such as `cup_king` may have articles too."""
    if "_" in line.text:
        return not line.has_grammar
    is_bare = not line.has_stop and not line.is_capitalised
    return not line.is_sentence and (is_bare or parser.is_plain(line))


def _is_simple(line: PlotLine, parser: NotationParser) -> bool:
    if line.has_grammar or "," in line.tokens or not parser.can_parse(line):
        return False
    actors, reading = parser.parse(line)[0]
    return all(each.role.root for each in reading.mentions) and all(each.count(" ") < 2 for each in actors or ())


def _prose_lines(lines: list[PlotLine], parser: NotationParser) -> set[int]:
    """A line that looks like the notation but can't be parsed is an error among others of its kind, and else prose.

    Where many lines are in the notation, so is each sentence that differs from it only by its articles.
    """
    own = [each for each in lines if each.actions is None]
    terse = [each for each in own if _is_terse(each, parser)]
    if 4 * len(terse) >= len(own):
        terse += [each for each in own if each.is_sentence and "_" not in each.text and _is_simple(each, parser)]
    if 2 * len(terse) < len(own):
        terse = [e for e in terse if "_" in e.text or (parser.can_parse(e) and (parser.is_plain(e) or not e.has_stop))]
    return {each.number for each in own} - {each.number for each in terse}


def _require_story(draft: "Draft", length: int, source: str | Path, line: int) -> None:
    """A few words need only have someone in them."""
    count = sum(bool(e.of("character")) for own in draft.points.values() for point in own for e in point.happenings)
    is_brief = 2 < length < _BRIEF and any(each.root == "character" for each in draft.cast)
    if length > _SPARSEST * count and not is_brief:
        raise InputError("it seems to have no story in it: nobody goes anywhere or does anything.", source, line)
    if length > max(_BRIEF, _SPARSE * count):
        log.warning("%s: it may have no story in it. Events found: %d, in %d words.", source, count, length)


def _with_prose(
    text: PlotText, prose: set[int], source: str | Path, knowledge: Knowledge, propose: "Proposer | None"
) -> tuple[Story, Plot]:
    """Rewrites `text` as it is read: with a cast, and with notation for each point."""
    from mlworld.read.prose.draft import draft_of
    from mlworld.read.prose.settling import Settler

    draft = draft_of(text, prose, source, knowledge.taxonomy)
    points = {id(point.line): point for own in draft.points.values() for point in own}
    if len(prose) == len(text.lines):
        _require_story(draft, sum(len(each.text.split()) for each in text.lines), source, min(prose))
    for line in (each for each in text.lines if each.number in prose and each.number not in draft.points):
        text.skipped += [line] * (not line.could_be_title)
        text.title = line.text if line.could_be_title else text.title
    parts = (
        [e.line for e in draft.points.get(each.number, ())] if each.number in prose else [each] for each in text.lines
    )
    text.lines, text.cast = [line for own in parts for line in own], text.cast + draft.cast
    at_most(len(text.lines), MOST_POINTS, "plot points", source)
    reader = PlotReader(text, source, knowledge)
    reader.read([(number, line) for number, line in enumerate(text.lines, 1) if id(line) not in points])
    if not reader.plot.cast.of("location"):
        text.cast.append(scene := Declaration("location", "scene"))
        reader.declare(scene)
    exact: dict[int, list[PlotStep]] = {}
    for step in reader.plot.steps:
        exact.setdefault(step.point, []).append(step)
    compiler = PlotCompiler(reader.plot, knowledge.taxonomy)
    settler = Settler(draft, reader, compiler, knowledge.actions, propose)
    for number, line in enumerate(text.lines, 1):
        if id(line) in points:
            settler.settle(points[id(line)], number)
        for step in exact.get(number, ()):
            compiler.add(step)
    settler.place_the_rest()
    return compiler.finished(), reader.plot
