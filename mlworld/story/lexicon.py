"""What is known of the names in a plot: from the taxonomy, and from how the plot itself uses them."""

from collections import Counter, defaultdict
from functools import lru_cache

from mlworld.english.grammar import MODIFIERS
from mlworld.english.names import name_key, stems, words
from mlworld.story.taxonomy import ROOTS, Root, Taxonomy


@lru_cache(maxsize=1 << 14)
def spelling(name: str) -> str:
    """A key that the spellings of one name share: "alley_dark" and "dark alley", or "guestroom" and "guest rooms"."""
    parts = stems(name_key(name))
    if any(len(part) == 1 or part.isdecimal() for part in parts):  # Room 1 2 is not room 2 1.
        return " ".join(parts)
    return "".join(sorted(parts)) or name


class Lexicon:
    """Says whether a name is a location, a character or an object, and how prose would write it."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self.taxonomy = taxonomy
        self._uses: dict[str, Counter[Root]] = defaultdict(Counter)
        #: Whether the author joins the words of a name, so that a space is likely to part two names.
        self.joins_names = False
        #: The words of each name of a plot's cast, by its spelling.
        self.declared: dict[str, tuple[str, ...]] = {}
        self.natural = lru_cache(maxsize=None)(self._natural)

    def learn(self, name: str, root: Root, weight: int = 1) -> None:
        if not self.is_declared(name):
            self._uses[spelling(name)][root] += weight

    def declare(self, name: str, root: Root) -> None:
        self.learn(name, root)
        self.declared[spelling(name)] = stems(name_key(name))

    def is_declared(self, name: str, in_order: bool = False) -> bool:
        return spelling(name) in self.declared and (not in_order or self.declared[spelling(name)] == stems(name))

    def share(self, name: str, root: Root) -> float | None:
        """How much of the plot's use of `name` is as this sort of thing; None if it has no clear use of it."""
        uses = self._uses.get(spelling(name))
        return uses[root] / uses.total() if uses else None

    def is_used(self, name: str) -> bool:
        return spelling(name) in self._uses

    def lineage(self, name: str, root: Root) -> tuple[str, ...]:
        if root == "character" and "_" in name and self.share(name.partition("_")[2], root):
            return ()  # In a plot with a king, cup_king is his cup.
        if root == "location" and "_" in name and self._is_fitting(name):
            return ()
        return self.taxonomy.lineage(self.natural(name, root), root)

    def _is_fitting(self, name: str) -> bool:
        """Whether it is like key_jail or door_cell, and not like tool_shed."""
        first, _, place = name.partition("_")
        is_part = any(self.taxonomy.is_a(first, kind) for kind in ("key", "doorway", "chest", "box", "lamp"))
        return is_part and place not in ("room", "shop", "store", "shed", "house", "hall", "yard", "tower")

    def is_a(self, name: str, root: Root) -> bool:
        """Whether the name is of this root, by the plot's own use or failing that by the taxonomy."""
        share = self.share(name, root)
        return bool(self.lineage(name, root)) if share is None else share >= 0.5

    def is_noun(self, name: str) -> bool:
        return any(self.is_a(name, root) for root in ROOTS)

    def _natural(self, name: str, root: Root) -> str:
        """A name as prose would have it. The paper's notation often puts the noun first: cup_king, horse_brown."""
        first, *rest = parts = [part for part in name.split("_") if part] or [name]
        if not rest or first.lower() in MODIFIERS or "of" in rest or not rest[-1].isalpha() or len(rest[-1]) == 1:
            return " ".join(parts)
        if root == "character" and rest[0].istitle():
            return " ".join(parts)
        head, last = (self.taxonomy.lineage(each, root) for each in (first, " ".join(parts)))
        # Of two nouns, the broader is the head: money_locket.
        is_headed = rest[-1] in MODIFIERS or (root == "object" and "container" in head)
        if not head or (last and not is_headed and self.taxonomy.depth(last) <= self.taxonomy.depth(head)):
            return " ".join(parts)
        owner = " ".join(rest)
        is_owner = root != "character" and self.is_a(owner, "character")
        if is_owner and not self.taxonomy.knows(owner, "character"):
            owner = owner.title()
        return f"{owner}'s {first}" if is_owner and words(owner) else f"{owner} {first}"
