import pytest

from mlworld import InputError
from mlworld.packs.store import load_pack, save_pack


def test_scalars_stay_text(station):
    assert [location.name for location in load_pack(station).locations][-2:] == ["No", "1984"]


@pytest.mark.parametrize("name", ["copy.yaml", "copy.json", "copy"])
def test_saving_and_loading_changes_nothing(fantasy, tmp_path, name):
    assert load_pack(save_pack(fantasy, tmp_path / name)) == fantasy


def test_a_folder_joins_its_files_and_an_edit_is_seen(station, tmp_path):
    (tmp_path / "pack.yaml").write_text(station.read_text())
    assert len(load_pack(tmp_path).locations) == 7
    (tmp_path / "more.yaml").write_text("locations:\n  - {name: Brig, description: Bars., neighbors: [the airlock]}")
    assert load_pack(tmp_path).locations[-1].name == "Brig"
    (tmp_path / "more.yaml").write_text("locations:\n  - {name: Galley, description: Another.}")
    with pytest.raises(InputError, match=r"more.yaml:2: .*already among the locations"):
        load_pack(tmp_path)


def test_a_known_key_with_no_value_is_absent(station, tmp_path):
    (tmp_path / "blank.yaml").write_text(station.read_text().replace("[Mess Hall]", "") + "examples:\n")
    assert load_pack(tmp_path / "blank.yaml").locations[0].neighbors == []


def test_fillers_can_be_borrowed(station, tmp_path):
    (tmp_path / "lent.yaml").write_text(station.read_text() + "fillers_from: fantasy\n")
    fillers = [location for location in load_pack(tmp_path / "lent.yaml").locations if location.filler]
    assert len(fillers) >= 25
    assert not any(filler.neighbors or filler.objects for filler in fillers)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 1", "version: 7", ":3: version: .*Upgrade"),
        ("[Mess Hall]", "[Mess Hal]", r':10: locations\[0\].neighbors\[0\]: .*Did you mean "Mess Hall"'),
        ("neighbors: [Mess", "neighbours: [Mess", ':10: .*unknown key. Did you mean "neighbors"'),
        ("[Mess Hall]", "Mess Hall", ":10: .*should be a list"),
        ("    description: Everything is strapped down.\n", "", r":18: locations\[2\].description: this is missing"),
        ("Everything is", "Note: it is", ":20: not valid YAML.*quotes"),
        ("[gettable, food]", "[gettable, fod]", ':36: .*Did you mean "food"'),
        ("[gettable, wearable]", "[gettable]", ':30: .*"visor" lacks the affordance "wearable"'),
        ("Scratched.,", "Scratched., size: huge,", ":32: .*smaller size"),
        ("It hums.", "A low, steady hum", ":24: .*put quotes round"),
        ("    indoors: true", "    indors:", ':9: .*Did you mean "indoors"'),
        ("[container]", "[]", ':32: .*needs the affordance "container"'),
    ],
)
def test_a_broken_pack_gets_its_line_and_cause(station, tmp_path, old, new, message):
    (tmp_path / "broken.yaml").write_text(station.read_text().replace(old, new, 1))
    with pytest.raises(InputError, match=f"broken.yaml{message}"):
        load_pack(tmp_path / "broken.yaml")
