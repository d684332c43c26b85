import random

import pytest

from mlworld import InputError
from mlworld.play.checking import findings_of
from mlworld.world.model import Location


def faults(world):
    return [str(each) for each in findings_of(world.draft.world()) if each.fault]


@pytest.mark.parametrize("seed", range(4))
def test_pinned_work_never_changes(bench, generator, seed):
    world = bench(generator("a castle").world(seed, 12))
    pinned = random.Random(seed).sample(list(world.draft.elements), 12)
    world.edit("pin", ids=pinned)
    before, inside = world.draft, sorted(world.draft.within(pinned))
    world.edit("reroll", seed=seed)
    assert all(world[id_] == before.elements[id_] for id_ in pinned + inside)
    after, earlier = ({each.position: each.name for each in draft.all(Location)} for draft in (world.draft, before))
    assert after != earlier
    assert set(world.draft.cells()) == set(before.cells())
    world.edit("fill", add=6, seed=seed)
    assert len(world.draft.all(Location)) == 18
    assert sorted(world.draft.within(pinned)) == inside
    for old in (before.elements[id_] for id_ in pinned + inside):
        assert world[old.id].model_dump(exclude={"exits"}) == old.model_dump(exclude={"exits"})
        assert all(way in world[old.id].exits for way in getattr(old, "exits", []))
    assert not faults(world)


def test_a_rerolled_story_can_still_be_staged(bench, generator, root):
    world = bench(generator(story=root / "data" / "stories" / "smith.txt", size=10).world(1))
    before = set(world.draft.elements)
    world.edit("reroll", seed=1)
    world.edit("fill", add=5, seed=1)
    assert before - set(world.draft.elements)
    assert not faults(world)


def test_filling_furnishes_only_empty_places_that_are_not_pinned(bench):
    world = bench()
    empty, pinned, lived_in = (world.place(name, (x, 0, 0)) for x, name in enumerate(["Taproom", "Inn Yard", "Smithy"]))
    world.edit("pin", ids=[pinned])
    cat = world.edit("add", kind="character", name="cat", at=lived_in)
    world.edit("fill", seed=1)
    assert world.draft.within([empty])
    assert world.draft.within([pinned, lived_in]) == [cat]
    world.edit("furnish", id=pinned, seed=1)
    assert world.draft.within([pinned])


def test_filling_an_empty_world_follows_its_theme(bench):
    world = bench(theme="a pirate ship")
    world.edit("fill", add=5, seed=1)
    assert {each.category for each in world.draft.all(Location)} & {"Sailing Ship", "Pirate Port"}


def test_a_key_outlasts_a_reroll_and_all_pinned_is_refused(bench, mill):
    world = bench(mill)
    world.edit("reroll", seed=1)
    assert (world["iron-key"].holder, world["table"].holder, "hat" in world.draft.elements) == ("table", "mill", False)
    world.edit("pin", ids=[each.id for each in world.draft.all(Location)])
    with pytest.raises(InputError, match="it is all pinned"):
        world.edit("reroll")


def test_a_quest_stays_proven_as_the_world_is_edited(bench, generator):
    world = bench(generator().world(1, 12))
    world.edit("quest", side=1, seed=1)
    first = world.draft.header.quest.walkthrough
    world.edit("move", id=world.draft.header.start, cell=(9, 9, 0))
    world.edit("reroll", seed=1)
    assert world.draft.header.quest.walkthrough != first
    assert not faults(world)
    world.edit("delete", id=world.draft.header.quest.steps[-1].thing)
    assert "which does not exist" in faults(world)[0]


def test_a_world_in_regions_can_be_rerolled_and_filled(bench, generator):
    world = bench(generator().world(1, 450))
    before = [each.name for each in world.draft.all(Location) if not each.filler]
    world.edit("reroll", seed=1)
    after = [each.name for each in world.draft.all(Location) if not each.filler]
    assert len(world.draft.all(Location)) == 450 and abs(len(after) - len(before)) <= 2
    assert len(set(after) - set(before)) > 100
    world.edit("fill", add=40, seed=1)
    assert len(world.draft.all(Location)) == 490 and not faults(world)
