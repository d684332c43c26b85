"""Labelled examples in the form that training and evaluation use."""

from collections import defaultdict
from collections.abc import Iterable

from mlworld.names import name_key
from mlworld.packs.model import Example, Task
from mlworld.rank.ranker import Query

#: For each task, each query's right answers, as distinct name keys.
Labels = dict[Task, dict[Query, list[str]]]


def gather(examples: Iterable[Example]) -> Labels:
    """Each (query, answer) pair once."""
    labels: Labels = defaultdict(dict)
    for example in examples:
        query = Query(example.name, example.description)
        answers = [*labels[example.task].get(query, []), *map(name_key, example.answers)]
        labels[example.task][query] = list(dict.fromkeys(answers))
    return dict(labels)


def without(labels: Labels, held_out: Labels) -> Labels:
    """`labels` less every query that `held_out` asks. LIGHT has some characters in both of its files."""
    return {
        task: {query: answers for query, answers in asked.items() if query not in held_out.get(task, {})}
        for task, asked in labels.items()
    }


def both_ways(labels: Labels) -> Labels:
    """`labels` with each neighbour also a query, whose answer is the place that named it."""
    asked = {query: list(answers) for query, answers in labels.get("neighbor", {}).items()}
    by_name = {name_key(query.name): query for query in asked}
    for query, answers in labels.get("neighbor", {}).items():
        for answer in answers:
            back = asked.setdefault(by_name.get(answer, Query(answer)), [])
            if name_key(query.name) not in back:
                back.append(name_key(query.name))
    return {**labels, "neighbor": asked}


def answers_of(asked: dict[Query, list[str]]) -> list[str]:
    return sorted({answer for answers in asked.values() for answer in answers})
