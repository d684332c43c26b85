"""Fitting names into the space that a map has for them."""

from collections.abc import Callable


def one_line(text: str) -> str:
    """`text` without line breaks or control characters, which a terminal would obey and XML forbids."""
    return " ".join("".join(c if c.isprintable() or c == "\u200d" else " " for c in text).split())


def wrap(text: str, width: float, most_lines: int, measure: Callable[[str], float]) -> list[str]:
    """Lines no wider than `width`, broken between words where possible. What doesn't fit becomes an ellipsis."""
    lines: list[str] = []
    rest = one_line(text)[:400]
    while rest and len(lines) < most_lines:
        end = 1
        while end < len(rest) and measure(rest[: end + 1]) <= width:
            end += 1
        if end < len(rest) and rest[end] != " ":
            end = max(rest.rfind(" ", 0, end), rest.rfind("-", 0, end)) + 1 or end
        lines.append(rest[:end].rstrip())
        rest = rest[end:].lstrip()
    if rest:
        while lines[-1] and measure(f"{lines[-1]}…") > width:
            lines[-1] = lines[-1][:-1]
        lines[-1] += "…"
    return lines
