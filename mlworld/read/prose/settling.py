"""Choosing, for each thing that happens in a draft, the likeliest reading that the story so far allows."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from mlworld.english.names import ARTICLES
from mlworld.read.plot.compiler import PlotCompiler
from mlworld.read.plot.lines import Declaration, PlotLine
from mlworld.read.plot.plot import PlotReader, PlotStep
from mlworld.read.prose.draft import Draft, DraftPoint
from mlworld.read.prose.events import Happening, Reading, filled, readings_of
from mlworld.read.prose.words import prose_words
from mlworld.runtime.errors import InputError
from mlworld.story.actions import Actions, PlotAction

#: Gives lines of notation for a sentence, from the cast that it mentions.
Proposer = Callable[[str, Sequence[Declaration]], list[str]]
#: How much less likely than the best a reading may be, as a logarithm.
_WORST = 4.0
#: With so many deeds still to come, someone can't have died.
_ALIVE = 2
#: In a sentence of no more words than this, any verb that is not known is reported.
_SHORT = 10


def _ended_roles(action: PlotAction) -> list[str]:
    """Those who die by it, and what it uses up."""
    return [*action.entry.ends, *(fact.removeprefix("dead ") for fact in action.entry.adds if fact.startswith("dead "))]


class Settler:
    """Fills in each point's lines of notation, and adds them to the story. A point's doubts say what it changed."""

    def __init__(
        self, draft: Draft, reader: PlotReader, compiler: PlotCompiler, actions: Actions, propose: Proposer | None
    ) -> None:
        self._draft, self._reader, self._compiler, self._actions, self._propose = (
            draft,
            reader,
            compiler,
            actions,
            propose,
        )
        self._cast, self._now = reader.plot.cast, compiler.now
        happenings = [each for own in draft.points.values() for point in own for each in point.happenings]
        self._readings = {id(each): readings_of(each, actions) for each in happenings}
        #: For each member, how often it is yet to act or be handled, and the places that it is yet to be in.
        self._needed: Counter[str] = Counter(each for own in happenings for each in self._needs(own))
        self._ahead: dict[str, list[str]] = defaultdict(list)
        for happening in reversed(happenings):
            for who, place in self._sightings(happening):
                self._ahead[who].append(place)
        #: When each character was last in a step, and where the last step ended.
        self._seen: dict[str, int] = {}
        self._scene = next(
            (p for each in happenings for _, p in self._sightings(each)), self._cast.of("location")[0].id
        )
        self._homes: dict[int, str] = {}

    def _id(self, member: Declaration) -> str:
        return self._reader.ids[id(member)]

    def _word(self, id_: str) -> str:
        return Declaration("object", self._cast[id_].written).word

    def _needs(self, happening: Happening) -> list[str]:
        """Those who must be alive for it, and the things that must be whole."""
        if not (own := self._readings[id(happening)]) or "dead actor" in own[0].action.entry.adds:
            return []
        is_moved = any(
            fact.startswith(("has ", "in ", "on ")) for fact in own[0].action.entry.adds + own[0].action.entry.needs
        )
        return [self._id(each) for each in own[0].actors + happening.of("object") * is_moved]

    def _sightings(self, happening: Happening) -> list[tuple[str, str]]:
        places = [e for role in ("from", "at", "to") for e in happening.roles.get(role, ()) if e.root == "location"]
        return [(self._id(who), self._id(place)) for place in places[:1] for who in happening.of("character")]

    def settle(self, point: DraftPoint, number: int) -> None:
        for happening in point.happenings:
            self._needed.subtract(self._needs(happening))
            for who, _ in self._sightings(happening):
                self._ahead[who].pop()
        steps = self._as_notation(point, number) or self._proposed(point, number)
        for happening in () if steps else point.happenings:
            steps += self._settle(happening, point.line, number)
        if not steps:
            self._compiler.add(self._reader.told(point.line, number, [])[0])
        self._compiler.tell(point.line.text)
        places = [self._id(each) for each in point.mentioned if each.root == "location"]
        for member in point.mentioned:
            self._homes.setdefault(id(member), places[-1] if places else self._scene)

    def place_the_rest(self) -> None:
        """Whoever and whatever is in no step is put where it is first spoken of, unless it seems to be long dead."""
        departed, lines = set(map(id, self._draft.departed)), self._compiler.lines
        for own in (e for e in self._draft.cast if e.root != "location" and self._id(e) not in lines):
            owner = self._draft.owners.get(id(own))
            is_held = (
                owner
                and own.root == "object"
                and self._id(owner) in lines
                and self._compiler.fits_in_hand(self._id(own))
            )
            if id(own) not in departed:
                home = (
                    self._id(owner)
                    if owner and (is_held or owner.root == "location")
                    else self._homes.get(id(own), self._scene)
                )
                own.holder = self._cast[home].spoken
        self._reader.place(self._draft.cast)

    def _as_notation(self, point: DraftPoint, number: int) -> list[PlotStep]:
        """A sentence that is the notation but for its articles means just what that does."""
        bare = " ".join(each for each in point.line.tokens if each.lower() not in ARTICLES)
        bare = bare.lower() if point.line.is_capitalised else bare
        if point.happenings[1:] or point.line.has_grammar or not (text := self._reader.parser.exact(PlotLine(0, bare))):
            return []
        steps = self._reader.steps(PlotLine(0, text), number)
        is_last = (
            self._needed[id_] < 1
            for step in steps
            for role in _ended_roles(step.action)
            for id_ in step.roles.get(role, ())
        )
        is_aimless = any((e.action.entry.leaves or "origin" in e.roles) and "destination" not in e.roles for e in steps)
        return self._attempt([text], point.line, number)[0] if all(is_last) and not is_aimless else []

    def _proposed(self, point: DraftPoint, number: int) -> list[PlotStep]:
        """Another reader's lines are taken only if they keep to the cast, and the story so far allows them."""
        if not self._propose or not (lines := self._propose(point.line.text, point.mentioned)):
            return []
        wrong = next((each for each in lines if not self._reader.parser.exact(PlotLine(0, each))), None)
        steps, fault = (
            ([], f'"{wrong}" is no action of the cast.') if wrong else self._attempt(lines, point.line, number)
        )
        point.line.doubts += [f"the writer's reading is wrong, since {fault}"] * bool(fault)
        return steps

    def _settle(self, happening: Happening, line: PlotLine, number: int) -> list[PlotStep]:
        verb, readings, first_fault = happening.words[0], self._readings[id(happening)], ""
        for reading in self._in_turn(happening, [e for e in readings if e.score > readings[0].score - _WORST], line):
            text, missing = self._line(reading), self._missing_steps(reading)
            has_effect = reading.action.entry.adds or reading.action.entry.ends
            for lines in [[text], *([[*missing, text]] if missing else [])]:
                steps, fault = self._attempt(lines, line, number)
                if not fault:
                    if lines[1:]:
                        line.doubts.append(f'"{lines[0].replace("_", " ")}" comes first, since {first_fault}')
                    elif first_fault and reading.action.name != "watch":
                        line.doubts.append(f'"{verb}" is "{reading.action.name}", since {first_fault}')
                    elif (
                        not reading.verb
                        and reading.action.name not in ("die", "wait")
                        and (has_effect or len(line.text.split()) <= _SHORT)
                    ):
                        line.doubts.append(f'"{verb}" is "{reading.action.name}".')
                    return steps
                first_fault = first_fault or fault
        is_told_again = bool(readings) and any(self._now.holds(f"dead {each}") for each in self._ended(readings[0]))
        line.doubts += [f'"{verb}" changes nothing, since {first_fault}'] * bool(first_fault and not is_told_again)
        return []

    def _in_turn(self, happening: Happening, readings: list[Reading], line: PlotLine) -> Iterator[Reading]:
        """The readings, made fit for what is to come. The last resorts are to look at someone, and just to be there."""
        for reading in readings:
            spared = [
                e
                for e in self._ended(reading)
                if self._needed[e] >= (_ALIVE if self._cast[e].root == "character" else 1)
            ]
            if spared and (milder := prose_words().milder.get(reading.action.name)):
                line.doubts += [f"this is not the end of {self._cast[spared[0]].spoken}, since the story tells more."]
                yield from filter(None, [filled(self._actions.all[milder], "", happening)])
                return
            if not (reading.action.entry.leaves or "origin" in reading.roles) or self._has_destination(reading):
                yield reading
        if not (readings and self._ended(readings[0])):
            yield from filter(None, [filled(self._actions.all["watch"], "", happening)] * ("what" in happening.roles))
            there = {role: own for role, own in happening.roles.items() if role in ("who", "at")}
            there["at"] = [e for e in there.get("at") or happening.roles.get("from", []) if e.root == "location"]
            there = {role: own for role, own in there.items() if own}
            if there.get("who") and there["who"][0].root == "character":
                yield from filter(None, [filled(self._actions.all["wait"], "", replace(happening, roles=there))])

    def _ended(self, reading: Reading) -> list[str]:
        roles = reading.roles | {"actor": reading.actors}
        return [self._id(each) for role in _ended_roles(reading.action) for each in roles.get(role, ())]

    def _has_destination(self, reading: Reading) -> bool:
        """One who leaves for nowhere goes to where they are next seen, if that is elsewhere."""
        ahead = self._ahead[self._id(reading.actors[0])] if reading.actors else []
        origin = self._id(reading.roles["origin"][0]) if "origin" in reading.roles else self._place(reading)
        if "destination" not in reading.roles and ahead and ahead[-1] != origin:
            reading.roles["destination"] = [Declaration("location", self._cast[ahead[-1]].written)]
            self._reader.ids[id(reading.roles["destination"][0])] = ahead[-1]
        return "destination" in reading.roles

    def _place(self, reading: Reading) -> str:
        """Where it says. Or else where a thing in it was left, or where its people were last seen."""
        if stated := reading.roles.get("place") or reading.roles.get("origin"):
            return self._id(stated[0])
        ids, now = [self._id(each) for each in reading.members()], self._now
        people = [each for each in ids if self._cast[each].root == "character" and each in now.where]
        people.sort(key=lambda each: (not now.holds(f"dead {each}"), -self._seen.get(each, 0)))
        lying = [
            e for e in ids if self._cast[e].root == "object" and now.keeper(e) and now.keeper(e) == now.location(e)
        ]
        lying = [each for each in lying if self._compiler.is_portable(each)]
        return next(filter(None, map(now.location, [*lying, *people])), self._scene)

    def _line(self, reading: Reading) -> str:
        """With the story's own verb, unless that would be taken for another action."""
        place = self._word(self._place(reading))
        try:
            own = PlotLine(0, reading.line(place, reading.verb or reading.action.name))
            if self._reader.parser.parse(own)[0].reading.sense.action is reading.action:
                return own.text
        except InputError:
            pass
        return reading.line(place, reading.action.name)

    def _missing_steps(self, reading: Reading) -> list[str]:
        """Those that would get each thing to whoever must have it, or must bring it."""
        roles, now, lines = reading.roles | {"actor": reading.actors}, self._now, []
        needs = (fact.split()[1:] for fact in reading.action.entry.needs if fact.startswith("has "))
        holders = {
            self._id(thing): roles[who][0] for who, what in needs if roles.get(who) for thing in roles.get(what, ())
        }
        is_journey = bool(reading.actors) and "destination" in roles and "origin" not in roles
        place = (is_journey and now.location(self._id(reading.actors[0]))) or self._place(reading)
        for thing in (self._id(each) for each in reading.members() if each.root == "object"):
            holder, keeper, at = (
                holders.get(thing) or next(iter(reading.actors), None),
                now.keeper(thing),
                now.location(thing),
            )
            if not (holder and keeper and at and self._compiler.is_portable(thing)) or keeper == self._id(holder):
                continue
            is_held = keeper != at and not now.holds(f"dead {keeper}")
            if is_held and thing in holders:
                lines.append(f"{self._word(keeper)} give {self._word(thing)} to {holder.word} in {self._word(place)}")
            elif is_held:
                lines += [f"{self._word(keeper)} move to {self._word(place)}"] * (at != place)
            elif at != place or keeper != at:
                lines.append(f"{holder.word} pick-up {self._word(thing)} in {self._word(at)}")
        return lines

    def _attempt(self, texts: list[str], told: PlotLine, number: int) -> tuple[list[PlotStep], str]:
        """Add all these lines to the point, or none. Gives their steps, or why there are none.

        Each is made to say where it happens, so that the plot means the same when it is read again.
        """
        lines, plot = [PlotLine(told.number, each) for each in texts], self._reader.plot
        notes = len(plot.assumed)
        try:
            for line in lines:
                if not (first := self._reader.steps(line, number)[0]).roles.keys() & {"place", "origin", "destination"}:
                    line.text += f" in {self._word(self._compiler.locations.guess(first)[0])}"
            steps = [replace(e, text="", is_told=True) for line in lines for e in self._reader.steps(line, number)]
        except InputError as error:
            return [], error.cause
        fault = self._compiler.attempt(steps)
        del plot.assumed[notes:]
        if fault:
            return [], fault
        told.actions = [*(told.actions or []), *lines]
        self._reader.keep(steps)
        self._scene = steps[-1].one("destination") or steps[-1].one("place") or self._scene
        self._seen |= {id_: len(plot.steps) for ids in steps[-1].roles.values() for id_ in ids}
        return steps, ""
