"""From requirements to the pack that a world is made from, and what the later stages must do with it."""

import random
from collections.abc import Callable
from functools import partial
from itertools import product
from typing import TYPE_CHECKING, Any, NamedTuple, cast

import numpy as np

from mlworld.choose import report
from mlworld.choose.moods import mood_file, set_moods
from mlworld.choose.pool import narrow
from mlworld.choose.refusals import refuse, remove
from mlworld.choose.settings import Selection, select
from mlworld.choose.supply import Supplier, telling
from mlworld.english.names import kind_of, name_key, stems, without_possessives
from mlworld.packs.editing import mend_lists, rename, with_belongings
from mlworld.packs.library import by_noun, listings
from mlworld.packs.model import Entry, Pack, PackLocation
from mlworld.packs.store import find_pack
from mlworld.packs.validate import by_name
from mlworld.rank.arrangement import Tie, arrange, groups_of
from mlworld.rank.theme import Theme, theme_of
from mlworld.read.requirements import Requirements, Wanted
from mlworld.runtime.errors import InputError
from mlworld.write.phrasebook import phrasebook
from mlworld.write.traits import with_properties
from mlworld.write.writer import Writer

if TYPE_CHECKING:
    from mlworld.write.models.instructed import InstructedWriter

DEFAULT_SIZE = 20
MOST_WANTED = 60


class ChosenPack(NamedTuple):
    """A pack that meets some requirements, what is asked of its entries, and how many locations that takes."""

    pack: Pack
    theme: Theme
    least: int


def choose(
    requirements: Requirements,
    pack: str | None,
    size: int | None,
    writer_for: Callable[[Pack], Writer],
    adjust: Callable[[Pack], None] = lambda _: None,
) -> ChosenPack:
    """Logs how the requirements were met. `adjust` may add or remove locations before they are numbered."""
    selection = select(requirements, pack, size or DEFAULT_SIZE)
    if all(location.filler for location in with_properties(selection.pack).locations):
        raise InputError("the pack has no locations to build with (fillers don't count).", find_pack(pack or ""))
    if selection.loose and pack is None and (writer := writer_for(selection.pack)).takes_requests:
        from mlworld.choose.proposing import proposed

        selection = proposed(requirements, selection, cast("InstructedWriter", writer), size or DEFAULT_SIZE)
    if _is_apart(selection):
        _heed_qualifiers(requirements, selection)
    supplier = Supplier(selection, writer_for, requirements.theme)
    supplied = _supply(requirements, selection, supplier)
    needed = [entry for entries in supplied.values() for entry in entries]
    relevance = narrow(selection, needed, size or DEFAULT_SIZE) if _is_apart(selection) else {}
    _take_out(requirements, selection, supplied)
    adjust(mend_lists(selection.pack) if requirements.theme or selection.chosen else selection.pack)
    theme = _theme(requirements, selection, supplied, relevance)
    least = sum(isinstance(each, PackLocation) for each in needed)
    if size and least > size:
        requirements.conflicts.append(f"It asks for {least} locations, and the size is {size}, so some are left out.")
    report.tell(requirements, selection, supplier.written)
    return ChosenPack(selection.pack, theme, least)


def relevance_of(requirements: Requirements, pack: Pack) -> Theme:
    """How well each location of a pack suits some requirements, as it stands."""
    places, people = ([f"{e.mood} {e.name}" for e in requirements.of(kind)] for kind in ("location", "character"))
    theme = theme_of(pack, places, people, requirements.hints)
    for own in (telling(each.name) for each in requirements.refused):
        theme.relevance[[own <= telling(f"{each.name} {each.category}") for each in pack.locations]] = -2
    return theme


def _is_apart(selection: Selection) -> bool:
    return bool(selection.chosen) and selection.pack.name.startswith(selection.chosen[0].path)


def _heed_qualifiers(requirements: Requirements, selection: Selection) -> None:
    """A "vampire nightclub" is a nightclub with a vampire. Other words that its setting lacks are named as hints."""
    pack, period = selection.pack, selection.chosen[0].period
    labels = [
        *(f"{e.name} {e.description}" for e in pack.settings),
        *(" ".join([e.name, *e.tags]) for e in pack.locations),
    ]
    known = telling(" ".join([*labels, *(each.name for each in pack.characters)]))
    for place in (each for each in selection.anchors if each in requirements.wanted and not each.is_proper):
        for word in (each for each in without_possessives(place.name).split()[:-1] if not telling(each) <= known):
            periods = {listings()[n].period for n, name in by_noun("characters").get(kind_of(word), ()) if name == word}
            if periods and periods <= {"fantasy", "future"} - {period} and word not in phrasebook().modifiers:
                requirements.wanted += [Wanted("character", word)] * (not requirements.nobody)
            elif word.islower():
                requirements.hints.append(word)


