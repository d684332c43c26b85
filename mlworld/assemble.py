"""Turning a filled grid into a World, with an id for everything."""

from collections import Counter

from mlworld.layout.grid import Grid
from mlworld.names import name_key
from mlworld.packs.model import Pack
from mlworld.populate.fill import Node
from mlworld.world.directions import GRID_STEPS, around
from mlworld.world.model import SIZES, Character, Exit, Location, Object, World


def assemble(pack: Pack, grid: Grid, rooms: list[Node], seed: int, theme: str | None) -> World:
    """`rooms` has a node for each of the grid's places, in order."""
    ids = _Ids()
    cell_ids = {cell: ids.new(pack.locations[place].name) for cell, place in grid.places.items()}
    world = World(seed=seed, theme=theme, start=cell_ids[grid.start], locations=[], characters=[], objects=[])

    def add_objects(holder: Node, holder_id: str) -> None:
        for node in holder.objects:
            thing, id_ = pack.objects[node.index], ids.new(pack.objects[node.index].name)
            shown = thing.model_dump(exclude={"contents", "size"})
            world.objects.append(
                Object(id=id_, holder=holder_id, relation=node.relation, size=SIZES[thing.bulk], **shown)
            )
            add_objects(node, id_)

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
    return world


class _Ids:
    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._used: set[str] = set()

    def new(self, name: str) -> str:
        id_ = base = name_key(name).replace(" ", "-")
        while id_ in self._used:
            self._counts[base] += 1
            id_ = f"{base}-{self._counts[base] + 1}"
        self._used.add(id_)
        return id_
