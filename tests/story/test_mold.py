import random
from xml.etree import ElementTree

import pytest

SMITH = """Smith pickup hammer in forge
Smith move in forge to lane
Smith move in lane to market
Smith buy Baker loaf coin in market
Smith drop hammer in market
"""


def test_inventories_and_their_fluctuations(mold_of, plot_file):
    mold = mold_of(plot_file(SMITH))
    assert mold["locations"] == {
        "forge": {"kind": "narrative", "initial": ["hammer"]},
        "lane": {"kind": "motif-only", "initial": []},
        "market": {"kind": "narrative", "initial": []},
    }
    assert mold["characters"] == {
        "Smith": {"start": "forge", "initial": ["coin"], "visits": ["forge", "lane", "market"]},
        "Baker": {"start": "market", "initial": ["loaf"], "visits": ["market"]},
    }
    assert mold["stifs"] == [
        {"time": 1, "location": "forge", "object": "hammer", "change": "remove"},
        {"time": 5, "location": "market", "object": "hammer", "change": "add"},
    ]


@pytest.mark.parametrize(("name", "pack", "total"), [("medieval", "fantasy", 7), ("heist", "frontier", 9)])
def test_the_papers_stories_give_its_first_table(mold_of, paper_stories, name, pack, total):
    mold = mold_of(paper_stories / f"{name}.txt")
    kinds = [each["kind"] for each in mold["locations"].values()]
    assert (kinds.count("motif-only"), len(kinds), mold["pack"]) == (4, total, pack)


def test_a_place_is_matched_within_the_storys_region(mold_of, plot_file):
    royal = mold_of(plot_file("King move in throne-room to kitchen\nPrincess wait in kitchen"))
    assert royal["motifs"]["kitchen"]["like"] == "Castle Kitchen"
    rustic = mold_of(plot_file("Farmer move in barn to kitchen\nFarmer move in kitchen to pigsty"))
    assert rustic["motifs"]["kitchen"]["like"] in ("Farmhouse Kitchen", "Cottage Kitchen")


def test_what_a_later_object_needs_is_there_from_the_start(generator, plot_file):
    plot = plot_file("Ann pickup ring in garden\nAnn move in garden to tavern\nAnn drop ring in tavern")
    for seed in range(10):
        world = generator(story=str(plot)).world(seed)
        _, _, support = world.story.events[-1].adds[0].split()
        assert support in {thing.id for thing in world.objects}


def test_grounding_varies_but_keeps_what_is_certain(generator, plot_file):
    mold = generator(story=str(plot_file("King wait in throne-room"))).story_worlds.mold
    expanded = mold.expanded["throne-room"][0]
    drawn = [frozenset(mold.ground(expanded, set(), random.Random(seed)).objects) for seed in range(20)]
    certain = {thing for thing, chance in expanded.motif.items() if chance == 1}
    assert certain and all(certain <= each for each in drawn) and len(set(drawn)) > 3


def test_tables_and_timeline(run, plot_file, tmp_path):
    plot = plot_file(SMITH.replace("loaf", "loaf<b>&"))
    result = run("story", "compile", plot, "--timeline", tmp_path / "t.svg")
    assert "motif-only" in result.out and "remove hammer" in result.out
    labels = {each.text for each in ElementTree.parse(tmp_path / "t.svg").iter()}
    assert {"loaf<b>&", "with smith", "Market"} <= labels
    run("story", "compile", plot, "--timeline", tmp_path / "t.txt")
    assert "hammer: 0 in Forge, 1-4 with smith, 5 in Market" in (tmp_path / "t.txt").read_text()
    assert run("story", "compile", plot, "--timeline", plot).status == 2 and "Smith" in plot.read_text()
