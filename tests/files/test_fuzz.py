"""Any input gives a result or a clear error. FUZZ_EXAMPLES=5000 looks further."""

import json
import os
from contextlib import contextmanager
from copy import deepcopy
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mlworld import InputError, World
from mlworld.files.documents import parse_json, read_document
from mlworld.files.textfile import decode
from mlworld.files.yamltext import dump_yaml, load_yaml
from mlworld.formats.importing import read_world
from mlworld.formats.maps.text_map import text_map
from mlworld.packs.importing import import_pack
from mlworld.packs.store import load_pack, save_pack
from mlworld.pipeline.config import load_config
from mlworld.play.checking import findings_of
from mlworld.play.game import Game
from mlworld.play.vocabulary import vocabulary
from mlworld.rank.ranker import RankRequest
from mlworld.read.story import load_story
from mlworld.rules.rulebook import standard_rulebook
from mlworld.story.analysis.verdict import judge, space_of
from mlworld.story.inventories import simulate

ROOT = Path(__file__).parents[2]
DATA, STORIES = ROOT / "tests" / "data", ROOT / "data" / "stories"
fuzzing = settings(max_examples=int(os.environ.get("FUZZ_EXAMPLES", "200")))

SIGNS = [*"\"'“”‘’„[]{}<>:;,|#&*!?=%@\\/-_.()~\t\n\r\0\xa0\x85\u2028\u0301\ufeff²٣ßİ🪔", ": ", "\n- ", "\n  ", "---\n"]
SIGNS += ["&a ", "*a", "<<: ", "? ", "!!x ", "\\ud800", "\\u0000", "&amp;", "&#0;", "<!--", "\x1b[31m", "9" * 5000]
WORDS = ["", " ", "null", "No", "1984", "-1", "1.10", "12:30", "nan", "1e999", "not", "not not", "at", "has", "the"]
signs = st.sampled_from(SIGNS + WORDS)
texts = st.lists(signs, max_size=4).map("".join)
oddities = st.sampled_from([None, True, 0, -1, 2.5, 10**6, 10**400, 1e308, [], {}, [[]], [None], {"": None}]) | signs


def anywhere(draw, items):
    """Uniformly, since Hypothesis would keep to the first few."""
    return draw(st.randoms(use_true_random=True)).choice(items)


@st.composite
def retyped(draw, *samples):
    """A sample with a few slips of the hand, in some encoding."""
    text = draw(st.sampled_from(samples))
    for _ in range(draw(st.integers(1, 4))):
        start = anywhere(draw, range(len(text) + 1))
        pasted = draw(signs | st.just(anywhere(draw, [*text.split(), *text.splitlines(True), ""])))
        text = text[:start] + pasted + text[start + draw(st.sampled_from([0, 1, 5, 40])) :]
    return text.encode(draw(st.sampled_from(["utf-8"] * 5 + ["utf-16", "utf-16-be", "cp1252"])), "replace")


def fields(data, field=()):
    for step, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield (*field, step), value
        yield from fields(value, (*field, step))


@st.composite
def reshaped(draw, *samples):
    """A sample that is still JSON, and so YAML, with a few of its values or keys changed, swapped or gone."""
    data = deepcopy(draw(st.sampled_from(samples)))
    for _ in range(draw(st.integers(1, 3))):
        if not (found := list(fields(data))):
            break
        (*way, step), old = anywhere(draw, found)
        holder = reduce(getitem, way, data)
        alike = anywhere(draw, [value for _, value in found if type(value) is type(old)])
        new = deepcopy(draw(st.just(alike) | oddities))
        match draw(st.sampled_from(["swap", "swap", "swap", "drop", "extend", "rename"])):
            case "drop":
                del holder[step]
            case "extend" if isinstance(old, str):
                holder[step] = f"{old} {new}" if draw(st.booleans()) else f"{new} {old}"
            case "rename" if isinstance(holder, dict):
                holder[str(new)] = holder.pop(step)
            case _:
                holder[step] = new
    return json.dumps(data, ensure_ascii=False).encode()


