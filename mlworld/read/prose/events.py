"""From a verb and its roles to lines of the plot notation, the likeliest first."""

import math
from dataclasses import dataclass
from functools import cache

from mlworld.read.plot.lines import NOBODY, Declaration
from mlworld.read.prose.words import prose_words
from mlworld.story.actions import Actions, PlotAction, Role
from mlworld.story.knowledge import load_knowledge

#: The prepositions that each of the reader's roles answers to.
_PREPOSITIONS = {"to": {"to", "into"}, "from": {"from"}, "with": {"with"}, "in": {"in", "into"}, "on": {"on"}}
#: What it is worth, as the logarithm of a chance, that an action has the verb; and that the user's own file says so.
_KNOWN, _OWN = 2.2, 6.0
#: The chance of an action that is of none of the likely classes, and the cost of a name that fills none of its roles.
_UNLIKELY, _UNUSED = 0.02, 1.6
_MOST_READINGS = 5


@dataclass
class Happening:
    """Something that a sentence says happens. `words` are its verb and the few after that."""

    words: list[str]
    classes: dict[str, float]
    roles: dict[str, list[Declaration]]

    def of(self, root: str) -> list[Declaration]:
        return [each for own in self.roles.values() for each in own if each.root == root]


@dataclass
class Reading:
    """A happening as one action. Who does it, and each other role, has its members."""

    action: PlotAction
    #: The story's own verb, or nothing if the action lacks it.
    verb: str
    actors: list[Declaration]
    roles: dict[str, list[Declaration]]
    #: Those who are merely there, each with a preposition.
    extras: list[tuple[str, list[Declaration]]]
    score: float

    def members(self) -> list[Declaration]:
        own = [self.actors, *self.roles.values(), *(each for _, each in self.extras)]
        return [each for members in own for each in members]

    def line(self, place: str, verb: str) -> str:
        """In the notation. `place` is the word for where it happens."""
        parts = [
            ("" if e.direct else e.prepositions[0], self.roles[e.name]) for e in self._filled() if e.name != "place"
        ]
        said = [
            f"{word} {_listed(own)}".strip() for word, own in [*sorted(parts, key=lambda e: bool(e[0])), *self.extras]
        ]
        is_journey = bool(self.roles.keys() & {"origin", "destination"})
        where = [] if is_journey else [place if "place" in self.action.roles else f"in {place}"]
        subject = _listed(self.actors) or (said.pop(0) if self.action.entry.actorless else NOBODY)
        return " ".join([subject, verb.replace(" ", "-"), *said, *where])

    def _filled(self) -> list[Role]:
        return [role for role in self.action.roles.values() if role.name in self.roles]


def _listed(members: list[Declaration]) -> str:
    return " and ".join(each.word for each in members)


def readings_of(happening: Happening, actions: Actions) -> list[Reading]:
    """The actions that have its verb or are usual for its class, if it has all that they need."""
    classes, shipped = prose_words().classes, load_knowledge().actions
    verbs = {name: ("", -0.1 * n) for own in classes.values() for n, name in enumerate(own.usual)}
    usual = {each.action.name for each in shipped.senses(happening.words)}
    for action, verb, length in actions.senses(happening.words):
        verbs[action.name] = verb, (_KNOWN if action.name in usual else _OWN) + 0.7 * (length - 1)
    found = []
    for name, (verb, bonus) in verbs.items():
        own = _classes_of(name, actions) if verb else [key for key, each in classes.items() if name in each.usual]
        chance = sum(happening.classes[each] for each in own) if own else 1
        if (verb or chance > 0.1) and (reading := filled(actions.all[name], verb, happening)):
            reading.score += math.log(chance + _UNLIKELY) + bonus
            found.append(reading)
    return sorted(found, key=lambda each: -each.score)[:_MOST_READINGS]


@cache
def _classes_of(name: str, actions: Actions) -> list[str]:
    own = [key for key, each in prose_words().classes.items() if name in each.usual + each.others]
    return own or (_classes_of(parent, actions) if (parent := actions.all[name].entry.parent) else [])


def filled(action: PlotAction, verb: str, happening: Happening) -> Reading | None:
    """With each of the happening's roles in the action's that suits it. None if one that the action needs is empty."""
    given = dict(happening.roles)
    doers = given.pop("who", [])
    reading = Reading(action, verb, [each for each in doers if each.root == "character"], {}, [], 0)
    if not reading.actors and doers:
        given = {"what": doers} | given  # "The vase breaks."
    if action.entry.actorless and reading.actors:
        return None
    left = [(name, own) for name, own in given.items() if not _take(reading, name, own, is_exact=True)]
    for name, own in left:
        if _take(reading, name, own, is_exact=False):
            reading.score -= 0.3
        elif own[0].root == "location":
            reading.score -= _UNUSED * (name != "at")
            reading.roles.setdefault("place", own[:1])
        else:
            reading.score -= _UNUSED * (1 if name == "what" else 0.4)
            reading.extras.append(("with" if name == "with" or own[0].root == "character" else "near", own))
    is_whole = all(role.name in reading.roles for role in action.roles.values() if role.required)
    return reading if is_whole and (reading.actors or any(e.root != "location" for e in reading.members())) else None


def _take(reading: Reading, name: str, members: list[Declaration], is_exact: bool) -> bool:
    """Give some members a free role of their kind. If not `is_exact`, it needn't have the right preposition."""
    root = members[0].root
    for role in (
        each for each in reading.action.roles.values() if each.root == root and each.name not in reading.roles
    ):
        is_marked = role.direct if name == "what" else bool(_PREPOSITIONS.get(name, set()) & {*role.prepositions})
        is_loose = (
            (role.required or name == "what" or root == "character") and root != "location" and name not in ("in", "on")
        )
        is_arrival = name == "at" and role.name == "destination" and role.direct
        if is_marked if is_exact else is_loose or is_arrival:
            reading.roles[role.name] = members[:1] if root == "location" else members
            return True
    return False
