"""A text cut into tokens and sentences."""

from itertools import accumulate, pairwise

import numpy as np

from mlworld.rank.pretrained.minilm import TOKEN
from mlworld.read.prose.words import persons, prose_words

#: The most tokens that the network reads at once.
LONGEST_CHUNK = 190
_LONGEST_SENTENCE = 110
_STOPS, _CLOSERS = set(".!?…"), set("\"”’')]")


class Passage:
    """Each line of `text` is a paragraph. Positions count tokens."""

    def __init__(self, text: str) -> None:
        matches = list(TOKEN.finditer(text))
        breaks = list(accumulate(each[0] == "\n" for each in matches))
        self.text, self._matches = text, [each for each in matches if each[0] != "\n"]
        self.tokens = [each[0] for each in self._matches]
        self.lower = [each.lower().replace("’", "'") for each in self.tokens]
        #: For each token, the number of its paragraph and of its sentence, and whether it is in quotation marks.
        self.paragraph = [number for number, each in zip(breaks, matches, strict=True) if each[0] != "\n"]
        self.sentences = [range(*each) for each in pairwise([*self._sentence_starts(), len(self.tokens)])]
        self.sentence = np.repeat(np.arange(len(self.sentences)), [len(each) for each in self.sentences])
        self.is_quoted = self._quoted()

    def offset(self, position: int) -> int:
        return self._matches[position].start()

    def slice(self, start: int, end: int) -> str:
        """The text of some tokens, as it was written."""
        return self.text[self.offset(start) : self._matches[end - 1].end()]

    def person(self, start: int, end: int) -> str:
        """If these tokens are a pronoun, its person: "she" for "her", and "I" for "I'm"."""
        return persons().get(self.lower[start].partition("'")[0], "") * (end == start + 1)

    def before(self, position: int) -> str:
        """The token before, in lower case, if it is in the same sentence."""
        return self.lower[position - 1] if position and self.sentence[position - 1] == self.sentence[position] else ""

    def after(self, position: int) -> str:
        is_same = position + 1 < len(self.tokens) and self.sentence[position + 1] == self.sentence[position]
        return self.lower[position + 1] if is_same else ""

    def is_denied(self, verb: int) -> bool:
        """Whether a verb comes straight after "not" or the like."""
        return (before := self.before(verb)) in prose_words().denials or before.endswith("n't")

    def chunks(self, first: int = LONGEST_CHUNK) -> list[range]:
        """Runs of whole sentences, for the network. The first has about `first` tokens."""
        found: list[range] = []
        for each in self.sentences:
            if found and each.stop - found[-1].start <= (LONGEST_CHUNK if found[1:] else first):
                found[-1] = range(found[-1].start, each.stop)
            else:
                found.append(each)
        return found

    def _sentence_starts(self) -> list[int]:
        starts, has_stopped, short = [0] * bool(self.tokens), False, prose_words().abbreviations
        for position, token in enumerate(self.tokens):
            touches = position > 0 and self._matches[position - 1].end() == self.offset(position)
            if position > starts[-1] and (
                self.paragraph[position] != self.paragraph[position - 1]
                or (has_stopped and not touches and not (token[0].islower() and self._has_capitals(starts[-1])))
                or position - starts[-1] >= _LONGEST_SENTENCE
            ):
                starts.append(position)
            last = self.tokens[position - 1] if position else ""
            is_short = token == "." and (last.lower() in short or (len(last) == 1 and last.isupper() and last != "I"))
            has_stopped = (token in _STOPS and not is_short) or (has_stopped and touches and token in _CLOSERS)
        return starts

    def _has_capitals(self, start: int) -> bool:
        """Whether the sentence from `start` begins with one, as the next would if it were another."""
        return not self.tokens[start][0].islower()

    def _quoted(self) -> list[bool]:
        found, is_open = list[bool](), False
        for position, token in enumerate(self.tokens):
            is_open &= position == 0 or self.paragraph[position] == self.paragraph[position - 1]
            if token in "\"“”‘’'":
                before = self.text[max(0, self.offset(position) - 1) : self.offset(position)]
                is_opening = not before.strip() or before in "(—"
                is_open = is_opening or (is_open and token in "’'" and before.isalpha())
            found.append(is_open)
        return found
