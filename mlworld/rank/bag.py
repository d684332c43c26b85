"""Texts as bags of known terms, for the rankers that add up a vector for each."""

from collections.abc import Sequence

import numpy as np

from mlworld.rank.hashed import Hashes, hashes, rows_in
from mlworld.rank.ranker import Floats, Indices


def known_rows(keys: Hashes, terms: Sequence[str]) -> Indices:
    rows = rows_in(keys, hashes(terms))
    return rows[rows < len(keys)]


def summed(vectors: Floats, bags: Sequence[Indices]) -> Floats:
    return np.array([vectors[bag].sum(axis=0) for bag in bags], np.float32).reshape(len(bags), vectors.shape[1])


def unit(vectors: Floats) -> Floats:
    """Each row scaled to length 1. A row of zeros stays as it is."""
    scaled: Floats = vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-9)
    return scaled
