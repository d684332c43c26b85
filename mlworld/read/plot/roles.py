"""Choosing a verb's sense and giving each name its role, as the reading with the fewest oddities."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mlworld.english.grammar import MODIFIERS, PLACING
from mlworld.story.actions import PlotAction, Role, Sense
from mlworld.story.lexicon import Lexicon
from mlworld.story.taxonomy import ROOTS, Root

PLACE = Role("place", "location", "location", tuple(sorted(PLACING)), direct=False, required=False)
#: Where the actor stands, if that is not where it happens: "pick-pocket Sally in the street from the alley".
VANTAGE = Role("vantage", "location", "location", ("from", "out of"), direct=False, required=False)
_AROUND = ("across", "along", "around", "behind", "beside", "by", "near", "outside", "over", "past", "through", "under")
#: Whoever and whatever is merely there: "with the dog", "behind the curtain".
COMPANY = Role("company", "character", "character", ("with", "to", "at", "against", *_AROUND), False, False)
GEAR = Role("gear", "object", "object", ("with", "using"), direct=False, required=False)
PROP = Role("prop", "object", "object", ("to", "against", "beneath", "from", *PLACING, *_AROUND), False, False)
IGNORED = Role("ignored", "topic", None, (), direct=False, required=False)
_EXTRAS = (COMPANY, PROP, GEAR, IGNORED)
_MISSING, _BEAM, _LONGEST_SPLIT = 4.0, 5, 8


class Phrase(NamedTuple):
    """The words after a preposition, which may be several names."""

    preposition: str
    words: list[str]
    is_listed: bool = False  # Whether "and" or a comma comes before it.


class Mention(NamedTuple):
    """A name in a line, and the role that it is given."""

    role: Role
    name: str
    preposition: str
    is_whole: bool  # Whether it filled its phrase, so that there is no doubt of where it starts and ends.


@dataclass(frozen=True)
class RoleReading:
    """A sense of the verb with a role for each name, and the cost of reading the line that way."""

    sense: Sense
    mentions: tuple[Mention, ...] = ()
    cost: float = 0

    def has(self, role: str) -> bool:
        return any(mention.role.name == role for mention in self.mentions)

    @property
    def missing(self) -> list[Role]:
        return [role for role in self.sense.action.roles.values() if role.required and not self.has(role.name)]


class RoleReader:
    """Finds the cheapest reading of a line.

    A cost of 1 is a mild surprise, such as a noun that the taxonomy lacks.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    def read(self, sense: Sense, phrases: list[Phrase]) -> RoleReading | None:
        """The cheapest reading, or None if there are more phrases than the action has roles for."""
        action = sense.action
        readings = [RoleReading(sense, cost=-0.7 * (sense.length - 1))]
        for phrase in phrases:
            # What has been read up to each word, as in cutting a text that has no spaces.
            upto: list[list[RoleReading]] = [readings]
            for end in range(1, len(phrase.words) + 1):
                is_short = len(phrase.words) <= _LONGEST_SPLIT
                starts = range(end) if is_short else range(end == len(phrase.words))
                options = [each for start in starts for each in self._extended(action, upto[start], phrase, start, end)]
                upto.append(sorted(options, key=lambda each: each.cost)[:_BEAM])
            readings = upto[-1]
        finished = (RoleReading(sense, each.mentions, each.cost + _unmet(each)) for each in readings)
        return min(finished, key=lambda each: each.cost, default=None)

    def _extended(
        self, action: PlotAction, readings: list[RoleReading], phrase: Phrase, start: int, end: int
    ) -> Iterator[RoleReading]:
        name, is_whole = " ".join(phrase.words[start:end]), end - start == len(phrase.words)
        preposition = phrase.preposition * (start == 0)
        base = self._cost_of_cut(phrase, start, end)
        glued = 2 * self._is_glued(phrase.words[start:end])
        # With no preposition, the notation's last name is what it is done with, or beside.
        kinds = self._lexicon.lineage(name, "object") if not preposition else ()
        extra = GEAR if "tool" in kinds or "weapon" in kinds else PROP if "fixture" in kinds else None
        for role in (*action.roles.values(), PLACE, VANTAGE, *_EXTRAS):
            fit = base + self._cost_of_kind(name, role, action) + (glued if role.root != "location" else 0)
            for reading in readings if fit < 10 else ():
                cost = self._cost_of_position(reading, role, preposition, phrase.is_listed and start == 0)
                if cost is not None:
                    cost -= 1.9 * (role is extra and bool(reading.mentions))
                    mention = Mention(role, name, preposition, is_whole or end - start == 1)
                    yield RoleReading(reading.sense, (*reading.mentions, mention), reading.cost + fit + cost)

    def _is_glued(self, words: list[str]) -> bool:
        """Whether these are more likely two of the notation's names: "burn will fireplace"."""
        lexicon = self._lexicon
        if len(words) < 2 or lexicon.is_used(" ".join(words)) or self._binds(*words[-2:]):
            return False
        is_one = any(lexicon.lineage(" ".join(words), root)[:1] == (" ".join(words),) for root in ROOTS)
        return not is_one and (lexicon.joins_names or lexicon.is_used(" ".join(words[:-1])))

    def _cost_of_cut(self, phrase: Phrase, start: int, end: int) -> float:
        """The cost of taking these words for one name, and of parting them from those before."""
        words, lexicon, cost = phrase.words, self._lexicon, 0.0
        if start:
            pair = words[start - 1 : start + 1]
            is_name_over = start > 1 and lexicon.is_used(" ".join(words[:start]))
            is_bound = (self._binds(*pair) and not is_name_over) or lexicon.is_used(" ".join(pair))
            cost += 3 * (is_bound and not any(map(lexicon.is_declared, pair)))
        if not lexicon.is_used(" ".join(words[start:end])):
            for index in range(start + 1, end):
                first, second = words[index - 1 : index + 1]
                if "_" in first + second:
                    cost += 4
                elif not self._binds(first, second):
                    is_someone = lexicon.is_a(" ".join(words[start:index]), "character")
                    cost += 1.2 + is_someone + (first[0].isupper() and second.islower())
        return cost

    def _binds(self, first: str, second: str) -> bool:
        if first in ("of", "the") or second == "of" or first.endswith(("'s", "s'")) or second.isdecimal():
            return True
        is_modifier = first.lower() in MODIFIERS or first.endswith("ed") or first.isdecimal()
        return (is_modifier and not self._lexicon.is_used(first)) or (
            first[0].isupper() and second[0].isupper() and not self._lexicon.is_used(second)
        )

    def _cost_of_kind(self, name: str, role: Role, action: PlotAction) -> float:
        lexicon, root = self._lexicon, role.root
        if root is None:
            return 1.1 + 2 * lexicon.is_declared(name)
        line, share = lexicon.lineage(name, root), lexicon.share(name, root)
        is_beast = "animal" in lexicon.lineage(name, "character") or "mount" in lexicon.lineage(name, "object")
        if lexicon.is_declared(name):
            cost = 0.0 if share else 10
        elif " " in name and any(map(lexicon.is_declared, name.split())):
            cost = 10
        elif share is not None:
            is_someone = root == "character" or lexicon.is_a(name, "character")
            cost = 0 if share >= 0.5 else 0.8 if share else 7 if is_someone else 2.5
            if root == "character" and share and not line and lexicon.lineage(name, "object") and name.islower():
                cost += 3 * (share < 0.6)
        elif line:
            cost = 0.3
        elif root == "location" and _is_landmark(lexicon.lineage(name, "object")):
            cost = 1
        elif any(lexicon.lineage(name, other) for other in ROOTS) and not (name[0].isupper() and root != "object"):
            cost = 1.5 if is_beast and root != "location" else 3
        else:
            cost = _UNKNOWN_NAME_COSTS[root][name[0].isupper()]
        if role.kind != root and role.kind not in line:
            cost += 0.8 if line else 0.2
        is_moved = any(fact.startswith(("has ", "at ")) and role.name in fact.split() for fact in action.entry.adds)
        return cost + (is_moved and "fixture" in line)

    def _cost_of_position(self, reading: RoleReading, role: Role, preposition: str, is_listed: bool) -> float | None:
        """The cost of this role coming next, after this preposition, or None if it can't."""
        earlier = [mention.role for mention in reading.mentions]
        if role is IGNORED:
            return 2.4 if preposition or is_listed or earlier[-1:] == [PLACE] else 3.4
        if is_listed and not preposition and earlier[-1:] == [role] and role.root != "location":
            return 0
        if reading.has(role.name) and role not in _EXTRAS:
            can_repeat = earlier[-1] is role and not preposition and role.root != "location"
            repeat = 0 if role.root is None else 0.5 if role.root == "character" else 1
            return repeat if can_repeat else None
        if preposition:
            if role is PLACE and preposition in (*_AROUND, "to", "into", "down", "up"):
                return 1
            is_role_own = preposition in role.prepositions
            return (0.9 if role in _EXTRAS else 0.2 * (role is VANTAGE)) if is_role_own else None
        if role is VANTAGE:
            return None
        order = [*reading.sense.action.roles.values(), PLACE]
        late = (
            1.2 * any(each.root == role.root and each in order[order.index(role) + 1 :] for each in earlier)
            if role in order
            else 0
        )
        cost = 1.5 * is_listed + late + (earlier[-1:] == [PLACE] and role.root != "location")
        # The notation names people before things: "give prince poison".
        cost += 0.3 * (role.root == "character" and any(e.root == "object" for e in earlier))
        if role.direct:
            return cost
        if role is PLACE or role in _EXTRAS:
            return cost + (2.6 if role in _EXTRAS else 1)
        return cost + 0.4


#: A name that nothing is known of, in lower case and with a capital.
_UNKNOWN_NAME_COSTS: dict[Root, tuple[float, float]] = {
    "object": (1, 1.6),
    "character": (1.3, 0.3),
    "location": (1.2, 0.9),
}


def _is_landmark(lineage: tuple[str, ...]) -> bool:
    """Whether it is an object that one can be at, such as a well, a gate or a ship."""
    return "vehicle" in lineage or ("fixture" in lineage and "furniture" not in lineage)


def _unmet(reading: RoleReading) -> float:
    """The cost of the roles that a reading lacks. A move with no destination is probably another verb."""
    action = reading.sense.action
    is_aimless = "destination" in action.roles and not reading.has("destination")
    return _MISSING * len(reading.missing) + (0.3 if action.entry.leaves else 0.9) * is_aimless