def spoilt(*paths):
    documents = [read_document(path) for path in paths]
    return reshaped(*(each.data for each in documents)) | retyped(*(each.text for each in documents))


@contextmanager
def refusable(source):
    try:
        yield
    except InputError as error:
        message = str(error).encode().decode()
        assert message.startswith(str(source))
        assert len(message) < 10_000


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fuzz")

    def save(name, content):
        (folder / name).write_bytes(content)
        return folder / name

    return save


def check_story(path, knowledge=()):
    story = load_story(path, knowledge)[0]
    simulate(story)
    verdict = judge(story, space_of(story, 200))
    assert story.player or verdict.endings["the end"] or not verdict.complete


@fuzzing
@given(st.sampled_from([b"", b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf", b"a\0", b"<?xml "]), st.binary())
def test_bytes(start, rest):
    with refusable("f"):
        assert b"\r" not in decode(start + rest, "f").encode()


@fuzzing
@given(texts | st.lists(texts, max_size=2) | st.dictionaries(signs, texts | st.lists(texts, max_size=2), max_size=2))
def test_what_is_saved_as_yaml_is_read_back(data):
    assert load_yaml(dump_yaml({"key": data}), Path("f"))[0] == {"key": data}


PLOTS = ["\n".join(path.read_text("utf-8").split("\n")[:12]) for path in sorted(STORIES.glob("*.txt"))]
PLOT_WORDS = sorted({word.strip(".") for word in PLOTS[-1].split()} | {"it", "he", "them", "body", "_", "a_b", "'s"})
sentences = st.lists(st.sampled_from(PLOT_WORDS) | signs, min_size=1, max_size=6).map(" ".join)
deeds = st.tuples(st.sampled_from(["Ann ", "Ann takes ", "Ann goes to ", "Ann puts box in ", "Bo gives "]), sentences)


@settings(fuzzing, max_examples=fuzzing.max_examples // 2)
@given(retyped(*PLOTS) | st.lists(deeds.map("".join), max_size=4).map("\n".join).map(str.encode))
def test_plots(saved, content):
    with refusable(path := saved("plot.txt", content)):
        check_story(path)


@fuzzing
@given(spoilt(DATA / "ferry-v1.yaml", *sorted(STORIES.glob("*.yaml"))))
def test_branching_stories(saved, content):
    with refusable(path := saved("story.yaml", content)):
        check_story(path)


KINDS = {"blaster": {"is": "weapon", "includes": ["ray gun"], "size": "small"}, "deck": {"is": "location"}}
ZAP = {"roles": {"victim": "character"}, "optional": {"tool": "blaster with"}, "words": ["zap"]}
ZAP |= {"needs": ["has actor tool", "not dead victim"], "adds": ["dead victim"], "ends": ["tool"]}


@settings(max_examples=fuzzing.max_examples // 4)
@given(reshaped({"format": "mlworld-knowledge", "version": 1, "kinds": KINDS, "actions": {"zap": ZAP}}))
def test_knowledge(saved, content):
    with refusable((path := saved("knowledge.yaml", content)).parent):
        check_story(saved("plot.txt", b"Ann zaps Bo with the ray gun on the deck"), [path])


@fuzzing
@given(spoilt(ROOT / "configs" / "default.yaml", ROOT / "configs" / "explorer.yaml"))
def test_configs(saved, content):
    with refusable(path := saved("config.yaml", content)):
        assert 0 <= load_config(path).grow.temperature <= 1000


@fuzzing
@given(spoilt(DATA / "station.yaml"))
def test_packs(saved, content):
    with refusable(path := saved("station.yaml", content)):
        assert all(each.name.strip() for each in load_pack(path).locations)


ROWS = '{"room": "Hall", "text": "Long.", "level": 1, "items": ["cap"]}\n{"item": "cap", "text": "Red.", "food": false}'
LIGHT = {
    "rooms": {
        "1": {"setting": "Barn", "description": "Hay.", "neighbors": [1], "in_characters": [2], "in_objects": [3]}
    },
    "neighbors": {"1": {"destination": "Yard"}},
    "characters": {"2": {"name": "groom", "desc": "Tall.", "personas": ["I ride."], "carrying_objects": [3, "oats"]}},
    "objects": {"3": {"name": "a fork", "descriptions": ["Sharp."], "is_gettable": 1.0, "is_weapon": 0.5}},
}


@fuzzing
@given(retyped((DATA / "lighthouse.csv").read_text("utf-8"), ROWS) | reshaped(LIGHT, json.loads(ROWS.split("\n")[0])))
def test_sheets_and_lights_files(saved, content):
    pack = None
    with refusable(path := saved("sheet", content)):
        pack = import_pack([path], "pack")[0]
    if pack:
        assert len(load_pack(save_pack(pack, path.with_name("made.yaml")), False).objects) == len(pack.objects)


@fuzzing
@given(spoilt(DATA / "mill-v1.json"))
def test_worlds(saved, content):
    with refusable(path := saved("world.json", content)):
        world = World.load(path)
        if not any(each.fault for each in findings_of(world)):
            assert text_map(world, False) and Game(world, None).opening()


MAP = """<?xml version="1.0"?><trizbort><info><title>Mill</title></info><map>
<room id="1" name="Mill" x="0" y="0" w="96" h="64" isStartRoom="yes"><objects>sack [c]| key|miller [m]</objects></room>
<room id="2" name="Loft" x="200" y="0" region="Top"/>
<line flow="oneWay" startText="up" locked="yes"><dock id="1" port="e"/><point/><dock id="2" port="wnw"/></line>
</map></trizbort>"""
WAY = {"target_id": "b", "label": "north", "locked_edge": {"target_id": "a key"}}
NODES = {
    "a": {"name": "Mill", "room": True, "grid_location": [0, 0, 0], "neighbors": {"b": WAY}},
    "b": {"name": "Weir", "contained_nodes": {"c": {"target_id": "c"}}},
    "c": {"name": "miller", "agent": True, "is_player": True},
    "a key": {"name": "key", "size": 1, "container": 0.5, "equipped": "a", "container_node": {"target_id": "c"}},
}


@fuzzing
@given(retyped(MAP) | reshaped({"nodes": NODES, "rooms": ["b"], "agents": []}))
def test_trizbort_maps_and_light_worlds(saved, content):
    world = None
    with refusable("map"):
        world = read_world(content, "map")
    if world:
        assert len(World.load(saved("world.json", world.to_json().encode())).locations) == len(world.locations)


VERBS = [*standard_rulebook().grammar, *vocabulary().meta_words, *vocabulary().direction_words]
NOUNS = ["sack", "iron key", "table", "miller", "all", "it", "in", "on", "to", "from", "and", "but", "n", "up", "1"]
commands = st.tuples(st.sampled_from(["", *VERBS]), st.lists(st.sampled_from(NOUNS) | signs, max_size=4).map(" ".join))


@fuzzing
@given(st.lists(commands.map(" ".join), min_size=1, max_size=12))
def test_commands(saved, lines):
    game = Game(World.load(DATA / "mill-v1.json"), saved("folder", b"").with_name("commands.save"))
    for line in lines:
        assert game.step(line).text or not line.strip() or line.split()[0].rstrip(".!") in ("m", "map")


@fuzzing
@given(st.data())
def test_saved_games(saved, data):
    path = saved("mill.save", b"")
    path.unlink()
    game = Game(World.load(DATA / "mill-v1.json"), path)
    for line in ("take sack", "talk to miller", "up", "save"):
        game.step(line)
    path.write_bytes(data.draw(reshaped(json.loads(path.read_text())) | retyped(path.read_text())))
    assert game.step("restore").text.startswith(("Restored.", str(path)))
    assert all(game.step(line).text for line in ("i", "drop all", "down", "take all", "talk to miller", "hint", "undo"))


REQUEST = {"task": "object", "name": "forge", "description": "Hot.", "candidates": ["anvil", "lily"]}


@fuzzing
@given(reshaped(REQUEST) | retyped(json.dumps(REQUEST)))
def test_requests_to_rank(content):
    with refusable("f"):
        asked = parse_json(decode(content, "f"), "f").parse(RankRequest)
        assert "".join([asked.task, asked.name, *asked.candidates]).encode()
