"""The `fast` ranker: a bi-encoder over static token embeddings, which needs numpy alone."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from safetensors import SafetensorError, safe_open
from tokenizers import Tokenizer

from mlworld.cache import cached
from mlworld.errors import InputError
from mlworld.names import name_key
from mlworld.packs.model import TASKS, Task
from mlworld.rank.index import VectorIndex
from mlworld.rank.ranker import Floats, Query, Ranker, Table

FORMAT = {"format": "mlworld-static-ranker", "version": "1"}
WEIGHTS, TOKENIZER = "model.safetensors", "tokenizer.json"
_MAX_CHARACTERS = 4000
_WORTH_CACHING = 100


class StaticRanker(Ranker):
    """The bi-encoder of Fan et al., distilled from a fine-tuned transformer. Pick it for speed and a light install.

    A text is the normalised sum of its tokens' vectors. A small head turns a query's name and description into the
    vector that its right answers point along.
    """

    def __init__(self, folder: Path) -> None:
        try:
            with safe_open(folder / WEIGHTS, "numpy") as file:
                metadata = file.metadata() or {}
                tensors: dict[str, Any] = {key: file.get_tensor(key) for key in file.keys()}  # noqa: SIM118
        except (OSError, SafetensorError) as error:
            raise InputError(f"this is not a ranker's checkpoint: {error}.", folder) from error
        if any(metadata.get(key) != value for key, value in FORMAT.items()):
            found = f"{metadata.get('format', 'of no known format')}, version {metadata.get('version', 'unknown')}"
            raise InputError(f"the checkpoint is {found}; this release reads {FORMAT['format']}, version 1.", folder)
        try:
            self._tokenizer = Tokenizer.from_file(str(folder / TOKENIZER))
        except Exception as error:  # tokenizers raises nothing narrower.
            raise InputError(f"can't be read: {error}.", folder / TOKENIZER) from error
        self._word_ids = lru_cache(maxsize=1 << 16)(self._encode_word)
        self._digest = metadata["digest"]
        self._tokens = tensors.pop("tokens")
        self._weights = {key: tensor.astype(np.float32) for key, tensor in tensors.items()}

    def scores(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Floats:
        return self.query_vectors(task, queries) @ self.name_vectors(candidates).T

    def likeness(self, texts: Sequence[str], others: Sequence[str]) -> Floats:
        return self._embed(texts) @ self._embed(others).T

    def table(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Table:
        return _VectorTable(self, task, queries, candidates)

    def name_vectors(self, names: Sequence[str]) -> Floats:
        return self._embed([name_key(name) for name in names])

    def query_vectors(self, task: Task, queries: Sequence[Query]) -> Floats:
        """Mirrors `Student.queries` in mlworld.training.student."""
        weights, t = self._weights, TASKS.index(task)
        names = self.name_vectors([query.name for query in queries])
        descriptions = self._embed([query.description for query in queries])
        hidden = np.hstack([names, descriptions]) @ weights["hidden"] + weights["hidden_bias"][t]
        direct = names * weights["name_gain"][t] + descriptions * weights["description_gain"][t]
        vectors: Floats = direct + np.maximum(hidden, 0) @ weights["output"] + weights["bias"][t]
        return vectors

    def _embed(self, texts: Sequence[str]) -> Floats:
        if len(texts) < _WORTH_CACHING:
            return self._pool(texts)
        stored = cached("embeddings", [self._digest, *texts], lambda: self._pool(texts).tobytes())
        return np.frombuffer(stored, np.float32).reshape(len(texts), -1)

    def _pool(self, texts: Sequence[str]) -> Floats:
        by_length: dict[int, list[int]] = defaultdict(list)
        ids = [self._ids(text) for text in texts]
        for row, each in enumerate(ids):
            by_length[len(each)].append(row)
        vectors = np.zeros((len(texts), self._tokens.shape[1]), np.float32)
        # Texts of one length are summed together, which is several times quicker than one at a time.
        for rows in by_length.values():
            table = np.array([ids[row] for row in rows], np.intp)
            vectors[rows] = (self._weights["scales"][table][:, None] @ self._tokens[table].astype(np.float32))[:, 0]
        vectors /= np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-9)
        return vectors

    def _ids(self, text: str) -> list[int]:
        return [id_ for word in text[:_MAX_CHARACTERS].split() for id_ in self._word_ids(word)]

    def _encode_word(self, word: str) -> list[int]:
        """Looking a word up costs a fraction of what tokenising it does, and most words are whole tokens."""
        whole = self._tokenizer.token_to_id(word.lower()) if word.isascii() and word.isalpha() else None
        return [whole] if whole is not None else list(self._tokenizer.encode(word, add_special_tokens=False).ids)


class _VectorTable(Table):
    ranker: StaticRanker

    @cached_property
    def _candidates(self) -> Floats:
        return self.ranker.name_vectors(self.candidates)

    @cached_property
    def _queries(self) -> Floats:
        return self.ranker.query_vectors(self.task, self.queries)

    @cached_property
    def _index(self) -> VectorIndex:
        return VectorIndex(self._candidates)

    def _query(self, query: int) -> Floats:
        return self.ranker.query_vectors(self.task, [self.queries[query]]).ravel()

    def row(self, query: int) -> Floats:
        return self._candidates @ self._query(query)

    def column(self, candidate: int) -> Floats:
        scores: Floats = self._queries @ self._candidates[candidate]
        return scores

    def top(self, query: int, k: int) -> list[tuple[int, float]]:
        return self._index.search(self._query(query), k)