def _supply(requirements: Requirements, selection: Selection, supplier: Supplier) -> dict[Wanted, list[Any]]:
    """The entries for all that is wanted, but for a place that any of several locations would do for."""
    supplied: dict[Wanted, list[Any]] = {}
    if left := requirements.wanted[MOST_WANTED:]:
        requirements.conflicts.append(f"It names over {MOST_WANTED} things, so {len(left)} are left out.")
    for wanted in requirements.wanted[:MOST_WANTED]:
        is_exact = wanted.kind != "location" or wanted.is_placed or wanted.count or wanted.is_proper or wanted.states
        is_a_room = _is_apart(selection) and _is_a_room(wanted, selection)
        first = next((each for own in supplied.values() for each in own if isinstance(each, PackLocation)), None)
        if wanted.is_region and first and not (wanted.is_placed or wanted.role) and not selection.chosen[1:]:
            rename(selection.pack, first, f"{first.name} ({wanted.name})")
        elif (
            is_exact
            or is_a_room
            or (wanted not in selection.anchors and (_is_apart(selection) or not supplier.has(wanted)))
        ):
            supplied[wanted] = supplier.entries(wanted)
    is_empty = {"spirit", "person"} <= requirements.nobody
    for mood in (each for each in requirements.moods if not is_empty and mood_file().moods[each].brings):
        own = [e for e in selection.pack.characters if mood in e.comes and e.sort not in requirements.nobody]
        stranger = Wanted("character", str(mood_file().moods[mood].brings))
        is_deserted = "person" in requirements.nobody or any(
            mood_file().moods[e].is_deserted for e in requirements.moods
        )
        if mood == "haunted" or not is_deserted:
            supplied[stranger] = own[:1] or supplier.entries(stranger)
    return supplied


def _is_a_room(wanted: Wanted, selection: Selection) -> bool:
    """Whether it is a location's name, or the first other word for just one location of the chosen settings."""
    chosen, own = {each.name for each in selection.chosen}, stems(wanted.name)
    tagged = [e for e in selection.pack.locations if e.category in chosen and own in map(stems, e.tags[:2])]
    is_setting = any(kind_of(wanted.name) in stems(each) for each in chosen)
    return name_key(wanted.name) in by_name(selection.pack.locations) or (len(tagged) == 1 and not is_setting)


def _take_out(requirements: Requirements, selection: Selection, supplied: dict[Wanted, list[Any]]) -> None:
    pack, kept = selection.pack, {id(entry) for entries in supplied.values() for entry in entries}
    for wanted in supplied:
        remove(pack, partial(_is_rival, wanted), kept, [f"{wanted.kind}s"])
    for refused in requirements.refused:
        refuse(pack, refused, kept)
    if selection.ruins:
        _ruin(pack, selection.ruins, kept)
    had = len(pack.characters)
    set_moods(pack, requirements.moods, requirements.nobody, kept)
    if had != len(pack.characters):
        mend_lists(pack)
    if requirements.story or requirements.fixed:
        for location in pack.locations:
            location.dark = None  # Its light could be the answer to an author's own puzzle.


def _is_rival(wanted: Wanted, entry: Entry) -> bool:
    """Three towers are three, and no other chapel can be taken for the one above the crypt."""
    if wanted.count and telling(wanted.name) <= telling(entry.name):
        return True
    return bool(wanted.count or wanted.is_placed) and kind_of(wanted.name) == kind_of(entry.name)


def _ruin(pack: Pack, settings: list[str], kept: set[int]) -> None:
    """Settings from before the catastrophe are abandoned, and have the people of the others."""
    later = {each.name for each in pack.settings} - {*settings}
    others = [each for each in pack.locations if each.category in later]
    ruins = with_belongings(mend_lists(pack), (each for each in pack.locations if each.category not in later))
    theirs = with_belongings(pack, others)
    set_moods(ruins, ["abandoned"], (), kept)
    left = {id(each) for piece in (ruins, theirs) for each in [*piece.characters, *piece.objects]}
    remove(pack, lambda each: id(each) not in left, kept, ["characters", "objects"])
    for number, location in enumerate(ruins.locations):
        location.characters = [*location.characters, *others[number % len(others)].characters[:2]]


