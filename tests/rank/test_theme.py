import pytest


@pytest.mark.parametrize(
    ("theme", "categories"),
    [
        ("a fishing village under a wizard's tower", {"Fishing Village", "Wizard's Tower"}),
        ("a dwarven mine beneath a castle", {"Mine", "Castle"}),
        ("a swamp monastery", {"Swamp", "Abbey"}),
        ("pirates", {"Pirate Cove"}),
        ("WINTRY WASTES", {"Frozen North"}),
    ],
)
def test_a_world_has_all_that_its_theme_names(generator, theme, categories):
    worlds = [generator(theme, pack="fantasy").world(seed) for seed in range(10)]
    assert all(categories <= {location.category for location in world.locations} for world in worlds)
    assert sum(location.category in categories for world in worlds for location in world.locations) >= 0.4 * 200


def test_named_characters_and_objects_are_there(generator):
    for seed in range(10):
        world = generator("a dragon and a witch with a crystal ball").world(seed)
        assert {"dragon", "witch", "crystal ball"} <= {each.name for each in [*world.characters, *world.objects]}


def test_what_a_theme_rules_out_stays_out(generator):
    def categories(theme):
        return {
            location.category
            for seed in range(20)
            for location in generator(theme, pack="fantasy").world(seed).locations
        }

    assert "Dungeon" in categories("a castle")
    for theme in ("a castle without a dungeon", "a castle which has no swamps, farms or dungeons"):
        assert "Castle" in categories(theme) and "Dungeon" not in categories(theme)
    assert "Swamp" in categories("no dungeon, and a swamp")


def test_a_theme_that_the_pack_lacks_is_reported(run):
    result = run("generate", "--theme", "xqzzv")
    assert result.status == 0 and "setting is a guess" in result.err
