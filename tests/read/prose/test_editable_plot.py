from pathlib import Path

import pytest

from mlworld import InputError, generate
from mlworld.play.checking import findings_of

STORIES = sorted((Path(__file__).parents[3] / "benchmarks" / "stories").glob("*.txt"))
PLOT = """Version: 2
Location: the Blue Boar; kind: inn; is: Low and smoky.
Location: the yard
Character: Old Meg; pronoun: she; is: A fortune teller; or so she says.
Character: the ostler; in: the yard
Character: the late king
Object: the pack of cards; in: Old Meg

#> Meg deals # the cards, *slowly*.
Old Meg drop pack of cards in Blue Boar

#> Nothing stirs.
"""


@pytest.mark.parametrize("path", STORIES[::5], ids=lambda path: path.stem)
def test_the_plot_that_is_read_makes_the_same_sound_world(run, tmp_path, path):
    assert run("story", "read", path, "-o", tmp_path / "plot.txt").status == 0
    world = generate(story=path, seed=2)
    assert generate(story=tmp_path / "plot.txt", seed=2) == world
    assert not [str(each) for each in findings_of(world) if each.fault]


def test_a_correction_to_the_plot_holds(run, plot_file, mold_of):
    plot = run("story", "read", plot_file("Nell picks up a lamp in the shed. She hurries to the well house.")).out
    assert "#> She hurries to the well house.\n" in plot and "Character: Nell" in plot
    mold = mold_of(plot_file(plot.replace("to well_house", "to cellar")))
    assert (mold["characters"]["Nell"]["visits"], mold["objects"]) == (["shed", "cellar"], ["lamp"])


def test_a_cast_and_told_points_can_be_written_by_hand(plot_file, mold_of):
    world = generate(story=plot_file(PLOT), seed=1)
    told = {each.name: each for each in [*world.locations, *world.characters]}
    assert told["Blue Boar"].description.startswith("Low and smoky.")
    assert told["Old Meg"].description.startswith("A fortune teller; or so she says.")
    assert told["ostler"].location == "yard" and "late king" not in told
    assert [each.text for each in world.story.events] == ["Meg deals # the cards, *slowly*.", "Nothing stirs."]
    assert mold_of(plot_file(PLOT))["characters"]["late king"]["start"] is None


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Meg drop", "Meg drpo", r':10: no action "drpo"'),
        ("in: the yard", "in: the yrad", r':5: .*Did you mean "yard"'),
        ("pronoun:", "pronuon:", r':4: .*Did you mean "pronoun"'),
        ("the late king", "the yard", r':6: the cast has "yard" already'),
        ("Version: 2", "Version: 3", r":1: .*Upgrade"),
    ],
)
def test_a_slip_in_a_plot_is_an_error(compiled, old, new, message):
    with pytest.raises(InputError, match=message):
        compiled(PLOT.replace(old, new))


def test_the_story_is_not_replaced_by_its_plot(run, plot_file):
    path = plot_file("Nell walks to the shed.")
    assert run("story", "read", path, "-o", path).status == 2 and path.read_text() == "Nell walks to the shed."
