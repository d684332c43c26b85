"""The labelled stories in labels/stories, which reader.py trains on. A line `---` parts two, and each has this markup:

    [F1 Mara] [F1+M2 they]           A mention. Each entity has one id, whose letter says what it is: M male, F female,
                                     C a character of no stated sex, G a group, P a place, O an object.
    {gave give F1 O3 to:M2 at:P4}    A verb of something that happens: its class, who does it or -, to what, and any
                                     other roles. With ^ before the class, it comes before the sentence's last event.
    <M2 a [M2 brave man]>            What something is

A first line such as `= country-house` names the setting or pack that suits the story, for settings.py.
"""

import re
import zlib
from bisect import bisect_left
from pathlib import Path
from typing import NamedTuple

from mlworld.read.prose.links import Mention
from mlworld.read.prose.passage import Passage

Ids = frozenset[str]
_KINDS = {"P": "location", "O": "object"}
_MARK = re.compile(r"\[(?P<ids>\S+) (?P<words>[^\]]+)\]|\{(?P<verb>\S+) (?P<rest>[^}]+)\}|<(?P<owner>\S+) |(?P<end>>)")


class LabelledEvent(NamedTuple):
    """A verb, by its position."""

    position: int
    name: str
    is_earlier: bool
    roles: dict[str, Ids]


class LabelledStory(NamedTuple):
    """A story's labels. `ids` has those of each mention, and a trait is its start, its end and whose it is."""

    passage: Passage
    mentions: list[Mention]
    ids: list[Ids]
    events: list[LabelledEvent]
    traits: list[tuple[int, int, Ids]]


def parsed(marked: str) -> LabelledStory:
    text, end, marks = "", 0, []
    for mark in _MARK.finditer(marked := re.sub(r"\A= .*\n", "", marked)):
        text, end = text + marked[end : mark.start()], mark.end()
        marks.append((mark, len(text), len(text := text + (mark["words"] or mark["verb"] or ""))))
    story = LabelledStory(passage := Passage(text + marked[end:]), [], [], [], [])
    offsets = [passage.offset(each) for each in range(len(passage.tokens))]
    for mark, start, end in ((mark, bisect_left(offsets, a), bisect_left(offsets, b)) for mark, a, b in marks):
        if mark["ids"] and start < end:
            story.mentions.append(Mention(_KINDS.get(mark["ids"][0], "character"), start, end))
            story.ids.append(_ids(mark["ids"]))
        elif mark["verb"] and start < end:
            name, *parts = mark["rest"].split()
            roles = dict(zip(("who", "what"), (each for each in parts if ":" not in each), strict=False))
            roles |= dict(each.split(":") for each in parts if ":" in each)
            own = {role: _ids(ids) for role, ids in roles.items() if ids != "-"}
            story.events.append(LabelledEvent(start, name.lstrip("^"), name[0] == "^", own))
        elif mark["owner"]:
            story.traits.append((start, start + 1, _ids(mark["owner"])))
        elif mark["end"]:
            story.traits[-1] = (story.traits[-1][0], end, story.traits[-1][2])
    return story


def _ids(text: str) -> Ids:
    return frozenset(text.split("+"))


def setting_of(marked: str) -> str:
    return marked[2:].partition("\n")[0].strip() * marked.startswith("= ")


def is_held_out(marked: str) -> bool:
    """A twentieth of the stories are kept for scoring."""
    return zlib.crc32(marked[-80:].encode()) % 20 == 0


def marked_stories() -> list[str]:
    files = sorted((Path(__file__).parent / "labels" / "stories").glob("*.txt"))
    texts = (each for file in files for each in re.sub(r"(?m)^#.*", "", file.read_text()).split("\n---"))
    return [each.strip() for each in texts if each.strip()]
