import importlib.util
import io
import json
import os
import random
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

import pytest
from hypothesis import settings

from mlworld import World
from mlworld.builder.editor import WorldEditor
from mlworld.builder.registry import ModelRegistry
from mlworld.cli.app import main
from mlworld.packs.store import load_pack
from mlworld.pipeline.generate import kept_generator
from mlworld.pipeline.generator import Generator
from mlworld.pipeline.request import request
from mlworld.read.plot.reading import read_plot
from mlworld.story.knowledge import load_knowledge

ROOT = Path(__file__).parent.parent
if "PYTEST_XDIST_WORKER" in os.environ:
    # Each worker has a core, and torch stalls if it spreads over one that is busy.
    os.environ["OMP_NUM_THREADS"] = "1"
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

#: Begun first, so that neither core is left to finish one alone.
SLOW = (
    "test_train",
    "test_processes",
    "test_models",
    "test_page",
    "test_cluster",
    "test_docs",
    "test_wheel",
    "test_evennia",
)


def pytest_collection_modifyitems(items):
    items.sort(key=lambda item: SLOW.index(item.path.stem) if item.path.stem in SLOW else len(SLOW))


class Result(NamedTuple):
    status: int
    out: str
    err: str


def _missing(reason):
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("MLWORLD_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("FORCE_COLOR", raising=False)
        yield


@pytest.fixture(autouse=True)
def _same_luck(request, monkeypatch):
    """The seeds that mlworld picks for a test are the same in every run, so a failure can be repeated."""
    monkeypatch.setattr("mlworld.runtime.seeds.os", SimpleNamespace(urandom=random.Random(request.node.name).randbytes))


@pytest.fixture(autouse=True)
def _nothing_kept():
    """Or a test could miss a warning that an earlier one was given."""
    kept_generator.cache_clear()


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def light_files():
    paths = [ROOT.parent / "shared" / "light" / f"light_environment_{split}.json" for split in ("train", "dev")]
    if not all(path.exists() for path in paths):
        _missing("LIGHT's files are not in ../shared/light")
    return paths


@pytest.fixture(scope="session")
def shared():
    """The path of a file or folder of reference material."""

    def find(name):
        if not (path := ROOT.parent / "shared" / name).exists():
            _missing(f"../shared/{name} is missing")
        return path

    return find


@pytest.fixture(scope="session")
def paper_stories():
    if not (folder := ROOT.parent / "shared" / "stories").is_dir():
        _missing("the plots of Balint and Bidarra are not in ../shared/stories")
    return folder


@pytest.fixture(scope="session")
def ml_extra():
    if not importlib.util.find_spec("sentence_transformers"):
        _missing("the ml extra is not installed")


@pytest.fixture(scope="session")
def fantasy():
    return load_pack("fantasy")


@pytest.fixture(scope="session")
def station():
    return ROOT / "tests" / "data" / "station.yaml"


@pytest.fixture(scope="session")
def mill_file():
    return ROOT / "tests" / "data" / "mill-v1.json"


@pytest.fixture(scope="session")
def v1():
    return ROOT / "tests" / "data" / "v1"


@pytest.fixture
def mill(mill_file):
    return World.load(mill_file)


@pytest.fixture(scope="session")
def generator():
    @cache
    def make(theme=None, *, pack=None, model=None, config=None, **more):
        return Generator(request(config, theme=theme, pack=pack, model=model, **more))

    return make


@pytest.fixture
def run(capsys, monkeypatch):
    """Run the command in this process."""

    def run(*arguments, stdin=""):
        monkeypatch.setattr(sys, "argv", ["mlworld", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode()), encoding="utf-8"))
        with pytest.raises(SystemExit) as ending:
            main()
        return Result(ending.value.code or 0, *capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def moons(tmp_path_factory):
    """A pack of 30 rooms in six families. Its words are invented, so only training can tell what goes where."""
    families = ["zorb", "quill", "vex", "plim", "drax", "ombu"]
    rooms = ["hall", "yard", "vault", "gate", "loft"]
    words = iter(f"{a}{b}" for a in ("gla", "fro", "snu", "tre", "bli", "kwo") for b in ("mp", "sk", "nd", "lt", "rb"))
    pack = {"format": "mlworld-pack", "version": 1, "name": "moons", "locations": [], "characters": [], "objects": []}
    for family in families:
        people, things = [next(words) for _ in range(2)], [next(words) for _ in range(3)]
        pack["characters"] += [{"name": name, "description": "Someone.", "carrying": things[:1]} for name in people]
        pack["objects"] += [{"name": name, "description": "Something."} for name in things]
        for i, room in enumerate(rooms):
            lists = {"neighbors": [f"{family} {rooms[i - 1]}"], "characters": people, "objects": things}
            text = {"name": f"{family} {room}", "description": f"The {room} of the {family}.", "category": family}
            pack["locations"].append(text | lists)
    path = tmp_path_factory.mktemp("packs") / "moons.json"
    path.write_text(json.dumps(pack))
    return path


@pytest.fixture(scope="session")
def tool():
    """The path of a program that a test needs. Debian keeps interpreters of games in a folder of their own."""

    def find(name):
        if not (path := shutil.which(name) or shutil.which(name, path="/usr/games")):
            _missing(f"{name} is not installed")
        return path

    return find


@pytest.fixture(scope="session")
def registry():
    return ModelRegistry()


@pytest.fixture
def editor(registry, tmp_path):
    editor = WorldEditor(registry, tmp_path / "builder.sqlite")
    yield editor
    editor.database.close()


@pytest.fixture(scope="session")
def ferry():
    return ROOT / "tests" / "data" / "ferry-v1.yaml"


@pytest.fixture(scope="module")
def browser(tool):
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=20_000)
    # Playwright's own loop would be in the way of other tests' if it outlived these.
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"))


@pytest.fixture(scope="session")
def knowledge():
    return load_knowledge()


@pytest.fixture
def compiled(knowledge):
    """A plot's story, and what was assumed."""

    def compile_(text):
        reading = read_plot(text, "plot.txt", knowledge)
        return reading.story, reading.assumed

    return compile_


@pytest.fixture
def plot_file(tmp_path):
    def write(text):
        (path := tmp_path / "plot.txt").write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def mold_of(run):
    def compile_(path, *options):
        result = run("story", "compile", path, "--json", *options)
        assert result.status == 0, result.err
        return json.loads(result.out)

    return compile_


@pytest.fixture
def process(tmp_path):
    """Run the command in a process of its own, in `tmp_path`, after the Python statements in `first`."""

    def run(*arguments, first="", **options):
        script = f"{first}\nfrom mlworld.__main__ import main\nmain()"
        options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
        buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
        command = [sys.executable, "-c", script, *map(str, arguments)]
        return subprocess.run(command, cwd=tmp_path, env=buffered, text=True, timeout=300, **options)

    return run


@pytest.fixture
def contents(tmp_path):
    """All that is in `tmp_path`, hidden files and empty folders too."""
    return lambda: {str(each): each.is_file() and each.read_bytes() for each in tmp_path.rglob("*")}
