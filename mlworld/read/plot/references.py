"""Who and what a plot's names stand for."""

from collections.abc import Callable

from mlworld.english.names import kind_of, name_key
from mlworld.read.prose.words import prose_words
from mlworld.story.actions import PlotAction
from mlworld.story.cast import Cast
from mlworld.story.lexicon import Lexicon
from mlworld.story.taxonomy import Root


class References:
    """Resolves names to ids. "Body" is whoever died last, and "home" is the dwelling where the actor was first seen."""

    def __init__(self, cast: Cast, lexicon: Lexicon) -> None:
        self._cast, self._lexicon = cast, lexicon
        self._dead: list[str] = []
        self._first_places: dict[str, str] = {}

    def id_of(self, name: str, root: Root, kind: str, actors: list[str], note: Callable[[str], None]) -> str:
        """`note` is told of whatever is assumed."""
        if not self._lexicon.is_declared(name) and (found := self._meant(name.lower(), root, actors)):
            note(f'"{name}" is {self._cast[found].spoken}.')
            return found
        member = self._cast.find(name, root, "", kind)
        is_respelt = root != "character" or name_key(member.written) != name_key(name)
        if member.written.casefold() != name.casefold() and is_respelt and not self._lexicon.is_declared(name):
            note(f'"{name}" is "{member.written}".')
        return member.id

    def _meant(self, word: str, root: Root, actors: list[str]) -> str | None:
        if word in prose_words().remains and root == "character" and self._dead:
            return self._dead[-1]
        first = self._first_places.get(actors[0]) if actors and (word, root) == ("home", "location") else None
        return first if first and kind_of(self._cast[first].natural) in prose_words().dwellings else None

    def remember(self, action: PlotAction, roles: dict[str, list[str]]) -> None:
        for place in roles.get("origin") or roles.get("place") or ():
            for who in (id_ for ids in roles.values() for id_ in ids):
                self._first_places.setdefault(who, place)
        for fact in action.entry.removes:
            if fact.startswith("dead "):
                self._dead = [each for each in self._dead if each not in roles.get(fact[5:], [])]
        for fact in action.entry.adds:
            if fact.startswith("dead ") and fact[5:] in roles:
                self._dead += roles[fact[5:]]
                for word in sorted(prose_words().remains):
                    self._lexicon.learn(word, "character", 100)
