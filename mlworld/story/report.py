"""A mold as plain data, in the author's own names."""

from typing import Any

from mlworld.story.mold import ExpandedMotif, Mold
from mlworld.story.motifs import Chain
from mlworld.world.facts import placement


def summary(mold: Mold) -> dict[str, Any]:
    """What `story compile --json` prints."""
    cast, found = mold.story.cast, mold.inventories
    narrative = found.narrative_locations()

    def initial(id_: str) -> list[str]:
        return [cast[each].written for each in found.initial[id_]]

    places = {each.id: [found.stays[each.id][0].keeper or ""] for each in cast.of("character")}
    for event in mold.story.events:
        for placed in (each for each in map(placement, event.adds) if each and each.thing in places):
            places[placed.thing] += [placed.holder] * (placed.relation == "at")

    def visits(id_: str) -> list[str]:
        return list(dict.fromkeys(cast[each].written for each in places[id_]))

    return {
        "locations": {
            each.written: {"kind": "narrative" if each.id in narrative else "motif-only", "initial": initial(each.id)}
            for each in cast.of("location")
        },
        "characters": {
            each.written: {"start": visits(each.id)[0], "initial": initial(each.id), "visits": visits(each.id)}
            for each in cast.of("character")
        }
        | {e.written: {"start": None, "initial": [], "visits": []} for e in mold.story.absent if e.root == "character"},
        "objects": list(dict.fromkeys(each.written for each in cast.of("object"))),
        "stifs": [
            each._asdict() | {"location": cast[each.location].written, "object": cast[each.object].written}
            for each in found.stifs
        ],
        "pack": mold.motifs.pack.name,
        "motifs": {cast[id_].written: _motif(mold, choices[0]) for id_, choices in mold.expanded.items()},
    }


def _motif(mold: Mold, expanded: ExpandedMotif) -> dict[str, Any]:
    pack, cast = mold.motifs.pack, mold.story.cast

    def told(chain: Chain) -> list[dict[str, str]]:
        return [{"relation": link.relation, "object": pack.objects[link.to].name} for link in chain]

    likeliest = sorted(expanded.motif.items(), key=lambda each: -each[1])
    return {
        "like": pack.locations[expanded.match.place].name,
        "objects": {pack.objects[thing].name: round(chance, 2) for thing, chance in likeliest},
        "expansion": {cast[id_].written: told(chains[0]) if chains else [] for id_, chains in expanded.chains.items()},
    }
