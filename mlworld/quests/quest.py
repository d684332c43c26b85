"""Giving any world its quest."""

import random
from collections.abc import Callable

from mlworld.play.checking import walkthrough
from mlworld.play.game import Game
from mlworld.quests.errands import add_errands
from mlworld.quests.scoring import QuestItemScorer
from mlworld.rules.game import GameRules
from mlworld.runtime.errors import InputError
from mlworld.world.model import Quest, World


def add_quest(
    world: World, scorer: Callable[[], QuestItemScorer], length: int | None, side: int, rng: random.Random
) -> None:
    """A quest that can be won already is left alone, and an author's own goal is always kept."""
    if world.quest and world.quest.walkthrough and Game(world, None, narrates=False).is_won_by(world.quest.walkthrough):
        if length or side:
            raise InputError("the world has a quest already, so it takes no length and no side quests.")
        return
    if not (story := world.story):
        add_errands(world, scorer(), length, side, rng)
        return
    if length or side:
        raise InputError("a story is its own quest, so it takes no length and no side quests.")
    if story.player:
        goal = "Find your way to an ending."
    else:
        from mlworld.quests.part import take_part

        goal = take_part(world, story)
    world.quest = world.quest if world.quest and world.quest.goal.strip() else Quest(goal=goal)
    if (commands := walkthrough(GameRules(world))) is None:
        raise InputError("no way to an ending that wins was found. `mlworld story check` may show why.")
    brisk = [each for each in commands if each != "wait"]
    is_enough = brisk and brisk != commands and Game(world, None, narrates=False).is_won_by(brisk)
    world.quest.walkthrough = brisk if is_enough else commands
