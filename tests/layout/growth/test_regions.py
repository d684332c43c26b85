import json
import random
from collections import Counter, defaultdict
from statistics import mean

import pytest
from hypothesis import given
from hypothesis import strategies as st

import mlworld
from mlworld.english.names import name_key, without_region
from mlworld.layout.growth.regions import RegionNames
from mlworld.packs.store import load_pack
from mlworld.pipeline.config import load_config
from mlworld.pipeline.generator import Generator
from mlworld.play.checking import findings_of
from mlworld.world.check import check


def regions_of(world):
    regions = defaultdict(list)
    for place in world.locations:
        regions[place.region].append(place)
    return regions


def faults(world):
    return [each for each in findings_of(world) if each.fault]


@pytest.fixture(scope="module")
def large(generator):
    return generator("a desert, without a dungeon", pack="fantasy", quest_length=8, side_quests=2).world(3, 900)


def test_a_large_world_keeps_every_rule_and_can_be_won(large):
    assert len(large.locations) == 900 and faults(large) == []
    assert len(large.quest.steps) == 8 and len(large.quest.side) == 2


def test_a_kind_of_place_recurs_under_its_own_name_and_once_in_a_region(large):
    real = [each for each in large.locations if not each.filler]
    assert len({each.name for each in real}) == len(real)
    assert all(each.name.endswith(each.region) for each in real if each.region)
    kinds = [(without_region(each.name, each.region), each.region) for each in real]
    assert len(set(kinds)) == len(kinds)
    assert max(Counter(kind for kind, _ in kinds).values()) > 2


def test_each_region_has_a_theme_and_the_worlds_own_still_counts(large):
    commonest = [(Counter(e.category for e in own).most_common(1)[0], len(own)) for own in regions_of(large).values()]
    assert mean(count / size for (_, count), size in commonest) > 0.45
    themes = Counter(category for (category, _), _ in commonest)
    assert len(themes) > 15 and "Desert" in themes.most_common(1)[0][0]
    assert not any(each.category == "Dungeon" for each in large.locations if each.region)


def test_regions_are_furnished_and_joined_by_more_than_a_tree(large):
    regions, region = regions_of(large), {each.id: each.region for each in large.locations}
    assert {region[each.location] for each in large.characters} == set(regions)
    borders = {frozenset((e.region, region[way.to])) for e in large.locations for way in e.exits}
    assert sum(len(each) == 2 for each in borders) > len(regions)


def test_levels_and_climates_hold_across_borders(large, fantasy):
    entries = {entry.name: entry for entry in fantasy.locations}
    placed = [(entries[without_region(each.name, each.region)], each.position) for each in large.locations]
    assert all(entry.level == position[2] for entry, position in placed)
    hot, cold = ([position for entry, position in placed if entry.climate == c] for c in ("hot", "cold"))
    assert min(abs(a[0] - b[0]) + abs(a[1] - b[1]) for a in hot for b in cold) > 2


def test_what_a_quest_asks_for_is_the_only_one_of_its_name(large):
    names, things = Counter(name_key(each.name) for each in large.objects), {e.id: e for e in large.objects}
    wanted = [things[step.thing].name for step in large.quest.steps]
    assert {names[name_key(each)] for each in wanted} == {1} and not any("token" in each for each in wanted)
    home = {each.id for each in regions_of(large)[None]}
    lying = {each.name for each in large.objects if each.holder in home} - set(wanted)
    assert lying and lying.isdisjoint(each.partition(" ")[2] for each in wanted)


PLACES = st.fixed_dictionaries(
    {
        "level": st.integers(-2, 2),
        "climate": st.sampled_from([None, "hot", "cold", "underwater"]),
        "filler": st.booleans(),
        "indoors": st.booleans(),
    }
)


@given(
    first=PLACES,
    places=st.lists(PLACES, max_size=6),
    seed=st.integers(0, 99),
    grow=st.fixed_dictionaries(
        {"blocked": st.sampled_from([0, 0.9]), "fillers": st.sampled_from([0, 1]), "max_exits": st.integers(2, 6)}
    ),
)
def test_any_pack_fills_any_size(tmp_path_factory, first, places, seed, grow):
    kinds = [first | {"filler": False}, *places]
    locations = [{"name": f"Room {i}", "description": "Bare.", **each} for i, each in enumerate(kinds)]
    path = tmp_path_factory.mktemp("pack") / "odd.json"
    path.write_text(json.dumps({"format": "mlworld-pack", "version": 1, "locations": locations}))
    config = load_config().model_copy(update={"pack": str(path)})
    config.grow = config.grow.model_copy(update=grow)
    world = Generator(config).world(seed, 60)
    assert len(world.locations) == 60 and check(world) == []
    assert max(len(each.exits) for each in world.locations) <= grow["max_exits"]


@pytest.mark.parametrize("story", ["smith.txt", "bell.yaml"])
def test_a_story_has_regions_round_it(root, story):
    world = mlworld.generate(story=root / "data" / "stories" / story, pack="frontier", size=200, seed=1, quest=True)
    assert len(world.locations) == 200 and len(regions_of(world)) > 5 and faults(world) == []


def test_a_world_with_regions_can_be_given_more(tmp_path):
    before = mlworld.generate(pack="frontier", size=150, seed=1)
    before.save(tmp_path / "world.json")
    after = mlworld.generate(from_world=tmp_path / "world.json", size=400, seed=1, quest=True)
    assert len(after.locations) == 400 and faults(after) == []
    assert [each.name for each in after.locations[:150]] == [each.name for each in before.locations]
    assert not {each.region for each in after.locations[150:]} & {
        each.region for each in before.locations if each.region
    }
    assert {each.location for each in after.characters} & {each.id for each in after.locations[-40:]}


def test_region_names_never_run_out_or_repeat():
    taken = RegionNames(load_pack("fantasy").style.regions, random.Random(0)).new("cold")
    names = RegionNames(load_pack("fantasy").style.regions, random.Random(0), [taken])
    made = [names.new(climate) for _ in range(6000) for climate in ("", "hot", "cold", "underwater")]
    assert len({name_key(each) for each in [taken, *made]}) == len(made) + 1