def _theme(
    requirements: Requirements, selection: Selection, supplied: dict[Wanted, list[Any]], relevance: dict[str, float]
) -> Theme:
    pack = selection.pack
    numbers = {id(e): n for own in (pack.locations, pack.characters, pack.objects) for n, e in enumerate(own)}
    indices = {wanted: [numbers[id(e)] for e in own if id(e) in numbers] for wanted, own in supplied.items()}
    phrases = {each: f"{each.mood} {each.role or each.name}" for each in requirements.of("location") if not relevance}
    phrases |= {each: name for each, name in selection.anchors.items() if each in phrases and not has_words(pack, each)}
    places, met = ([text for e, text in phrases.items() if (e in supplied) == is_met] for is_met in (False, True))
    fixed = [n for wanted, own in indices.items() if wanted.kind == "location" for n in own]
    people = [each.name for each in requirements.of("character")]
    theme = theme_of(pack, places, people, requirements.hints, fixed, met, has_landmark=bool(relevance))
    if not relevance and selection.chances is not None:
        _add_chances(theme, selection)
    if relevance:
        own = np.array([relevance.get(name_key(each.name), 0) for each in pack.locations], np.float32)
        theme.relevance = np.minimum(1, own + 0.1 * theme.relevance)
        names = [name_key(each.name) for each in pack.locations]
        entrances = [name_key(e.entrance or "") for e in pack.settings[: len(selection.chosen) * (not selection.loose)]]
        doors = [names.index(each) for each in entrances if each in names]
        theme.landmarks = [*theme.landmarks[: len(fixed)], *map(theme.only, doors or [int(own.argmax())])]
        first = indices.get(next(iter(requirements.of("location")), None), [])  # type: ignore[arg-type]
        theme.start = next((each for each in [*first, *doors] if not pack.locations[each].dark), None)
    named = dict.fromkeys(name for each, name in selection.anchors.items() if each in requirements.wanted)
    theme.settings = [np.array([each.category == name for each in pack.locations]) for name in named]
    theme.characters = [n for wanted, own in indices.items() if wanted.kind == "character" for n in own]
    theme.objects = [n for wanted, own in indices.items() if wanted.kind == "object" for n in own]
    if requirements.start and (start := indices.get(requirements.start)):
        theme.start, pack.locations[start[0]].dark = start[0], None
    levels = {each: pack.locations[own[0]].level for each, own in indices.items() if own and each in selection.anchors}
    theme.ties = _ties(requirements, indices, pack)
    tied = {index for each in theme.ties for index in (each.place, each.other)}
    for wanted, before in levels.items():  # A whole setting goes up or down with the location that stands for it.
        climb = pack.locations[indices[wanted][0]].level - before
        for number, each in enumerate(pack.locations):
            each.level += climb * (each.category == selection.anchors[wanted] and number not in tied)
    return theme


def has_words(pack: Pack, place: Wanted) -> bool:
    """Whether some location's name or category has its noun."""
    return any(kind_of(place.name) in telling(f"{each.name} {each.category}") for each in pack.locations)


def _add_chances(theme: Theme, selection: Selection) -> None:
    """In a pack that is used whole, the ranker's likeliest categories gain relevance."""
    assert selection.chances is not None
    pack = selection.pack
    own = {e.name: each for e, each in zip(listings(), selection.chances.tolist(), strict=True) if e.pack == pack.name}
    chances = np.exp([own.get(each.category, -np.inf) for each in pack.locations]).astype(np.float32)
    if chances.max() > 0:
        theme.ask_for(chances / chances.max(), strength=0.7, landmark=not theme.landmarks)


def _ties(requirements: Requirements, indices: dict[Wanted, list[int]], pack: Pack) -> list[Tie]:
    """Those that can hold together. Their locations are moved to the levels that this takes."""
    ties, rng = list[Tie](), random.Random(0)
    for relation in requirements.relations:
        pairs = product(indices.get(relation.place, []), indices.get(relation.other, [])[:1])
        more = [Tie(place, relation.direction, other) for place, other in pairs]
        if more and all(arrange(group, rng) for group in groups_of(ties + more)):
            ties += more
        else:
            requirements.conflicts.append(f'"{relation}" can\'t hold with the rest, and is left out.')
    for group in groups_of(ties):
        rooms = [(pack.locations[n], cell[2]) for cell, n in (arrange(group, rng) or {}).items() if n is not None]
        base = min((room.level - z for room, z in rooms), key=partial(_upheaval, rooms))
        for room, z in rooms:
            room.level = base + z
    return ties


def _upheaval(rooms: list[tuple[PackLocation, int]], base: int) -> float:
    """How far some locations must move if their arrangement begins on this level. The open air is never underground."""
    return sum(
        abs(base + z - each.level) + 0.1 * abs(base + z) + (base + z < 0 and not each.indoors) for each, z in rooms
    )
