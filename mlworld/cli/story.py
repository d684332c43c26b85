"""mlworld story"""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from mlworld.cli.options import KNOWLEDGE, PACK
from mlworld.cli.pictures import save_picture
from mlworld.cli.terminal import say, table
from mlworld.files.atomic import write_files
from mlworld.runtime.errors import InputError

if TYPE_CHECKING:
    from mlworld.formats.maps.timeline import TimelineChart
    from mlworld.story.mold import Mold

app = typer.Typer(
    no_args_is_help=True, help="Read or check a story, or work out what it needs of a world.", rich_markup_mode=None
)


@app.command("read")
def read_story(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="A story in prose.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="PLOT", help="Where to save the plot.")
    ] = None,
    writer: Annotated[str | None, typer.Option(metavar="W", help="A language model to read each sentence too.")] = None,
    knowledge: Annotated[list[str] | None, KNOWLEDGE] = None,
) -> None:
    """Write a story's cast and plot as they were read, to correct by hand. The plot makes the same world."""
    from mlworld.pipeline.story_plot import plot_of

    if output and output.exists() and path.exists() and output.samefile(path):
        raise InputError("this is the story, which the plot would replace.", output)
    plot = plot_of(path, [Path(each) for each in knowledge or []], writer)
    if output:
        write_files({output: plot})
    else:
        print(plot, end="")


@app.command("compile")
def compile_story(
    path: Annotated[str, typer.Argument(metavar="FILE", help="A story in prose, or a plot.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the mold as JSON.")] = False,
    timeline: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw who and what is where over time, as .svg, .png or .txt.")
    ] = None,
    pack: Annotated[str | None, PACK] = None,
    knowledge: Annotated[list[str] | None, KNOWLEDGE] = None,
) -> None:
    """Print a plot's mold: its locations, inventories, their changes, and the motifs that furnish them."""
    from mlworld.formats.maps.timeline import draw_timeline, timeline_text
    from mlworld.pipeline.generator import Generator
    from mlworld.pipeline.request import request
    from mlworld.story.report import summary

    mold = Generator(request(story=path, pack=pack, knowledge=knowledge)).story_worlds.mold
    if timeline and mold.story.player:
        raise InputError("a branching story has no one timeline. Draw it with: mlworld story check --graph", path)
    if timeline:
        if timeline.exists() and timeline.samefile(path):
            raise InputError("this is the plot, which the timeline would replace.", timeline)
        rows = _timeline(mold, Path(path).stem)
        save_picture(timeline, lambda: draw_timeline(rows), lambda: timeline_text(rows))
    if as_json:
        print(json.dumps(summary(mold), indent=1, ensure_ascii=False))
    else:
        say("\n\n".join(_tables(mold, summary(mold))))


@app.command("check")
def check_story(
    path: Annotated[Path, typer.Argument(metavar="FILE", help="A branching story, or a plot.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdict as JSON.")] = False,
    graph: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Draw which events lead to which, as .svg, .png or .txt.")
    ] = None,
    pddl: Annotated[Path | None, typer.Option(metavar="FOLDER", help="Write domain.pddl and problem.pddl.")] = None,
    max_states: Annotated[int, typer.Option(metavar="N", min=1, help="Give up after about this many.")] = 2_000_000,
    knowledge: Annotated[list[str] | None, KNOWLEDGE] = None,
) -> None:
    """Explore every way that a story can go. The exit status is 1 if it has a fault, or is too large to tell."""
    from mlworld.cli.verdict import report
    from mlworld.formats.maps.story_graph import GraphNode, StoryGraph, draw_graph, graph_text
    from mlworld.read.story import load_story
    from mlworld.story.analysis.outline import outline
    from mlworld.story.analysis.pddl import pddl_of
    from mlworld.story.analysis.verdict import judge, space_of

    story = load_story(path, [Path(each) for each in knowledge or []])[0]
    if graph and graph.exists() and graph.samefile(path):
        raise InputError("this is the story, which the graph would replace.", graph)
    if pddl:
        write_files(dict(zip((pddl / "domain.pddl", pddl / "problem.pddl"), pddl_of(story), strict=True)))
    verdict = judge(story, space := space_of(story, max_states))
    if graph:
        nodes, arrows = outline(story, space, verdict)
        shown = StoryGraph(story.title or path.stem, [GraphNode(*each) for each in nodes], arrows)
        save_picture(graph, lambda: draw_graph(shown), lambda: graph_text(shown))
    if as_json:
        print(json.dumps(verdict.model_dump(), indent=1, ensure_ascii=False))
    else:
        say(report(verdict, story.title or path.name))
    if not verdict.ok:
        raise typer.Exit(1)


def _timeline(mold: "Mold", title: str) -> "TimelineChart":
    from mlworld.formats.maps.timeline import Span, TimelineChart

    cast, length = mold.story.cast, mold.story.length

    def spans(id_: str) -> list[Span]:
        stays = mold.inventories.stays[id_]
        ends = [*(stay.time - 1 for stay in stays[1:]), length]
        kept = [(stay.time, end, cast[stay.keeper]) for stay, end in zip(stays, ends, strict=True) if stay.keeper]
        return [Span(start, end, keeper.name, keeper.root == "location") for start, end, keeper in kept]

    sections = {"Characters": cast.of("character"), "Objects": cast.of("object")}
    rows = {
        heading: [(each.name, spans(each.id)) for each in members] for heading, members in sections.items() if members
    }
    return TimelineChart(mold.story.title or title, length, rows)


def _tables(mold: "Mold", data: dict[str, Any]) -> list[str]:
    cast, motifs = mold.story.cast, data["motifs"]
    tables: dict[tuple[str, ...], list[Any]] = {
        ("Point", "Location", "What happens"): [
            (event.point, cast[event.at].written, event.text)
            for event in mold.story.events
            if event.point and event.text
        ],
        ("Location", "Kind", "Motif", "Starts with"): [
            (name, each["kind"], motifs[name]["like"], ", ".join(each["initial"]))
            for name, each in data["locations"].items()
        ],
        ("Character", "Starts in", "Starts with"): [
            (name, each["start"] or "only spoken of", ", ".join(each["initial"]))
            for name, each in data["characters"].items()
        ],
        ("Time", "Location", "Change"): [
            (each["time"], each["location"], f"{each['change']} {each['object']}") for each in data["stifs"]
        ],
        ("Object", "Location", "Tied to the motif by"): [
            (
                thing,
                name,
                ", ".join(f"{link['relation']} {link['object']}" for link in chain) or "nothing: it stands free",
            )
            for name, motif in motifs.items()
            for thing, chain in motif["expansion"].items()
        ],
    }
    return [table(heading, rows) for heading, rows in tables.items() if rows]
