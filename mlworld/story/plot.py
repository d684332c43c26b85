"""Reading a plot, in the notation of Balint and Bidarra or in plain sentences."""

from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mlworld.errors import InputError
from mlworld.names import listing, name_key, sentence
from mlworld.story import english
from mlworld.story.actions import Action
from mlworld.story.cast import Cast
from mlworld.story.clauses import Clause, ClauseReader, NoVerb, Tokens
from mlworld.story.english import DETERMINERS, PRONOUNS
from mlworld.story.knowledge import Knowledge
from mlworld.story.lexicon import Lexicon
from mlworld.story.lines import Line, plot_lines
from mlworld.story.narration import narrate, nearest_verbs
from mlworld.story.phrases import Phrase, phrases_of
from mlworld.story.roles import IGNORED, PLACE, Mention, Reading, RoleReader
from mlworld.story.taxonomy import Root

_LONGEST_LINE = 120


class Assumption(NamedTuple):
    line: int
    text: str


@dataclass
class Deed:
    """One action of a plot point. `roles` has the ids of those in each role, "actor" and "place" among them."""

    point: int
    line: int
    action: Action
    roles: dict[str, list[str]]
    text: str = ""

    def one(self, role: str) -> str | None:
        return next(iter(self.roles.get(role, ())), None)


@dataclass
class Plot:
    source: str | Path
    title: str | None
    cast: Cast
    deeds: list[Deed] = field(default_factory=list)
    assumed: list[Assumption] = field(default_factory=list)


class _Parsed(NamedTuple):
    actors: list[Phrase] | None  # None where those of the last clause go on.
    reading: Reading
    is_notation: bool


def read_plot(text: str, source: str | Path, knowledge: Knowledge) -> Plot:
    """Raises InputError for a line that can't be read."""
    title, lines = plot_lines(text)
    reader = _Reader(source, title, knowledge)
    reader.learn_names(lines)
    is_numbered = sum(line.label is not None for line in lines) > len(lines) / 2
    for line in lines:
        reader.add(line, is_numbered, may_skip=line.could_be_title and len(lines) > 1)
    if not reader.plot.deeds:
        raise InputError('it has no plot points. Write one a line, such as "Smith pickup hammer in forge".', source)
    return reader.plot


