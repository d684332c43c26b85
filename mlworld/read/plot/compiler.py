"""The compiled narrative of Balint and Bidarra: a plot as events, with the initial state that it implies.

A plot gives no initial state, so each thing is taken to have been from the start wherever it is first needed.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product

from mlworld.english.names import sentence
from mlworld.files.limits import DEEPEST, TOO_DEEP
from mlworld.read.plot.locations import LocationGuesser
from mlworld.read.plot.plot import Assumption, Plot, PlotStep
from mlworld.runtime.errors import InputError
from mlworld.story.knowledge import load_knowledge
from mlworld.story.model import Situation, Story
from mlworld.story.taxonomy import Taxonomy
from mlworld.world.facts import Placement, placement
from mlworld.world.script import Ending, Event


def compile_plot(plot: Plot, taxonomy: Taxonomy) -> Story:
    """The plot as a story. Adds to `plot.assumed`, and raises InputError for a contradiction."""
    compiler = PlotCompiler(plot, taxonomy)
    for step in plot.steps:
        compiler.add(step)
    return compiler.finished()


class PlotCompiler:
    """Turns a plot's actions into events, one at a time, keeping track of where everything is."""

    def __init__(self, plot: Plot, taxonomy: Taxonomy) -> None:
        self.plot, self.cast, self.taxonomy = plot, plot.cast, taxonomy
        self.story, self.now = Story(plot.title, plot.cast, [], []), Situation([])
        self.step = PlotStep(0, 0, load_knowledge().actions.all["act"], {})
        #: The line that last moved or ended each thing, and the line that added each other fact.
        self.lines: dict[str, int] = {}
        self.locations = LocationGuesser(plot, self.now, self.is_portable)
        #: Each character with each object that they have ever had.
        self.had: set[tuple[str, str]] = set()
        self.carried: set[str] = set()
        self.copies: dict[str, dict[str, str]] = defaultdict(dict)
        self.needs: list[str] = []
        #: The number of the event that is the last step's own action.
        self.last_act = 0
        used = {id_ for step in plot.steps for ids in step.roles.values() for id_ in ids}
        self._start([each for each in plot.holders if each in used])

    def _start(self, ids: list[str]) -> None:
        """Put some members where the cast says that they start."""
        for id_, holder in ((each, self.plot.holders[each]) for each in ids if each not in self.lines):
            is_held = self.cast[holder].root == "character"
            self._from_the_start(Placement("has", id_, holder) if is_held else Placement("at", id_, holder))

    def attempt(self, steps: list[PlotStep]) -> str:
        """Add all the steps or none. If none, returns why not."""
        story, counts = self.story, (len(self.story.facts), len(self.story.events), len(self.plot.assumed))
        now, copies = self.now.copy(), {thing: dict(each) for thing, each in self.copies.items()}
        last, kept, members = (
            self.locations.last,
            (dict(self.lines), {*self.had}, {*self.carried}),
            len(self.cast.members),
        )
        try:
            for step in steps:
                self.add(step)
        except InputError as error:
            del story.facts[counts[0] :], story.events[counts[1] :], self.plot.assumed[counts[2] :]
            self.lines, self.had, self.carried = kept
            self.now.restore(now)
            self.locations.last = last
            self.copies = defaultdict(dict, copies)
            self.cast.forget(members)
            return error.cause.partition(" since ")[2] or error.cause
        return ""

    def tell(self, text: str) -> None:
        """Have the last step told in these words."""
        self.story.events[self.last_act].text = text

    def finished(self) -> Story:
        """Whoever and whatever is in no point and starts nowhere is only spoken of, and so is not in the world."""
        story, plot = self.story, self.plot
        self._start([each for each in plot.holders if self.cast[each].root == "character"])
        self._start(
            [
                id_
                for id_, holder in plot.holders.items()
                if holder in self.lines or self.cast[holder].root == "location"
            ]
        )
        story.absent = [
            each for each in self.cast.members.values() if each.root != "location" and each.id not in self.lines
        ]
        for member in story.absent:
            del self.cast.members[member.id]
        plot.assumed.sort(key=lambda each: each.line)
        story.endings = [Ending(name="the end", needs=[f"done {len(story.events)}"])]
        return story

    def add(self, step: PlotStep) -> None:
        self.step, self.needs = step, []
        self.story.is_told |= step.is_told
        for member in (self.cast[each] for each in step.kinds if each not in self.lines):
            member.kind = step.kinds[member.id]
        place, is_guess = self.locations.of(step)
        if is_guess and step.roles:
            self._assume(f"this happens in {self.cast[place].spoken}.")
        step.roles["place"] = [place]
        actor, vantage = step.one("actor"), step.one("vantage")
        if (step.action.entry.leaves or step.one("origin")) and not step.one("destination"):
            step.roles["destination"] = [self.locations.after_leaving(step)]
            self._assume(f"the way leads to {self.cast[step.roles['destination'][0]].spoken}.")
        if actor and vantage:
            self._bring(actor, vantage, alive=True)
            self._walk(actor, place, "")
        if (goal := step.one("destination")) and goal != place:  # Whoever is followed there has gone ahead.
            step.roles["companion"] = [who for who in step.roles.get("companion", []) if self.now.location(who) != goal]
        self._fetch(place)
        self._gather(place)
        self._gather_objects(place)
        self._act(place)
        if not step.is_told:
            self._take_along(place)
        if actor and vantage:
            self._walk(actor, vantage, "")
        for _, thing in self._members("object"):
            innermost = [thing, *self.now.within(thing)][-1]
            if len(list(self.now.chain(innermost))) > DEEPEST:
                raise InputError(TOO_DEEP, self.plot.source, step.line)

    def _members(self, root: str) -> Iterator[tuple[str, str]]:
        return ((role, id_) for role, ids in self.step.roles.items() for id_ in ids if self.cast[id_].root == root)

    def _fetch(self, place: str) -> None:
        """Before setting off for the scene, the actor gets what is needed there and is at hand here."""
        actor = self.step.one("actor")
        if actor and (here := self.now.location(actor)) not in (None, place) and not self.now.holds(f"dead {actor}"):
            for wanted in filter(None, map(placement, self._facts(self.step.action.entry.needs))):
                is_new = wanted.holder == actor and (actor, wanted.thing) not in self.had
                if here and is_new and self.now.location(wanted.thing) == here:
                    self._reach(wanted.thing, here, wanted)

    def _gather(self, place: str) -> None:
        for role, who in self._members("character"):
            alive = role == "actor" or not (
                self.step.action.entry.corpses or who in self.step.bodies or role == "company"
            )
            self._bring(who, place, alive)
            self.needs += [f"at {who} {place}", *[f"not dead {who}"] * alive]

    def _bring(self, who: str, place: str, alive: bool) -> None:
        name, here = self.cast[who].spoken, self.now.location(who)
        if self.now.holds(f"dead {who}") and (alive or here != place):
            where = "" if alive else f", in {self.cast[here or place].spoken}"
            raise self._contradiction(f"{name} died on line {self.lines[f'dead {who}']}{where}")
        if here is None:
            self._from_the_start(Placement("at", who, place))
        elif here != place:
            way = f"from {self.cast[here].spoken} to {self.cast[place].spoken}"
            self._assume(f"{name} first goes {way}.")
            self._walk(who, place, "" if self.step.is_told else sentence(f"{name} goes {way}"))

    def _walk(self, who: str, place: str, text: str) -> None:
        here = self.now.where[who]
        if here.holder != place:
            self._happen(text, here.holder, who, [here.fact, f"not dead {who}"], [f"at {who} {place}"])

    def _gather_objects(self, place: str) -> None:
        step, entry = self.step, self.step.action.entry
        for role, ids in step.roles.items():
            step.roles[role] = [self._local(id_, place) if self.cast[id_].root == "object" else id_ for id_ in ids]
        needs = self._facts([*entry.needs, "has actor gear"])
        wanted = {each.thing: each for fact in needs if (each := placement(fact))}
        # Holders come first, so that what is in them has somewhere to be.
        for role, thing in sorted(self._members("object"), key=lambda member: member[1] in wanted):
            if thing in self.now.where:
                self._reach(thing, place, wanted.get(thing))
            elif role in entry.makes or (role == "prop" and thing in self.lines):
                continue
            elif thing in self.lines:
                raise self._contradiction(f"line {self.lines[thing]} used up or destroyed {self.cast[thing].spoken}")
            else:
                first = wanted.get(thing)
                # Nobody starts out carrying a horse, or has an anvil in a pocket.
                fits = first and first.holder in self.now.where and not self._is_large(thing)
                self._from_the_start(first if first and fits else Placement("at", thing, place))
            self.needs += [each.fact for each in self.now.chain(thing)]
        for fact in (each for each in needs if not placement(each)):
            if not self.now.holds(fact):
                if (plain := fact.removeprefix("not ")) in self.lines:
                    raise self._contradiction(f'it needs "{fact}", and line {self.lines[plain]} changed that')
                self.story.facts.append(fact)
                self.now.add(fact)
            self.lines.setdefault(fact.removeprefix("not "), step.line)
            self.needs.append(fact)

    def _is_large(self, thing: str) -> bool:
        return self.taxonomy.traits(self.cast[thing].natural, self.cast[thing].kind).size in ("large", "huge")

    def fits_in_hand(self, thing: str) -> bool:
        return self.is_portable(thing) and not self._is_large(thing)

    def is_portable(self, thing: str) -> bool:
        return thing in self.carried or "gettable" in self.taxonomy.traits(self.cast[thing].natural).affordances

    def _note(self, placed: Placement) -> None:
        self.lines[placed.thing] = self.step.line
        if placed.relation == "has":
            self.had.add((placed.holder, placed.thing))
            self.carried.add(placed.thing)

    def _local(self, thing: str, place: str) -> str:
        """The id of `thing` in this location. Furniture doesn't move, so a table in another room is another table."""
        member = self.cast[thing]
        if self.is_portable(thing):
            return thing
        copies = self.copies[thing]
        if here := next(
            (each for each in (thing, copies.get(place)) if each and self.now.location(each) == place), None
        ):
            return here
        if copies and place not in copies:
            self._assume(f"{member.spoken} in {self.cast[place].spoken} is another one.")
            copies[place] = self.cast.twin(member).id
        return copies.setdefault(place, thing)

    def _reach(self, thing: str, place: str, wanted: Placement | None) -> None:
        """Check that something met before can be used here, picking it up if the action needs it in hand."""
        actor, keeper, name = self.step.one("actor"), self.now.keeper(thing), self.cast[thing].spoken
        assert keeper, "whatever is somewhere is in a location or with a character"
        is_held, owner = self.cast[keeper].root == "character", wanted and wanted.relation == "has" and wanted.holder
        is_lacking = is_held and owner and keeper != owner
        if self.now.location(thing) != place or (is_lacking and (owner != actor or (actor, thing) in self.had)):
            raise self._contradiction(self._whereabouts(thing))
        if is_lacking and actor:
            gift = f"{self.cast[keeper].spoken} hands {name} to {self.cast[actor].spoken}"
            self._assume(f"{gift} first.")
            self._happen(
                "" if self.step.is_told else sentence(gift),
                place,
                keeper,
                [f"has {keeper} {thing}"],
                [f"has {actor} {thing}"],
            )
        if actor and owner == actor and not is_held and not self._is_large(thing):
            self._pick_up(actor, thing, place, "first")
        elif (
            is_held
            and keeper != actor
            and not owner
            and f"has {actor} {thing}" in self._facts(self.step.action.entry.adds)
        ):
            self._assume(f"{name} comes from {self.cast[keeper].spoken}.")

    def _whereabouts(self, thing: str) -> str:
        chain = list(self.now.chain(thing))
        held = next(index for index, each in enumerate(chain) if each.relation in ("has", "at"))
        line, keeper = max(self.lines[each.thing] for each in chain[: held + 1]), self.cast[chain[held].holder].spoken
        where = f"with {keeper}" if chain[held].relation == "has" else f"in {keeper}"
        away = f", who is in {self.cast[chain[-1].holder].spoken}" if chain[held].relation == "has" else ""
        return f"line {line} left {self.cast[thing].spoken} {where}{away}"

    def _act(self, place: str) -> None:
        """What an action adds after its actor has moved happens at the other end, as an event of its own."""
        step, entry, actor = self.step, self.step.action.entry, self.step.one("actor")
        made = [thing for role in entry.makes for thing in step.roles.get(role, [])]
        adds = [f"has {actor} {t}" if actor and not self._is_large(t) else f"at {t} {place}" for t in made]
        later, has_left = list[str](), False
        for fact in self._facts(entry.adds):
            placed = placement(fact)
            is_object = placed is not None and self.cast[placed.thing].root == "object"
            (later if has_left and is_object else adds).append(fact)
            has_left |= placed is not None and placed.thing == actor and placed.holder != place
        ended = [thing for role in entry.ends for thing in step.roles.get(role, []) if thing not in made]
        adds += [f"at {each} {place}" for thing in ended for each in self.now.held_by(thing) if each not in ended]
        removes = [*self._facts(entry.removes), *(self.now.where[thing].fact for thing in ended)]
        self.last_act = len(self.story.events)
        self._happen(step.text, place, actor, self.needs, adds, removes)
        # To stay somewhere, with nobody and nothing, is no command for a player to type.
        is_move = (len(step.roles) > 2 or "place" in step.action.roles) and "destination" not in step.action.roles
        if step.is_told and actor and (is_move or step.one("destination") not in (None, place)):
            self.story.events[-1].name = step.deed
        if later and actor:
            self._happen("", self.now.where[actor].holder, actor, [self.now.where[actor].fact], later)

    def _take_along(self, place: str) -> None:
        """Whoever handles something, and next has it somewhere else, must have taken it along."""
        step, actor = self.step, self.step.one("actor")
        put_down = {each.thing for fact in self._facts(step.action.entry.adds) if (each := placement(fact))}
        for _, thing in self._members("object"):
            is_loose = self.now.keeper(thing) == place and thing not in put_down and not self._is_large(thing)
            if is_loose and actor and self.now.location(actor) == place and self.locations.is_taken(thing, step):
                self._pick_up(actor, thing, place, "then")

    def _pick_up(self, actor: str, thing: str, place: str, when: str) -> None:
        who, what = self.cast[actor].spoken, self.cast[thing].spoken
        self._assume(f"{who} {when} picks up {what}.")
        needs = [f"at {actor} {place}", self.now.where[thing].fact]
        self._happen(
            sentence(f"{who} picks up {what}") * (not self.step.is_told), place, actor, needs, [f"has {actor} {thing}"]
        )
        self.story.events[-1].name = f"take {what}" if self.step.is_told else None

    def _facts(self, templates: list[str]) -> list[str]:
        """Those about a role that nobody fills are dropped. Of several people, only the first gets an object."""
        facts = []
        for template in templates:
            negation, (predicate, *roles) = "not " * template.startswith("not "), template.removeprefix("not ").split()
            fillers = [self.step.roles.get(role, []) for role in roles]
            if placement(template) and all(fillers):
                fillers = [each[:1] if i == (predicate != "has") else each for i, each in enumerate(fillers)]
            elif any(self.cast[id_].root == "object" for each in fillers for id_ in each):
                fillers = [each[:1] if each and self.cast[each[0]].root == "character" else each for each in fillers]
            facts += [negation + " ".join([predicate, *ids]) for ids in product(*fillers)]
        return facts

    def _happen(
        self, text: str, at: str, actor: str | None, needs: list[str], adds: list[str], removes: list[str] | None = None
    ) -> None:
        """Add an event. A thing is in one place at a time, so it leaves wherever it was."""
        now, number = self.now, len(self.story.events)
        uses = [fact.split() for fact in adds if fact.startswith(("wears ", "wields "))]
        adds = [*(f"has {use[1]} {use[2]}" for use in uses if len(use) == 3), *adds]
        moves = {each.thing: each for fact in adds if (each := placement(fact))}
        moves = {thing: each for thing, each in moves.items() if now.where.get(thing) != each}
        removes = [*(removes or []), *(now.where[thing].fact for thing in moves if thing in now.where)]
        for each in moves.values():
            self._check_move(each)
        for each in filter(None, map(placement, list(removes))):
            removes += [f"{use} {each.holder} {each.thing}" for use in ("wears", "wields")]
        removes += [f"{use} {thing}" for use in ("eaten", "drunk") for thing in moves if thing not in now.where]
        before = [f"done {number}"] * bool(number)
        others = [fact for fact in adds if not placement(fact) and not now.holds(fact)]
        event = Event(
            text=text,
            point=self.step.point,
            at=at,
            actor=actor,
            needs=[*before, *dict.fromkeys(filter(now.holds, needs))],
            adds=[*(each.fact for each in moves.values()), *dict.fromkeys(others), f"done {number + 1}"],
            removes=[*dict.fromkeys(filter(now.holds, removes)), *before],
        )
        now.apply(event)
        self.story.events.append(event)
        for fact in event.removes + event.adds:
            if placed := placement(fact):
                self._note(placed)
            else:
                self.lines[fact] = self.step.line

    def _check_move(self, move: Placement) -> None:
        thing, holder = self.cast[move.thing], self.cast[move.holder]
        needed = {"at": "location", "has": "character"}.get(move.relation, "object")
        if holder.root != needed or thing.root == "location" or (thing.root == "character" and move.relation != "at"):
            raise InputError(
                f'"{self.step.action.name}" would add "{move.fact}", which can\'t be.', self.plot.source, self.step.line
            )
        if move.thing == move.holder:
            raise InputError(f"{thing.spoken} can't go {move.relation} itself.", self.plot.source, self.step.line)
        if any(each.holder == move.thing for each in self.now.chain(move.holder)):
            line = self.lines[move.holder]
            raise self._contradiction(
                f"line {line} left {holder.spoken} {self.now.where[move.holder].relation} {thing.spoken}"
            )

    def _from_the_start(self, placed: Placement) -> None:
        self.story.facts.append(placed.fact)
        self.now.add(placed.fact)
        self._note(placed)

    def _assume(self, text: str) -> None:
        self.plot.assumed.append(Assumption(self.step.line, text))

    def _contradiction(self, reason: str) -> InputError:
        return InputError(f"line {self.step.line} can't happen, since {reason}.", self.plot.source, self.step.line)
