"""How well stories in prose are read, whether their worlds are sound, and what reading them costs.

python benchmarks/prose.py score FOLDER     FOLDER has stories, and a labels.json like that of benchmarks/stories
python benchmarks/prose.py worlds FOLDER    Checks each story's world, its quest, and that its plot makes the same world
python benchmarks/prose.py cost FOLDER      Times a text of so many words, made of the stories, from a cold start
"""

import json
import logging
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path
from statistics import mean
from typing import Any

from story_cost import command, compare

import mlworld
from mlworld.pipeline.generator import Generator
from mlworld.pipeline.request import request
from mlworld.pipeline.story_plot import plot_of
from mlworld.play.checking import findings_of
from mlworld.story.report import summary

KINDS = {"places": "locations", "characters": "characters", "objects": "objects"}


def is_named(words: list[str], name: str) -> bool:
    """Whether a name of up to five words has one of these, but for a final s."""
    ours, theirs = (
        {e.removesuffix("s") for e in re.findall(r"[^\W\d_]+", each.lower())} for each in (name, " ".join(words))
    )
    return len(name.split()) <= 5 and bool((ours & theirs) - {""})


def marks_of(labels: dict[str, Any], mold: dict[str, Any]) -> list[tuple[str, bool]]:
    marks = []
    for kind, key in KINDS.items():
        fair = [*labels["other"], *(word for each in labels[kind] for word in each)]
        marks += [(kind, any(is_named(each, name) for name in mold[key])) for each in labels[kind]]
        marks += [("precision", is_named(fair, name)) for name in mold[key]]
    visits = [(name, place) for name, each in mold["characters"].items() for place in each["visits"]]
    for pair in labels["pairs"]:
        who, where = (
            next((each for each in labels[kind] if word in each), [word])
            for kind, word in zip(("characters", "places"), pair, strict=True)
        )
        marks.append(("visits", any(is_named(who, name) and is_named(where, place) for name, place in visits)))
    return marks


def score(folder: Path) -> None:
    marks, visits = Counter[tuple[str, bool]](), list[int]()
    for name, labels in json.loads((folder / "labels.json").read_text()).items():
        mold = summary(Generator(request(story=folder / f"{name}.txt", pack="fantasy")).story_worlds.mold)
        marks.update(marks_of(labels, mold))
        visits += [len(each["visits"]) for each in mold["characters"].values()]
    for kind in (*KINDS, "visits", "precision"):
        print(f"{kind}: {100 * marks[kind, True] / (marks[kind, True] + marks[kind, False]):.1f}")
    print(f"visits for each character: {mean(visits):.1f}")


def check_worlds(paths: list[Path], scratch: Path) -> None:
    sound = 0
    for path in paths:
        (plot := scratch / path.name).write_text(plot_of(path, [], None))
        worlds = [
            mlworld.generate(story=e, seed=1, quest=quest) for e, quest in ((path, None), (plot, None), (path, True))
        ]
        faults = [str(each) for world in worlds[::2] for each in findings_of(world)]
        faults += ["Its plot makes another world."] * (worlds[0] != worlds[1])
        sound += not faults
        print(f"{path.name}: {' '.join(faults) or 'sound'}", flush=True)
    print(f"{sound} of {len(paths)} are sound.")


def time_reading(paths: list[Path], scratch: Path) -> None:
    """Each round of the stories has other names, so that the cast grows with the text."""
    text = "\n\n".join(each.read_text() for each in paths)
    rounds = (
        re.sub(r"(?<=[a-z,] )[A-Z][a-z]+", rf"\g<0>{ending}", text) for ending in ("", "a", "o", "en", "is", "ul")
    )
    words = re.findall(r"\S+\s+", "\n\n".join(rounds))
    for count in (1000, 2000, 20_000):
        (scratch / f"{count}.txt").write_text("".join(words[:count]).rpartition(".")[0] + ".")
    short, middle, long = (command("--story", str(scratch / f"{count}.txt")) for count in (1000, 2000, 20_000))
    compare("1,000 words, and a plain world", short, command(), 7)
    compare("20,000 words, and 2,000", long, middle, 3)


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    job, stories = sys.argv[1], sorted(Path(sys.argv[2]).glob("*.txt"))
    with tempfile.TemporaryDirectory() as temporary:
        if job == "score":
            score(Path(sys.argv[2]))
        else:
            (check_worlds if job == "worlds" else time_reading)(stories, Path(temporary))
