"""Random valid plots, with a record of where everything is that owes nothing to mlworld's own."""

import random
from dataclasses import dataclass, field

PLACES = ["forge", "market", "tavern", "cellar", "chapel", "garden", "attic", "stable", "library", "harbour", "zorbium"]
PEOPLE = ["Ada", "Bram", "Cora", "Dunstan", "Edda", "Fenn", "Gerd", "Hob"]
THINGS = ["hammer", "key", "apple", "ring", "letter", "lantern", "dagger", "cloak", "coin", "gizmo", "wine", "rope"]
_USES = {"apple": "eat", "wine": "drink", "cloak": "wear", "ring": "wear", "dagger": "wield"}


@dataclass
class RandomPlot:
    lines: list[str] = field(default_factory=list)
    #: For each time, where each character is, and the character or location that has each object.
    history: list[dict[str, str]] = field(default_factory=list)
    ways: set[frozenset[str]] = field(default_factory=set)

    @property
    def text(self) -> str:
        return "\n".join(self.lines) + "\n"


def random_plot(seed: int, points: int, places: int = 6, people: int = 4, things: int = 6) -> RandomPlot:
    """Half of the points are in the notation and half are sentences. `history` has only what has been met."""
    rng, plot = random.Random(seed), RandomPlot()
    rooms, cast, props = _names(PLACES, places, rng), _names(PEOPLE, people, rng), _names(THINGS, things, rng)
    where = {who: rng.choice(rooms) for who in cast} | {thing: rng.choice(rooms) for thing in props}
    met: set[str] = set()
    worn: set[str] = set()
    plot.history.append({})
    while len(plot.lines) < points:
        who = rng.choice(cast)
        here, thing, other, there = where[who], rng.choice(props), rng.choice(cast), rng.choice(rooms)
        keeper, is_beside, use = where.get(thing), other != who and where[other] == here, _USES.get(thing.split("_")[0])
        options: list[tuple[str, str, dict[str, str]]] = []
        if there != here:
            options += [(f"move in {here} to {there}", f"walks from the {here} to the {there}", {who: there})]
        if is_beside:
            options += [(f"talk {other}", f"talks to {other}", {other: here})]
        if is_beside and there != here:
            said = f"escort {other} in {here} to {there}", f"leads {other} from the {here} to the {there}"
            options += [(*said, {who: there, other: there})]
        if keeper == here:
            options += [(f"pickup {thing}", f"picks up the {thing}", {thing: who})] * 6
        if keeper == who:
            options += [(f"drop {thing}", f"drops the {thing}", {thing: here})] * 2
            options += [(f"put-in {thing} chest", f"puts the {thing} in the chest", {thing: here})]
        if keeper == who and is_beside:
            options += [(f"give {other} {thing}", f"gives the {thing} to {other}", {thing: other, other: here})] * 4
        if keeper == other and is_beside:
            options += [(f"take {other} {thing}", f"steals the {thing} from {other}", {thing: who, other: here})] * 2
        if keeper == who and use and thing not in worn:
            options += [(f"{use} {thing}", f"{use}s the {thing}", {thing: "" if use in ("eat", "drink") else who})]
        if keeper == "":
            options += [(f"make {thing}", f"makes the {thing}", {thing: who})]
        notation, prose, changes = rng.choice(options or [("wait", "waits", {})])
        if changes.get(who):
            plot.ways.add(frozenset((here, there)))
        else:
            notation, prose = f"{notation} in {here}", f"{prose} in the {here}"
        plot.lines.append(f"{who} {notation}" if rng.random() < 0.5 else f"{who} {prose}.")
        if notation.startswith(("wear", "wield")):
            worn.add(thing)
        elif thing in changes:
            worn.discard(thing)
        met |= {who, *changes}
        where |= changes
        plot.history.append({each: where[each] for each in met})
    return plot


def _names(known: list[str], count: int, rng: random.Random) -> list[str]:
    order = rng.sample(known, len(known))
    return [order[i % len(known)] + (f"_{i // len(known) + 1}" if i >= len(known) else "") for i in range(count)]
