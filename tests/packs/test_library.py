"""The standards that the library of settings is written to, and the loading of a few of them."""

from collections import Counter

import pytest

from mlworld import InputError, generate
from mlworld.english.names import sentences
from mlworld.files.folders import shipped
from mlworld.packs.library import INDEX, index_text, shipped_settings
from mlworld.packs.store import load_pack
from mlworld.play.checking import findings_of


@pytest.fixture(scope="module")
def settings():
    return shipped_settings()


def test_the_index_is_up_to_date(settings):
    assert shipped("data", "packs", INDEX).read_text(encoding="utf-8") == index_text(settings), "run train/settings.py"


def test_each_period_has_its_share(settings):
    large = (
        e
        for e, own in settings
        if len(e.names["locations"]) >= 10 and len(own.characters) >= 10 and len(own.objects) >= 40
    )
    counts = Counter(each.period for each in large if each.is_apart)
    assert all(
        counts[name] >= n for name, n in {"present": 45, "industrial": 20, "historical": 15, "future": 20}.items()
    )


def test_each_setting_is_whole_and_no_text_is_used_twice(settings):
    told = Counter()
    for listing, own in (each for each in settings if each[0].is_apart):
        assert len(listing.names["locations"]) >= 8 and len(own.characters) >= 6 and len(own.objects) >= 22
        assert all(each.scenery and each.life and each.look and "abandoned" in each.moods for each in own.locations)
        assert all(each.topics for each in own.characters if each.speaks)
        told.update(line for each in own.locations for line in sentences(each.description) if len(line) > 50)
    assert [line for line, count in told.items() if count > 1] == []


def test_a_world_of_any_setting_is_sound(settings):
    for number, listing in enumerate([each for each, _ in settings if each.is_apart][::15]):
        assert not findings_of(generate(pack=listing.path, quest=True, seed=number)), listing.path


def test_two_settings_keep_their_rooms_of_one_name_apart(tmp_path):
    (tmp_path / "settings").mkdir()
    (tmp_path / "pack.yaml").write_text(
        "format: mlworld-pack\nversion: 2\nobjects: [{name: mop, description: Grey.}]\n"
    )
    for name in ("Inn", "Jail"):
        yard = f"{{name: {name} Yard, description: Bare., neighbors: [Kitchen]}}"
        rooms = f"[{{name: Kitchen, description: Hot., objects: [mop]}}, {yard}]"
        (tmp_path / "settings" / f"{name}.yaml").write_text(f"setting: {{name: {name}}}\nlocations: {rooms}\n")
    neighbours = {each.name: each.neighbors for each in load_pack(tmp_path).locations}
    assert (neighbours["Inn Yard"], neighbours["Jail Yard"]) == (["Kitchen"], ["Jail Kitchen"])
    (tmp_path / "settings" / "Jail.yaml").write_text(
        "setting: {name: Jail}\nlocations:\n- {name: Cell, description: Dim., objects: [mopp]}\n"
    )
    with pytest.raises(InputError, match=r'Jail\.yaml:3: .*Did you mean "mop"'):
        load_pack(tmp_path)


def test_a_setting_that_is_not_there_is_refused_with_the_nearest():
    with pytest.raises(InputError, match='Did you mean "hospital"'):
        load_pack("modern/hospitel")


def test_an_edit_to_a_setting_of_ones_own_is_noticed(tmp_path):
    (tmp_path / "settings").mkdir()
    (tmp_path / "pack.yaml").write_text("format: mlworld-pack\nversion: 2\n")
    for told in ("Hot.", "Cold."):
        rooms = f"[{{name: Kitchen, description: {told}}}]"
        (tmp_path / "settings" / "inn.yaml").write_text(f"setting: {{name: Inn}}\nlocations: {rooms}\n")
        assert generate(pack=tmp_path, size=1, seed=0).locations[0].description == told
