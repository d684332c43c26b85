"""Reading a theme against a pack: which places suit it, and what it names outright."""

import logging
import re
from dataclasses import dataclass, field

import numpy as np

from mlworld.names import words
from mlworld.packs.mentions import Mentions
from mlworld.packs.model import Pack
from mlworld.rank.ranker import Floats, Ranker
from mlworld.rank.word_match import WordMatcher

log = logging.getLogger(__name__)

_JOINS = re.compile(
    r"[,;.:!?&/\n]|\b(?:above|across|against|along|amid|among|and|around|at|atop|behind|below|beneath|beside|between"
    r"|beyond|but|by|from|in|inside|into|near|next to|on|or|outside|over|overlooking|past|then|through|to|under"
    r"|underneath|where|with|within)\b|(?=\b(?:without|except)\b)",
    re.IGNORECASE,
)
_NEGATIONS = {"no", "not", "without", "except", "nor", "never"}
_EMPTY = frozenset(
    """a an the of for is are was be it its his her their our my your some any all that which who this these those very
    full lots many few two three one has have had i me we you want like make give please set about there world place
    places game adventure story map setting land lands area region edge middle heart far big small little large tiny
    huge up down out off lives live living""".split()  # noqa: SIM905
)
_MOST_WORDS = 60
# On WordMatcher's scale: below the first, the pack has nothing of the kind; above the second, the very thing.
_FAINT, _PLAIN = 0.3, 1.2


@dataclass
class Theme:
    """`relevance` is up to 1 for each location, and below 0 for what the theme rules out."""

    relevance: Floats
    character_relevance: Floats
    #: For each thing that the theme names, every location's score as that thing. A world has one of each.
    landmarks: list[Floats] = field(default_factory=list)
    characters: list[int] = field(default_factory=list)
    objects: list[int] = field(default_factory=list)


def read_theme(text: str, pack: Pack, ranker: Ranker) -> Theme:
    """Phrases are matched one by one, since a village under a tower needs both and not something in between."""
    theme = Theme(np.zeros(len(pack.locations), np.float32), np.zeros(len(pack.characters), np.float32))
    if not text.strip():
        return theme
    wanted, unwanted = _phrases(text)
    matcher = WordMatcher(pack, ranker)
    summaries = [f"{p.name}. {p.name}. {p.category}. {' '.join(p.tags) or p.description}" for p in pack.locations]
    for phrase in wanted:
        matches = matcher.terms(phrase)
        # The last word is usually the noun. Averaging roots favours a place that answers to all of the words.
        weights = [1.0] * (len(matches) - 1) + [1.5]
        score = (np.average(np.power(matches, 0.7), axis=0, weights=weights) ** (1 / 0.7)).astype(np.float32)
        score += 0.8 * np.clip(ranker.likeness([" ".join(phrase)], summaries)[0] - 0.15, 0, 1)
        if score.max() < _FAINT:
            log.warning('The pack "%s" has nothing like "%s".', pack.name, " ".join(phrase))
            continue
        # A vague phrase ("long ago") colours the world, and only a definite one is built for.
        theme.relevance = np.maximum(theme.relevance, np.minimum(1, score / (0.7 * max(score.max(), _PLAIN))))
        if max(each.max() for each in matches) >= 2 * _FAINT or not theme.landmarks:
            theme.landmarks.append(score)
        for word in matches:
            if word.max() >= _PLAIN and word[score.argmax()] < _FAINT:  # No one place is a "swamp castle".
                theme.landmarks.append(word)
                theme.relevance = np.maximum(theme.relevance, 0.9 * np.minimum(1, word / (0.7 * word.max())))
    if not wanted and not unwanted:
        log.warning('The theme "%s" has no words to go by.', text)
    for phrase in unwanted:
        theme.relevance[np.mean(matcher.terms(phrase), axis=0) >= 1.5 * _FAINT] = -2
    _name_things(theme, text, [" ".join(phrase) for phrase in wanted], pack, ranker)
    return theme


def _phrases(text: str) -> tuple[list[list[str]], list[list[str]]]:
    """The telling words of each phrase: those asked for, and those ruled out."""
    wanted: list[list[str]] = []
    unwanted: list[list[str]] = []
    room = _MOST_WORDS
    for part in _JOINS.split(re.sub(r"['’]s\b", "", text)):
        found = words(part)
        if telling := [word for word in found if word not in _EMPTY and word not in _NEGATIONS][:room]:
            (unwanted if _NEGATIONS & set(found) else wanted).append(telling)
            room -= len(telling)
    return wanted, unwanted


def _name_things(theme: Theme, text: str, phrases: list[str], pack: Pack, ranker: Ranker) -> None:
    characters = [character.name for character in pack.characters]
    if phrases and characters:
        theme.character_relevance = np.clip(ranker.likeness(phrases, characters).max(axis=0), 0, 1)
    theme.characters = Mentions(characters).find(text, owners=True)
    named = Mentions([thing.name for thing in pack.objects]).find(text)
    theme.objects = [index for index in named if pack.objects[index].gettable]
