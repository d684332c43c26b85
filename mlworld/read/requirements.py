"""Requirements: all that a world must have, whatever kind of input asked for it."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from mlworld.packs.model import Mood, Period
from mlworld.rank.settings import Clue
from mlworld.world.directions import Direction
from mlworld.world.model import World
from mlworld.write.brief import Kind

if TYPE_CHECKING:
    from mlworld.story.model import Story
    from mlworld.story.taxonomy import Taxonomy


@dataclass(eq=False)
class Wanted:
    """A location, character or object that is asked for, or refused, in its author's words."""

    kind: Kind
    name: str
    is_proper: bool = False
    #: How many, if that was said.
    count: int | None = None
    #: What one with a proper name is, such as "pub" or "nurse".
    role: str = ""
    #: A word of mood that came just before it, as in "haunted manor".
    mood: str = ""
    #: Whether it is where play starts, or in a relation.
    is_placed: bool = False
    #: Whether its noun is that of a whole district, such as "town".
    is_area: bool = False
    #: Whether it is a town or a land that an earlier place is said to be in.
    is_region: bool = False
    #: What is said of it, as verb phrases: "still plays".
    states: list[str] = field(default_factory=list)


class Relation(NamedTuple):
    """`place` lies in `direction` from `other`. With no direction, it lies beside it."""

    place: Wanted
    direction: Direction | None
    other: Wanted

    def __str__(self) -> str:
        words = {None: "beside", "up": "above", "down": "beneath"}.get(self.direction, f"{self.direction} of")
        return f"{self.place.name} {words} {self.other.name}"


@dataclass
class Requirements:
    """What each reader returns, and the generator takes. With nothing set, any world will do."""

    #: The theme as it was typed, which the world keeps and writers are shown.
    theme: str = ""
    #: The words that settings are chosen by.
    clues: list[Clue] = field(default_factory=list)
    #: Given only where a date settles it.
    period: Period | None = None
    moods: list[Mood] = field(default_factory=list)
    wanted: list[Wanted] = field(default_factory=list)
    #: The places that a story or an author has, which settings are chosen for too.
    scenes: list[Wanted] = field(default_factory=list)
    refused: list[Wanted] = field(default_factory=list)
    #: The natures of the characters that are refused, such as "person".
    nobody: set[str] = field(default_factory=set)
    relations: list[Relation] = field(default_factory=list)
    start: Wanted | None = None
    size: int | None = None
    #: The other phrases, such as "murder mystery", which can only sway the choice of places.
    hints: list[str] = field(default_factory=list)
    #: The wishes that can't be kept, each as a sentence.
    conflicts: list[str] = field(default_factory=list)
    #: An author's own world, none of which may change.
    fixed: World | None = None
    story: "Story | None" = None
    taxonomy: "Taxonomy | None" = None

    def of(self, kind: Kind) -> list[Wanted]:
        return [each for each in self.wanted if each.kind == kind]
