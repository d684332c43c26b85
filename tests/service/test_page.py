"""The builder in Chromium, at the size of a laptop's screen."""

import json

import pytest
from playwright.sync_api import expect

from mlworld import World
from mlworld.world.model import Door, Object, Script


@pytest.fixture(scope="module")
def server(start_server, tmp_path_factory):
    return start_server(tmp_path_factory.mktemp("builder") / "b.sqlite")


@pytest.fixture
def page(browser, server):
    context, problems = browser.new_context(viewport={"width": 1366, "height": 768}), []
    context.on("weberror", lambda error: problems.append(error.error))
    context.on("console", lambda said: "Content Security Policy" in said.text and problems.append(said.text))
    context.on("request", lambda request: "//127.0.0.1:" in request.url or problems.append(request.url))
    page = context.new_page()
    page.goto(server.url)
    yield page
    context.close()
    assert not problems


@pytest.fixture
def opened(page, mill_file):
    page.get_by_role("tab", name="From a file").click()
    page.get_by_label("File", exact=True).set_input_files(mill_file)
    expect(room(page, "Old Mill")).to_be_visible()
    return page


def room(page, name):
    return page.locator(".room").filter(has=page.get_by_text(name, exact=True))


def press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def box(page, label):
    return page.get_by_label(label, exact=True)


def saved(page, server):
    expect(page.locator(".status")).to_have_text("Saved")
    return World.model_validate(server.get(f"worlds/{page.url.split('#')[1]}/export").json())


def start_empty(page):
    page.get_by_role("tab", name="From nothing").click()
    press(page, "Start an empty world")


def take_first(page, label):
    option = box(page, f"{label}: options").get_by_role("option").first
    name = option.locator("b").inner_text()
    option.click()
    return name


def test_five_rooms_from_suggestions_a_new_name_undo_reload_play_and_download(page, run, tmp_path):
    start_empty(page)
    names = [take_first(page, "Add a place")]
    for cell in ("1,0,0", "1,1,0", "0,1,0", "-1,1,0"):
        page.locator(f'.ghost[data-cell="{cell}"]').click()
        names.append(take_first(page, "Add a place"))
    expect(page.locator(".room .name")).to_have_count(5)
    person = take_first(page, "Add a character")
    expect(box(page, f"Edit {person}")).to_be_visible()
    box(page, "Add an object").fill("brass theremin")
    page.get_by_role("option", name="Write “brass theremin”").click()
    expect(box(page, "Edit brass theremin")).to_be_visible()
    press(page, "Delete this place")
    expect(page.locator(".room")).to_have_count(4)
    page.locator(".toolbar").get_by_role("button", name="Undo").click()
    expect(page.locator(".room")).to_have_count(5)

    page.reload()
    for name in names:
        expect(room(page, name)).to_be_visible()
    page.get_by_role("tab", name="Play").click()
    for command in ("east", "north", "west", "west", "take theremin"):
        box(page, "Command").fill(command)
        page.keyboard.press("Enter")
    expect(page.get_by_role("log")).to_contain_text("You take the brass theremin")
    expect(room(page, names[-1]).locator(".you")).to_be_visible()

    for label, file in {
        "mlworld world": "w.json",
        "Map, as PNG": "w.png",
        "Suggestions taken and passed over": "c.json",
    }.items():
        press(page, "Download")
        with page.expect_download() as download:
            press(page, label)
        download.value.save_as(tmp_path / file)
    assert [each.name for each in World.load(tmp_path / "w.json").locations] == names
    assert run("check", tmp_path / "w.json").status == 0
    assert (tmp_path / "w.png").read_bytes().startswith(b"\x89PNG")
    assert [person] in [each["answers"] for each in json.loads((tmp_path / "c.json").read_text())["examples"]]


