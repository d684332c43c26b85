"""Shapes on a page, which the SVG and PNG writers only have to copy."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from rich.cells import cell_len

Point = tuple[float, float]
PAPER, PANEL, INK, FAINT, EDGE, ACCENT = "#fbf8f1", "#f0eadb", "#22262b", "#4b5159", "#8b8677", "#b3261e"


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    fill: str
    edge: str
    thickness: float = 1


class Line(NamedTuple):
    start: Point
    end: Point
    colour: str = EDGE
    thickness: float = 5


class Triangle(NamedTuple):
    corners: list[Point]
    fill: str = INK


class Label(NamedTuple):
    x: float
    y: float  # The baseline.
    text: str
    size: int
    colour: str = INK
    bold: bool = False
    centred: bool = False


Shape = Box | Line | Triangle | Label


@dataclass
class Drawing:
    width: int
    height: int = 0
    shapes: list[Shape] = field(default_factory=list)


def measure(size: int, bold: bool = False) -> Callable[[str], float]:
    """A generous guess at text's width, since the reader's font is unknown."""

    def width(text: str) -> float:
        ems = sum(
            0.36 if c in " iljtfr.,'" else 0.92 if c in "mwMW" else 0.72 if c.isupper() else 0.6 * cell_len(c)
            for c in text
        )
        return ems * size * (1.13 if bold else 1.03)

    return width
