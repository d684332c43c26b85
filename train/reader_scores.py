"""Scoring the story reader's marks against labelled stories."""

from collections import Counter
from itertools import combinations

from labelled_stories import Ids, LabelledStory

from mlworld.read.prose.entities import Entities, Entity
from mlworld.read.prose.network import StoryReader
from mlworld.story.knowledge import load_knowledge

Fact = tuple[object, ...]


def labelled_facts(story: LabelledStory, is_pronoun: set[int]) -> set[Fact]:
    """A mention goes by its last token."""
    facts: set[Fact] = {(each.kind, each.end) for each in story.mentions}
    own = list(zip((each.end for each in story.mentions), story.ids, strict=True))
    facts |= {("pronoun", end, ids) for end, ids in own if end in is_pronoun}
    nouns = [each for each in own if each[0] not in is_pronoun]
    facts |= {("two nouns of one entity", a[0], b[0]) for a, b in combinations(nouns, 2) if a[1] == b[1]}
    for event in story.events:
        facts |= {("event", event.position), ("event and its class", event.position, event.name)}
        facts |= {(f"role: {role}", event.position, ids) for role, ids in event.roles.items()}
    return facts | {("trait", start, ids) for start, _, ids in story.traits}


def read_facts(reader: StoryReader, story: LabelledStory) -> tuple[set[Fact], set[int]]:
    """An entity that was read is the labelled one that its first noun is of. Also gives the pronouns' ends."""
    marks = reader.marks(story.passage, load_knowledge().taxonomy)
    entities, labels = (
        Entities(story.passage, marks),
        dict(zip((e.end for e in story.mentions), story.ids, strict=True)),
    )

    def ids_of(found: list[Entity]) -> Ids:
        firsts = (min(each.mentions, key=lambda n: bool(entities.person(n))) for each in found)
        return Ids().union(*(labels.get(marks.mentions[each].end, {"?"}) for each in firsts))

    facts: set[Fact] = {(each.kind, each.end) for each in marks.mentions}
    own = [(each.end, entities.of[n], bool(entities.person(n))) for n, each in enumerate(marks.mentions)]
    facts |= {("pronoun", end, ids_of(found)) for end, found, is_pronoun in own if is_pronoun and found}
    nouns = [each for each in own if not each[2]]
    facts |= {("two nouns of one entity", a[0], b[0]) for a, b in combinations(nouns, 2) if a[1] == b[1]}
    for verb in marks.verbs:
        facts |= {
            ("event", verb.position),
            ("event and its class", verb.position, max(verb.classes, key=verb.classes.__getitem__)),
        }
        facts |= {
            (f"role: {role}", verb.position, ids)
            for role, e in verb.roles.items()
            if (ids := ids_of(entities.pointed(e)))
        }
    facts |= {("trait", each.start, ids_of(entities.pointed(each.of))) for each in marks.traits}
    return facts, {end for end, _, is_pronoun in own if is_pronoun}


def print_table(pairs: list[tuple[set[Fact], set[Fact]]]) -> None:
    """Each pair is what was found in a story, and what is labelled in it."""
    right, given, wanted = Counter[object](), Counter[object](), Counter[object]()
    for ours, theirs in pairs:
        for counter, own in ((right, ours & theirs), (given, ours), (wanted, theirs)):
            counter.update(each[0] for each in own)
    print(f"| | In {len(pairs)} held-out stories | Precision | Recall |\n|---|---|---|---|")
    for name, count in sorted(wanted.items(), key=str):
        print(f"| {name} | {count} | {100 * right[name] / max(1, given[name]):.1f} | {100 * right[name] / count:.1f} |")


def print_scores(reader: StoryReader, stories: list[LabelledStory]) -> None:
    read = [read_facts(reader, each) for each in stories]
    print_table([(facts, labelled_facts(story, ends)) for story, (facts, ends) in zip(stories, read, strict=True)])
