"""Finding an entry for each thing that is wanted: in the pack, elsewhere in the library, or else by writing one."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from mlworld.choose.settings import Selection
from mlworld.english.names import (
    definite,
    head_word,
    kind_of,
    name_key,
    sentence,
    singular,
    stems,
    title,
    without_possessives,
)
from mlworld.packs.editing import mend_lists, rename, with_belongings
from mlworld.packs.library import by_noun, listings
from mlworld.packs.model import Entry, Pack, PackLocation, PackObject
from mlworld.packs.store import load_settings
from mlworld.packs.validate import KINDS, by_name
from mlworld.rank.load import fast_ranker
from mlworld.rank.theme import similar_locations
from mlworld.read.requirements import Wanted
from mlworld.write.brief import LONGEST_CONTEXT, Brief, one_line
from mlworld.write.elements import write_elements
from mlworld.write.phrasebook import phrasebook
from mlworld.write.similar import elements_of, namesake
from mlworld.write.writer import Writer

# The pack's village will do for a quiet, poor or little one. It won't for one of glass.
_SLIGHT = {"size", "age", "temper", "light", "wealth"}
_NEIGHBOURS, _LIKELIEST, _ALIKE = 4, 2, 0.6


def telling(text: str) -> set[str]:
    """The stems of a name, without its small words."""
    return set(stems(name_key(without_possessives(text)))) - {"of", "the", "a", "and"}


class Supplier:
    """Adds what is wanted to the pack of one request. What it writes is the same for every seed."""

    def __init__(self, selection: Selection, writer_for: Callable[[Pack], Writer], theme: str) -> None:
        self._selection, self._pack, self._writer_for = selection, selection.pack, writer_for
        self._theme = one_line(theme)[:LONGEST_CONTEXT]
        self._taken: list[Entry] = []
        #: The entries that had to be written.
        self.written: list[Entry] = []

    @cached_property
    def writer(self) -> Writer:
        return self._writer_for(self._pack)

    @cached_property
    def _categories(self) -> list[str]:
        """Those that the world is set in, the main one first. In a user's own pack there may be none."""
        selection = self._selection
        names = [*(each.name for each in selection.chosen), *selection.anchors.values()]
        if not selection.chosen and selection.chances is not None:
            order = (listings()[each] for each in np.argsort(-selection.chances, kind="stable"))
            names += [each.name for each in order if each.pack == self._pack.name][:_LIKELIEST]
        return list(dict.fromkeys(names))

    @cached_property
    def _own(self) -> set[int]:
        """The identities of what those categories have or list, which come before any other entry."""
        rooms = [each for each in self._pack.locations if each.category in self._categories]
        listed = {name_key(name) for each in rooms for name in each.neighbors} if self._selection.chosen else ()
        rooms += [each for each in self._pack.locations if name_key(each.name) in listed]
        own = with_belongings(self._pack, rooms) if rooms else self._pack
        return {id(each) for kind in KINDS for each in getattr(own, kind)}

    def entries(self, wanted: Wanted) -> list[Any]:
        """As many as are wanted, each with the wanted noun in its name."""
        if wanted not in self._selection.anchors and not wanted.is_proper:
            self._correct_kind(wanted)
        found = self._named(wanted) if wanted.is_proper else self._plain(wanted, wanted.count or 1)
        for entry in found:
            self._taken.append(entry)
            if isinstance(entry, PackLocation):
                entry.filler = False
            said = (
                sentence(f"{definite(wanted.name.lower() if not wanted.is_proper else wanted.name)} {e}")
                for e in wanted.states
            )
            entry.description = " ".join([entry.description, *said])
            if wanted.states and isinstance(entry, PackObject) and "device" in (own := entry.properties or []):
                entry.properties = {**own, "running": True} if isinstance(own, dict) else [*own, "running"]
        return found

    def has(self, wanted: Wanted) -> bool:
        """Whether a location or a category of the pack is of that kind."""
        noun = kind_of(wanted.name)
        rooms = [e for e in self._pack.locations if noun in (kind_of(e.name), kind_of(e.category)) and not e.filler]
        return any(self._covers(each, wanted.name) for each in rooms)

    def _correct_kind(self, wanted: Wanted) -> None:
        """Overrule the tagger where the noun is known, and only as another kind."""
        noun = kind_of(wanted.name)
        if not any(kind_of(each.name) == noun for each in elements_of(self._pack, wanted.kind)):
            kinds = [kind for kind, own in phrasebook().nouns.items() if (noun,) in own or noun in by_noun(f"{kind}s")]
            wanted.kind = kinds[0] if len(kinds) == 1 and not wanted.is_placed else wanted.kind

    def _plain(self, wanted: Wanted, count: int) -> list[Any]:
        name = _one(wanted.name) if wanted.count or wanted.kind != "location" else wanted.name
        wanted = wanted if wanted in self._selection.anchors else replace(wanted, name=name)
        own = self._free(wanted)
        # From elsewhere, only the very thing will do, since a gingerbread man is no old man.
        own = [each for each in own if id(each) in self._own or telling(each.name) == telling(name)]
        found = [each for each in own if kind_of(each.name) == kind_of(name) and telling(name) <= telling(each.name)]
        found = sorted(found, key=lambda e: (id(e) not in self._own, telling(e.name) != telling(name)))[:count]
        if not found and count == 1:
            found = [each for each in [self._alike(wanted, own)] if each]
        if len(found) < count and not any(
            name_key(e.name) == name_key(name) for e in elements_of(self._pack, wanted.kind)
        ):
            found += [each for each in [self._borrowed(wanted)] if each]
        if len(found) == count:
            return found
        known = by_name(elements_of(self._pack, wanted.kind))
        others = [f"{word} {name}" for word in phrasebook().general[f"another {wanted.kind}"]]
        names = [each for each in [name] * (count == 1 or not found) + others if name_key(each) not in known]
        return found + self._write(wanted, names[: count - len(found)])

    def _named(self, wanted: Wanted) -> list[Any]:
        """A place takes over a room of its kind. A person or thing is written, so that no sentence is false."""
        own, anchor = self._free(wanted), self._selection.anchors.get(wanted)
        if same := by_name(own).get(name_key(wanted.name)):
            same.name = same.name if wanted.kind == "location" else wanted.name
            return [same]
        name, noun = _capitalised(wanted.name), kind_of(wanted.role or wanted.name)
        if wanted.kind != "location":
            (entry,) = self._write(wanted, [wanted.role or name], article="" if wanted.role else "none")
            entry.name, entry.article = name, "none" if wanted.kind == "character" else None
            return [entry]
        room = next((each for each in own if kind_of(each.name) == noun and id(each) in self._own), None)
        is_first = not any(isinstance(each, PackLocation) for each in self._taken)
        if not room and (anchor or (not wanted.role and is_first and self._selection.chosen)):
            room = self._entrance(anchor or self._selection.chosen[0].name)
            name = f"{room.name} ({name})"
        room = (
            room or (self._plain(Wanted("location", wanted.role), 1) if wanted.role else self._write(wanted, [name]))[0]
        )
        rename(self._pack, room, name)
        return [room]

    def _alike(self, wanted: Wanted, own: list[Any]) -> Any:
        """One that is the same thing under other words. A location is given the wanted ones."""
        name, noun = wanted.name, kind_of(wanted.name)
        if wanted.kind != "location":
            return next((e for e in own if kind_of(e.name) == noun and self._covers(e, name)), None)
        category = self._selection.anchors.get(wanted) or next(
            (each.category for each in own if kind_of(each.category) == noun and self._covers(each, name)), None
        )
        if room := next((e for e in own if e.category == category and telling(name) <= telling(e.name)), None):
            return room
        rooms = [each for each in own if category in (None, each.category)]
        room = next((each for each in rooms if kind_of(each.name) == noun and self._covers(each, name)), None)
        tagged = [
            (stems_.index(stems(name)), n)
            for n, e in enumerate(rooms)
            if stems(name) in (stems_ := [*map(stems, e.tags[:3])])
        ]
        room = room or (rooms[min(tagged)[1]] if tagged else None)
        if not room and category and (entrance := self._entrance(category)) in own:
            rename(self._pack, entrance, f"{entrance.name} ({title(name)})")
            return entrance
        if room and name_key(name) not in by_name(self._pack.locations):
            rename(self._pack, room, title(name))
        return room

    def _covers(self, entry: Entry, name: str) -> bool:
        """Whether every word of `name` is true of the entry, or too slight to matter."""
        labels = [entry.category, *entry.tags] if isinstance(entry, PackLocation) else []
        left = telling(name) - telling(" ".join([entry.name, *labels, entry.description]))
        return all(word in (known := phrasebook().modifiers) and known[word].axis in _SLIGHT for word in left)

    def _entrance(self, category: str) -> PackLocation:
        rooms = [each for each in self._pack.locations if each.category == category and not each.filler]
        named = {name_key(each.entrance or "") for each in self._pack.settings if each.name == category}
        return min(rooms, key=lambda e: (e in self._taken, name_key(e.name) not in named, e.indoors, abs(e.level)))

    def _borrowed(self, wanted: Wanted) -> Any:
        """From the likeliest other setting of the world's pack. What only one other period has can come from there."""
        if (chances := self._selection.chances) is None:
            return None
        home, key = listings()[int(chances.argmax())], f"{wanted.kind}s"
        found = [
            (n, name) for n, name in by_noun(key).get(kind_of(wanted.name), []) if telling(wanted.name) <= telling(name)
        ]
        own = [each for each in found if listings()[each[0]].pack == home.pack]
        if not own and wanted.kind != "location" and len({listings()[n].period for n, _ in found}) == 1:
            own = [each for each in found if telling(each[1]) == telling(wanted.name)]
        own = [each for each in own if name_key(each[1]) not in by_name(getattr(self._pack, key))]
        own = [e for e in own if fast_ranker().likeness([wanted.name], [e[1]])[0, 0] >= _ALIKE]
        if not own:
            return None
        number, name = max(own, key=lambda each: (telling(each[1]) == telling(wanted.name), chances[each[0]]))
        lender = load_settings([(listings()[number].pack, listings()[number].id)])
        entry = by_name(getattr(lender, key))[name_key(name)]
        if isinstance(entry, PackLocation):
            entry.characters = []
        for kind, piece in ((kind, with_belongings(lender, [entry])) for kind in KINDS):
            known = by_name(getattr(self._pack, kind))
            getattr(self._pack, kind).extend(e for e in getattr(piece, kind) if name_key(e.name) not in known)
        if isinstance(entry, PackLocation):
            self._settle(entry)
        mend_lists(self._pack)
        return entry

    def _write(self, wanted: Wanted, names: Iterable[str], article: str = "") -> list[Any]:
        is_place = wanted.kind == "location"
        briefs = [Brief(wanted.kind, title(each) if is_place else each, self._theme, article=article) for each in names]
        entries = list(write_elements(self.writer, briefs, self._pack, 0))
        for brief, entry in zip(briefs, entries, strict=True):
            match = namesake(brief, self._pack) if is_place else None
            match = match if id(match) in self._own else None
            elements_of(self._pack, wanted.kind).append(entry)
            if match and not match.filler:
                entry.neighbors, entry.tags, entry.look = [*match.neighbors], match.tags, match.look
                entry.objects, entry.characters = match.objects, match.characters
            elif is_place:
                self._settle(entry)
        self.written += entries
        return entries

    def _settle(self, location: PackLocation) -> None:
        """Give a new location neighbours: those most like it, and in a chosen setting, its entrance too."""
        pack, is_placed = self._pack, self._selection.chosen or self._selection.anchors
        likest = [pack.locations[each] for each in similar_locations(location, pack, 5 * _NEIGHBOURS)[0]]
        likest = [each for each in likest if id(each) in self._own or not is_placed][:_NEIGHBOURS]
        if likest := [self._entrance(each) for each in self._categories[:1] if is_placed] + likest:
            location.category, location.climate = likest[0].category, location.climate or likest[0].climate
            location.look = location.look or next((e.look for e in likest if e.indoors == location.indoors), None)
            steps = np.array([abs(each.level - location.level) + each.indoors for each in likest])
            location.neighbors = [e.name for e, step in zip(likest, steps, strict=True) if step <= max(1, steps.min())]

    def _free(self, wanted: Wanted) -> list[Any]:
        taken = set(map(id, self._taken))
        return [each for each in elements_of(self._pack, wanted.kind) if id(each) not in taken]


def _one(name: str) -> str:
    """In the singular: "jug of cider" for "jugs of cider"."""
    head = head_word(name)
    return " ".join(singular(head) if name_key(word) == head != singular(head) else word for word in name.split())


def _capitalised(name: str) -> str:
    return title(name) if name.islower() else name
