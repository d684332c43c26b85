"""How things stand in a game. The World itself never changes."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from mlworld.world.model import Character, Location, Object, Relation, Thing, World

#: The holder of what the player has. No element's id is empty.
PLAYER = ""


@dataclass
class State:
    location: str
    visited: list[str]
    #: Only the objects that have moved: where each is now, or None once eaten or drunk.
    moved: dict[str, tuple[str, Relation] | None] = field(default_factory=dict)
    #: How often each character has been spoken to.
    talks: dict[str, int] = field(default_factory=dict)
    #: Only the characters who have moved: where each is now.
    went: dict[str, str] = field(default_factory=dict)
    #: How far the story has got, and its facts that don't say where something is.
    time: int = 0
    facts: dict[str, None] = field(default_factory=dict)

    def copy(self) -> "State":
        return State(
            self.location, [*self.visited], {**self.moved}, {**self.talks}, {**self.went}, self.time, {**self.facts}
        )


class Scene:
    """A world in a state, with the questions that rules and descriptions ask of it."""

    def __init__(self, world: World) -> None:
        self.world = world
        self.state = State(world.start, [world.start])
        #: Whom the rules are applied to: the player, or a character while a story is acted out.
        self.me = PLAYER
        self.locations = {location.id: location for location in world.locations}
        self.objects = {thing.id: thing for thing in world.objects}
        self.characters = {character.id: character for character in world.characters}
        if story := world.story:
            self.objects |= {thing.id: thing for thing in story.offstage}
            self.state.moved = dict.fromkeys(thing.id for thing in story.offstage)
            self.state.time, self.state.facts = story.time, dict.fromkeys(story.facts)
        self._at_start: dict[str, list[Object]] = {}
        for thing in world.objects:
            self._at_start.setdefault(thing.holder, []).append(thing)

    @property
    def here(self) -> Location:
        return self.locations[self.location_of(self.me)]

    def location_of(self, who: str) -> str:
        return self.state.location if who == PLAYER else self.state.went.get(who, self.characters[who].location)

    def is_dead(self, character: Character) -> bool:
        return f"dead {character.id}" in self.state.facts

    def place_of(self, thing: Object) -> tuple[str, Relation] | None:
        return self.state.moved.get(thing.id, (thing.holder, thing.relation))

    def holder(self, thing: Object) -> str | None:
        return place[0] if (place := self.place_of(thing)) else None

    def relation(self, thing: Object) -> Relation | None:
        return place[1] if (place := self.place_of(thing)) else None

    def move(self, thing: Object, place: tuple[str, Relation] | None) -> None:
        self.state.moved.pop(thing.id, None)  # So that it is listed last.
        self.state.moved[thing.id] = place

    def held_by(self, holder: str, relation: Relation | None = None) -> list[Object]:
        moved = self.state.moved
        held = [thing for thing in self._at_start.get(holder, []) if thing.id not in moved]
        held += [self.objects[id_] for id_, place in moved.items() if place and place[0] == holder]
        return [thing for thing in held if relation in (None, self.relation(thing))]

    def within(self, holder: str) -> list[Object]:
        """All that `holder` holds, at any depth."""
        found = self.held_by(holder)
        for thing in found:
            found += self.held_by(thing.id)
        return found

    def holders(self, thing: Object) -> Iterator[str]:
        """What holds `thing`, then what holds that, and so on."""
        holder = self.holder(thing)
        while holder is not None:
            yield holder
            holder = self.holder(self.objects[holder]) if holder in self.objects else None

    def owner(self, thing: Object) -> Character | None:
        """The other character who has it, if any does."""
        others = (each for each in self.holders(thing) if each in self.characters and each != self.me)
        return next((self.characters[each] for each in others), None)

    def company(self) -> list[Character]:
        return [
            character for character in self.world.characters if self.location_of(character.id) == self.state.location
        ]

    def in_sight(self) -> list[Thing]:
        company = self.company()
        holders = [PLAYER, self.state.location, *(character.id for character in company)]
        return [*company, *(thing for holder in holders for thing in self.within(holder))]
