"""What could go in each location, character and container of a pack. None of it depends on the seed."""

from collections import defaultdict
from collections.abc import Callable
from itertools import islice

import numpy as np

from mlworld.names import head_word, singular
from mlworld.packs.mentions import Mentions
from mlworld.packs.model import Task
from mlworld.rank.fit import Fit

Shortlist = list[tuple[int, float]]
_GUESSES = 8
# The score that a guess needs beside listed answers, and where there are none.
_SURE, _LIKELY = 2.5, 0.5


class Shortlists:
    """Each shortlist has what the pack lists, and the ranker's best guesses that break no rule of habitat or size."""

    def __init__(self, fit: Fit, example_weight: float) -> None:
        self.fit, self.pack = fit, fit.pack
        self._weight = 0.0 if fit.ranker.baseline else example_weight
        self._lists: dict[tuple[Task, int], Shortlist] = {}
        self._named: dict[tuple[Task, int], list[int]] = {}
        objects = Mentions([thing.name for thing in self.pack.objects])
        characters = Mentions([character.name for character in self.pack.characters])
        self._mentions = {"character": characters, "object": objects, "inventory": objects}
        self._homes: dict[tuple[Task, int], list[int]] = defaultdict(list)
        for task in ("character", "object"):
            for place, listed in enumerate(fit.listed(task)):
                for candidate in listed:
                    self._homes[task, candidate].append(place)

    def of(self, task: Task, holder: int) -> Shortlist:
        """Candidates for `holder`, each with its fit."""
        if (task, holder) not in self._lists:
            scores, listed = self.fit.scores(task, holder), self.fit.listed(task)[holder]
            guesses: list[int] = []
            if may_guess := self._rule(task, holder, bare=not listed):
                good = np.flatnonzero(scores >= (_SURE if listed else _LIKELY))
                ranked = good[np.argsort(-scores[good], kind="stable")].tolist()
                guesses = list(islice((c for c in ranked if c not in listed and may_guess(c)), _GUESSES))
            self._lists[task, holder] = [(c, float(scores[c]) + self._weight * (c in listed)) for c in listed + guesses]
        return self._lists[task, holder]

    def named(self, task: Task, holder: int) -> list[int]:
        """What the description of a location or a character says is there."""
        if (task, holder) not in self._named:
            owner = (self.pack.characters if task == "inventory" else self.pack.locations)[holder]
            things = self.pack.characters if task == "character" else self.pack.objects
            listed = self.fit.listed(task)[holder]
            # One word is often just a word ("light", "stone"), so it counts only if listed or if nothing is.
            found = self._mentions[task].find(owner.description)
            named = [c for c in found if c in listed or not listed or " " in things[c].name]
            if task == "inventory":
                named = [
                    c for c in named if c in listed or (self.pack.objects[c].gettable and self._unequipped(holder))
                ]
            elif task == "object":
                named += self._named_in_short(owner.description, listed, named)
            self._named[task, holder] = named
        return self._named[task, holder]

    def _named_in_short(self, description: str, listed: list[int], named: list[int]) -> list[int]:
        """Listed fixtures that go by their last word: "the anvil" for the iron anvil."""
        objects = self.pack.objects
        spoken_for = {singular(head_word(objects[c].name)) for c in named}
        fixtures = [
            c for c in listed if not objects[c].gettable and singular(head_word(objects[c].name)) not in spoken_for
        ]
        return [fixtures[i] for i in Mentions([head_word(objects[c].name) for c in fixtures]).find(description)]

    def _unequipped(self, holder: int) -> bool:
        character = self.pack.characters[holder]
        return character.speaks and character.carrying is None and not character.belongings

    def _rule(self, task: Task, holder: int, bare: bool) -> Callable[[int], bool] | None:
        """Which candidates may be guessed for `holder`, if any may."""
        objects = self.pack.objects
        if task == "inventory":
            return (lambda c: objects[c].gettable) if self._unequipped(holder) else None
        if task == "container":
            return (lambda c: objects[c].gettable and objects[c].bulk < objects[holder].bulk) if bare else None
        return lambda c: self._at_home(task, c, holder, bare)

    def _at_home(self, task: Task, candidate: int, place: int, bare: bool) -> bool:
        """Whether the pack has the candidate somewhere of this kind. This keeps the whale out of the pantry."""
        here = self.pack.locations[place]
        homes = [self.pack.locations[home] for home in self._homes.get((task, candidate), [])]
        if task == "object" and not self.pack.objects[candidate].gettable and (here.filler or (homes and not bare)):
            return False
        if not homes:
            # Something that is only ever carried, or kept in a box, doesn't lie about where better is listed.
            return bare or task == "character" or not self._kept_elsewhere(candidate)
        return any(
            (home.indoors, home.climate) == (here.indoors, here.climate) and (bare or home.category == here.category)
            for home in homes
        )

    def _kept_elsewhere(self, candidate: int) -> bool:
        return any(candidate in listed for task in ("inventory", "container") for listed in self.fit.listed(task))
