"""A plot's lines of notation as steps: actions, with members of the cast in their roles."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mlworld.english.names import name_key, sentence
from mlworld.files.limits import LONGEST_NAME, MOST_CAST, TOO_MANY_NAMES, at_most
from mlworld.read.plot.lines import Declaration, PlotLine, PlotText
from mlworld.read.plot.narration import deed_of, narrate
from mlworld.read.plot.notation import NotationParser, Parsed
from mlworld.read.plot.references import References
from mlworld.read.plot.roles import IGNORED, PLACE
from mlworld.read.prose.words import prose_words
from mlworld.runtime.errors import InputError, offer
from mlworld.story.actions import PlotAction
from mlworld.story.cast import Cast
from mlworld.story.knowledge import Knowledge
from mlworld.story.lexicon import Lexicon
from mlworld.story.taxonomy import Root

_MOST_ERRORS = 10


class Assumption(NamedTuple):
    """Something that had to be assumed to read a line."""

    line: int
    text: str


@dataclass
class PlotStep:
    """One action of a plot point. `roles` has the ids of those in each role, "actor" and "place" among them."""

    point: int
    line: int
    action: PlotAction
    roles: dict[str, list[str]]
    text: str = ""
    bodies: Sequence[str] = ()  # Those who are spoken of as "the body".
    #: What the actor does, as a command: "take the lamp".
    deed: str = ""
    #: Whether its point is told in the author's words.
    is_told: bool = False
    #: The kind of thing that each member's role calls for.
    kinds: dict[str, str] = field(default_factory=dict)

    def one(self, role: str) -> str | None:
        return next(iter(self.roles.get(role, ())), None)


@dataclass
class Plot:
    """A plot as it was read: its cast, its actions in order, and what was assumed."""

    source: str | Path
    title: str | None
    cast: Cast
    steps: list[PlotStep] = field(default_factory=list)
    assumed: list[Assumption] = field(default_factory=list)
    #: Where the cast says that some members start.
    holders: dict[str, str] = field(default_factory=dict)


class PlotReader:
    """Builds a Plot, a line at a time."""

    def __init__(self, text: PlotText, source: str | Path, knowledge: Knowledge) -> None:
        self._actions, self._lexicon = knowledge.actions, Lexicon(knowledge.taxonomy)
        self.parser = NotationParser(source, self._actions, self._lexicon)
        self.plot = Plot(source, text.title, Cast(self._lexicon))
        self._parsed: dict[str, list[Parsed]] = {}
        self._references = References(self.plot.cast, self._lexicon)
        self._is_numbered = sum(line.label is not None for line in text.lines) > len(text.lines) / 2
        self._label = 0
        at_most(len(text.cast), MOST_CAST, "members of the cast", source)
        #: The id of each declaration's member, by the declaration's identity.
        self.ids: dict[int, str] = {}
        for each in text.cast:
            self.declare(each)
        self.place(text.cast)

    def declare(self, own: Declaration) -> None:
        if self._lexicon.is_declared(own.name):
            raise InputError(f'the cast has "{own.name}" already.', self.plot.source, own.line)
        member = self.plot.cast.introduce(own.name, own.root, own.is_proper)
        member.pronoun, member.role, member.description = own.pronoun.lower(), own.role, own.description
        self.ids[id(own)] = member.id

    def place(self, cast: list[Declaration]) -> None:
        """Note where some members start."""
        for own in (each for each in cast if each.holder):
            holder = self.plot.cast.known(own.holder)
            if (
                not holder
                or own.root == "location"
                or holder.root not in ("location", "character" * (own.root == "object"))
            ):
                names = [each.written for each in self.plot.cast.of("location")]
                cause = f'{own.spoken} can\'t start in "{own.holder[:60]}", which is no location of the cast.'
                raise InputError(cause + offer(name_key(own.holder), names), self.plot.source, own.line)
            self.plot.holders[self.ids[id(own)]] = holder.id

    def read(self, lines: Sequence[tuple[int, PlotLine]]) -> None:
        """Add each line as the point with that number. Raises InputError with the first few that can't be read."""
        self.parser.learn_names(
            [each for _, line in lines for each in (line.actions or [line] * (line.actions is None))]
        )
        errors = []
        for point, line in lines:
            try:
                self._note_label(line, point)
                steps = [
                    step for each in line.actions or [line] * (line.actions is None) for step in self.steps(each, point)
                ]
                self.keep(steps if line.actions is None else self.told(line, point, steps))
            except InputError as error:
                errors.append(str(error))
                if len(errors) == _MOST_ERRORS:
                    break
            if len(self.plot.cast.members) > MOST_CAST:
                raise InputError(TOO_MANY_NAMES, self.plot.source, line.number)
        if errors:
            raise InputError("\n".join(errors))

    def steps(self, line: PlotLine, point: int) -> list[PlotStep]:
        """Those of one line, each with its deed and its own narration. They are not yet part of the plot."""
        if line.text not in self._parsed:
            self._parsed[line.text] = self.parser.parse(line)
        steps = list[PlotStep]()
        for each in self._parsed[line.text]:
            steps.append(self._step(line, point, each, steps[-1].roles.get("actor", []) if steps else []))
        for step in steps if line.is_sentence else ():
            step.text = sentence(line.text) * (step is steps[0])
        named = (self.plot.cast[id_].written for step in steps for ids in step.roles.values() for id_ in ids)
        at_most(max(map(len, named), default=0), LONGEST_NAME, "characters in a name", self.plot.source, line.number)
        return steps

    def told(self, line: PlotLine, point: int, steps: list[PlotStep]) -> list[PlotStep]:
        """With the line's text as all that is told of them. With no steps, it gets one that does nothing."""
        steps = steps or [PlotStep(point, line.number, self._actions.all["act"], {})]
        for step in steps:
            step.text, step.is_told = line.text * (step is steps[-1]), True
        return steps

    def keep(self, steps: list[PlotStep]) -> None:
        self.plot.steps += steps
        for step in steps:
            self._references.remember(step.action, step.roles)

    def _note_label(self, line: PlotLine, point: int) -> None:
        if self._is_numbered and line.label is None:
            self._assume(line, f"this is point {point}, though it has no number.")
        elif line.label not in (None, point, self._label + 1):
            self._assume(line, f"this is point {point}, though it is numbered {line.label}.")
        self._label = self._label + 1 if line.label is None else line.label

    def _step(self, line: PlotLine, point: int, parsed: Parsed, actors: list[str]) -> PlotStep:
        def id_of(name: str, root: Root, kind: str) -> str:
            return self._references.id_of(name, root, kind, actors, lambda text: self._assume(line, text))

        reading, step = parsed.reading, PlotStep(point, line.number, parsed.reading.sense.action, {})
        actors = actors if parsed.actors is None else [id_of(each, "character", "character") for each in parsed.actors]
        roles = {"actor": actors}
        for role, name, preposition, _ in reading.mentions:
            if role is IGNORED:
                self._assume(line, f'"{preposition}{" " * bool(preposition)}{name}" plays no part.')
            elif role.root:
                roles.setdefault(role.name, []).append(id_ := id_of(name, role.root, role.kind))
                step.bodies, step.kinds[id_] = (
                    [*step.bodies, *[id_] * (name.lower() in prose_words().remains)],
                    role.kind,
                )
                if role.root == "location" and not preposition and not role.direct and name != "home":
                    self._assume(line, f'"{name}" means "{"in" if role is PLACE else role.prepositions[0]} {name}".')
        for role in reading.missing:
            self._assume(line, f"the {role.name} is of no account.")
        step.roles = {role: list(dict.fromkeys(ids)) for role, ids in roles.items() if ids}
        step.text, step.deed = (tell(reading, step.roles, self.plot.cast) for tell in (narrate, deed_of))
        return step

    def _assume(self, line: PlotLine, text: str) -> None:
        self.plot.assumed.append(Assumption(line.number, text))
