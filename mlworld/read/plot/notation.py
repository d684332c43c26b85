"""Parsing the notation of Balint and Bidarra: who, the action, other people, things, and where."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from mlworld.english.grammar import PREPOSITIONS
from mlworld.english.inflection import is_participle, lemmas
from mlworld.english.names import ARTICLES, listing, words
from mlworld.files.limits import MOST_WORDS
from mlworld.read.plot.lines import NOBODY, PlotLine
from mlworld.read.plot.narration import nearest_verbs
from mlworld.read.plot.roles import Phrase, RoleReader, RoleReading
from mlworld.runtime.errors import InputError
from mlworld.story.actions import Actions
from mlworld.story.lexicon import Lexicon
from mlworld.story.taxonomy import Root

Tokens = list[str]
_JOINS = (",", "and", "&")
_LONGEST_SUBJECT = 12
# What it is worth, in a plot with a cast, that the verb is an action's own name.
_OWN_NAME = 3
# A reading that costs more has a name in a role that doesn't suit it.
_MOST_EXACT_COST = 2.5


class Parsed(NamedTuple):
    """One action's actors and its best reading."""

    actors: list[str] | None  # None where those of the last action go on.
    reading: RoleReading


class NotationParser:
    """Parses the lines of one plot."""

    def __init__(self, source: str | Path, actions: Actions, lexicon: Lexicon) -> None:
        self._source, self._actions, self._lexicon = source, actions, lexicon

    def is_plain(self, line: PlotLine) -> bool:
        """Whether one actor is followed by a verb with no ending: "Ann wait", but not "Ann waits" or "Men wait"."""
        tokens = line.tokens[:MOST_WORDS]
        at = self._verb_at(tokens)
        return at is not None and len(_subjects(tokens[:at])) == 1 and not self._is_inflected(tokens[at])

    def can_parse(self, line: PlotLine) -> bool:
        with suppress(InputError):
            return self._verb_at(self._tokens(line)) is not None and bool(self.parse(line))
        return False

    def exact(self, line: PlotLine) -> str | None:
        """The line in its plainest form, if it is one action of the cast's, with no other word and no empty role."""
        tokens, is_declared = self._with_declared_names(line.tokens[:MOST_WORDS]), self._lexicon.is_declared
        at, others = (
            self._verb_at(tokens),
            [e for e in tokens if not is_declared(e) and e.lower() not in PREPOSITIONS | {*_JOINS}],
        )
        if at is None or len(others) > 3 or not all(map(is_declared, _subjects(tokens[:at]))):
            return None
        with suppress(InputError):
            (actors, reading), *more = self.parse(line)
            is_named = all(each.role.root and is_declared(each.name) for each in reading.mentions)
            if actors and is_named and not (more or reading.missing) and reading.cost < _MOST_EXACT_COST:
                rest = [e.lower() if e.lower() in PREPOSITIONS else e for e in tokens[at + reading.sense.length :]]
                plain = PlotLine(0, " ".join([*tokens[:at], reading.sense.verb.replace(" ", "-"), *rest]))
                return plain.text if self.parse(plain)[0].reading.sense.action is reading.sense.action else line.text
        return None

    def learn_names(self, lines: list[PlotLine]) -> None:
        """Read every line once, to learn what each name is: "Barney move" shows that "barney" is a character."""
        lexicon, others = self._lexicon, []
        distinct = [line for line in {line.text: line for line in lines}.values() if not line.could_be_title]
        lexicon.joins_names = lexicon.joins_names or any("_" in line.text for line in distinct)
        for tokens in ([e for e in line.tokens if e.lower() != "the"] for line in distinct):
            for subject in _subjects(tokens[: self._verb_at(tokens) or 0]):
                lexicon.learn(subject, "character", 5)
        for line in distinct:
            with suppress(InputError):
                others += [each.reading.mentions for each in self.parse(line)]
        # Short names come first, so that two known names side by side aren't taken for a third.
        for mentions in sorted(others, key=lambda each: max((m.name.count(" ") for m in each), default=0)):
            is_alone = sum(not mention.preposition for mention in mentions) == 1
            for role, name, preposition, is_whole in mentions:
                is_one = " " not in name or (role.root == "location" and not self._is_two(name, "location"))
                is_landmark = role.root == "location" and preposition == "in" and self._is_landmark(name)
                if role.root and is_whole and is_one and not is_landmark:
                    is_plain = preposition in ("from", "to") if role.root == "location" else is_alone
                    # A cow that is led and then sold is an object throughout.
                    is_chattel = role.root == "object" and "animal" in lexicon.taxonomy.lineage(name, "character")
                    lexicon.learn(name, role.root, 4 if is_chattel else 3 if is_plain else 1)

    def _is_landmark(self, name: str) -> bool:
        return self._lexicon.taxonomy.knows(name, "object") and not self._lexicon.lineage(name, "location")

    def _is_two(self, name: str, root: Root) -> bool:
        parts = name.split()
        cuts = ((parts[:at], parts[at:]) for at in range(1, len(parts)) if len(parts) > 2)
        return any(all(self._lexicon.share(" ".join(each), root) for each in cut) for cut in cuts)

    def parse(self, line: PlotLine) -> list[Parsed]:
        """More actions may follow, each after "and" or "then"."""
        tokens = self._tokens(line)
        if (at := self._verb_at(tokens)) is None:
            raise self._no_verb(line, tokens)
        starts = [at, *(n for n in range(at + 2, len(tokens)) if self._begins_action(tokens, n))]
        found = []
        for start, end in zip(starts, [*starts[1:], len(tokens)], strict=True):
            own = tokens[start:end]
            while own[-1].lower() in (*_JOINS, "then") and own[1:]:
                del own[-1]
            found.append(self._best(line, _subjects(tokens[:at]) if start == at else None, self._unjoined(own)))
        return found

    def _tokens(self, line: PlotLine) -> Tokens:
        """Without articles, or a "then" at the start."""
        if len(tokens := self._with_declared_names(line.tokens)) > MOST_WORDS:
            raise InputError("this is too long for one plot point. Write one a line.", self._source, line.number)
        return [
            e for n, e in enumerate(tokens) if (e.lower() not in ARTICLES or e == "A") and (n or e.lower() != "then")
        ]

    def _with_declared_names(self, tokens: Tokens) -> Tokens:
        """A name of the cast is one token, though it is written with spaces."""
        found, start = list[str](), 0
        while start < len(tokens) and self._lexicon.declared:
            ends = range(min(len(tokens), start + 6), start + 1, -1)
            end = next(
                (e for e in ends if self._lexicon.is_declared(" ".join(tokens[start:e]), in_order=True)), start + 1
            )
            found.append("_".join(tokens[start:end]))
            start = end
        return found or tokens

    def _begins_action(self, tokens: Tokens, at: int) -> bool:
        is_after_join = tokens[at - 1].lower() in (*_JOINS, "then") and tokens[at].islower()
        return is_after_join and self._is_verb(tokens[at:]) and not self._lexicon.is_noun(tokens[at])

    def _is_verb(self, tokens: Tokens) -> bool:
        return bool(tokens) and any(self._actions.senses(self._unjoined(tokens)))

    def _is_inflected(self, token: str) -> bool:
        word = token.lower().replace("_", "-").partition("-")[0]
        return any(any(self._actions.senses([lemma])) for lemma in lemmas(word)[1:])

    def _unjoined(self, tokens: Tokens) -> Tokens:
        """Parts a verb from a preposition that is joined to it, as in "arrested-by" and "move_to"."""
        verb, _, last = tokens[0].replace("_", "-").rpartition("-")
        if verb and last.lower() in PREPOSITIONS and not any(self._actions.senses(tokens[:1])):
            return [verb, last.lower(), *tokens[1:]]
        return tokens

    def _is_someone(self, name: str) -> bool:
        return (self._lexicon.share(name, "character") or 0) >= 0.5

    def _verb_at(self, tokens: Tokens) -> int | None:
        """Many nouns are verbs too, so the words before a verb must make a subject."""
        for at in range(1, min(len(tokens), _LONGEST_SUBJECT + 1)):
            before, word = tokens[at - 1].lower(), tokens[at]
            if before in PREPOSITIONS - {"of"} and at > 1:
                return None
            if self._lexicon.is_declared(before) and not self._lexicon.is_declared(word) and self._is_verb(tokens[at:]):
                return at
            if before in (*_JOINS, "of") or before.endswith("'s") or not self._is_verb(tokens[at:]):
                continue
            last = (_subjects(tokens[:at]) or [""])[-1].split()
            is_name = word.istitle() and tokens[at + 1 :] and tokens[at + 1].islower()  # "Colonel Grant die".
            is_role = self._lexicon.lineage(word, "character") and not self._is_someone(
                " ".join(last)
            )  # "Old cook bake".
            if not last or (
                (is_name or is_role) and self._is_verb(tokens[at + 1 :]) and not self._lexicon.is_declared(last[-1])
            ):
                continue
            if self._is_someone(last[0]) and len(last) > 1 and last[1].islower() and "of" not in last:
                return None  # In "Ann frobnicates maid cook", the verb is one that we don't know.
            if len(last) == 1 or self._lexicon.is_noun(" ".join(last)) or all(each[0].isupper() for each in last):
                return at
            if self._is_inflected(word) or not last[-1].isalpha():
                return at
        return None

    def _no_verb(self, line: PlotLine, tokens: Tokens) -> InputError:
        ends = [end for end in range(1, _LONGEST_SUBJECT) if self._is_someone(" ".join(tokens[:end]))]
        if not (later := [each for each in tokens[max(ends, default=1) :] if each.lower() not in _JOINS]):
            cause = 'this says no more than a name. A plot point is like "Smith pickup hammer in forge".'
        else:
            near = listing([f'"{each}"' for each in nearest_verbs(later[0], self._actions)], "or")
            cause = f'no action "{later[0][:60]}".{f" Did you mean {near}?" * bool(near)} --knowledge can add one.'
        return InputError(cause, self._source, line.number)

    def _best(self, line: PlotLine, subjects: list[str] | None, tokens: Tokens) -> Parsed:
        options = list(self._options(subjects, tokens))
        if not options:
            cause = f'"{tokens[0]}" can\'t be done with just those names. Split the line, or name someone to do it.'
            raise InputError(cause, self._source, line.number)
        best = min(options, key=lambda option: option[0])[1]
        if best.reading.missing and (best.actors != [] or not best.reading.mentions):
            roles = listing([f"the {role.name}" for role in best.reading.missing])
            raise InputError(f'"{best.reading.sense.verb}" needs {roles} to be named.', self._source, line.number)
        return best

    def _options(self, subjects: list[str] | None, tokens: Tokens) -> Iterator[tuple[float, Parsed]]:
        """A reading for each sense of the verb, with its cost."""
        lexicon, first = self._lexicon, (subjects or [""])[0]
        is_passive = tokens[1:2] == ["by"] and is_participle(tokens[0].lower())
        is_thing = lexicon.is_declared(first) and not self._is_someone(first)
        for sense in self._actions.senses(tokens):
            phrases, actors = self._phrases(tokens[sense.length :]), subjects
            if subjects and (is_passive or is_thing):
                actors, phrases = self._agents(phrases) if is_passive else ([], phrases)
                phrases[:0] = [Phrase("", each.split(), number > 0) for number, each in enumerate(subjects)]
            elif lexicon.declared and first.lower() == NOBODY and not lexicon.is_declared(first):
                actors = []
            if (actors == [] or not sense.action.entry.actorless) and (own := RoleReader(lexicon).read(sense, phrases)):
                is_named = bool(lexicon.declared) and words(sense.action.name) == words(
                    " ".join(tokens[: sense.length])
                )
                yield own.cost - _OWN_NAME * is_named - sense.action.entry.actorless, Parsed(actors, own)

    def _phrases(self, tokens: Tokens) -> list[Phrase]:
        """What follows a verb, cut at its prepositions and commas."""
        phrases = [Phrase("", [])]
        for number, token in enumerate(tokens):
            word, last, following = token.lower(), phrases[-1], "".join(tokens[number + 1 : number + 2]).lower()
            is_name = self._lexicon.is_declared(token) or (token[0].isupper() and self._lexicon.is_used(token))
            if word in _JOINS:
                phrases.append(Phrase("", [], is_listed=True))
            elif word == "out" and following == "of" and not (last.preposition and not last.words):
                phrases.append(Phrase("out of", []))
            elif word == "of" and last.preposition == "out of" and not last.words:
                continue
            elif is_name or word not in PREPOSITIONS or (word == "of" and last.words and not self._lexicon.declared):
                last.words.append(token)
            else:
                phrases.append(Phrase(word, []))
        return [each for each in phrases if each.words]

    def _agents(self, phrases: list[Phrase]) -> tuple[list[str], list[Phrase]]:
        """Who "by" names, and the other phrases. The notation goes on after the name: "arrested-by tom handcuffs"."""
        if not phrases or phrases[0].preposition != "by":
            return [], phrases
        own, is_a = phrases[0].words, self._lexicon.is_a
        ends = [end for end in range(1, len(own)) if is_a(" ".join(own[:end]), "character")]
        end = ends[-1] if ends and not is_a(" ".join(own), "character") else len(own)
        return [" ".join(own[:end])], [Phrase("", own[end:])] * (end < len(own)) + phrases[1:]


def _subjects(tokens: Tokens) -> list[str]:
    text = " ".join("," if each.lower() in _JOINS else each for each in tokens)
    return [each.strip() for each in text.split(",") if each.strip()]
