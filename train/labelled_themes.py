"""The labelled themes in labels/themes, which tagger.py and settings.py train on.

A line is `SETTING | theme`. `~` after a setting means that it is only the nearest, and `+` joins two. In the theme:

    {P chapel} {C priest} {O bell}    A location, character or object. Flags: - refused, * start, ! proper name,
                                      = the same as the one before
    {N three} {S twelve}              How many of the next thing; how many rooms in all
    {R:down 2>1 beneath}              The line's second location lies down from its first
    {M:night after dark}              A mood
    {X:people no people}              Nobody of a sort
    {D still plays}                   What is said of the thing before
"""

import re
import zlib
from pathlib import Path
from typing import NamedTuple

from mlworld.rank.pretrained.minilm import TOKEN
from mlworld.read.theme.tagger import Span

KINDS = {"P": "location", "C": "character", "O": "object", "N": "count", "S": "size", "D": "state"}
KINDS |= {"R": "relation", "M": "mood", "X": "nobody"}
_MARK = re.compile(r"\{([A-Z])([-*!=]*)(?::(\w+))?(?: (\d+)>(\d+))? ([^{}]+)\}")


class Labelled(NamedTuple):
    """A theme's settings, and its text with markup."""

    settings: list[str]
    marked: str

    @property
    def text(self) -> str:
        return _MARK.sub(r"\6", self.marked)

    @property
    def is_held_out(self) -> bool:
        """A twentieth of them are kept for scoring the tagger."""
        return zlib.crc32(self.marked.encode()) % 20 == 0

    def tagged(self) -> tuple[list[str], list[Span]]:
        tokens, spans, end = list[str](), [], 0
        for mark in _MARK.finditer(self.marked):
            tokens += TOKEN.findall(self.marked[end : mark.start()])
            own, end, flags = TOKEN.findall(mark[6]), mark.end(), mark[2]
            role = next(
                (name for flag, name in zip("-*=", ("refused", "start", "same"), strict=True) if flag in flags),
                "wanted",
            )
            value, places = (
                mark[3] or role * (mark[1] in "PCO"),
                (int(mark[4]) - 1, int(mark[5]) - 1) if mark[4] else None,
            )
            spans.append(Span(KINDS[mark[1]], len(tokens), len(tokens) + len(own), value, "!" in flags, places))
            tokens += own
        return tokens + TOKEN.findall(self.marked[end:]), spans


def labelled_themes() -> list[Labelled]:
    files = sorted((Path(__file__).parent / "labels" / "themes").glob("*.txt"))
    lines = dict.fromkeys(line for file in files for line in file.read_text().splitlines() if line[:1] not in ("", "#"))
    return [Labelled(first.split("+"), rest) for first, _, rest in (line.partition(" | ") for line in lines)]
