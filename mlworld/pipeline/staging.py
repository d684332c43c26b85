"""Putting a story's locations, characters and objects into a decorated world, as they are at one time."""

import re
from collections import defaultdict
from copy import deepcopy
from functools import cached_property
from typing import Any

from mlworld.english.names import kind_of, sentence, sentences
from mlworld.layout.guarding import Guarding
from mlworld.layout.scenes import Scenes
from mlworld.packs.mentions import Mentions
from mlworld.pipeline.agreement import is_altered
from mlworld.pipeline.describer import StoryDescriber
from mlworld.populate.dress import Rests
from mlworld.story.cast import Member
from mlworld.story.decoration import exclude_from_actions, is_dark_at_first
from mlworld.story.mold import Mold
from mlworld.story.sketch import add_barriers, script_of
from mlworld.story.zones import Zones
from mlworld.world.facts import Placement, placement
from mlworld.world.model import Character, Location, Object, Quest, Relation, Script, World
from mlworld.world.script import Event

_UNNAMED = ("player", "me", "you")
_LIGHT = re.compile(
    r"(?i)\w*(light|glow|gleam|shin|burn|flicker|blaz|flam)\w*|\b(sun\w*|\w*lit|lamps?|torch\w*|candle\w*)\b"
)


class Stager:
    """What is the same in every world of one story at one time is worked out once."""

    def __init__(self, mold: Mold, describer: StoryDescriber, time: int) -> None:
        self._mold, self._cast, self._pack, self._time = mold, mold.story.cast, mold.motifs.pack, time
        self._now, self._describer = mold.story.situation(time), describer
        self._free = set(mold.story.free)
        self._texts: dict[tuple[str, int], str] = {}

    def stage(self, world: World, scenes: Scenes, rests: Rests) -> None:
        story, now, told, first = self._mold.story, self._now, set[int](), world.start
        places = {location.id: location for location in world.locations}
        for id_, motif in sorted(scenes.motifs.items(), key=lambda each: -each[1].match.score):
            self._rename(places[id_], motif.match.place, motif.match.is_sure and motif.match.place not in told)
            told.add(motif.match.place)
        world.characters[:0] = [each.model_copy(deep=story.is_extended) for each in self._characters]
        world.story = self._branching(world, scenes.guarding) if story.player else self._linear(world, rests)
        objects = [self._object(member, rests, first) for member in self._cast.of("object")]
        world.objects[:0] = [each for each in objects if each.id in now.where]
        world.story.offstage = [each for each in objects if each.id not in now.where]
        exclude_from_actions(world, story)

    def _linear(self, world: World, rests: Rests) -> Script:
        events = [self._bound(event, rests) for event in self._mold.story.events]
        world.start = next((event.at for event in events if (event.point or 0) > self._time), events[-1].at)
        facts = [fact for fact in self._now.facts if not placement(fact)]
        return Script(title=self._mold.story.title, time=self._time, facts=facts, events=events)

    def _branching(self, world: World, guarding: Guarding) -> Script:
        story, places = self._mold.story, {each.position: each for each in world.locations}
        add_barriers(world, story, [(places[one].id, places[other].id) for one, other in guarding.doorways])
        # Where the story has no light, no filler may have any.
        dark = {zone for zone, ids in Zones(story).members.items() if all(is_dark_at_first(story, e) for e in ids)}
        for cell in (cell for cell, zone in guarding.zones.items() if zone in dark):
            places[cell].dark = places[cell].dark if places[cell].id in self._cast.members else True
        hero, title = self._cast[story.player or ""].spoken, f"{sentence(story.title)} " if story.title else ""
        end = "an ending" if all(each.wins for each in story.endings) else "a good ending"
        part = "" if story.player in _UNNAMED else f"You are {hero}. "
        world.quest = Quest(goal=story.goal or f"{title}{part}Find your way to {end}.")
        world.carry_limit = story.carry_limit
        return script_of(story)

    def _rename(self, location: Location, place: int, is_same: bool) -> None:
        member = self._cast[location.id]
        kinds = self._mold.taxonomy.lineage(member.natural, "location")
        location.name, location.filler = member.name, False
        text = self._true_text(member.id, place) * (is_same and not is_altered(member))
        location.description = text and self._describer.true_of(member.id, text)
        given = self._given(member.id)
        if not location.description:
            location.indoors = "outdoors" not in kinds if kinds else location.indoors
            texts = {"background": None, "writer": None} if "description" in given else self._describer.text(member.id)
            given = texts | given
        for field, value in given.items():
            setattr(location, field, value)
        if (own := self._mold.story.given.get(member.id)) and "description" not in own:
            # Nothing that was generated may light a dark location, or describe the author's scenery another way.
            nouns, is_dark = (
                Mentions([*map(kind_of, own.get("scenery", ()))]),
                is_dark_at_first(self._mold.story, member.id),
            )
            kept = [e for e in sentences(location.description) if not (nouns.find(e) or (is_dark and _LIGHT.search(e)))]
            location.description = " ".join(kept) or sentence(f"this is {member.spoken}")

    def _given(self, id_: str) -> dict[str, Any]:
        given = deepcopy(self._mold.story.given.get(id_, {}))
        return given | ({"writer": None} if "description" in given else {})

    def _true_text(self, id_: str, place: int) -> str:
        """The pack's description, without the sentences that name someone or something that is not always here."""
        if (id_, place) not in self._texts:
            mentions, homes = self._nouns
            parts = sentences(self._pack.locations[place].description)
            true = [part for part in parts if all(id_ in homes[noun] for noun in mentions.find(part))]
            self._texts[id_, place] = " ".join(true)
        return self._texts[id_, place]

    @cached_property
    def _nouns(self) -> tuple[Mentions, list[set[str | None]]]:
        """What the story's characters and portable objects are called, and for each noun, where one always is."""
        homes: dict[str, set[str | None]] = defaultdict(set)
        for id_, stays in self._mold.inventories.stays.items():
            if id_ not in self._mold.props or "gettable" in self._mold.props[id_].affordances:
                homes[kind_of(self._cast[id_].natural)].add(stays[0].keeper if len(stays) == 1 else None)
        return Mentions(list(homes)), list(homes.values())

    @cached_property
    def _characters(self) -> list[Character]:
        characters = []
        for member in self._cast.of("character"):
            own = self._describer.text(member.id, self._mold.pack_matches[member.id])
            where = self._now.location(member.id)
            given = self._given(member.id)
            own = own | ({"speaks": True} if "topics" in given else {})
            own |= {"description": "You look much as you always do."} if given and member.id in _UNNAMED else {}
            characters.append(Character.model_validate({**_naming(member), "location": where, **own, **given}))
        return characters

    def _object(self, member: Member, rests: Rests, nowhere: str) -> Object:
        prop, now, double = self._mold.props[member.id], self._now, self._mold.pack_matches[member.id]
        placed = _rested(now.where.get(member.id) or Placement("at", member.id, nowhere), rests)
        relation: Relation = "on" if placed.relation == "on" else "in"
        if placed.relation == "has":
            worn, wielded = (now.holds(f"{use} {placed.holder} {member.id}") for use in ("wears", "wields"))
            relation = "worn" if worn else "wielded" if wielded else "carried"
        text = self._describer.text(member.id, double)
        where = {"holder": placed.holder, "relation": relation}
        # What the player can pick up like anything else is named like anything else: "a lamp".
        naming = _naming(member) | ({"article": None} if member.id in self._free and not member.is_proper else {})
        return Object.model_validate({**naming, **text, **where, **vars(prop), **self._given(member.id)})

    def _bound(self, event: Event, rests: Rests) -> Event:
        """What is set down in a location goes on or in what the motif has for it."""
        adds = [
            _rested(placed, rests).fact if (placed := placement(fact)) and placed.holder == event.at else fact
            for fact in event.adds
        ]
        return event.model_copy(update={"adds": adds, "needs": [*event.needs], "removes": [*event.removes]})


def _rested(placed: Placement, rests: Rests) -> Placement:
    rest = rests[placed.holder].get(placed.thing) if placed.relation == "at" else None
    return Placement(rest[0], placed.thing, rest[1].id) if rest else placed


def _naming(member: Member) -> dict[str, str]:
    return {"id": member.id, "name": member.name, "article": "none" if member.is_proper else "the"}
