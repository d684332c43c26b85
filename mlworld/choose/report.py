"""Saying how a request was read, and what of it could not be met."""

import logging

import numpy as np

from mlworld.choose.moods import mood_file
from mlworld.choose.settings import Selection
from mlworld.english.names import listing
from mlworld.packs.library import listings
from mlworld.packs.model import Entry
from mlworld.read.requirements import Requirements, Wanted

log = logging.getLogger(__name__)
_PERIODS = {"present": "the present day", "industrial": "1800 to 1960", "historical": "before 1800"}
_PERIODS |= {"future": "the future", "fantasy": "fantasy"}
_NOBODY = {"person": "people", "animal": "animals"}
_MOST_HINTS = 6
# Below this chance of its best setting, as a logarithm, a theme that doesn't name the setting has said too little.
_UNSURE = -1.2


def tell(requirements: Requirements, selection: Selection, written: list[Entry]) -> None:
    if requirements.theme.strip():
        log.info("Read as: %s.", "; ".join(filter(None, _parts(requirements, selection))))
    elif selection.chances is not None:
        log.info("The best fit is %s. --pack chooses another.", source_of(selection))
    if written:
        log.info("Written by %s, since the pack lacks them: %s.", written[0].writer, ", ".join(e.name for e in written))
    if requirements.theme.strip() and not requirements.clues and not (requirements.refused or requirements.nobody):
        log.warning('The theme "%s" has no words to go by.', requirements.theme)
    if selection.loose:
        log.warning(
            'No setting is "%s", so the fit is loose: the rest is from the nearest, and from general rooms. A language '
            "model as --writer would write the whole setting, and `mlworld pack create` saves one to edit.",
            selection.loose.role or selection.loose.name,
        )
    elif requirements.theme and not selection.anchors and _is_guess(selection):
        log.warning("The setting is a guess. Name the kind of place and its period, or give --pack.")
    for conflict in requirements.conflicts:
        log.warning("%s", conflict)


def _is_guess(selection: Selection) -> bool:
    if selection.chances is None or not selection.chosen:
        return False
    return bool(
        selection.chances[listings().index(selection.chosen[0])] - np.logaddexp.reduce(selection.chances) < _UNSURE
    )


def source_of(selection: Selection) -> str:
    pack = selection.pack
    if not selection.chosen or "/" not in pack.name:
        return listing([f'the pack "{pack.name}"', *(each.name for each in selection.chosen)])
    periods = listing(
        [
            *dict.fromkeys(
                "after a catastrophe" if each.name in selection.ruins else _PERIODS[each.period]
                for each in selection.chosen
            )
        ]
    )
    return f"{listing([each.name for each in selection.chosen])} ({periods})"


def _parts(requirements: Requirements, selection: Selection) -> list[str]:
    wanted = [
        _spoken(each) for each in requirements.wanted if each not in selection.anchors or each.is_proper or each.count
    ]
    refused = [each.name for each in requirements.refused]
    nobody = ["characters"] if len(requirements.nobody) > 2 else [_NOBODY[each] for each in sorted(requirements.nobody)]
    hints = [f'"{each}"' for each in dict.fromkeys(requirements.hints)]
    hints[_MOST_HINTS:] = [f"{len(hints) - _MOST_HINTS} more"] * (len(hints) > _MOST_HINTS)
    return [
        source_of(selection),
        ", ".join(mood_file().moods[each].name for each in requirements.moods),
        f"with {listing(wanted)}" * bool(wanted),
        *map(str, requirements.relations),
        f"starting in {requirements.start.name}" if requirements.start else "",
        f"no {listing([*refused, *nobody], 'or')}" * bool(refused or nobody),
        f"{requirements.size} locations" * bool(requirements.size),
        f"only as hints, {listing(hints)}" * bool(hints),
    ]


def _spoken(wanted: Wanted) -> str:
    role = f" ({wanted.role or wanted.kind})" * wanted.is_proper
    return f"{wanted.count} " * bool(wanted.count) + wanted.name + role + "".join(f" that {e}" for e in wanted.states)
