"""Whether some text agrees with what a story says of a member of its cast."""

from functools import lru_cache

from mlworld.english.names import words
from mlworld.read.prose.words import prose_words
from mlworld.story.cast import Member
from mlworld.write.phrasebook import phrasebook


def agrees(member: Member, text: str) -> bool:
    return _denied(member.pronoun, member.description).isdisjoint(words(text))


def is_altered(member: Member) -> bool:
    """Whether the story says that it is ruined, or in some other way not as its like usually are."""
    return any(phrasebook().modifiers[e].alters for e in words(member.description) if e in phrasebook().modifiers)


@lru_cache(maxsize=1 << 10)
def _denied(pronoun: str, description: str) -> frozenset[str]:
    """The words of the other sex, and the opposites of the description's adjectives."""
    other_sex = {"he": prose_words().female, "she": prose_words().male}.get(pronoun, frozenset())
    if not description:
        return other_sex
    own = [phrasebook().modifiers[each] for each in words(description) if each in phrasebook().modifiers]
    axes = {each.axis for each in own} - {None}
    return other_sex.union(
        *(each.words for each in phrasebook().pages.modifiers if each.axis in axes and each not in own)
    )