class _Reader:
    def __init__(self, source: str | Path, title: str | None, knowledge: Knowledge) -> None:
        self._actions, self._lexicon = knowledge.actions, Lexicon(knowledge.taxonomy)
        self._clauses = ClauseReader(self._actions, self._lexicon)
        self.plot = Plot(source, title, Cast(self._lexicon))
        self._parsed: dict[str, list[_Parsed]] = {}
        self._actors: list[str] = []
        self._recent: dict[str, list[str]] = {"character": [], "object": []}
        self._label = 0

    def learn_names(self, lines: list[Line]) -> None:
        """A first reading, for which names are whose: "barney" in one line is known by "Barney move" in another."""
        distinct = [line for line in {line.text: line for line in lines}.values() if not line.could_be_title]
        subjects, others = [], []
        for line in distinct:
            with suppress(NoVerb):
                subjects += [_phrase(each) for clause in self._clauses.clauses(line.tokens) for each in clause.subjects]
        for subject in subjects:
            if subject.words[0].lower() not in PRONOUNS and not self._is_lifeless(subject):
                self._lexicon.learn(" ".join(subject.words), "character", 5)
        for line in distinct:
            with suppress(NoVerb, InputError):
                others += [each.reading.mentions for each in self._parse(line)]
        # Short names come first, so that two known names side by side aren't taken for a third.
        for mentions in sorted(others, key=lambda each: max((m.name.count(" ") for m in each), default=0)):
            is_alone = sum(not mention.preposition for mention in mentions) == 1
            for role, name, preposition, _, is_whole in mentions:
                if role.root and is_whole and name.lower() not in PRONOUNS and not self._is_two(name, role.root):
                    is_plain = preposition in ("from", "to") if role.root == "location" else is_alone
                    self._lexicon.learn(name, role.root, 3 if is_plain else 1)

    def _is_two(self, name: str, root: Root) -> bool:
        parts = name.split()
        cuts = ((parts[:at], parts[at:]) for at in range(1, len(parts)) if len(parts) > 2)
        return any(all(self._lexicon.share(" ".join(each), root) for each in cut) for cut in cuts)

    def add(self, line: Line, is_numbered: bool, may_skip: bool) -> None:
        try:
            if line.text not in self._parsed:
                self._parsed[line.text] = self._parse(line)
        except (NoVerb, InputError) as error:
            if may_skip and not {"in", "to"} & set(line.tokens):
                self.plot.title = line.text
                self._assume(line, f'"{line.text}" is the title.')
                return
            raise self._no_verb(line, error.word) if isinstance(error, NoVerb) else error from None
        point = self.plot.deeds[-1].point + 1 if self.plot.deeds else 1
        if is_numbered and line.label is None:
            self._assume(line, f"this is point {point}, though it has no number.")
        elif line.label not in (None, point, self._label + 1):
            self._assume(line, f"this is point {point}, though it is numbered {line.label}.")
        self._label = self._label + 1 if line.label is None else line.label
        parsed = self._parsed[line.text]
        deeds = [self._deed(line, point, each) for each in parsed]
        for deed, each in zip(deeds, parsed, strict=True):
            if parsed[0].is_notation:
                deed.text = narrate(each.reading, deed.roles, self.plot.cast)
            elif deed is deeds[0]:
                deed.text = sentence(line.text)
        self.plot.deeds += deeds

    def _no_verb(self, line: Line, word: str | None) -> InputError:
        if word is None:
            cause = 'this says no more than a name. A plot point is like "Smith pickup hammer in forge".'
        else:
            near = listing([f'"{each}"' for each in nearest_verbs(word, self._actions)], "or")
            cause = f'no action "{word[:60]}".{f" Did you mean {near}?" * bool(near)} --knowledge can add one.'
        return InputError(cause, self.plot.source, line.number)

    def _parse(self, line: Line) -> list[_Parsed]:
        tokens = line.tokens
        if len(tokens) > _LONGEST_LINE:
            raise InputError("this is too long for one plot point. Write one a line.", self.plot.source, line.number)
        clauses = self._clauses.clauses(tokens)
        is_notation = not any(each.lower() in DETERMINERS | PRONOUNS and each != "A" for each in tokens) and (
            "_" in line.text
            or line.text[-1] not in '.!"”'
            or (clauses[0].is_plain_verb and len(clauses[0].subjects) == 1)
        )
        return [self._best(line, clause, is_notation) for clause in clauses]

    def _best(self, line: Line, clause: Clause, is_notation: bool) -> _Parsed:
        subjects = [_phrase(each, is_listed=index > 0) for index, each in enumerate(clause.subjects)]
        is_done_to = clause.passive or (bool(subjects) and self._is_lifeless(subjects[0]))
        options = []
        for sense, tokens in clause.readings:
            takes_of = any("of" in role.prepositions for role in sense.action.roles.values())
            phrases, actors = phrases_of(tokens, self._actions, self._lexicon, takes_of), subjects or None
            if is_done_to:
                actors, phrases = self._agents(phrases) if clause.passive else ([], phrases)
                phrases = [each for each in subjects if not english.is_time(each.words)] + phrases
            if actors == [] or not sense.action.entry.actorless:
                reading = RoleReader(self._lexicon, is_notation).read(sense, phrases)
                options.append(
                    (
                        reading.cost - (actors == [] and sense.action.entry.actorless),
                        _Parsed(actors, reading, is_notation),
                    )
                )
        if not options:
            raise NoVerb(clause.readings[0][0].verb)
        best = min(options, key=lambda option: option[0])[1]
        if best.reading.missing and (best.actors != [] or not best.reading.mentions):
            roles = listing([f"the {role.name}" for role in best.reading.missing])
            raise InputError(f'"{best.reading.sense.verb}" needs {roles} to be named.', self.plot.source, line.number)
        return best

    def _agents(self, phrases: list[Phrase]) -> tuple[list[Phrase], list[Phrase]]:
        """Who "by" names, and the other phrases. The notation goes on after the name: "arrested-by tom handcuffs"."""
        for index, phrase in enumerate(phrases):
            if phrase.preposition == "by":
                words = phrase.words
                ends = [end for end in range(1, len(words)) if self._lexicon.is_a(" ".join(words[:end]), "character")]
                end = ends[-1] if ends and not self._lexicon.is_a(" ".join(words), "character") else len(words)
                rest = [Phrase(words=words[end:])] if words[end:] else []
                return [Phrase("", phrase.determiner, words[:end])], [*phrases[:index], *rest, *phrases[index + 1 :]]
        return [], phrases

    def _is_lifeless(self, subject: Phrase) -> bool:
        """As in "The vase breaks". Without an article, Rose and Ruby are people."""
        name, lexicon = " ".join(subject.words), self._lexicon
        if name.lower() == "it" or (
            english.is_time([name.lower()]) and bool(subject.determiner or name.lower() == "night")
        ):
            return True
        is_thing = lexicon.lineage(name, "object") or lexicon.lineage(name, "location")
        return bool(subject.determiner and is_thing and not lexicon.lineage(name, "character"))

    def _deed(self, line: Line, point: int, parsed: _Parsed) -> Deed:
        if parsed.actors is not None:
            named = [
                self._ids(line, " ".join(each.words), "character", each.determiner, "character")
                for each in parsed.actors
            ]
            self._actors = list(dict.fromkeys(id_ for ids in named for id_ in ids))
        roles = {"actor": self._actors}
        for mention in parsed.reading.mentions:
            role = mention.role
            if role is IGNORED:
                self._assume(line, f'"{" ".join(filter(None, mention[2:4] + mention[1:2]))}" plays no part.')
            elif role.root:
                roles.setdefault(role.name, []).extend(
                    self._ids(line, mention.name, role.root, mention.determiner, role.kind, self._actors)
                )
                self._note_slip(line, mention)
        for ids in [*(roles[role] for role in roles if role != "actor"), self._actors]:
            for id_ in reversed(ids):
                if (recent := self._recent.get(self.plot.cast[id_].root)) is not None:
                    recent[:] = [id_, *(each for each in recent[:5] if each != id_)]
        first = next((ids[0] for role, ids in roles.items() if ids and self.plot.cast[ids[0]].root == "object"), None)
        self._recent["object"].sort(key=lambda each: each != first)
        return Deed(
            point,
            line.number,
            parsed.reading.sense.action,
            {role: list(dict.fromkeys(ids)) for role, ids in roles.items() if ids},
        )

    def _note_slip(self, line: Line, mention: Mention) -> None:
        role = mention.role
        if role.root == "location" and not mention.preposition and not role.direct and mention.name != "home":
            word = "in" if role is PLACE else role.prepositions[0]
            self._assume(line, f'"{mention.name}" means "{word} {mention.name}".')

    def _ids(
        self, line: Line, name: str, root: Root, determiner: str, kind: str, others: list[str] | None = None
    ) -> list[str]:
        """Who or what a name or pronoun stands for. A pronoun is never one of `others`."""
        cast, word = self.plot.cast, name.lower()
        if word in PRONOUNS:
            found = [id_ for id_ in self._recent.get(root, []) if id_ not in (others or ())]
            if not found:
                raise InputError(f'nothing before this says who or what "{name}" is.', self.plot.source, line.number)
            found = (self._actors if len(self._actors) > 1 else found[:2]) if word == "they" else found[:1]
            self._assume(line, f'"{name}" is {listing([cast[each].spoken for each in found])}.')
            return found
        member = cast.find(name, root, determiner, kind)
        if member.written.casefold() != name.casefold() and (
            root != "character" or name_key(member.written) != name_key(name)
        ):
            self._assume(line, f'"{name}" is "{member.written}".')
        return [member.id]

    def _assume(self, line: Line, text: str) -> None:
        self.plot.assumed.append(Assumption(line.number, text))


def _phrase(tokens: Tokens, is_listed: bool = False) -> Phrase:
    has_determiner = len(tokens) > 1 and tokens[0].lower() in DETERMINERS
    return Phrase("", tokens[0].lower() if has_determiner else "", tokens[has_determiner:], is_listed)
