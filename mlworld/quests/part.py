"""A plot's quest: to play its main character's part, while the others play theirs."""

import re
from collections import Counter

from mlworld.english.inflection import is_participle, lemmas, third_person
from mlworld.english.names import definite, sentence, sentences
from mlworld.runtime.errors import InputError
from mlworld.story.knowledge import load_knowledge
from mlworld.story.triggers import trigger_for
from mlworld.world.facts import placement
from mlworld.world.model import Character, Script, World
from mlworld.world.script import Ending, Event

_PRONOUN = re.compile(r"(?i)s?he\b('s)?")
_OTHER_PRONOUN = re.compile(r"(?i)\b(s?he|his|her|him|himself|herself)\b")
# A plot with a longer point than this, in words, is prose that can't be put to the player.
_LONGEST_ADDRESSED = 18
_IRREGULAR = {"is": "be", "has": "have"}


def take_part(world: World, story: Script) -> str:
    """Rewrites the story from its time onward, and returns a goal for it."""
    events = [each for each in story.events if (each.point or 0) > story.time]
    people = {each.id: each for each in world.characters}
    deeds = Counter([each.actor for each in events if each.actor in people and each.text] * 2)
    # Being in a scene counts half as much as acting in it.
    deeds.update(each.thing for e in events for each in map(placement, e.needs) if each and each.thing in deeds)
    if not deeds:
        raise InputError("the plot has nothing left for anyone to do, so it has no part to play.")
    hero = people[deeds.most_common(1)[0][0] or ""]
    voice = _Voice(hero, world)
    things = {each.id for each in [*world.objects, *story.offstage]}
    placed = [each for e in events for each in map(placement, e.needs + e.adds + e.removes) if each]
    story.bound = list(dict.fromkeys(id_ for each in placed for id_ in (each.thing, each.holder) if id_ in things))
    is_told = any(each.name for each in events)
    voice.is_addressing = all(len(each.text.split()) <= _LONGEST_ADDRESSED for each in events) or not is_told
    story.events = [_recast(each, number, hero.id, voice, is_told) for number, each in enumerate(events)]
    story.facts = [*(fact for fact in story.facts if not fact.startswith("done ")), "done 0"]
    story.player, story.endings = hero.id, [Ending(name="the end", needs=[f"done {len(events)}"])]
    world.start = hero.location
    return f"You are {definite(hero.name, hero.article)}. Play your part in {story.title or 'the story'}."


def _recast(event: Event, number: int, hero: str, voice: "_Voice", is_told: bool) -> Event:
    """The one before it is all that an event needs, since nothing else can move what the plot tells of.

    In a plot that `is_told` in its author's words, each event that is a move has its command already, as its name.
    """
    moves = [each for each in map(placement, event.adds) if each]
    adds, removes = ([fact for fact in facts if not fact.startswith("done ")] for facts in (event.adds, event.removes))
    order = {
        "needs": [f"done {number}"],
        "adds": [*adds, f"done {number + 1}"],
        "removes": [*removes, f"done {number}"],
    }
    told = event.model_copy(update={**order, "text": voice.told(event.text, event.actor == hero), "name": None})
    command = event.name or (None if is_told and event.text else voice.order(event.text, event.at))
    goal = next((each.holder for each in moves if each.thing == hero), None)
    if event.actor == hero and goal:
        told.at, told.trigger, told.text = goal, "arrive", told.text * (is_told or len(moves) > 1)
    elif event.actor == hero and command:
        told.name, told.trigger, told.text = command, trigger_for(event, hero), told.text or sentence(f"you {command}")
    else:
        told.trigger = "arrive" if f"at {hero} {event.at}" in event.needs else "auto"
    return told


class _Voice:
    """Turns "The smith takes his hammer" into "You take your hammer"."""

    def __init__(self, hero: Character, world: World) -> None:
        self._places = {each.id: each.name for each in world.locations}
        self._verbs = {each.split()[0] for each in load_knowledge().actions.verbs()}
        #: If not, the story is told in its author's words throughout.
        self.is_addressing = True
        taken = {word for each in world.characters if each is not hero for word in each.name.split()}
        names = [
            definite(hero.name, hero.article),
            *(e for e in hero.name.split()[1:] if e.istitle() and e not in taken),
        ]
        name = "|".join(re.escape(each).replace("_", "[_ ]") for each in names)
        self._name = re.compile(rf"(?i)(?<!\w)(?:{name})(?!\w)(['’]s)?")

    def told(self, text: str, is_own: bool) -> str:
        """A text stays as it is unless all of it can be put to the player."""
        parts = [self._addressed(part, is_own) for part in sentences(text)]
        return " ".join(filter(None, parts)) if all(parts) else text

    def _addressed(self, text: str, is_own: bool) -> str | None:
        if deed := self._deed(text, is_own):
            text = f"You {re.sub(r'^was(?= )', 'were', re.sub(r'^be(?= )', 'are', deed))}"
        is_subject = (not each[1] and self._is_verb(text[each.end() :]) for each in self._name.finditer(text))
        if any(is_subject) or _OTHER_PRONOUN.search(text) or not self.is_addressing:
            return None
        return sentence(self._name.sub(lambda match: "your" if match[1] else "you", text))

    def _is_verb(self, rest: str) -> bool:
        word = "".join(re.findall(r"\w+|,", rest)[:1])
        return (
            word in (",", "and", "was", "had") or word.endswith("ly") or is_participle(word) or bool(self._bare(word))
        )

    def order(self, text: str, at: str) -> str | None:
        if not (deed := text and self._deed(sentences(text)[0], True)):
            return None
        deed = self._name.sub(lambda match: "your" if match[1] else "yourself", deed).rstrip(".!")
        place = re.escape(self._places[at]).replace(r"\ ", "[ -]")
        return re.sub(rf"(?i) (in|at|on) (the )?{place}$", "", deed)

    def _deed(self, text: str, is_own: bool) -> str | None:
        """What the hero does, from the bare verb onward, if the sentence is about them alone."""
        text = re.sub(r"(?i)^(then|next|later|finally|now),? ", "", text)
        if not (match := self._name.match(text) or (is_own and _PRONOUN.match(text))) or match[1]:
            return None
        verb, _, rest = text[match.end() :].strip().partition(" ")
        if not (bare := self._bare(word := verb.rstrip(".!,"))):
            return f"{verb} {rest}".strip() if is_participle(word) else None
        rest = re.sub(
            r"\b(and|then) (\w+)", lambda m: f"{m[1]} {b if (b := self._bare(m[2])) in self._verbs else m[2]}", rest
        )
        return f"{bare}{verb[len(word) :]} {rest}".strip()

    def _bare(self, word: str) -> str | None:
        forms = [each for each in lemmas(word) if third_person(each) == word]
        return _IRREGULAR.get(word) or max(forms, key=self._verbs.__contains__, default=None)
