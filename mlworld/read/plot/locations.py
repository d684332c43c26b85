"""Where a plot point happens, when it doesn't say."""

from collections import defaultdict, deque
from collections.abc import Callable

from mlworld.read.plot.plot import Plot, PlotStep
from mlworld.story.model import Situation


def _stated(step: PlotStep) -> str | None:
    return step.one("origin") or step.one("place") or step.one("vantage")


class LocationGuesser:
    """Works out where each action happens. Ask about each once, in order, as `now` moves on."""

    def __init__(self, plot: Plot, now: Situation, is_portable: Callable[[str], bool]) -> None:
        self._cast, self._now, self._is_portable = plot.cast, now, is_portable
        #: For each character, the steps to come that say where they are.
        self._ahead: dict[str, deque[PlotStep]] = defaultdict(deque)
        for step in plot.steps:
            for who in self._people(step) if _stated(step) else ():
                self._ahead[who].append(step)
        #: For each object and each step that it is in, the next step that it is in.
        self._next_use: dict[tuple[str, int], PlotStep] = {}
        latest: dict[str, PlotStep] = {}
        for step in plot.steps:
            for thing in {id_ for ids in step.roles.values() for id_ in ids if plot.cast[id_].root == "object"}:
                if thing in latest:
                    self._next_use[thing, id(latest[thing])] = step
                latest[thing] = step
        self.last = next((member.id for member in plot.cast.of("location")), None)

    def of(self, step: PlotStep) -> tuple[str, bool]:
        """The location, and whether it is more of a guess than that people stay where they were."""
        for who in self._people(step):
            while self._ahead[who] and self._ahead[who][0].point <= step.point and _stated(step):
                self._ahead[who].popleft()
        place, is_guess = (stated, False) if (stated := _stated(step)) else self.guess(step)
        self.last = step.one("destination") or place
        return place, is_guess

    def guess(self, step: PlotStep) -> tuple[str, bool]:
        """The same for a step that doesn't say, which can be asked any number of times."""
        people, now = self._people(step), self._now
        own = now.location(people[0]) if people else None
        # One goes to whoever one talks to and whatever one uses, but takes a companion from where one is.
        things = [id_ for ids in step.roles.values() for id_ in ids if self._cast[id_].root == "object"]
        sought = [each for each in things if self._is_portable(each)]
        order = people if step.one("destination") else [*people[1:], *sought, *people[:1]]
        known = filter(None, map(now.location, [*order, *things]))
        upcoming = (_stated(self._ahead[who][0]) for who in people if self._ahead[who])
        place = next(filter(None, [*known, step.one("destination"), *upcoming, self.last]), None)
        place = place or self._cast.find("scene", "location", "the", "location").id
        return place, not (place == own and step.one("destination"))

    def is_taken(self, thing: str, step: PlotStep) -> bool:
        """Whether the same actor next needs `thing` in hand, and somewhere else."""
        later = self._next_use.get((thing, id(step)))
        if later is None or later.one("actor") != step.one("actor") or _stated(later) in (None, step.one("place")):
            return False
        return any(f"has actor {role}" in later.action.entry.needs for role, ids in later.roles.items() if thing in ids)

    def after_leaving(self, step: PlotStep) -> str:
        """Where the one who leaves is next seen, or else outside."""
        ahead = self._ahead[step.one("actor") or ""]
        upcoming = _stated(ahead[0]) if ahead else None
        return (
            upcoming
            if upcoming and upcoming != step.one("place")
            else self._cast.find("outside", "location", "", "location").id
        )

    def _people(self, step: PlotStep) -> list[str]:
        return [id_ for ids in step.roles.values() for id_ in ids if self._cast[id_].root == "character"]
