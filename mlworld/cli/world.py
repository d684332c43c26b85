"""mlworld map and mlworld check"""

from pathlib import Path
from typing import Annotated

import typer

from mlworld.atomic import write_file
from mlworld.cli.options import WorldFile, sound_world
from mlworld.cli.terminal import census, say, tell, wants_colour
from mlworld.errors import InputError


def draw_map(
    path: WorldFile,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="FILE", help="A .txt, .svg or .png file.")
    ] = None,
) -> None:
    """Draw a world's map as text, SVG or PNG."""
    from mlworld.formats.svg_map import svg_map
    from mlworld.formats.text_map import text_map

    world = sound_world(path)
    if output is None:
        print(text_map(world, wants_colour()))
        return
    match output.suffix.lower():
        case ".svg":
            write_file(output, svg_map(world))
        case ".png":
            from mlworld.formats.png_map import png_map

            write_file(output, png_map(world))
        case ".txt" | "":
            write_file(output, text_map(world) + "\n")
        case other:
            raise InputError(f'a map can\'t be saved as "{other}". Choose from: .txt, .svg, .png.', output)
    tell(f"Saved {output}.")


def check(path: WorldFile) -> None:
    """List a world's faults. The exit status is 1 if it has any."""
    from mlworld.world.check import check as findings_of
    from mlworld.world.model import World

    world = World.load(path)
    findings = findings_of(world)
    for finding in findings:
        say(f"{path}: {finding}")
    if faults := sum(finding.fault for finding in findings):
        say(f"{path}: {faults} {'fault' if faults == 1 else 'faults'}.")
        raise typer.Exit(1)
    say(f"{path}: OK, with {census(world)}.")
