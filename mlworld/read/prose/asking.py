"""Having a language model read each sentence of a story into the plot notation."""

import logging
import re
from collections.abc import Sequence

from mlworld.read.plot.lines import Declaration
from mlworld.read.prose.settling import Proposer
from mlworld.write.models.instructed import InstructedWriter

log = logging.getLogger(__name__)
_REQUEST = """Rewrite what really happens in a sentence of a story as plot points, one a line, and write nothing else.
A point is who, then a plain verb such as move, talk, meet, pick-up, give, drop, use or kill, then the other names.

Names: Ann, Bob, key, hall, yard
Sentence: In the hall Ann handed him the key, and he hurried out to the yard.
Points:
Ann give key to Bob in hall
Bob move to yard

Names: {names}
Sentence: {sentence}
Points:"""
_MOST_LINES = 6


def proposer_of(writer: InstructedWriter) -> Proposer:
    def propose(sentence: str, mentioned: Sequence[Declaration]) -> list[str]:
        if not any(each.root == "character" for each in mentioned):
            return []
        log.info("%s is reading: %.60s", writer.name, sentence)
        names = ", ".join(dict.fromkeys(each.word for each in mentioned))
        reply = writer.reply(_REQUEST.format(names=names, sentence=sentence), 0).rpartition("Points:")[2]
        lines = (re.sub(r"(?i)^\W*(\d+[.)])?|\b(the|an?) |[^\w ,'-]", "", each).strip() for each in reply.splitlines())
        return [each for each in lines if each][:_MOST_LINES]

    return propose
