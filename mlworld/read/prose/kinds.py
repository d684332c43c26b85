"""What the taxonomy adds to the mentions that the network marks."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from mlworld.english.grammar import PREPOSITIONS
from mlworld.rank.ranker import Floats
from mlworld.read.prose.links import Mention
from mlworld.read.prose.passage import Passage
from mlworld.story.taxonomy import ROOTS, Root, Taxonomy

KINDS: tuple[Root, ...] = ("location", "character", "object")
#: The taxonomy's vote on a noun's kind, where each mention has one.
_KNOWN_KIND = 0.7
_SHORT_SENTENCE = 14


def missed_mentions(mentions: list[Mention], passage: Passage, taxonomy: Taxonomy) -> Iterator[Mention]:
    """In a short sentence, each known noun that stands alone between "the" or "and" and a preposition or the end."""
    covered = {position for each in mentions for position in range(each.start, each.end)}
    for position in (n for own in passage.sentences if len(own) <= _SHORT_SENTENCE for n in own if n not in covered):
        before, word = passage.before(position), passage.tokens[position]
        is_listed = before == "and" and position - 2 in covered and passage.before(position - 2) == "the"
        if (
            (before == "the" or is_listed)
            and word.islower()
            and passage.after(position) in {*PREPOSITIONS, "."} - {"of", "to"}
        ):
            yield from [Mention(root, position, position + 1) for root in ROOTS if taxonomy.knows(word, root)][:1]


def with_one_kind_each(mentions: list[Mention], passage: Passage, chances: Floats, taxonomy: Taxonomy) -> list[Mention]:
    """The same words are of the same kind throughout a story, unless they are a pronoun. The taxonomy has a vote."""
    names = [" ".join(passage.lower[each.start : each.end]) for each in mentions]
    plain = {name for name, each in zip(names, mentions, strict=True) if passage.tokens[each.end - 1].islower()}
    votes: dict[str, Floats] = defaultdict(lambda: np.zeros(len(KINDS), np.float32))
    for name, each in zip(names, mentions, strict=True):
        votes[name] += chances[each.end - 1, 1:].reshape(len(KINDS), 2).sum(axis=1)
    for name, own in votes.items():
        own += [_KNOWN_KIND * taxonomy.knows(name, kind) * (name in plain) for kind in KINDS]
    return [
        each if passage.person(each.start, each.end) else each._replace(kind=KINDS[int(votes[name].argmax())])
        for name, each in zip(names, mentions, strict=True)
        if any(map(str.isalpha, name))
    ]
