import json

import pytest

from mlworld import generate
from mlworld.choose.settings import select
from mlworld.packs.library import listings
from mlworld.packs.store import load_pack
from mlworld.read.theme.reading import read_theme


def periods(world):
    return {each.period for each in listings() if each.name in {place.category for place in world.locations}}


@pytest.mark.parametrize(
    ("theme", "category"),
    [
        ("an abandoned Antarctic research station where the radio still plays", "Polar Station"),
        ("a derelict space station", "Space Station"),
        ("a modern high school", "High School"),
        ("foggy London in the 1880s", "Victorian London"),
        ("a post-apocalyptic museum", "Museum"),
    ],
)
def test_most_of_a_world_is_its_setting(theme, category):
    world = generate(theme, size=12, seed=1)
    assert sum(each.category == category for each in world.locations) >= 8
    assert not any(each.writer for each in world.locations)


@pytest.mark.parametrize(
    ("theme", "pack"),
    [("a gold rush town with a saloon", "frontier"), ("a wizard's tower", "fantasy"), (None, "fantasy")],
)
def test_the_older_packs_are_chosen_too(generator, theme, pack):
    assert generator(theme).pack.name == pack


def test_a_pack_that_is_given_decides(generator):
    assert generator("a space station", pack="fantasy").pack.name == "fantasy"
    assert generator("a hospital", pack="industrial").pack.name.startswith("industrial/")
    assert "Hospital" in {each.category for each in generate(pack="modern/hospital", seed=1).locations}


def test_a_loose_fit_is_said_plainly(run, tmp_path):
    done = run("generate", "--theme", "a ropewalk", "-o", tmp_path / "w.json")
    assert "the fit is loose" in done.err and "--writer" in done.err
    assert "Ropewalk" in (tmp_path / "w.json").read_text()


def test_one_building_of_a_town_is_not_a_tour_of_the_town():
    world = generate("a puppet workshop in Tokyo", size=12, seed=1)
    assert "Puppet Workshop (Tokyo)" in [each.name for each in world.locations]
    assert sum(each.category == "Tokyo Backstreets" for each in world.locations) <= 5


def test_a_creature_of_another_period_in_a_places_name_is_there():
    assert "vampire" in [each.name for each in generate("a vampire nightclub", size=12, seed=1).characters]


def test_a_starship_has_no_copper_key():
    worlds = [generate("a starship", quest_length=6, seed=seed) for seed in range(4)]
    ids = {way.key for world in worlds for each in world.locations for way in each.exits}
    keys = {each.name for world in worlds for each in world.objects if each.id in ids}
    assert keys and keys <= load_pack("future/starship").settings[0].keys.keys()


def test_a_large_world_has_regions_of_its_period():
    words = load_pack("future/starship").style.regions.beginnings.split()
    regions = {each.region for each in generate("a starship", size=120, seed=1).locations} - {None}
    assert regions and all(each.split()[0] in words for each in regions)


def test_a_plot_an_authors_world_and_suggest_choose_in_the_same_way(run, plot_file, tmp_path):
    plot = plot_file(
        "The nurse walks from the ward to the pharmacy.\nThe surgeon picks up the syringe in the operating theatre."
    )
    assert "present" in periods(generate(story=plot, size=10, seed=1))
    rooms = [{"id": f"r{n}", "name": name, "position": [n, 0, 0]} for n, name in enumerate(["Airlock", "Warp Core"])]
    (path := tmp_path / "w.json").write_text(
        json.dumps({"format": "mlworld", "version": 2, "start": "r0", "locations": rooms})
    )
    assert periods(generate(from_world=path, size=10, seed=1)) == {"future"}
    assert "teacher" in run("suggest", "character", "high school classroom").out


def test_the_default_writer_makes_a_pack_to_edit(run, tmp_path):
    assert run("pack", "create", "a hospital with a planetarium", "-o", tmp_path / "mine.yaml").status == 0
    assert "Planetarium" in [each.name for each in load_pack(tmp_path / "mine.yaml").locations]
    assert generate(pack=tmp_path / "mine.yaml", quest=True, seed=1).quest.walkthrough


@pytest.mark.parametrize(
    ("theme", "settings"),
    [
        ("a roadside motel with a drained pool", {"Roadside Motel"}),
        ("a coffee farm in Colombia", {"Plantation"}),
        ("a hotel, a hospital and a police station", {"Hotel", "Hospital", "Police Station"}),
    ],
)
def test_a_second_setting_comes_only_if_it_is_meant(theme, settings):
    assert {each.name for each in select(read_theme(theme), None, 12).chosen} == settings
