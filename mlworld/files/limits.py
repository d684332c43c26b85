"""How large, deep and long input may be. docs/files.md states these."""

from math import isfinite
from pathlib import Path
from typing import Any

from mlworld.runtime.errors import InputError

MB = 10**6
LARGEST_WORLD = 1_000 * MB
LARGEST_PACK = 200 * MB  # Also a spreadsheet, or another tool's map.
LARGEST_TYPED = 5 * MB  # A story, a knowledge file or a config.
LONGEST_REQUEST = 20 * MB  # One line of standard input.

DEEPEST = 50
MOST_ALIASED = 5 * MB  # The characters that a YAML file's aliases stand for, in all.
MOST_DIGITS = 4_300  # Python's own limit.
FARTHEST = 1_000_000

LONGEST_NAME = 1_000
LONGEST_THEME = 2_000
LONGEST_COMMAND = 2_500
LONGEST_LINE = 10_000
LONGEST_TEXT = 100_000

MOST_LOCATIONS = 200_000
MOST_ITEMS = 5_000_000  # In any one list or table.
MOST_ELEMENTS = 1_000_000
MOST_CANDIDATES = 200_000
MOST_NAMES = 100_000
MOST_COLUMNS = 1_000
MOST_POINTS = 20_000
MOST_WORDS = 120  # In a line of the plot notation.
MOST_PROSE = 300_000  # Words and punctuation marks.
MOST_EVENTS = 5_000
MOST_CASES = 2_000  # The ways to meet one condition, or for one event to happen.
MOST_CASES_IN_ALL = 20_000
MOST_FACTS = 20_000
MOST_MENTIONS = 2_000_000  # Of facts, by all the cases of a story's events.
MOST_VALUES = 1_000
MOST_CAST = 10_000
MOST_KINDS = 20_000

# By a file's format and then by key, wherever in the file that key is.
_COUNTS = {
    "mlworld": {"locations": MOST_LOCATIONS},
    "mlworld-pack": dict.fromkeys(("locations", "characters", "objects", "examples"), MOST_ELEMENTS),
    "mlworld-story": dict.fromkeys(("locations", "characters", "objects", "doors"), MOST_CAST)
    | dict.fromkeys(("events", "endings", "assert", "values", "counters", "filters", "transforms"), MOST_EVENTS)
    | dict.fromkeys(("actions", "commands", "also", "properties", "topics", "scenery"), MOST_EVENTS)
    | dict.fromkeys(("facts", "paths", "needs", "when", "adds", "removes"), MOST_FACTS),
    "mlworld-knowledge": dict.fromkeys(("actions", "kinds"), MOST_KINDS),
    "": {"candidates": MOST_CANDIDATES},
}
_LENGTHS = {"name": LONGEST_NAME, "theme": LONGEST_THEME, "walkthrough": LONGEST_COMMAND}
_POSITIONS = ("position", "grid_location")

TOO_DEEP = f"this is nested too deeply: the most is {DEEPEST} levels."
TOO_MANY_NAMES = f"there are too many locations, characters and objects: the most is {MOST_CAST:,}."
TOO_INTRICATE = f"the cases name facts too often: the most is {MOST_MENTIONS:,} times."
TOO_MANY_DIGITS = f"this number is too long: the most is {MOST_DIGITS:,} digits."


def too_many(count: int, most: int, what: str) -> str:
    return f"this has {count:,} {what}, and the most is {most:,}."


def at_most(count: int, most: int, what: str, source: str | Path | None, line: int | None = None) -> None:
    if count > most:
        raise InputError(too_many(count, most, what), source, line)


def excess(data: Any, format_: str, key: str = "", depth: int = 0) -> tuple[list[str | int], str] | None:
    """The first field of parsed YAML or JSON that is beyond a limit, and how. A list's items go by its `key`."""
    if not isinstance(data, dict | list):
        return None
    if depth >= DEEPEST:
        return [], TOO_DEEP
    if len(data) > MOST_EVENTS and len(data) > (most := _COUNTS.get(format_, {}).get(key.lower(), MOST_ITEMS)):
        return [], too_many(len(data), most, "entries")
    if key.lower() in _POSITIONS and any(map(_is_far, data)):
        return [], f"this is too far out: the most is {FARTHEST:,} cells from 0."
    for step, value in data.items() if isinstance(data, dict) else enumerate(data):
        kind, under = type(value), step if type(step) is str else key
        if len(under) > LONGEST_NAME:
            return [], too_many(len(under), LONGEST_NAME, "characters in a key")
        if kind is str:
            if len(value) > LONGEST_NAME and len(value) > (most := _LENGTHS.get(under.lower(), LONGEST_TEXT)):
                return [step], too_many(len(value), most, "characters")
        elif kind is float and not isfinite(value):
            return [step], f"should be an ordinary number, but is {value}."
        elif (kind is dict or kind is list) and (found := excess(value, format_, under, depth + 1)):
            return [step, *found[0]], found[1]
    return None


def _is_far(coordinate: Any) -> bool:
    try:
        return abs(float(coordinate) if isinstance(coordinate, str) else coordinate) > FARTHEST
    except (TypeError, ValueError):
        return False  # The model will say that it is no number.
