import pytest

from mlworld import InputError, generate
from mlworld.play.checking import findings_of
from mlworld.play.game import Game


def names(story, root):
    return sorted(each.written.lower() for each in story.cast.of(root))


def where(story, name):
    """At the end."""
    member = next(each for each in story.cast.members.values() if name in each.written.lower().split())
    return story.cast[story.situation(story.length).location(member.id)].written


def test_words_of_time_are_no_part_of_a_name(compiled):
    story, _ = compiled(
        "The clerk is in the office.\nThe mayor gives the clerk a parcel.\n"
        "The next day the clerk goes to the station.\n"
        "One night a pickpocket steals the parcel from the clerk.\nThat night the pickpocket runs to the docks."
    )
    assert names(story, "character") == ["clerk", "mayor", "pickpocket"]
    assert (where(story, "clerk"), where(story, "parcel")) == ("station", "docks")


@pytest.mark.parametrize(("first", "second"), [("She", "He"), ("He", "She")])
def test_pronouns_go_by_sex_and_each_sentence_is_a_point(compiled, first, second):
    story, _ = compiled(f"Maria meets John in the cafe. {first} walks to the park. {second} drives to the airport.")
    assert story.length == 3
    assert (where(story, "maria") == "park", where(story, "john") == "airport") == (first == "She",) * 2


@pytest.mark.parametrize(
    ("text", "root", "members"),
    [
        (
            "Lucy waits in the barn. Her brother Sam comes to the barn. Sam feeds the goat.",
            "character",
            "goat,lucy,sam",
        ),
        ("The witch waits in the cottage. Greta pushes the witch into the oven.", "location", "cottage"),
        ("Tim and Sue live in a cottage. The children walk to the forest.", "character", "sue,tim"),
        ("A miller had three daughters. He walked to the town.", "character", "daughters,miller"),
        ("The porter, a kind old man, goes to the gate.", "character", "porter"),
        ("Sergeant Moss searches the boathouse. Moss finds a glove in the conservatory.", "character", "sergeant moss"),
    ],
)
def test_each_is_one_member_of_the_right_kind(compiled, text, root, members):
    assert names(compiled(text)[0], root) == members.split(",")


def test_those_who_are_spoken_of_together_go_together(compiled):
    story, _ = compiled("Tim and Sue live in a cottage. The children walk to the forest.")
    assert where(story, "tim") == where(story, "sue") == "forest"


def test_what_does_not_happen_is_told_and_changes_nothing(compiled):
    story, _ = compiled("Ann waits in the hall. She wants to go to the tower. She does not take the key. She sings.")
    assert where(story, "ann") == "hall" and story.situation(story.length).keeper("key") != "ann"
    assert "She wants to go to the tower. She does not take the key." in " ".join(each.text for each in story.events)


def test_a_line_in_capitals_is_a_point_and_a_heading_is_named(compiled):
    story, assumed = compiled(
        "THE NURSE WALKS TO THE WARD!\nThe nurse sleeps.\n\nThe Second Night\n\nThe Nurse Walks to the Roof\n"
    )
    assert (story.length, where(story, "nurse")) == (3, "roof")
    assert any('"The Second Night" is a heading' in each.text for each in assumed)


def test_a_wrapped_paragraph_reads_as_it_would_on_one_line(compiled):
    text = "The baker picks up a heavy basket in the\nkitchen and, later that day, she carries\nit to the mill."
    wrapped, whole = compiled(text)[0], compiled(text.replace("\n", " "))[0]
    assert wrapped.events == whole.events and where(wrapped, "basket") == "mill"


def test_a_missing_step_is_added_and_reported(compiled):
    story, assumed = compiled(
        "Ann drops the key in the hall.\nAnn walks to the yard.\nAnn gives the key to Bob in the yard."
    )
    assert story.situation(3).keeper("key") == "bob"
    assert any(each.line == 3 and "left the key in the hall" in each.text for each in assumed)


def test_one_who_goes_on_acting_did_not_die(compiled):
    story, assumed = compiled("The knight kills the troll in the cave. The troll runs to the bridge. The troll sings.")
    assert where(story, "troll") == "bridge" and any("not the end of the troll" in each.text for each in assumed)


def test_an_unknown_verb_is_no_error(compiled):
    assert where(compiled("Ann waits in the hall.\nAnn skedaddles to the yard.")[0], "ann") == "yard"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Es war einmal ein Müller, der hatte drei Söhne. Sie gingen in den Wald und fanden einen Schatz.", "English"),
        ("Il était une fois un meunier qui avait trois fils. Ils sont allés dans la forêt pour chasser.", "English"),
        ("昔々、あるところにおじいさんとおばあさんが住んでいました。おじいさんは山へ芝刈りに行きました。", "English"),
        (
            "The rate of interest is set each quarter. It may rise or fall. Past results are no guide to the future.",
            "no story",
        ),
    ],
)
def test_what_is_no_story_in_english_is_refused(compiled, text, cause):
    with pytest.raises(InputError, match=rf"plot\.txt:1: .*{cause}"):
        compiled(text)


def test_the_text_describes_its_people_and_nothing_belies_it(plot_file):
    text = "Title: Tea\nDoctor Swan meets Ida, a retired judge, in the library. She gives him a book."
    world = generate(story=plot_file(text), seed=1)
    told = {each.name: each.description for each in world.characters}
    assert told["Ida"].startswith("A retired judge.") and "feather" not in told["Doctor Swan"]
    assert world.story.title == "Tea"


def test_the_main_part_is_played_by_real_commands(plot_file):
    path = plot_file(
        "The cook took the ladle in the kitchen.\nThe cook gave the ladle to the maid.\nThe cook ate the pie."
    )
    world = generate(story=path, quest=True, seed=1)
    assert [each.split()[0] for each in world.quest.walkthrough] == ["take", "give", "eat"]
    game = Game(world, None)
    assert "You took the ladle" in game.step("take ladle").text
    assert [game.step(each).text for each in ("give ladle to maid", "eat pie")] and game.won


@pytest.mark.parametrize("name", ["fairy2", "fairy5", "fairy9", "mystery2", "mystery4", "mystery10"])
def test_a_published_summary_makes_a_sound_world(shared, name):
    for quest in (None, True):
        world = generate(story=shared("prose") / f"{name}.txt", quest=quest, seed=1)
        assert world.story.events and not [str(each) for each in findings_of(world) if each.fault]
