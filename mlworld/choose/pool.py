"""Cutting chosen settings down to what one world may use, and how well each location that is left suits it."""

from collections.abc import Collection

import numpy as np

from mlworld.choose.settings import Selection
from mlworld.english.names import name_key
from mlworld.packs.editing import with_belongings
from mlworld.packs.model import Entry, PackLocation
from mlworld.packs.validate import by_name
from mlworld.rank.fit import standardised
from mlworld.rank.load import fast_ranker
from mlworld.rank.pretrained.minilm import MiniLM
from mlworld.rank.ranker import Query
from mlworld.rank.theme import summaries_of

# The relevance of a chosen setting's own locations, of the general rooms that they list, and of those next door.
_OWN, _LISTED, _NEXT_DOOR = 0.9, 0.5, 0.1


def narrow(selection: Selection, needed: Collection[Entry], size: int) -> dict[str, float]:
    """Leave out the general entries that no setting lists, as far as `size` allows. Returns the rooms' relevance."""
    pack, rooms = selection.pack, by_name(selection.pack.locations)
    chosen, settings = {each.name for each in selection.chosen}, {each.name for each in pack.settings}
    relevance = {
        key: _OWN if e.category in chosen else _NEXT_DOOR for key, e in rooms.items() if e.category in settings
    }
    relevance |= {name_key(each.name): 1.0 for each in needed if isinstance(each, PackLocation)}
    for key, worth in [*relevance.items()]:
        for other in map(name_key, rooms[key].neighbors):
            relevance[other] = max(relevance.get(other, -1), min(worth, _LISTED))
    if selection.loose:
        relevance = _for_a_loose_fit(selection, relevance, size)
    for key in (queue := [*relevance]):
        for other in map(name_key, rooms[key].neighbors):
            if len(relevance) < size and other not in relevance and rooms[other].category == rooms[key].category:
                relevance[other] = 0
                queue.append(other)
    _join_settings(selection)
    if not selection.loose:
        _adopt_general_rooms(pack.locations, settings)
    extra = [each for each in pack.characters if each.comes]
    selection.pack = with_belongings(pack, [*(rooms[key] for key in relevance), *needed, *extra])
    return relevance


def _for_a_loose_fit(selection: Selection, relevance: dict[str, float], size: int) -> dict[str, float]:
    """The ranker chooses among the nearest setting's locations and the general rooms of the same sort of place."""
    assert selection.loose
    pack, name = selection.pack, selection.loose.role or selection.loose.name
    settings, rooms = {each.name for each in pack.settings}, by_name(pack.locations)
    sorts = {rooms[key].category for key in relevance} - settings
    fit = standardised(fast_ranker().scores("neighbor", [Query(name)], [each.name for each in pack.locations])[0])
    fit += standardised(fast_ranker().likeness([name], summaries_of(pack))[0])
    meanings = MiniLM().meanings([name, *(each.name for each in pack.locations)])
    fit += standardised(meanings[1:] @ meanings[0])
    merits = {}
    for (key, room), own in zip(rooms.items(), fit.tolist(), strict=True):
        if key in relevance or room.category in sorts:
            # A general room is at home in most places, and a setting's own may be at home in no other.
            prior = 2 * min(_LISTED, relevance.get(key, 0)) + (room.category not in settings) * (
                1.5 + (key in relevance)
            )
            merits[key] = own / 2.5 + prior + 9 * (relevance.get(key) == 1)
    best = sorted(merits, key=lambda key: -merits[key])
    surplus = [key for key in best if rooms[key].category in settings and relevance[key] < 1][max(3, size // 4) :]
    best = sorted(best, key=surplus.__contains__)[: size + 1]
    return dict(zip(best, np.linspace(1, 0.3, len(best)).tolist(), strict=True))


def _adopt_general_rooms(locations: list[PackLocation], settings: set[str]) -> None:
    """They have only the settings' people, so that no shop assistant is in a polar station's store room."""
    own = [each for each in locations if each.category in settings]
    people, climates = {name for each in own for name in each.characters}, {each.climate for each in own}
    for room in (each for each in locations if each.category not in settings):
        room.characters = [name for name in room.characters if name in people]
        room.climate = room.climate or (next(iter(climates)) if len(climates) == 1 else None)


def _join_settings(selection: Selection) -> None:
    """Each setting opens on the first by its entrance."""
    rooms = by_name(selection.pack.locations)
    first, *others = (rooms.get(name_key(each.entrance or "")) for each in selection.pack.settings)
    for other in others if first else ():
        if first and other:
            other.neighbors = [*other.neighbors, first.name]
