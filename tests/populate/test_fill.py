import re
from collections import Counter

import pytest

from mlworld.world.model import SIZES


@pytest.fixture(scope="module")
def worlds(generator):
    return [generator().world(seed) for seed in range(40)]


def test_locations_have_up_to_three_characters_and_nobody_twice(worlds):
    counts = set()
    for world in worlds:
        assert len({character.name for character in world.characters}) == len(world.characters)
        homes = Counter(character.location for character in world.characters)
        counts |= {homes[location.id] for location in world.locations}
    assert counts == {0, 1, 2, 3}


def test_somebody_is_there_at_the_start(worlds):
    assert all(world.start in [character.location for character in world.characters] for world in worlds)


def test_what_a_description_names_is_there(worlds, fantasy):
    listed = {entry.name: entry.objects for entry in fantasy.locations}
    for world in worlds:
        for place in world.locations:
            named = {name for name in listed[place.name] if re.search(rf"(?i)\b{name}s?\b", place.description)}
            named = {name for name in named if not any(name in other for other in named - {name})}
            assert named <= {thing.name for thing in world.objects if thing.holder == place.id}, place.name


def test_contents_and_belongings_suit_their_holders(worlds):
    relations = set()
    for world in worlds:
        objects = {thing.id: thing for thing in world.objects}
        for thing in world.objects:
            relations.add(thing.relation)
            if thing.holder in objects:
                assert "gettable" in thing.affordances
                assert SIZES.index(thing.size) < SIZES.index(objects[thing.holder].size)
            assert {"worn": "wearable", "wielded": "weapon"}.get(thing.relation) in [None, *thing.affordances]
    assert relations == {"in", "on", "carried", "worn", "wielded"}


def test_even_a_random_ranker_keeps_creatures_in_their_habitat(generator, fantasy):
    entries = {entry.name: entry for entry in fantasy.locations}
    for seed in range(20):
        world = generator(model="random").world(seed)
        places = {location.id: entries[location.name] for location in world.locations}
        for character in world.characters:
            here = places[character.location]
            homes = {(each.indoors, each.climate) for each in entries.values() if character.name in each.characters}
            assert (here.indoors, here.climate) in homes


def test_a_pack_with_few_lists_is_filled_from_its_text(generator, station):
    for seed in range(10):
        holders = {(thing.name, thing.holder) for thing in generator(pack=station).world(seed).objects}
        assert {("bolted table", "mess-hall"), ("steel locker", "airlock")} <= holders
