"""Adding to some requirements the names in a story or an author's world, which settings are chosen to suit."""

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from mlworld.english.names import name_key, without_region
from mlworld.rank.load import fast_ranker
from mlworld.rank.pretrained.minilm import is_whole_word
from mlworld.rank.settings import Clue, clues_of
from mlworld.read.requirements import Requirements, Wanted
from mlworld.read.theme.reading import period_of
from mlworld.world.model import World

if TYPE_CHECKING:
    from mlworld.story.model import Story

_MOST_NAMES, _MOST_WORDS = 40, 24
# A date after so many characters is more likely of the background than of the story.
_OPENING = 400


def add_names(
    found: Requirements, places: Iterable[str], people: Iterable[str] = (), things: Iterable[str] = ()
) -> None:
    for part, given in (("location", places), ("character", people), ("object", things)):
        names = list({name_key(each): each for each in given}.values())[:_MOST_NAMES]
        found.clues += clues_of(part, names)
        found.scenes += [Wanted("location", each) for each in names if part == "location"]


def add_story(found: Requirements, story: "Story") -> None:
    """If it is told in its author's words, those count too, and a date at its start settles the period."""
    places, people, things = (story.cast.of(root) for root in ("location", "character", "object"))
    people = [each for each in [*people, *story.absent] if each.root == "character"]
    add_names(
        found,
        (each.role or each.natural for each in places),
        filter(
            None, (each.role or " ".join(each.natural.split()[: -1 if each.is_proper else None]) for each in people)
        ),
        (each.natural for each in things),
    )
    if story.is_told:
        text = " ".join(each.text for each in story.events)
        found.clues += telling_words(f"{story.title or ''} {text}", found.clues)
        found.period = found.period or period_of(text[:_OPENING])


def telling_words(text: str, known: list[Clue]) -> list[Clue]:
    """The rarest of the plain words that are not `known` yet. The `fast` ranker gives those the longest vectors."""
    taken = {each.word for each in known}
    own = [
        each for each in dict.fromkeys(re.findall(r"\b[a-z]{3,}\b", text)) if each not in taken and is_whole_word(each)
    ]
    lengths = np.linalg.norm(fast_ranker().text.sums(own), axis=1)
    return [Clue(own[each]) for each in sorted(np.argsort(-lengths, kind="stable")[:_MOST_WORDS].tolist())]


def add_world(found: Requirements, world: World) -> None:
    found.fixed = world
    places = [without_region(each.name, each.region) for each in world.locations]
    places = [*(each.category for each in world.locations if each.category), *places]
    add_names(found, places, (each.name for each in world.characters), (each.name for each in world.objects))
