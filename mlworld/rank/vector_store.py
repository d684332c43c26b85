"""A transformer's embeddings on disk, by a hash of each text, so that editing a pack costs only what changed."""

import hashlib
import sqlite3
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress

import numpy as np

from mlworld.folders import cache_folder
from mlworld.rank.ranker import Floats


class VectorStore:
    """A damaged or read-only store costs time and nothing else."""

    def __init__(self, model: str) -> None:
        self._model = model

    def get(self, texts: Iterable[str]) -> dict[str, Floats]:
        found = {}
        with suppress(OSError, sqlite3.Error), _database() as database:
            for text in texts:
                for (stored,) in database.execute("SELECT vector FROM vectors WHERE key = ?", [self._key(text)]):
                    found[text] = np.frombuffer(stored, np.float32)
        return found

    def put(self, vectors: Mapping[str, Floats]) -> None:
        rows = [(self._key(text), vector.tobytes()) for text, vector in vectors.items()]
        with suppress(OSError, sqlite3.Error), _database() as database:
            database.executemany("INSERT OR IGNORE INTO vectors VALUES (?, ?)", rows)

    def _key(self, text: str) -> bytes:
        return hashlib.sha256(f"{self._model}\0{text}".encode(errors="replace")).digest()[:16]


@contextmanager
def _database() -> Iterator[sqlite3.Connection]:
    cache_folder().mkdir(parents=True, exist_ok=True)
    with closing(sqlite3.connect(cache_folder() / "vectors.sqlite")) as database, database:
        database.execute("CREATE TABLE IF NOT EXISTS vectors (key BLOB PRIMARY KEY, vector BLOB)")
        yield database