def test_the_keyboard_alone_builds_a_world(page, server):
    def keys(*pressed):
        for key in pressed:
            page.keyboard.press(key)

    def add(name, count):
        page.keyboard.type(name)
        keys("Enter")
        expect(box(page, "Name")).to_have_value(name)
        assert len(saved(page, server).locations) == count

    expect(page.get_by_role("tab").first).to_be_visible()
    keys("Tab", "ArrowLeft", "Tab", "Enter")
    expect(box(page, "Add a place")).to_be_focused()
    add("Taproom", 1)
    keys("ArrowRight", "Enter")
    add("Tram Depot", 2)
    keys("PageUp", "Enter")
    add("Signal Loft", 3)
    keys("PageDown", "Shift+ArrowLeft")
    expect(room(page, "Tram Depot").locator(".fault")).to_be_visible()
    expect(page.get_by_role("tab", name="Faults")).to_contain_text("2")
    keys("Control+z")
    expect(page.locator(".fault")).to_have_count(0)
    keys("ArrowLeft", "m", "ArrowRight", "ArrowUp", "Enter")
    expect(page.locator('.room[data-cell="1,1,0"]')).to_contain_text("Taproom")
    assert {way.direction for way in saved(page, server).locations[1].exits} == {"north", "up"}
    keys("2")
    page.keyboard.type("south\n")
    expect(page.get_by_role("log")).to_contain_text("Tram Depot")


def test_changing_an_exit_keeps_its_door_and_a_key_that_is_yet_to_appear(page, server, mill, tmp_path):
    mill.story = Script(events=[], offstage=[Object(id="crank", name="crank", holder="mill")])
    mill.locations[3].exits[0].door, mill.locations[3].exits[0].key = Door(name="gate"), "crank"
    mill.locations[0].exits[1].door = Door(name="trap", locked=True)
    mill.save(path := tmp_path / "doors.json")
    page.get_by_role("tab", name="From a file").click()
    page.get_by_label("File", exact=True).set_input_files(path)
    for note in ("gate, needs crank", "trap, locked"):
        expect(page.get_by_role("list", name="Exits")).to_contain_text(note)
    press(page, "Change the exit east")
    page.get_by_label("Direction").select_option("out")
    page.get_by_role("dialog").get_by_role("button", name="Change the exit").click()
    way = saved(page, server).locations[0].exits[-1]
    assert (way.direction, way.door.name, way.key) == ("out", "gate", "crank")


def test_the_map_pans_zooms_and_moves_rooms(opened, server):
    def drag(start, dx, dy):
        opened.mouse.move(start["x"] + 20, start["y"] + 40)
        opened.mouse.down()
        opened.mouse.move(start["x"] + 20 + dx, start["y"] + 40 + dy, steps=4)
        opened.mouse.up()

    before = room(opened, "Yard").bounding_box()
    drag(before | {"x": before["x"] + 200}, 50, 30)
    after = room(opened, "Yard").bounding_box()
    assert (round(after["x"] - before["x"]), round(after["y"] - before["y"])) == (50, 30)
    drag(after, 0, -132)
    opened.locator('.door[data-direction="west"]').click()
    assert {way.direction: way.to for way in saved(opened, server).locations[3].exits} == {
        "southwest": "mill",
        "west": "weir",
    }
    press(opened, "Zoom out")
    assert room(opened, "Yard").bounding_box()["width"] < after["width"]


def test_a_pinned_room_outlasts_reroll_and_fill(page, server):
    box(page, "Theme").fill("a pirate cove")
    press(page, "Make the world")
    press(page, "Pin")
    before = saved(page, server)
    press(page, "Reroll the world")
    press(page, "Fill")
    page.keyboard.press("Enter")
    expect(page.locator("#messages")).to_contain_text("Added 6 places")
    after = saved(page, server)
    kept = [[each.description for each in world.locations if each.id == before.start] for world in (before, after)]
    assert kept[0] == kept[1]
    assert len({each.name for each in after.locations} - {each.name for each in before.locations}) > 6


def test_the_slider_shows_who_is_where(page):
    page.get_by_role("tab", name="From a plot").click()
    box(page, "Plot").fill("Smith pickup hammer in forge\nSmith pickpockt Ann hammer")
    press(page, "Stage the plot")
    expect(page.get_by_role("alert")).to_contain_text("Line 2")
    box(page, "Plot").fill("The smith picks up the hammer in the forge.\nThe smith walks to the market.")
    press(page, "Stage the plot")
    expect(room(page, "Forge").locator(".cast")).to_contain_text("smith")
    box(page, "Plot point").press("End")
    expect(room(page, "Market").locator(".cast")).to_have_text("smithhammer")
    # The forge may be on another level, and so not drawn.
    expect(page.locator(".room .cast", has_text="smith")).to_have_count(1)


