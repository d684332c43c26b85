"""The time that `fast` and `best` take to score 5,000 candidates for a query. Needs the ml extra."""

import os
import tempfile
import time
from statistics import median

from mlworld.packs.store import load_pack
from mlworld.rank.load import load_ranker
from mlworld.rank.ranker import Query, Ranker

CANDIDATES, QUERIES = 5000, 40


def seconds(ranker: Ranker, query: Query, candidates: list[str]) -> float:
    began = time.perf_counter()
    ranker.scores("object", [query], candidates)
    return time.perf_counter() - began


def main() -> None:
    pack = load_pack("fantasy")
    candidates = [f"{word}{each.name}" for word in ("", "old ", "small ", "broken ") for each in pack.objects]
    candidates = candidates[:CANDIDATES]
    places = pack.locations[: 2 * QUERIES + 1]
    rounds = {
        "The first query, which embeds the candidates": [Query(places[-1].name, places[-1].description)],
        "Later queries, with a description": [Query(each.name, each.description) for each in places[:QUERIES]],
        "Later queries, from a name": [Query(f"old {each.name}") for each in places[QUERIES:-1]],
    }
    with tempfile.TemporaryDirectory() as os.environ["MLWORLD_CACHE"]:
        rankers = [load_ranker("fast"), load_ranker("best")]
        for label, queries in rounds.items():
            fast, best = (median(seconds(ranker, query, candidates) for query in queries) for ranker in rankers)
            print(f"{label}: fast {1000 * fast:.1f} ms, best {1000 * best:.0f} ms, {best / fast:.0f} times")


if __name__ == "__main__":
    main()
