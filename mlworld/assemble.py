"""Turning a filled grid into a World, with an id for everything."""

from collections import Counter
from collections.abc import Iterable, Sequence

from mlworld.layout.grid import Grid
from mlworld.names import name_key
from mlworld.packs.model import Pack
from mlworld.populate.fill import Node
from mlworld.world.directions import GRID_STEPS, around
from mlworld.world.model import SIZES, Character, Exit, Location, Object, World


def assemble(
    pack: Pack,
    grid: Grid,
    rooms: list[Node],
    seed: int,
    theme: str | None,
    players: Sequence[Node] = (),
    reserved: Iterable[str] = (),
) -> World:
    """`rooms` has a node for each of the grid's places, in order. Of a story's `players`, only belongings are added."""
    ids = _Ids(reserved)
    cell_ids = {
        cell: room.id or ids.new(pack.locations[room.index].name) for cell, room in zip(grid.places, rooms, strict=True)
    }
    world = World(seed=seed, theme=theme, start=cell_ids[grid.start], locations=[], characters=[], objects=[])

    def add_objects(holder: Node, holder_id: str) -> None:
        for node in holder.objects:
            thing, node.id = pack.objects[node.index], ids.new(pack.objects[node.index].name)
            shown = thing.model_dump(exclude={"contents", "size"})
            world.objects.append(
                Object(id=node.id, holder=holder_id, relation=node.relation, size=SIZES[thing.bulk], **shown)
            )
            add_objects(node, node.id)

    for (cell, id_), room in zip(cell_ids.items(), rooms, strict=True):
        sides = zip(GRID_STEPS, around(cell), strict=True)
        exits = [Exit(direction=direction, to=cell_ids[to]) for direction, to in sides if to in grid.links[cell]]
        shown = pack.locations[room.index].model_dump(include=set(Location.model_fields))
        world.locations.append(Location(id=id_, position=cell, exits=exits, **shown))
        add_objects(room, id_)
        for node in room.characters:
            character = pack.characters[node.index]
            shown = character.model_dump(include=set(Character.model_fields))
            world.characters.append(Character(id=ids.new(character.name), location=id_, **shown))
            add_objects(node, world.characters[-1].id)
    for node in players:
        add_objects(node, node.id)
    return world


class _Ids:
    def __init__(self, reserved: Iterable[str]) -> None:
        self._counts: Counter[str] = Counter()
        self._used = set(reserved)

    def new(self, name: str) -> str:
        id_ = base = name_key(name).replace(" ", "-")
        while id_ in self._used:
            self._counts[base] += 1
            id_ = f"{base}-{self._counts[base] + 1}"
        self._used.add(id_)
        return id_
