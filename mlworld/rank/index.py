"""Finding the best candidates for a query vector with faiss."""

from mlworld.rank.ranker import Floats


class VectorIndex:
    """An exact inner-product index."""

    def __init__(self, vectors: Floats) -> None:
        import faiss

        self._index = faiss.IndexFlatIP(vectors.shape[1])
        self._index.add(vectors)

    def search(self, vector: Floats, k: int) -> list[tuple[int, float]]:
        """The rows with the `k` highest scores, best first."""
        k = min(k, self._index.ntotal)
        if k == 0:
            return []
        scores, rows = self._index.search(vector[None], k)
        return list(zip(rows[0].tolist(), scores[0].tolist(), strict=True))
