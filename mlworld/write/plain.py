"""Descriptions that say only what is known for certain."""

from collections.abc import Sequence

from mlworld.names import is_plural, listing, sentence
from mlworld.world.model import Affordance, Size

_SIZES: dict[Size | None, str] = {
    "tiny": "small enough to close a hand around",
    "small": "light enough to carry without a thought",
    "medium": "something of an armful",
    "large": "too large to lift",
    "huge": "far too large to move",
}
_USES: dict[Affordance, str] = {
    "wearable": "made to be worn",
    "weapon": "dangerous in the wrong hands",
    "food": "fit to eat, by the look of things",
    "drink": "meant to be swallowed",
    "container": "able to hold something",
    "surface": "flat enough to set things on",
}


def plain_location(name: str, indoors: bool, neighbours: Sequence[str]) -> str:
    """Each name comes with its article, if it takes one."""
    setting = "The sounds of outside are faint here." if indoors else "It lies open to the sky."
    ways = f" People pass through on their way to {listing(neighbours[:3], 'or')}." if neighbours else ""
    return f"This is {name}. {setting}{ways}"


def plain_character(name: str, haunts: Sequence[str], company: Sequence[str]) -> tuple[str, str]:
    """A description and a persona, from where someone is usually found and with whom."""
    where, whom = listing(haunts[:2], "or"), listing(company[:2])
    manner = f"keeps half an eye out for {whom}" if company else "seems to have something in mind"
    persona = [f"I am {name}, and you will mostly find me in {where}." if haunts else f"I am {name}."]
    persona += [f"I have business with {whom}, and it is none of yours."] * bool(company)
    return sentence(f"{name} {manner}"), " ".join(persona)


def plain_object(name: str, size: Size | None, affordances: Sequence[Affordance]) -> str:
    uses = [
        _USES[each] for each in _USES if each in affordances and not (each == "drink" and "container" in affordances)
    ]
    traits = [_SIZES[size], *uses] if size else uses
    return sentence(f"{name} {'are' if is_plural(name) else 'is'} {listing(traits) or 'just as you would expect'}")
