"""A scripted server stands in for the ways that a real one can fail. test_models.py has a real one."""

import json
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from mlworld import generate

GOOD = 200, {"choices": [{"message": {"content": "The spoon is bent at the neck."}}]}


@pytest.fixture
def server(monkeypatch):
    """It gives each of `replies` in turn, and then the last one again."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self._send(200, {"data": [{"id": "first"}, {"id": "second"}]})

        def do_POST(self):
            body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            server.asked.append((self.path, self.headers["Authorization"], body))
            reply = server.replies[min(len(server.asked), len(server.replies)) - 1]
            self._send(*(reply(body) if callable(reply) else reply))

        def _send(self, status, body):
            if body == "silence":
                return done.wait()
            self.send_response(status)
            self.send_header("Retry-After", server.retry_after)
            self.send_header("Location", "/elsewhere")
            self.end_headers()
            with suppress(OSError):
                while body == "drip" and not done.wait(0.05):
                    self.wfile.write(b" ")
                self.wfile.write((body if isinstance(body, str) else json.dumps(body)).encode())
            return None

        def log_message(self, *_):
            pass

    monkeypatch.setenv("OPENAI_API_KEY", "s3cret")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    done, server = threading.Event(), ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.asked, server.address = [], f"http://127.0.0.1:{server.server_port}/v1"
    server.retry_after = "0"
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    yield server
    done.set()
    server.shutdown()
    server.server_close()


def test_it_retries_and_sends_the_key_model_and_context(run, server):
    server.replies = [(503, "busy"), (429, "slow down"), GOOD]
    done = run("write", "object", "spoon", "--writer", f"{server.address}#my/model", "--theme", "a siege", "--json")
    written = json.loads(done.out)
    assert (written["description"], written["writer"]) == ("The spoon is bent at the neck.", "my/model")
    path, key, body = server.asked[-1]
    assert (path, key, body["model"]) == ("/v1/chat/completions", "Bearer s3cret", "my/model")
    assert "spoon" in body["messages"][-1]["content"] and "a siege" in body["messages"][-1]["content"]


def test_without_a_model_it_takes_the_first(run, server):
    server.replies = [GOOD]
    assert 'Using "first"' in run("write", "object", "spoon", "--writer", server.address).err
    assert server.asked[0][2]["model"] == "first"


@pytest.mark.parametrize(
    ("reply", "message", "requests"),
    [
        ((500, "no s3cret here"), "answered 500: no [the key] here (3 tries)", 3),
        ((401, "s3cret is wrong"), "refused the key in OPENAI_API_KEY", 1),
        ((404, "no such model"), "answered 404: no such model", 1),
        ((307, ""), "answered 307", 1),
        ((200, "<html>"), "not JSON", 1),
        ((200, {"choices": []}), "not a chat completion", 1),
        ((200, {"choices": [{"message": {"content": None}}]}), 'no usable description for "fork"', 3),
    ],
)
def test_a_failure_is_explained_and_adds_nothing(run, server, tmp_path, reply, message, requests):
    server.replies = [GOOD, reply]
    (pack := tmp_path / "mine.yaml").write_text(text := "format: mlworld-pack\nversion: 1\n")
    done = run("write", "object", "spoon", "fork", "--writer", f"{server.address}#m", "--add-to", pack)
    assert done.status == 2 and message in done.err and "s3cret" not in done.err
    assert (pack.read_text(), len(server.asked)) == (text, 1 + requests)


@pytest.mark.parametrize("reply", ["silence", "drip"])
def test_a_slow_server_is_given_up_on_and_not_asked_again(run, server, monkeypatch, reply):
    """No request here has to beat the clock, which a busy machine might not let it do."""
    monkeypatch.setenv("MLWORLD_WRITER_TIMEOUT", "0.5")
    server.replies = [(200, reply)]
    done = run("write", "object", "spoon", "--writer", f"{server.address}#m")
    assert done.status == 2 and "no answer in 0.5 seconds" in done.err and len(server.asked) < 2


def test_a_server_that_has_stopped(run, server):
    server.shutdown()
    server.server_close()
    assert "can't be reached" in run("write", "object", "spoon", "--writer", server.address).err


@pytest.mark.parametrize("address", ["http://", "http://127.0.0.1:port/v1", "http://me:pw@127.0.0.1/v1"])
def test_a_bad_address(run, address):
    done = run("write", "object", "spoon", "--writer", address)
    assert done.status == 2 and "address" in done.err and "pw" not in done.err


def test_generate_uses_it(run, server, tmp_path):
    server.replies = [(200, {"choices": [{"message": {"content": "It has a great many levers."}}]})]
    run(
        "generate",
        "--theme",
        "a farm with a brass sextant",
        "--pack",
        "fantasy",
        "--writer",
        f"{server.address}#m",
        "-o",
        tmp_path / "w",
    )
    sextant = next(
        each for each in json.loads((tmp_path / "w").read_text())["objects"] if each["id"] == "brass-sextant"
    )
    assert (sextant["description"], sextant["writer"]) == ("It has a great many levers.", "m")


def said(content, finish="stop", **more):
    return 200, {"choices": [{"message": {"content": content, **more}, "finish_reason": finish}]}


def spoon(run, server):
    return run("write", "object", "spoon", "--writer", f"{server.address}#m", "--json")


@pytest.mark.parametrize(
    "content",
    [
        "The user wants a spoon. I will be brief.\n</think>\n\nThe spoon is bent at the neck.",
        "**The Spoon**\n\nThe spoon is bent at the neck.",
        "## A Spoon\nThe spoon is bent at the neck.",
        "**Spoon:** The spoon is bent at the neck.",
        [{"type": "thinking", "text": "Hm, a spoon."}, {"type": "text", "text": "The spoon is bent at the neck."}],
    ],
)
def test_only_the_answer_is_kept(run, server, content):
    server.replies = [said(content)]
    assert json.loads(spoon(run, server).out)["description"] == "The spoon is bent at the neck."


def test_a_model_that_thinks_is_asked_not_to_and_allowed_more(run, server):
    server.replies = [lambda body: GOOD if body["max_tokens"] > 160 else said("", "length", reasoning="Well, spoons")]
    assert spoon(run, server).status == 0
    assert [each[2].get("reasoning_effort") for each in server.asked] == [None, "none"]


def test_a_field_that_is_refused_is_replaced_or_left_out(run, server):
    def reply(body):
        errors = {"max_tokens": "'max_tokens' is not supported. Use 'max_completion_tokens'."}
        return next(
            ((400, errors.get(e, f"bad {e}")) for e in ("max_tokens", "temperature", "seed") if e in body), GOOD
        )

    server.replies = [reply]
    assert spoon(run, server).status == 0
    assert server.asked[-1][2].keys() == {"model", "messages", "max_completion_tokens"}


def test_a_refusal_is_shown(run, server):
    server.replies = [said(None, refusal="I won't describe cutlery.")]
    assert "the model refused: I won't describe cutlery." in spoon(run, server).err


@pytest.mark.parametrize(("retry_after", "failures", "status"), [("25", 2, 0), ("", 12, 0), ("", 99, 2), ("900", 1, 2)])
def test_a_server_that_is_loading_is_waited_for_within_a_bound(run, server, monkeypatch, retry_after, failures, status):
    monkeypatch.setattr("mlworld.write.models.remote.time.sleep", (waits := []).append)
    server.replies, server.retry_after = [(503, "loading model")] * failures + [GOOD], retry_after
    done = spoon(run, server)
    assert (done.status, "180" in done.err, sum(waits) <= 180) == (status, True, True)
    assert waits == [25, 25] or retry_after != "25"


def a_bowling_alley(body):
    asked = body["messages"][-1]["content"]
    lists = {"rooms or areas": "1. **Front Desk**: where you pay\n2. Lanes\n3. Snack Bar (open late)\n4. lanes"}
    lists |= {
        "people, by job": "- cashier\n- a bowler",
        "furniture or equipment": "Here they are: bowling ball, scorecard, shoes",
    }
    text = (
        "My corner is kept clean."
        if "Speak as" in asked
        else "It has stood here for years."
        if "history" in asked
        else "Wax covers every inch."
    )
    return said(next((answer for words, answer in lists.items() if words in asked), text))


def test_a_pack_is_created_and_goes_on_after_a_failure(run, server, tmp_path):
    command = (
        "pack",
        "create",
        "a bowling alley",
        "--writer",
        f"{server.address}#m",
        "--size",
        3,
        "-o",
        tmp_path / "p.yaml",
    )
    server.replies = [said("I would love to help!"), *[a_bowling_alley] * 9, (401, "")]
    assert run(*command).status == 2 and not (tmp_path / "p.yaml").exists()
    server.replies, before = [a_bowling_alley], len(server.asked)
    done = run(*command)
    assert "Going on from" in done.err and "Wrote 8 of 8" in done.err
    assert not any("List" in each[2]["messages"][-1]["content"] for each in server.asked[before:])
    assert [each.name for each in tmp_path.iterdir()] == ["p.yaml"] and "exists already" in run(*command).err
    world = generate(pack=tmp_path / "p.yaml", seed=1)
    assert {"Front Desk", "Lanes", "Snack Bar"} <= {each.name for each in world.locations}
    assert {each.name for each in world.characters} == {"cashier", "bowler"}


def test_a_model_writes_the_setting_that_no_pack_has(server):
    server.replies = [a_bowling_alley]
    world = generate("a falconry centre", writer=f"{server.address}#m", size=3, seed=1)
    assert {each.writer for each in world.locations if not each.filler} == {"m"}


@pytest.mark.parametrize(
    ("reply", "read"),
    [
        ("1. Nell drop the lamp in the shed.", "Nell drop lamp in shed"),
        ("Nell drop anvil", "the writer's reading is wrong"),
    ],
)
def test_a_models_reading_of_a_story_is_checked(run, server, plot_file, reply, read):
    server.replies = [(200, {"choices": [{"message": {"content": reply}, "finish_reason": "stop"}]})]
    done = run("story", "read", plot_file("Nell smiles at her lamp in the shed."), "--writer", server.address)
    assert read in done.out and "Nell smiles" in server.asked[-1][2]["messages"][-1]["content"]
    assert "Object: the anvil" not in done.out
