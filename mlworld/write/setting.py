"""Having a language model propose and write a whole setting: its locations, and who and what is in each."""

import json
import logging
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from mlworld.english.names import kind_of, name_key, title, words
from mlworld.files.atomic import write_file
from mlworld.packs.editing import mend_lists
from mlworld.packs.model import Pack, Setting
from mlworld.runtime.errors import InputError
from mlworld.runtime.seeds import stream
from mlworld.write.brief import FIELDS, LONGEST_CONTEXT, Brief, Kind, one_line
from mlworld.write.elements import element_of
from mlworld.write.models.instructed import InstructedWriter, UnusableText
from mlworld.write.phrasebook import phrasebook
from mlworld.write.similar import elements_of

log = logging.getLogger(__name__)
_ASKS: dict[Kind, str] = {
    "location": "List {count} different rooms or areas that you would find in {place}, beginning with the entrance.",
    "character": "List {count} people, by job or role, who could be in the {room} of {place}.",
    "object": "List {count} different pieces of furniture or equipment that you would find in the {room} of {place}.",
}
_MANNER = " Give a numbered list of plain everyday nouns, of one to three words each, with no descriptions."
_COUNTS: dict[Kind, int] = {"character": 2, "object": 4}
_ITEM = re.compile(r"(?m)^\s*(?:\d+[.)]|[-*•])\s+(.+)")
_TRIES, _LONGEST_NAME = 4, 4


class Answers:
    """What the model has said so far. It is saved after each answer, so that a run that is stopped can go on."""

    def __init__(self, path: Path, request: object) -> None:
        self._path, self._request, self._known = path, repr(request), dict[str, Any]()
        with suppress(OSError, ValueError, KeyError, TypeError):
            saved = json.loads(path.read_bytes())
            self._known = dict(saved["answers"]) if saved["request"] == self._request else {}
        if self._known:
            log.info("Going on from %d answers that were saved.", len(self._known))

    def get(self, key: str, ask: Callable[[], Any], is_valid: Callable[[Any], bool]) -> Any:
        if not is_valid(self._known.get(key)):
            self._known[key] = ask()
            write_file(self._path, json.dumps({"request": self._request, "answers": self._known}, indent=1))
        return self._known[key]


def names_in(reply: str, kind: Kind) -> list[str]:
    """The usable names in a list. A description after one is cut off, and a name of another kind is left out."""
    items = _ITEM.findall(reply) or re.split(r"[,\n]", reply.rpartition(":")[2])
    names = [one_line(re.split(r"[:(–—.]| - |, ", re.sub(r'[*_"`]', "", each))[0]) for each in items]
    names = [re.sub(r"(?i)^(an?|the|some|and) ", "", each) for each in names]
    names = [e for e in names if 0 < len(e.split()) <= _LONGEST_NAME and re.fullmatch(r"[^\W\d][\w '’&/-]{1,59}", e)]
    nouns = phrasebook().nouns
    sorts = ({other for other in nouns if (kind_of(each),) in nouns[other]} for each in names)
    names = [
        e
        for e, own in zip(names, sorts, strict=True)
        if not own or kind in own or (kind, own) == ("location", {"object"})
    ]
    return list({name_key(each): title(each) if kind == "location" else each.lower() for each in names}.values())


class SettingWriter:
    """Writes one setting. `like` is the nearest pack, which the model is shown examples from."""

    def __init__(
        self, writer: InstructedWriter, place: str, theme: str, like: Pack, answers: Answers, seed: int
    ) -> None:
        self._writer, self._place, self._like, self._answers, self._seed = (
            writer.taking_after(like),
            place,
            like,
            answers,
            seed,
        )
        self._theme = one_line(theme)[:LONGEST_CONTEXT]

    def pack(self, size: int, wanted: Sequence[str]) -> Pack:
        """With up to `size` locations, the `wanted` ones among them. Their neighbours are left to the ranker."""
        name, proposed = title(self._place), self._names("location", size, "")
        rooms = list({name_key(each): title(each) for each in [proposed[0], *wanted, *proposed]}.values())[:size]
        log.info("%s proposes: %s.", self._writer.name, ", ".join(rooms))
        lists: dict[tuple[str, Kind], list[str]] = {}
        for number, room in enumerate(rooms, 1):
            lists |= {(room, kind): self._names(kind, count, room) for kind, count in _COUNTS.items()}
            log.info("Furnished %d of %d: %s", number, len(rooms), room)
        briefs = {("location", name_key(each)): Brief("location", each, self._theme, name) for each in rooms}
        for (room, kind), names in reversed(lists.items()):
            briefs |= {(kind, name_key(each)): Brief(kind, each, self._theme, room) for each in names}
        pack = Pack(
            name=name, description=self._theme, credit=f"Written by {self._writer.name}.", period=self._like.period
        )
        for number, brief in enumerate(briefs.values(), 1):
            if texts := self._texts(brief):
                elements_of(pack, brief.kind).append(element_of(brief, texts, Pack(), self._writer.name))
            log.info("%s %d of %d: %s", "Wrote" if texts else "Gave up on", number, len(briefs), brief.name)
        if not pack.locations:
            raise InputError(f'the writer "{self._writer.name}" could describe none of its locations.')
        for each in pack.locations:
            each.category, each.characters, each.objects = (
                name,
                lists[each.name, "character"],
                lists[each.name, "object"],
            )
        pack.settings = [Setting(name=name, entrance=pack.locations[0].name, themes=[self._theme])]
        return mend_lists(pack)

    def _names(self, kind: Kind, count: int, room: str) -> list[str]:
        """It asks again until it has enough. A room may be left with few things, but a setting needs locations."""

        def ask() -> list[str]:
            request = _ASKS[kind].format(count=count, room=room.lower(), place=f'"{self._theme}"') + _MANNER
            found, rng, reply = dict[str, str](), stream(self._seed, f"propose {kind} {room}"), ""
            for _ in range(_TRIES):
                if len(found) < count * (1 if kind == "location" else 0.5):
                    reply = self._writer.reply(request, rng.randrange(2**31))
                    found |= {
                        name_key(each): each for each in names_in(reply, kind) if name_key(each) != name_key(room)
                    }
            if kind == "location" and len(found) < min(3, count):
                said = f'It last said: "{one_line(reply)[:100]}"' if words(reply) else "It said nothing."
                raise InputError(
                    f'the writer "{self._writer.name}" gave no list of locations in {_TRIES} tries. {said}'
                )
            return list(found.values())[:count]

        def is_valid(saved: Any) -> bool:
            return (
                isinstance(saved, list) and all(isinstance(e, str) and words(e) for e in saved) and bool(saved or room)
            )

        return list(self._answers.get(f"{kind}s of {room}", ask, is_valid))

    def _texts(self, brief: Brief) -> dict[str, str]:
        """Empty if the model gives nothing usable."""

        def ask() -> dict[str, str]:
            try:
                return next(self._writer.write([brief], self._seed))
            except UnusableText:
                return {}

        def is_valid(saved: Any) -> bool:
            return isinstance(saved, dict) and (
                not saved or set(FIELDS[brief.kind]) == {k for k, v in saved.items() if v and isinstance(v, str)}
            )

        return dict(self._answers.get(f"{brief.kind} {brief.name}", ask, is_valid))