def test_typing_is_saved_and_a_second_tab_gets_a_conflict(opened, server):
    second = opened.context.new_page()
    second.goto(opened.url)
    expect(box(second, "Name")).to_have_value("Old Mill")
    box(opened, "Description").fill("From the first tab.")
    assert saved(opened, server).locations[0].description == "From the first tab."
    box(second, "Description").fill("From the second tab.")
    expect(second.get_by_role("dialog")).to_contain_text("From the first tab.")
    second.keyboard.type(" Still typing.\n")
    press(second, "Load the newer version")
    expect(box(second, "Description")).to_have_value("From the first tab.")
    box(second, "Name").fill("New Mill")
    saved(second, server)
    box(opened, "Background").fill("Built long ago.")
    press(opened, "Load it, and make my edit again")
    mill = saved(opened, server).locations[0]
    assert (mill.name, mill.description, mill.background) == ("New Mill", "From the first tab.", "Built long ago.")


def test_an_edit_waits_for_a_server_that_was_killed(page, start_server, tmp_path):
    page.goto((first := start_server(tmp_path / "b.sqlite")).url)
    start_empty(page)
    take_first(page, "Add a place")
    expect(box(page, "Description")).to_be_visible()
    first.kill()
    box(page, "Description").fill("Typed in the dark.")
    expect(page.locator(".status")).to_contain_text("Not saved")
    page.locator(".ghost").first.click()
    page.locator(".room").click()
    expect(box(page, "Description")).to_have_value("Typed in the dark.")
    second = start_server(tmp_path / "b.sqlite", port=first.port)
    assert saved(page, second).locations[0].description == "Typed in the dark."


def test_text_that_never_arrived_is_offered_on_the_next_visit(opened, server):
    opened.route("**/edits", lambda route: route.abort())
    box(opened, "Description").fill("Nearly lost.")
    expect(opened.locator(".status")).to_contain_text("Not saved")
    page, address = opened.context.new_page(), opened.url
    opened.close()
    page.goto(address)
    press(page, "Save it")
    expect(box(page, "Description")).to_have_value("Nearly lost.")
    assert saved(page, server).locations[0].description == "Nearly lost."


def test_quick_fingers_lose_nothing(opened, server):
    box(opened, "Name").fill('"')
    opened.wait_for_timeout(900)
    opened.keyboard.type('Hive"')
    box(opened, "Add an object").focus()
    opened.keyboard.type("scissors\nwhetsto\nyo-yo\n")
    expect(box(opened, "Edit yo-yo")).to_be_visible()
    world = saved(opened, server)
    assert (world.locations[0].name, [e.name for e in world.objects[-3:]]) == (
        '"Hive"',
        ["scissors", "whetstone", "yo-yo"],
    )
    box(opened, "Description").fill("Humming.")
    opened.get_by_role("button", name="Remove flail").click(delay=400)
    expect(box(opened, "Edit flail")).to_have_count(0)


@pytest.mark.parametrize("name", ["<script>alert(1)</script><img src=x>", 'a"; -- __proto__'])
def test_a_name_stays_text(page, server, name):
    start_empty(page)
    box(page, "Add a place").fill(name)
    page.get_by_role("option", name="Write").click()
    for label in ("Category", "World title"):
        box(page, label).fill(name)
    assert saved(page, server).locations[0].name == name
    page.get_by_role("tab", name="Play").click()
    for part in (".room", ".legend", ".transcript"):
        expect(page.locator(part)).to_contain_text(name)
    assert page.locator("body script, img[src=x]").count() == 0
    page.get_by_role("link", name="All worlds").click()
    expect(page.locator(".saved a b").first).to_have_text(name)


def test_the_docs_page_runs_with_no_other_host(page, server):
    page.goto(f"{server.url}docs")
    expect(page.get_by_text("/api/suggest")).to_be_visible()
