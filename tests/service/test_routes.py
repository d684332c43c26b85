import json
import threading
from io import BytesIO
from zipfile import ZipFile

import pytest

from mlworld import World, generate
from mlworld.engines.export import FORMATS
from mlworld.packs.model import TASKS


@pytest.fixture
def file(mill):
    return json.loads(mill.to_json())


@pytest.mark.parametrize("task", TASKS)
def test_suggest_answers_as_the_command_does(api, run, task):
    printed = run("suggest", task, "old signal box", "--description", "Levers in a row.", "-k", 5, "--json").out
    assert api("suggest", task=task, name="old signal box", description="Levers in a row.", k=5) == json.loads(printed)


def test_write_and_generate_answer_as_the_commands_do(api, run):
    printed = run("write", "object", "rusty key", "--seed", 4, "--json").out
    assert api("write", kind="object", names=["rusty key"], seed=4) == {"elements": [json.loads(printed)], "seed": 4}
    assert api("generate", theme="a farm", size=5, seed=2) == json.loads(generate("a farm", size=5, seed=2).to_json())


def test_a_world_may_be_sent_or_named(api, file):
    saved = api("worlds", 201, world=file)["id"]
    for task, at in zip(TASKS, ["mill", "mill", "mill", "sack", "miller"], strict=True):
        sent = api("suggest", task=task, world=file, at=at, k=3)
        assert sent == api("suggest", task=task, world=saved, at=at, k=3)
        assert [bool(each["reason"]) for each in sent["suggestions"]] == [True] * 3


def test_autocomplete_puts_the_models_choice_first(api):
    def first(place):
        return api("autocomplete", task="character", name=place, typed="b")["suggestions"][0]["name"]

    assert (first("Bakery"), first("Smithy")) == ("baker", "blacksmith")
    assert api("autocomplete", task="neighbor", typed="the taproom")["known"]


def test_fill_keeps_what_is_pinned(api, file):
    filled = api("fill", world=file, pinned=["loft"], reroll=True, add=3, seed=1)
    assert filled == api("fill", world=file, pinned=["loft"], reroll=True, add=3, seed=1)
    names = [each["name"] for each in filled["locations"]]
    assert (len(names), "Grain Loft" in names, "Weir" in names) == (7, True, False)
    assert api("check", world=filled)["ok"]


def test_check_places_faults_on_the_map(api, file):
    file["objects"][4]["holder"] = "flail"
    file["locations"][1]["exits"][0]["to"] = "nowhere"
    found = {each["rule"]: each for each in api("check", world=file)["findings"]}
    assert (found["relation"]["text"], found["relation"]["location"]) == (
        "bun: is in flail, which is no container",
        "mill",
    )
    assert found["reference"]["location"] == "weir"


def test_play_wins_and_cannot_save(api, file):
    played = api("play", world=file, commands=["save x", "north", "take iron key", "north", "look"])
    assert (played["won"], played["location"], played["refused"]) == (True, "weir", ["save x", "north"])
    assert len(played["replies"]) == 5


def test_the_timeline_follows_the_plot(api):
    plot = "The smith picks up the hammer in the forge.\nThe smith walks to the market."
    moments = api("timeline", world=api("worlds", 201, plot=plot)["id"])["moments"]
    assert [each["moved"] for each in moments] == [{}, {"hammer": "smith"}, {"smith": "market"}]


@pytest.mark.parametrize("name", FORMATS)
def test_an_opened_file_exports_in_every_format(client, mill, name):
    sheet = client.post("/api/worlds/open?name=../my mill.json", content=mill.to_json().encode("utf-16")).json()
    mill.version = 2  # The builder saves the latest version.
    response, expected = client.get(f"/api/worlds/{sheet['id']}/export?format={name}"), FORMATS[name].write(mill)
    if FORMATS[name].companions():
        assert ZipFile(BytesIO(response.content)).read(f"my mill{FORMATS[name].suffix}").decode() == expected
        return
    assert response.content == (expected if isinstance(expected, bytes) else expected.encode())
    assert response.headers["content-disposition"].endswith(f"''my%20mill{FORMATS[name].suffix}")


