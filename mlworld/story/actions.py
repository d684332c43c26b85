"""Actions with their roles and effects, and the verbs that call for them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pydantic import Field

from mlworld.english.inflection import lemmas
from mlworld.english.names import words
from mlworld.story.taxonomy import Root, Taxonomy, Term
from mlworld.world.record import Record

#: What is only spoken or thought of, and so need not be anywhere.
TOPIC = "topic"
BUILT_IN_ROLES = ("actor", "place")
_LONGEST_VERB = 4


class KnowledgeAction(Record):
    """An action as a knowledge file writes it."""

    parent: Term | None = Field(default=None, alias="is")
    words: list[Term] = []
    notation: list[Term] = []
    roles: dict[Term, Term] = {}
    optional: dict[Term, Term] = {}
    needs: list[Term] = []
    adds: list[Term] = []
    removes: list[Term] = []
    makes: list[Term] = []
    ends: list[Term] = []
    leaves: bool = False
    corpses: bool = False
    actorless: bool = False


class Role(NamedTuple):
    """One of an action's roles: what kind of thing fills it, and how a sentence marks it."""

    name: str
    kind: str
    root: Root | None  # None for a topic.
    prepositions: tuple[str, ...]
    direct: bool  # Whether a sentence can give it with no preposition.
    required: bool


@dataclass(frozen=True, eq=False)
class PlotAction:
    """An action of the knowledge base, with its roles parsed."""

    name: str
    roles: dict[str, Role]
    entry: KnowledgeAction

    @classmethod
    def of(cls, name: str, entry: KnowledgeAction, taxonomy: Taxonomy) -> "PlotAction":
        roles: dict[str, Role] = {}
        for role, text in [*entry.roles.items(), *entry.optional.items()]:
            kind, *marks = text.split()
            prepositions = tuple(mark.replace("_", " ") for mark in marks if mark != "-")
            root = None if kind == TOPIC else taxonomy.root_of(kind)
            direct = not marks or "-" in marks
            roles.setdefault(role, Role(role, kind, root, prepositions, direct, role in entry.roles))
        return cls(name, roles, entry)


class Sense(NamedTuple):
    """An action that a verb can mean."""

    action: PlotAction
    verb: str  # How to say it in prose.
    length: int  # How many words it took.


class Actions:
    """The known actions, by verb. Spaces and hyphens don't count, so "pickup", "pick-up" and "picks up" are one."""

    def __init__(self, actions: Sequence[PlotAction]) -> None:
        self.all = {action.name: action for action in actions}
        self._senses: dict[str, list[tuple[PlotAction, str]]] = defaultdict(list)
        self._jargon: dict[str, list[tuple[PlotAction, str]]] = defaultdict(list)
        for action in actions:
            for verb in [action.name, *action.entry.words]:
                self._senses["".join(words(verb))].append((action, " ".join(words(verb))))
            for verb in action.entry.notation:
                self._jargon["".join(words(verb))].append((action, words(verb)[0] if " " in verb else action.name))

    def verbs(self) -> list[str]:
        known = [[each.name, *each.entry.words, *each.entry.notation] for each in self.all.values()]
        return sorted({verb for verbs in known for verb in verbs})

    def senses(self, tokens: Sequence[str]) -> Iterator[Sense]:
        """Each action that `tokens` could begin with."""
        # The notation says "talk-multiple" where there are several listeners.
        first, *joined = words(tokens[0].removesuffix("-multiple")) or [""]
        for length in range(1, min(_LONGEST_VERB, len(tokens)) + 1):
            rest = "".join(joined + words(" ".join(tokens[1:length])))
            # The ending may be on either part: "picks-up", "pick-pockets".
            forms = [lemma + rest for lemma in lemmas(first)] + (lemmas(first + rest) if length == 1 else [])
            # The notation's "lay" is a verb of its own, and not the past of "lie".
            for form in dict.fromkeys([first + rest] if first in self._jargon else forms):
                jargon = self._jargon.get(form, []) if length == 1 else []
                for action, verb in [*self._senses.get(form, []), *jargon]:
                    yield Sense(action, verb, length)
