"""The facts of a story that say where something is. Any other phrase is a fact too, and "not" negates it."""

from typing import NamedTuple


class Placement(NamedTuple):
    """`at THING LOCATION`, `has CHARACTER THING`, `in THING CONTAINER` or `on THING SURFACE`."""

    relation: str
    thing: str
    holder: str

    @property
    def fact(self) -> str:
        first, second = (self.holder, self.thing) if self.relation == "has" else (self.thing, self.holder)
        return f"{self.relation} {first} {second}"


def placement(fact: str) -> Placement | None:
    match fact.split():
        case ["has", holder, thing]:
            return Placement("has", thing, holder)
        case [("at" | "in" | "on") as relation, thing, holder]:
            return Placement(relation, thing, holder)
    return None
