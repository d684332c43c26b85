"""Whatever the compiler accepts must replay, however silly."""

import random

import pytest

from mlworld import InputError
from mlworld.english.inflection import third_person
from mlworld.play.checking import replay
from mlworld.world.check import check

THINGS = "key bag chest table horse cart cup apple cloak sword coin gizmo tray"
NAMES = {
    "character": ["Ann", "Bob", "the king", "the dog"],
    "location": ["the hall", "the yard", "the cellar"],
    "object": [f"the {each}" for each in THINGS.split()],
    None: ["the weather"],
}


def any_line(action, rng, inflect=str):
    parts = [rng.choice(NAMES["character"]), inflect(rng.choice([action.name, *action.entry.words[:2]]))]
    for role in action.roles.values():
        if role.required or rng.random() < 0.5:
            parts += [*role.prepositions[: not role.direct], rng.choice(NAMES[role.root])]
    return " ".join(parts) + (f" in {rng.choice(NAMES['location'])}" if rng.random() < 0.3 else "")


@pytest.mark.parametrize("seed", [0, 1])
def test_any_sentences_are_read_and_replay(knowledge, generator, plot_file, seed):
    rng = random.Random(seed)
    text = "\n".join(
        f"{any_line(each, rng, third_person)}." for each in rng.sample(list(knowledge.actions.all.values()), 40)
    )
    world = generator(story=str(plot_file(text)), pack="fantasy").world(seed)
    assert not [str(each) for each in [*check(world), *replay(world)]], text


@pytest.mark.parametrize("seed", [0, 1, 2, 3, 4, 5])
def test_whatever_compiles_replays(compiled, knowledge, generator, plot_file, seed):
    rng, lines = random.Random(seed), []
    actions = [
        each for each in knowledge.actions.all.values() if each.entry.adds or each.entry.ends or each.entry.makes
    ]
    for action in rng.sample(actions, 40):
        try:
            compiled("\n".join([*lines, line := any_line(action, rng).replace("the ", "")]))
        except InputError:
            continue
        lines.append(line)
    assert len(lines) >= 8
    maker = generator(story=str(plot_file("\n".join(lines))), pack="fantasy")
    for time in range(0, len(lines) + 1, 4):
        maker.story_worlds.go_to(time)
        world = maker.world(seed)
        assert not [str(each) for each in [*check(world), *replay(world)]], "\n".join(lines)
