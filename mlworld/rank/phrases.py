"""Splitting a theme into the phrases that ask for something and those that rule something out."""

import re

from mlworld.names import singular, words

_JOINS = re.compile(
    r"[,;.:!?&/\n]|\b(?:(?:high|deep|far|hidden|built) )?(?:above|across|against|along|amid|among|and|around|at|atop"
    r"|behind|below|beneath|beside|between|beyond|but|by|from|in|inside|into|near|next to|on|or|outside|over"
    r"|overlooking|past|then|through|to|under|underneath|where|with|within)\b|(?=\b(?:without|except)\b)",
    re.IGNORECASE,
)
_NEGATIONS = {"no", "not", "without", "except", "nor", "never"}
_EMPTY = """a an the of for is are was be it its his her their our my your some any all that which who this these those
    very full lots many few two three one has have had i me we you want like make give please set about there world
    place places game adventure story map setting land lands area region edge middle heart far big small little large
    tiny huge up down out off lives live living""".split()  # noqa: SIM905
# "On a stormy night" says when, and no place stands for it.
_TIMES = {"night", "day", "midnight", "noon", "dawn", "dusk", "morning", "evening", "time", "ago"}
# In "an elven city" or "an underwater kingdom" the other words say it all, and any other city would be wrong.
_VAGUE = {"city", "kingdom", "realm", "empire", "country", "domain"}
_MOST_WORDS = 60


def phrases_of(text: str, titles: set[tuple[str, ...]]) -> tuple[list[list[str]], list[list[str]]]:
    """The telling words of each phrase, wanted and unwanted. `titles` are the pack's names and categories, as stems."""
    wanted: list[list[str]] = []
    unwanted: list[list[str]] = []
    times: list[list[str]] = []
    room = _MOST_WORDS
    for part in _JOINS.split(re.sub(r"['’]s\b", "", text)):
        found = words(part)
        telling = [word for word in found if word not in _EMPTY and word not in _NEGATIONS][:room]
        if tuple(map(singular, telling[-2:])) not in titles:
            telling = [word for word in telling if singular(word) not in _VAGUE] or telling
        if telling and singular(telling[-1]) in _TIMES:
            times.append(telling[:-1] or telling)
        elif telling:
            (unwanted if _NEGATIONS & set(found) else wanted).append(telling)
        room -= len(telling)
    return wanted or times, unwanted