def test_a_bad_file_is_refused_by_name_and_line(client):
    for name, text, cause in [
        ("map.txt", "│Hall│  │drop │  │  )</b>   │  ║ Beach  ║  │    │  │ Den │", "map.txt:1"),
        ("w.json", '{\n"format": }', "w.json:2"),
        ("p.txt", "Ann move to inn\nSmith pickpockt Ann hammer", "p.txt:2"),
    ]:
        response = client.post(f"/api/worlds/open?name={name}", content=text)
        assert (response.status_code, cause in response.json()["detail"]) == (422, True), response.text
    assert client.get("/api/worlds").json() == []


def test_an_edit_answers_with_what_changed_and_a_stale_one_conflicts(api, file):
    path = f"worlds/{api('worlds', 201, world=file)['id']}/edits"
    sheet = api(path, revision=1, edit={"op": "delete", "id": "yard"})
    assert ([each["id"] for each in sheet["locations"]], sheet["removed"], sheet["objects"]) == (["mill"], ["yard"], [])
    assert "revision 2, not 1" in api(path, 409, revision=1, edit={"op": "delete", "id": "loft"})["detail"]
    api("worlds/absent/edits", 404, revision=1, edit={"op": "undo"})


def test_suggestions_and_edits_go_on_while_the_writer_is_busy(api, registry, monkeypatch, file):
    path = f"worlds/{api('worlds', 201, world=file)['id']}/edits"
    began, release, write = threading.Event(), threading.Event(), registry.write

    def slowly(*arguments):
        began.set()
        release.wait(60)
        return write(*arguments)

    monkeypatch.setattr(registry, "write", slowly)
    (writing := threading.Thread(target=lambda: api("write", kind="object", names=["key"]))).start()
    began.wait(60)
    api("suggest", task="object", name="forge")
    api(path, revision=1, edit={"op": "delete", "id": "yard"})
    assert writing.is_alive()
    release.set()
    writing.join()


def test_train_takes_the_exported_choices(api, client, run, ml_extra, tmp_path):
    sheet = api("worlds", 201, size=8, seed=1)
    for place in [each["id"] for each in sheet["locations"]] * 4:
        offered = [each["name"] for each in api("suggest", task="object", world=sheet["id"], at=place)["suggestions"]]
        edit = {"op": "add", "kind": "object", "name": offered[2], "at": place, "offered": offered}
        sheet = api(f"worlds/{sheet['id']}/edits", revision=sheet["revision"], edit=edit)
    (tmp_path / "choices.json").write_bytes(client.get("/api/examples").content)
    trained = run("train", "--pack", tmp_path / "choices.json", "--steps", 3, "-o", tmp_path / "mine")
    assert trained.status == 0, trained.err
    assert isinstance(generate(model=tmp_path / "mine", size=3), World)


def test_the_docs_list_every_route_and_need_no_other_host(client, root):
    paths, manual = client.get("/openapi.json").json()["paths"], (root / "docs" / "service.md").read_text()
    assert len(paths) > 15
    assert [
        f"{verb} {path}" for path in paths for verb in paths[path] if f"`{verb.upper()} {path}`" not in manual
    ] == []
    assert "//" not in client.get("/docs").text + client.get("/").text


def test_a_faulty_rule_is_bad_input(api, mill):
    action = {"name": "oil", "commands": ["oil <thing>"], "needs": ["has me <tool>"]}
    world = json.loads(mill.to_json()) | {"story": {"events": [], "actions": [action], "player": "me"}, "quest": None}
    saved = api("worlds", 201, world=world)["id"]
    for reference in (world, saved):
        for path, more in (("play", {}), ("timeline", {}), ("export", {"format": "evennia"})):
            assert api(path, 422, world=reference, **more)["detail"].startswith("story.actions.0.needs.0")
        assert "rule" in {each["rule"] for each in api("check", world=reference)["findings"]}
    assert "<tool>" in api(f"worlds/{saved}/edits", 422, revision=1, edit={"op": "quest"})["detail"]


def test_what_was_written_can_be_added_as_it_is(api, mill):
    (torch,) = api("write", kind="object", names=["brass flashlight"], seed=1)["elements"]
    edit = {"op": "add", "kind": "object", "name": torch["name"], "at": "mill", "fields": torch}
    sheet = api(f"worlds/{api('worlds', 201, world=json.loads(mill.to_json()))['id']}/edits", revision=1, edit=edit)
    assert sheet["objects"][0]["properties"] == torch["properties"] == ["light"]
