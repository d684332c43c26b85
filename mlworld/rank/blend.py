"""The `best` ranker: word overlap, meaning, popularity and remembered examples, weighed against each other."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from mlworld.names import name_key
from mlworld.packs.model import TASKS, Task
from mlworld.rank import memory, overlap
from mlworld.rank.bag import unit
from mlworld.rank.checkpoint import Checkpoint, Tensors, under
from mlworld.rank.encoder import Encoder
from mlworld.rank.head import Head
from mlworld.rank.pretrained import frozen_encoder
from mlworld.rank.ranker import Floats, Query, Ranker

HEADS = ("likely", "telling")
MEMORIES = ("pack", "background")
#: The part of the ranker that each feature comes from, in the order of `Evidence.features`.
PARTS = (
    *["overlap"] * overlap.FEATURES,
    "length",
    *["meaning"] * 2,
    *(f"{head} head" for head in HEADS),
    *(f"{source} {feature}" for source in MEMORIES for feature in memory.FEATURES),
)
_CHUNK = 64


class Evidence:
    """Everything that speaks for or against a candidate."""

    def __init__(self, encoder: Encoder, tensors: Tensors) -> None:
        self._encoder, self._projection = encoder, tensors["projection"].astype(np.float32)
        self._heads = [Head(under(name, tensors)) for name in HEADS]
        self._memories = [memory.Memory(under(name, tensors)) for name in MEMORIES]
        self._candidates = lru_cache(maxsize=8)(self._read)

    def features(self, task: Task, queries: Sequence[Query], candidates: tuple[str, ...]) -> list[Floats]:
        """For each of PARTS, a value for each query and candidate, or one that broadcasts to that."""
        vectors, words, lengths = self._candidates(candidates)
        names, descriptions = self.embed(queries)
        shared = np.zeros((overlap.FEATURES, len(queries), len(candidates)), np.float32)
        for row, query in enumerate(queries):
            columns, values = words.of(query)
            shared[:, row, columns] = values.T
        pointers = [10 * names, 10 * descriptions, *(head(task, names, descriptions) for head in self._heads)]
        features = [*shared, lengths, *(each @ vectors.T for each in pointers)]
        short = unit(names @ self._projection), unit(descriptions @ self._projection)
        return features + [each for source in self._memories for each in source.features(task, *short, candidates)]

    def embed(self, queries: Sequence[Query]) -> tuple[Floats, Floats]:
        names = self._encoder.embed([name_key(query.name) for query in queries])
        return names, self._encoder.embed([query.description.strip() for query in queries])

    def _read(self, candidates: tuple[str, ...]) -> tuple[Floats, overlap.NameOverlap, Floats]:
        keys = [name_key(name) for name in candidates]
        lengths = np.log(np.array([[key.count(" ") + 1 for key in keys]], np.float32))
        return self._encoder.embed(keys), overlap.NameOverlap(candidates), lengths


class BlendRanker(Ranker):
    """A linear mix of evidence, over a frozen transformer's embeddings. Pick it for the best suggestions.

    Each task has one set of weights for a name alone and one for a described query. They are fitted on kinds of place
    that the evidence was not learned from, since that is what users bring.
    """

    def __init__(self, checkpoint: Checkpoint) -> None:
        self._evidence = Evidence(frozen_encoder(checkpoint.about.base), checkpoint.tensors)
        self._weights = checkpoint.tensors["weights"]

    def scores(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Floats:
        scores = np.zeros((len(queries), len(candidates)), np.float32)
        self._evidence.embed(queries)  # All at once, so that they are batched by length and stored.
        for start in range(0, len(queries), _CHUNK):
            chunk = queries[start : start + _CHUNK]
            weights = self._weights[TASKS.index(task), [int(bool(query.description.strip())) for query in chunk]]
            for weight, feature in zip(weights.T, self._evidence.features(task, chunk, tuple(candidates)), strict=True):
                scores[start : start + _CHUNK] += weight[:, None] * feature
        return scores
