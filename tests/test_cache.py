from mlworld.cache import cached


def test_results_are_kept_by_content_and_remade_if_damaged(tmp_path, monkeypatch):
    monkeypatch.setenv("MLWORLD_CACHE", str(tmp_path))
    assert cached("kind", ["a"], lambda: b"first") == b"first"
    assert cached("kind", ["a"], lambda: b"second") == b"first"
    (stored,) = (tmp_path / "kind").iterdir()
    stored.write_bytes(stored.read_bytes()[:-1])
    assert cached("kind", ["a"], lambda: b"third") == b"third"
    assert cached("kind", ["b"], lambda: b"fourth") == b"fourth"


def test_a_cache_that_cannot_be_written_is_no_error(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("MLWORLD_CACHE", str(tmp_path / "file"))
    assert cached("kind", ["a"], lambda: b"made") == b"made"
