"""Finding the best candidates for a query vector with faiss."""

import numpy as np

from mlworld.rank.ranker import Floats, Indices


class VectorIndex:
    """An exact inner-product index."""

    def __init__(self, vectors: Floats) -> None:
        import faiss

        self._index = faiss.IndexFlatIP(vectors.shape[1])
        self._index.add(vectors)

    def search(self, vector: Floats, k: int) -> Indices:
        """The rows with the `k` highest scores, best first."""
        k = min(k, self._index.ntotal)
        return np.array(self._index.search(vector[None], k)[1][0] if k else [], np.intp)
