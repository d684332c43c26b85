import pytest

from mlworld import InputError


def changes(story):
    return [(event.at, [fact for fact in event.adds if not fact.startswith("done")]) for event in story.events]


@pytest.mark.parametrize(
    ("notation", "sentence"),
    [
        ("Smith pickup hammer in forge", "The smith picks up the hammer in the forge."),
        ("Smith pick-up hammer *in* forge", "In the forge, the smith picked the hammer up."),
        ("Smith move in forge to market", "2. The smith walks from the forge to the market."),
        ("Smith move forge to market", "The smith leaves the forge for the market."),
        ("Ann give Bob key in hall", "Ann hands the key to Bob in the hall."),
        ("Ann give Bob key in hall", "Ann gives Bob the key in the hall."),
        ("Ann place-on cup table in hall", "Ann sets the cup on the table in the hall."),
        ("Bob arrested-by Ann in jail", "Bob is arrested by Ann in the jail."),
    ],
)
def test_a_sentence_means_what_its_notation_does(compiled, notation, sentence):
    short, long = compiled(notation)[0], compiled(sentence)[0]
    assert changes(short) == changes(long) and changes(short)[0][1]
    assert sorted(short.facts) == sorted(long.facts)


def test_titles_numbers_comments_and_blank_lines_are_no_points(compiled):
    story, _ = compiled(
        "The Long Night\n\n# why\nAct 1\n- 1) Ann wait in hall  # dull\n\n(2) Ann move in hall to yard\n"
    )
    assert (story.title, story.length) == ("The Long Night", 2)


def test_slips_are_mended_and_told(compiled):
    story, assumed = compiled("1) Ann move in hall to alley_dark\nAnn hide\n3) Ann move in alley dark hall")
    assert [each.id for each in story.cast.of("location")] == ["hall", "alley-dark"]
    assert {each.line for each in assumed} == {2, 3}
    for part in ("no number", "happens in the dark alley", '"alley dark" is "alley_dark"', 'means "to hall"'):
        assert any(part in each.text for each in assumed), part


def test_a_missing_walk_is_supplied(compiled):
    story, assumed = compiled("Ann wait in hall\nAnn pickup key in yard")
    assert changes(story)[1:] == [("hall", ["at ann yard"]), ("yard", ["has ann key"])]
    assert "first goes from the hall to the yard" in assumed[0].text


def test_an_unknown_verb_gets_its_line_and_the_nearest(compiled):
    with pytest.raises(InputError, match=r'plot.txt:3: no action "pickpockt"\. Did you mean "pickpocket"'):
        compiled("Ann wait in hall\n\nAnn pickpockt Bob purse in hall")


@pytest.mark.parametrize(
    "text",
    [
        "Ann destroy vase in hall\nAnn wait\nAnn pickup vase in hall",
        "Ann eat apple in hall\nAnn wait\nAnn give Bob apple in hall",
        "Ann dies in hall\nBob wait in hall\nAnn move in hall to yard",
        "Ann drop key in hall\nAnn move in hall to yard\nAnn pickup key in yard",
        "Ann give Bob key in hall\nAnn wait\nAnn drop key in hall",
        "Ann put-in bag box in hall\nAnn wait\nAnn put-in box bag in hall",
    ],
)
def test_a_contradiction_names_both_lines(compiled, text):
    with pytest.raises(InputError, match=r"plot.txt:3: line 3 .* line 1\b"):
        compiled(text)


@pytest.mark.parametrize("text", ["", "# nothing\n\n", "Ann", "Ann pickup in hall"])
def test_what_is_no_plot_is_refused(compiled, text):
    with pytest.raises(InputError, match=r"plot\.txt"):
        compiled(text)


@pytest.mark.parametrize(
    ("text", "members"),
    [
        ("Inspector Hale waits in the hall.\nHale sleeps.\nThe inspector wakes.", "hall inspector-hale"),
        ("Colonel Grant dies in the hall.\nAnn examines the body.", "ann colonel-grant hall"),
        ("Ann pickup will in den\nAnn burn will fireplace in den", "ann den fireplace will"),
        ("Ann lock-up Bob key_jail in jail", "ann bob jail key-jail"),
        ("Jack lives in a cottage.\nJack goes to the market.\nJack goes home.", "cottage jack market"),
        ("Ann takes the milk out of the fridge in the kitchen.\nShe brushes her teeth.", "ann fridge kitchen milk"),
        ("Ann and Bob wait in the yard.\nAnn kills the snake.\nThey find a cave.", "ann bob cave snake yard"),
        ("Ann eats bread and drinks ale in the inn.", "ale ann bread inn"),
        ("Ann takes the hammer and nails from the chest in the forge.", "ann chest forge hammer nails"),
        ("Ann leads the cow to the market.\nAnn sells the cow to Bob.", "ann bob cow market"),
    ],
)
def test_each_thing_is_one_member(compiled, text, members):
    assert sorted(compiled(text)[0].cast.members) == members.split()


def test_one_who_is_followed_does_not_come_back_first(compiled):
    story, _ = compiled("Ann meets Bob in the hall.\nBob flees to the tower.\nAnn follows Bob to the tower.")
    assert changes(story)[1:] == [("hall", ["at bob tower"]), ("hall", ["at ann tower"])]


def test_a_guess_at_the_location_makes_no_contradiction(compiled):
    story, _ = compiled("Bob bakes a pie in the kitchen.\nAnn waits in the hall.\nAnn eats the pie.")
    assert story.events[-1].at == "kitchen"


def test_what_another_has_is_handed_over(compiled):
    story, _ = compiled("Bob has a key in the hall.\nAnn unlocks the door with the key in the hall.")
    assert story.situation(2).keeper("key") == "ann"


def test_every_unreadable_line_is_told_at_once(compiled):
    with pytest.raises(InputError, match=r'(?s):1: no action "frobs".*:3: no action "glorps"'):
        compiled("Ann frobs key\nAnn wait\nAnn glorps Bob")


def test_furniture_in_two_rooms_is_two_pieces(compiled):
    story, _ = compiled("Ann place-on cup table in hall\nAnn place-on key table in yard")
    assert {"at table hall", "at table-2 yard"} <= set(story.facts)


def test_each_event_needs_the_one_before(compiled):
    story, _ = compiled("Ann wait in hall\nAnn wait in hall\nAnn wait in hall")
    with pytest.raises(AssertionError):
        story.situation(0).apply(story.events[1])
    assert story.situation(1).holds(story.events[1].needs[0])


def test_a_verb_of_the_notation_is_no_form_of_another(compiled):
    story, _ = compiled("Ann move in hall to yard\nAnn lay Bob in yard")
    assert story.events[-1].text == "Ann knocks out Bob."
