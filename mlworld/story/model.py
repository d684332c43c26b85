"""The one story model: facts, and events that need, add and remove facts at a location."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from mlworld.story.cast import Cast, Member
from mlworld.world.facts import Placement, placement
from mlworld.world.model import Door
from mlworld.world.script import ActionEntry, Ending, Event

#: It holds if all the facts of any one of its lists do.
Condition = list[list[str]]


class Assertion(NamedTuple):
    """Something that an author says must be true of every way through a story."""

    text: str
    kind: Literal["never", "always", "eventually", "before"]
    #: One condition, or for `before`, two, either of which may be the name of an event instead.
    subjects: list[Condition | str]


class Notes(NamedTuple):
    """What Valls-Vargas et al. annotate a plot point with, to judge the stories that it is part of."""

    thought: str | None = None
    intensity: float | None = None
    clashes: tuple[str, ...] = ()


class StoryDoor(NamedTuple):
    """A door between two of a story's locations."""

    between: tuple[str, str]
    door: Door
    key: str | None


@dataclass
class Story:
    """A linear plot is the case in which each event needs the one before."""

    title: str | None
    cast: Cast
    facts: list[str]
    events: list[Event]
    endings: list[Ending] = field(default_factory=list)
    assertions: list[Assertion] = field(default_factory=list)
    #: Those of a plot's cast who are only spoken of.
    absent: list[Member] = field(default_factory=list)
    #: Whether any of it is told in its author's own words.
    is_told: bool = False
    #: The rest are a branching story's, and only it has a player.
    player: str | None = None
    start: str | None = None
    goal: str | None = None
    paths: list[tuple[str, str]] = field(default_factory=list)
    #: The key to each locked location.
    locks: dict[str, str] = field(default_factory=dict)
    #: For each event's name.
    notes: dict[str, Notes] = field(default_factory=dict)
    wanted_length: int | None = None
    #: The rest are for a story that has the keys of a parser game, and any such story has `choices`.
    choices: Literal["listed", "hidden"] | None = None
    #: For each member of the cast, the fields of the world file that are settled: the author's, and all that rules use.
    given: dict[str, dict[str, Any]] = field(default_factory=dict)
    #: The objects that obey the ordinary rules. Only the story moves the others.
    free: list[str] = field(default_factory=list)
    doors: list[StoryDoor] = field(default_factory=list)
    actions: list[ActionEntry] = field(default_factory=list)
    carry_limit: int | None = None

    @property
    def is_extended(self) -> bool:
        """Whether it has any of the keys of a parser game."""
        return self.choices is not None

    def phrases(self) -> Iterator[str]:
        """Each fact that it starts with, asks about or changes, without any "not"."""
        lists = [self.facts, *(each.needs for each in self.endings), *(e.get("needs", []) for e in self.given.values())]
        lists += [side for each in self.events for side in (each.needs, each.adds, each.removes)]
        lists += [[*e.when, *(need.fact for need in e.needs), *e.adds, *e.removes] for e in self.actions]
        parts = (
            part for phrase in dict.fromkeys(fact for each in lists for fact in each) for part in phrase.split("|")
        )
        return (part.strip().removeprefix("not ") for part in parts)

    def made(self) -> set[str]:
        """The facts that it starts with, or that an event or an action adds."""
        return set(self.facts).union(*(each.adds for each in self.events), *(each.adds for each in self.actions))

    @property
    def length(self) -> int:
        """In plot points."""
        return (self.events[-1].point or 0) if self.events else 0

    def situation(self, time: int) -> "Situation":
        """How things stand just after this plot point."""
        now = Situation(self._opening() if self.player else self.facts)
        for event in self.events:
            if event.point and event.point <= time:
                now.apply(event)
        return now

    def _opening(self) -> list[str]:
        """One place for each thing. A character whom no fact places waits where they are first needed."""
        places = {each.thing: each for each in map(placement, self.facts) if each}
        places[self.player or ""] = Placement("at", self.player or "", self.start or "")
        for who in (each.id for each in self.cast.of("character")):
            if who not in places or places[who].relation != "at":
                scenes = (each.at for each in self.events if each.at and who in (each.company or []))
                places[who] = Placement("at", who, next(scenes, self.start or ""))
        return [each.fact for each in places.values()]


class Situation:
    """The facts that hold at one moment, in the order they came to."""

    def __init__(self, facts: list[str]) -> None:
        self.facts: dict[str, None] = {}
        self.where: dict[str, Placement] = {}
        self._held: dict[str, dict[str, None]] = defaultdict(dict)
        for fact in facts:
            self.add(fact)

    def copy(self) -> "Situation":
        twin = Situation([])
        twin.facts, twin.where = dict(self.facts), dict(self.where)
        twin._held.update((holder, dict(things)) for holder, things in self._held.items() if things)
        return twin

    def restore(self, copy: "Situation") -> None:
        self.facts, self.where, self._held = copy.facts, copy.where, copy._held

    def holds(self, fact: str) -> bool:
        return fact[4:] not in self.facts if fact.startswith("not ") else fact in self.facts

    def apply(self, event: Event) -> None:
        assert all(map(self.holds, event.needs)), f"this can't happen now: {event}"
        for fact in event.removes:
            self.remove(fact)
        for fact in event.adds:
            self.add(fact)

    def add(self, fact: str) -> None:
        self.facts[fact] = None
        if placed := placement(fact):
            self.where[placed.thing] = placed
            self._held[placed.holder][placed.thing] = None

    def remove(self, fact: str) -> None:
        if self.facts.pop(fact, False) is None and (placed := placement(fact)):
            del self.where[placed.thing], self._held[placed.holder][placed.thing]

    def held_by(self, holder: str) -> list[str]:
        return list(self._held[holder])

    def within(self, holder: str) -> list[str]:
        """What `holder` holds, at any depth."""
        found = self.held_by(holder)
        for thing in found:
            found += self._held[thing]
        return found

    def chain(self, thing: str) -> Iterator[Placement]:
        """Where `thing` is, then where its holder is, and so on out to a location."""
        while placed := self.where.get(thing):
            yield placed
            thing = placed.holder

    def keeper(self, thing: str) -> str | None:
        """The character or location whose inventory has an object."""
        return next((each.holder for each in self.chain(thing) if each.relation in ("has", "at")), None)

    def location(self, thing: str) -> str | None:
        return next((each.holder for each in self.chain(thing) if each.relation == "at"), None)
