"""What the order of words shows about two mentions, whatever the network makes of them."""

from collections import defaultdict
from itertools import combinations, pairwise

from mlworld.read.prose.links import Mention
from mlworld.read.prose.network import Marks
from mlworld.read.prose.passage import Passage
from mlworld.read.prose.words import prose_words

#: The chance needed that a mention has a role.
_SURE = 0.7


def distinct_mentions(passage: Passage, marks: Marks) -> dict[int, set[int]]:
    """For each mention, those that it can't be: another role of its verb, its owner, or its neighbour in a list."""
    mentions, lower, possessives = marks.mentions, passage.lower, prose_words().possessives
    pairs = list[tuple[int, int]]()
    for verb in marks.verbs:
        own = {n for pointer in verb.roles.values() for n, chance in zip(*pointer, strict=True) if chance > _SURE}
        is_near = {n: passage.sentence[mentions[n].start] == passage.sentence[verb.position] for n in own}
        pairs += combinations(
            [n for n in own if is_near[n] and lower[mentions[n].start] not in possessives - {"her"}], 2
        )
    for number, (one, other) in enumerate(pairwise(mentions)):
        between = [each for each in lower[one.end : other.start] if each not in ("the", "a", "an")]
        if between in (["'s"], ["and"], ["of"]) or (one.end == other.start and lower[one.start] in possessives):
            pairs.append((number, number + 1))
    found = defaultdict(set)
    for one_number, other_number in pairs:
        found[one_number].add(other_number)
        found[other_number].add(one_number)
    return found


def appositions(passage: Passage, marks: Marks) -> dict[int, int]:
    """For a character's mention between commas, the one that it follows: "Tom, her father's assistant,"."""
    mentions, lower, lists, found = marks.mentions, passage.lower, prose_words(), {}
    for number, own in enumerate(mentions):
        first, start = number, own.start
        while (
            first
            and start - mentions[first - 1].end == (lower[start - 1] == "'s")
            and _is_owner(passage, mentions[first - 1])
        ):
            first, start = first - 1, mentions[first - 1].start
        before = mentions[first - 1]
        is_set_off = first > 0 and lower[before.end : start] in ([","], *([",", e] for e in ("a", "an", "the")))
        is_closed = passage.after(own.end - 1) in (",", ".") and passage.after(min(own.end, len(lower) - 1)) != "and"
        is_one_named = passage.tokens[before.end - 1].istitle() != passage.tokens[own.end - 1].istitle()
        is_spoken = lower[own.start] in lists.possessives or passage.person(*before[1:]) or passage.is_quoted[own.start]
        if is_set_off and is_closed and is_one_named and not is_spoken and before.kind == own.kind == "character":
            found[number] = first - 1
    return found


def _is_owner(passage: Passage, mention: Mention) -> bool:
    return passage.lower[mention.start] in prose_words().possessives or passage.after(mention.end - 1) == "'s"


def couples(passage: Passage, marks: Marks) -> list[int]:
    """The mentions of characters that come straight after another and "and", as Gretel does after Hansel."""
    pairs = enumerate(pairwise(marks.mentions), 1)
    return [n for n, (a, b) in pairs if a.kind == b.kind == "character" and passage.lower[a.end : b.start] == ["and"]]
