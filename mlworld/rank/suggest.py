"""The best elements of a pack for a place, character or container, which need not be in the pack."""

from mlworld.errors import InputError
from mlworld.names import name_key
from mlworld.packs.model import Pack, PackLocation, PackObject, Task
from mlworld.rank.ranker import Query, Ranker


def suggest(pack: Pack, ranker: Ranker, task: Task, query: Query, k: int) -> list[tuple[str, float]]:
    """Up to `k` names with their scores, best first. Whatever couldn't be placed there is left out."""
    if not query.name.strip():
        raise InputError("the name is empty.")
    key = name_key(query.name)
    known = next((entry for entry, _ in pack.listed(task) if name_key(entry.name) == key), None)
    if known and not query.description:
        query = Query(query.name, known.description)

    def suits(candidate: object) -> bool:
        if isinstance(candidate, PackLocation):
            return not candidate.filler and candidate is not known
        if isinstance(candidate, PackObject) and task != "object":
            return (
                candidate.gettable
                and name_key(candidate.name) != key
                and not (isinstance(known, PackObject) and known.holds and candidate.bulk >= known.bulk)
            )
        return True

    names = [candidate.name for candidate in pack.candidates(task) if suits(candidate)]
    return [(names[index], score) for index, score in ranker.table(task, [query], names).top(0, k)]
