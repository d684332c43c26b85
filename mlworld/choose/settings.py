"""Choosing the settings that suit some requirements, and loading no more than those."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from mlworld.english.names import kind_of, name_key, stems, without_possessives
from mlworld.packs.editing import join
from mlworld.packs.library import Listing, listings, pack_with_most
from mlworld.packs.model import Pack
from mlworld.packs.store import DEFAULT_PACK, load_pack, load_settings, parts_of
from mlworld.rank.ranker import Floats
from mlworld.rank.settings import Judgement, clues_of, setting_ranker
from mlworld.read.requirements import Requirements, Wanted

#: The chance that a place, read alone, needs for a setting of its own: in the world's period, and in another.
_LIKELY, _CERTAIN = 0.35, 0.8
#: For the whole theme, the logarithm of how much less likely than the main setting another of its pack may be.
_RIVAL = -2.5
_MOST_SETTINGS = 6
# A setting is a town if several of its locations look like this.
_STREETS, _SEVERAL = ("street", "town", "village"), 3
# About how many fillers and general rooms a setting has, beside its own locations.
_OTHER_ROOMS = 6
# The chance needed that a place is a setting itself: if that setting is likely, and if it is not.
_FITS, _FITS_ANYWAY = 0.5, 0.7


@dataclass
class Selection:
    """The pack for a request, and how it was come by."""

    pack: Pack
    #: The settings that were chosen, the main one first. There are none if the pack is used whole.
    chosen: list[Listing] = field(default_factory=list)
    #: For each wanted place that is a whole setting, the name of that.
    anchors: dict[Wanted, str] = field(default_factory=dict)
    #: The main place, if no setting is of its kind.
    loose: Wanted | None = None
    #: The logarithm of each listing's chance. None if the user named the pack, and so nothing may be borrowed.
    chances: Floats | None = None
    #: The names of settings from before a catastrophe, which the world has only as ruins.
    ruins: list[str] = field(default_factory=list)


def select(requirements: Requirements, given: str | None, size: int) -> Selection:
    """A pack that is `given` decides, though its settings are still chosen from. With no clue, it is `fantasy`."""
    if given is None and requirements.fixed:
        usual, count = pack_with_most(each.name for each in requirements.fixed.locations)
        given = usual if count > 2 and 2 * count > len(requirements.scenes) else None
    if given and (parts := parts_of(given)):
        pack, known = load_pack(given), {(each.pack, each.id): each for each in listings() if each.is_apart}
        found = Selection(pack, [known[each] for each in parts if each in known])
        for (place, alone), listing in product(_judged(requirements.of("location")).items(), found.chosen):
            if alone.fits[listings().index(listing)] > _FITS:
                found.anchors[place] = listing.name
        return found
    is_apart = [each.pack == given and each.is_apart for each in listings()] if requirements.clues and given else []
    if not requirements.clues or (given is not None and not any(is_apart)):
        return Selection(load_pack(DEFAULT_PACK if given is None else given))
    may_mix = given is None and not (requirements.story and requirements.story.is_told and not requirements.theme)
    return _Selector(requirements, *likeliest(requirements, is_apart), may_mix=may_mix).selection(size)


def likeliest(requirements: Requirements, among: Sequence[bool] = ()) -> tuple[Listing, Judgement]:
    """The best setting of the best pack, and what the ranker makes of every listing."""
    chances = (judgement := setting_ranker().judge([requirements.clues])[0]).chances
    if (period := requirements.period or _period_of_regions(requirements)) or among:
        chances[~np.array(among or [each.period == period for each in listings()])] = -np.inf
    packs = np.array([each.pack for each in listings()])
    home = max(dict.fromkeys(packs.tolist()), key=lambda name: np.logaddexp.reduce(chances[packs == name]))
    return listings()[int(np.where(packs == home, chances, -np.inf).argmax())], judgement


def _period_of_regions(requirements: Requirements) -> str | None:
    """Whatever is on Mars is in the future."""
    is_future = np.array([each.pack == "future" for each in listings()])
    alone = _judged([each for each in requirements.of("location") if each.is_region]).values()
    return "future" if any(np.exp(each.chances[is_future]).sum() > _CERTAIN for each in alone) else None


def with_neighbours(chosen: Sequence[Listing], size: int) -> list[Listing]:
    """With the settings next door, and next door to those, while a world of this size needs more."""
    by_id, parts = {(each.pack, each.id): each for each in listings()}, [*chosen]
    for listing in parts:
        for other in (by_id[listing.pack, each] for each in listing.near):
            if other not in parts and sum(len(each.names["locations"]) + _OTHER_ROOMS for each in parts) < size:
                parts.append(other)
    return parts


def _judged(places: Sequence[Wanted]) -> dict[Wanted, Judgement]:
    """What the ranker makes of each place, read alone."""
    clues = {each: own for each in places if (own := clues_of("location", [each.role or each.name]))}
    return dict(zip(clues, setting_ranker().judge(list(clues.values())), strict=True)) if clues else {}


class _Selector:
    """Adds to the main setting one for each wanted place that needs it."""

    def __init__(self, requirements: Requirements, main: Listing, whole: Judgement, may_mix: bool) -> None:
        self._requirements, self._main, self._whole, self._may_mix = requirements, main, whole, may_mix
        self._home = load_settings([(main.pack, main.id)]) if main.is_apart else load_pack(main.pack)
        self._found = Selection(self._home, [main] * main.is_apart, chances=whole.chances)

    def selection(self, size: int) -> Selection:
        found, places = self._found, [*self._requirements.of("location"), *self._requirements.scenes]
        for place, alone in _judged(places).items():
            self._find(place, alone, is_first=place is places[0])
        if places and self._main.is_apart and not found.anchors and places[0] not in self._requirements.scenes:
            is_named = places[0].is_proper and not places[0].role
            found.loose = None if is_named or self._has_room(places[0]) else places[0]
        if len(own := [e for e in places if not e.is_region]) == 1 and self._is_one_building_of_a_town(own[0]):
            found.loose, found.anchors = own[0], {}
        parts = with_neighbours(found.chosen, size * self._main.is_apart)
        if found.ruins and not any(kind_of(each.name) == kind_of(self._main.name) for each in places):
            found.chosen.remove(self._main)  # It only lends its people, and what lies round the ruins.
            found.anchors = {a: found.ruins[0] if b == self._main.name else b for a, b in found.anchors.items()}
        if not self._main.is_apart and parts:
            found.pack = join(self._home, [load_settings([(each.pack, each.id) for each in parts])], overrides=False)
        elif parts[1:]:
            found.pack = load_settings([(each.pack, each.id) for each in parts])
        return found

    def _find(self, place: Wanted, alone: Judgement, is_first: bool) -> None:
        found, main = self._found, self._main
        if own := self._category(place) or main.name * self._is_main(place, alone, is_first):
            found.anchors[place] = own
            return
        if (self._has_room(place) and not (is_first and main.is_apart)) or len(found.chosen) >= _MOST_SETTINGS:
            return
        if not is_first and place.is_proper and not place.role and (place.is_region or " " not in place.name):
            return  # A town or a country says where the setting is.
        chances = np.exp(alone.chances)
        is_kin = np.array([each.pack in (main.pack, self._home.ruins_of) for each in listings()])
        kin = chances * is_kin / max(1e-9, float(chances @ is_kin))
        for shares, least in ((kin, _LIKELY), (chances, _CERTAIN)):
            other = listings()[best := int(shares.argmax())]
            is_foreign = other.pack not in (main.pack, self._home.ruins_of)
            # A place with no date would be taken for a modern one, so only other periods can be mixed in.
            if shares.max() < least or (is_foreign and (not self._may_mix or is_first or other.period == "present")):
                continue
            if alone.fits[best] > _FITS and (other.pack != main.pack or self._is_meant(other, place)):
                found.anchors[place] = other.name
                if other not in found.chosen and (other.is_apart or is_foreign):
                    found.chosen.insert(0 if is_first else len(found.chosen), other)
                    found.ruins += [other.name] * (other.pack == self._home.ruins_of)
                return

    def _is_main(self, place: Wanted, alone: Judgement, is_first: bool) -> bool:
        """Whether a place is the main setting itself. Once one has been, the next is rather a part of it."""
        if stems(place.role or place.name) == stems(self._main.name):
            return True
        is_taken = any(name == self._main.name and not each.is_proper for each, name in self._found.anchors.items())
        judgement = self._whole if is_first and place not in self._requirements.scenes else alone
        fit, chance = judgement.fits[own := listings().index(self._main)], np.exp(self._whole.chances[own])
        is_sure = fit > (_FITS if chance > _LIKELY or self._requirements.period else _FITS_ANYWAY)
        return bool(is_sure) and (place.is_proper or not is_taken)

    def _is_one_building_of_a_town(self, place: Wanted) -> bool:
        """Then the world is that building and what lies round it, and no tour of the town."""
        rooms, noun = (
            [e for e in self._home.locations if e.category == self._main.name],
            kind_of(place.role or place.name),
        )
        is_area = place.is_area or (place.is_proper and not place.role) or noun in stems(self._main.name)
        if is_area or place in self._requirements.scenes or self._found.chosen != [self._main]:
            return False
        is_of_it = (noun in stems(" ".join([each.name, *each.tags])) for each in rooms)
        return sum(each.look in _STREETS for each in rooms) >= _SEVERAL and sum(is_of_it) < _SEVERAL

    def _is_meant(self, other: Listing, place: Wanted) -> bool:
        """Whether the place has a second setting's name, or that setting also suits the whole theme."""
        chances, own = self._whole.chances, set(stems(place.role or place.name))
        is_named = any(own.issuperset(stems(each)) for each in other.name.split(" and "))
        behind = chances[listings().index(other)] - chances[listings().index(self._main)]
        return is_named or not other.is_apart or bool(behind > _RIVAL)

    def _category(self, place: Wanted) -> str:
        """In a pack that is used whole, the one that has the place's noun, and its other words too: a dwarven mine."""
        wanted, labels = set(stems(name_key(without_possessives(place.name)))), defaultdict[str, set[str]](set)
        for room in () if self._main.is_apart else self._home.locations:
            if kind_of(room.category) == kind_of(place.name):
                labels[room.category].update(stems(without_possessives(" ".join([room.category, *room.tags]))))
        fitting = [name for name, own in labels.items() if wanted <= own]
        return min(fitting, key=lambda name: len(wanted ^ {*stems(without_possessives(name))}), default="")

    def _has_room(self, place: Wanted) -> bool:
        wanted = set(stems(without_possessives(place.role or place.name)))
        names = (
            without_possessives(e) for room in self._home.locations for e in (room.name, room.category, *room.tags[:3])
        )
        return any(kind_of(each) == kind_of(place.role or place.name) and wanted <= {*stems(each)} for each in names)
