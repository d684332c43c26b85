"""Tables keyed by a hash of a name, so that a checkpoint holds no text from the data that trained it."""

import zlib
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from mlworld.rank.ranker import Indices

Hashes = NDArray[np.uint32]


def hashes(texts: Iterable[str]) -> Hashes:
    return np.array([zlib.crc32(text.encode(errors="replace")) for text in texts], np.uint32)


def rows_in(keys: Hashes, wanted: Hashes) -> Indices:
    """Where each of `wanted` is in the sorted `keys`. An absent one gets the row after the last."""
    rows = np.searchsorted(keys, wanted)
    found = np.append(keys, np.uint32(0))[rows] == wanted
    return np.where(found, rows, len(keys))
