"""The proof that a world can stage its story."""

from collections.abc import Iterator

from mlworld.play.acting import Troupe
from mlworld.play.rules import Refusal
from mlworld.play.state import Scene
from mlworld.world.check import Finding, broken_structure
from mlworld.world.model import World


def replay(world: World) -> Iterator[Finding]:
    """The first plot point that can't be acted out, from the world's time onward, if there is one."""
    if not world.story or any(each.rule != "reference" for each in broken_structure(world)):
        return
    troupe = Troupe(Scene(world))
    for point in troupe.upcoming():
        try:
            troupe.act(point)
        except Refusal as refusal:
            yield Finding("replay", f"point {point}", f'"{troupe.text(point)}" can\'t happen: {refusal}')
            return
