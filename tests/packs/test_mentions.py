import pytest

from mlworld.packs.mentions import Mentions

NAMES = ["barrel", "oak barrel", "wizard", "wizard's portrait", "torch"]


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("An oak barrel stands under two torches.", ["oak barrel", "torch"]),
        ("The wizard’s portrait hangs here.", ["wizard's portrait"]),
        ("The wizard's hat is gone.", []),
        ("There is no torch, and the roof is shaped like a barrel.", []),
        ("The floor is oak. Barrels line it.", ["barrel"]),
    ],
)
def test_find(text, found):
    assert [NAMES[index] for index in Mentions(NAMES).find(text)] == found
