"""The one error that bad input raises, and help with wording it."""

from collections.abc import Iterable
from pathlib import Path

_LONGEST_CAUSE = 600


class InputError(Exception):
    """Something the user gave can't be used. The message names the file, the line and the cause."""

    def __init__(self, cause: str, file: str | Path | None = None, line: int | None = None) -> None:
        cause = "\n".join(map(_shortened, cause.split("\n")[:40]))
        self.cause = cause
        where = f"{file}:{line}" if line else file
        super().__init__(f"{where}: {cause}" if file else cause)


def _shortened(line: str) -> str:
    """The line without its middle, if it is too long. A message may quote input of any length."""
    half = _LONGEST_CAUSE // 2
    return line if len(line) <= _LONGEST_CAUSE else f"{line[:half]}…{line[-half:]}"


def nearest(word: str, choices: Iterable[str], cutoff: int = 70) -> str | None:
    """The choice that `word` is most likely a slip for, if any is close."""
    from rapidfuzz import fuzz, process

    match = process.extractOne(word, list(choices), scorer=fuzz.ratio, processor=str.lower, score_cutoff=cutoff)
    return match[0] if match else None


def offer(word: str, choices: Iterable[str]) -> str:
    """What to add to a message about an unknown `word`: the nearest choice, or all of them if they are few."""
    known = list(choices)
    if close := nearest(word, known):
        return f' Did you mean "{close}"?'
    return f" Choose from: {', '.join(known)}." if 0 < len(known) <= 16 else ""
