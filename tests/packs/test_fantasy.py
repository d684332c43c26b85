"""The standards that the shipped pack is written to."""

import re
from collections import Counter

from mlworld.names import words
from mlworld.packs.mentions import Mentions


def test_it_is_large_and_complete(fantasy):
    places = [location for location in fantasy.locations if not location.filler]
    assert len(places) >= 160 and len({place.category for place in places}) >= 16
    assert len(fantasy.locations) - len(places) >= 25
    assert len(fantasy.characters) >= 250 and len(fantasy.objects) >= 500
    assert sum(bool(thing.contents) for thing in fantasy.objects) >= 60
    assert all(place.background and place.neighbors and place.objects for place in places)
    assert all(character.persona and character.emoji for character in fantasy.characters)
    assert all(thing.size and thing.emoji for thing in fantasy.objects)


def test_no_text_is_a_filled_in_template(fantasy):
    texts = [words(entry.description) for entry in [*fantasy.locations, *fantasy.characters, *fantasy.objects]]
    runs = Counter(run for text in texts for run in {tuple(text[i : i + 8]) for i in range(len(text) - 7)})
    assert [run for run, count in runs.items() if count > 3] == []


def test_descriptions_stay_true_wherever_they_are_placed(fantasy):
    mentions = Mentions([thing.name for thing in fantasy.objects])
    for place in fantasy.locations:
        assert not re.search(r"(?i)\b(north|south|east|west)(ern|wards?)?\b", place.description), place.name
        for thing in (fantasy.objects[index] for index in mentions.find(place.description)):
            assert thing.name in place.objects and not thing.gettable, (place.name, thing.name)


def test_listed_neighbours_can_really_touch(fantasy):
    places = {place.name: place for place in fantasy.locations}
    for place in places.values():
        for other in map(places.get, place.neighbors):
            assert abs(place.level - other.level) <= 1 and {place.climate, other.climate} != {"hot", "cold"}
