import json

import pytest

from mlworld.packs.light_import import import_light
from mlworld.packs.store import load_pack, save_pack
from mlworld.world.check import check


def test_import_merges_drops_and_reports(tmp_path):
    room = {"setting": "The barn", "description": "hay everywhere", "category": "Farm"}
    split = {
        "rooms": {
            "1": room | {"neighbors": [1, 2], "in_objects": [1, 99]},
            "2": room | {"setting": "Barn", "ex_characters": [1]},
            "3": room | {"setting": "root cellar"},
            "4": room | {"setting": "Void", "description": ""},
        },
        "neighbors": {"1": {"destination": "A Root Cellar"}, "2": {"destination": "the moon"}},
        "characters": {"1": {"name": "A farmer", "desc": "tanned", "wearing_objects": [1, "Hat", "boots", "none"]}},
        "objects": {
            "1": {"name": "pine trees", "descriptions": ["tall"], "is_gettable": 1.0},
            "2": {"name": "hat", "descriptions": ["wide"], "is_wearable": 0.7},
        },
    }
    (tmp_path / "split.json").write_text(json.dumps(split))
    pack, report = import_light([tmp_path / "split.json"])
    barn, cellar = pack.locations
    assert (barn.description, barn.neighbors, barn.characters) == ("Hay everywhere.", ["Root Cellar"], ["farmer"])
    assert (cellar.level, cellar.indoors) == (-1, True)
    assert pack.characters[0].belongings == pack.characters[0].wearing == ["hat"]
    assert [example.answers for example in pack.examples] == [["moon"], ["boots"]]
    told = "\n".join(report.lines())
    for expected in (
        "merged 1 locations",
        "dropped 1 locations",
        "1 ids of objects",
        "1 neighbor names",
        "overruled 1",
    ):
        assert expected in told


@pytest.mark.parametrize("splits", [slice(0, 1), slice(1, 2), slice(0, 2)], ids=["train", "dev", "both"])
def test_the_real_files_make_packs_that_generate(light_files, generator, tmp_path, splits):
    pack, _ = import_light(light_files[splits])
    path = save_pack(pack, tmp_path / "light.yaml")
    assert load_pack(path).objects == pack.objects
    for seed in range(10):
        world = generator(pack=path).world(seed, 50)
        assert len(world.locations) == 50 and check(world) == []
