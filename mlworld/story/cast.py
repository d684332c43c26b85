"""The locations, characters and objects of a story, each with an id and its author's name for it."""

from collections import Counter, defaultdict
from dataclasses import dataclass, replace

from mlworld.english.names import ARTICLES, is_plural, name_key, stems, title
from mlworld.story.lexicon import Lexicon, spelling
from mlworld.story.taxonomy import ROOTS, Root


@dataclass
class Member:
    """A location, character or object of a story."""

    id: str
    root: Root
    written: str  # As the author first wrote it.
    natural: str  # As prose would have it: "king's cup" for cup_king.
    is_proper: bool  # Whether it goes without an article.
    kind: str  # What its first role suggests that it is, should the taxonomy not know.
    #: The rest are what a plot's cast says of it: "he" or "she", what one with a proper name is, and some sentences.
    pronoun: str = ""
    role: str = ""
    description: str = ""

    @property
    def name(self) -> str:
        """The author's words in the author's order. A name that is back to front keeps its underscore."""
        if name_key(self.natural) != name_key(self.written):
            return self.written
        return (self.root == "location" and title(self.natural.replace("-", " "))) or self.natural

    @property
    def spoken(self) -> str:
        natural = self.natural.replace("-", " ") if self.root == "location" else self.natural
        return natural if self.is_proper else f"the {natural}"


class Cast:
    """The members of a story, by id and by each spelling of their names."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.members: dict[str, Member] = {}
        self._lexicon = lexicon
        self._spelt: dict[tuple[Root, str], Member] = {}
        self._characters_by_stem: dict[str, list[Member]] = defaultdict(list)
        self._counts: Counter[str] = Counter()

    def __getitem__(self, id_: str) -> Member:
        return self.members[id_]

    def of(self, root: Root) -> list[Member]:
        return [member for member in self.members.values() if member.root == root]

    def find(self, name: str, root: Root, determiner: str, kind: str) -> Member:
        """The member with this name, who is new unless it is another's spelling or short for just one other's."""
        keys = [(root, spelling(name)), (root, "".join(stems(name)) if " " not in spelling(name) else "")]
        member = next((self._spelt[key] for key in keys if key[1] and key in self._spelt), None)
        natural = self._lexicon.natural(name, root)
        if root == "character" and not member:
            member = self._titled(name)
        member = member or self._new(name, natural, root, determiner, kind)
        self._spelt |= dict.fromkeys(keys, member)
        return member

    def declare(self, name: str, root: Root) -> Member:
        """A new member, whatever others are called. A leading article is not part of its name."""
        article, _, rest = name.partition(" ")
        has_article = bool(rest) and article.casefold() in ARTICLES
        # Without an article, only a capital makes a proper name.
        determiner = "the" if has_article or not name[0].isupper() else ""
        bare = rest if has_article else name
        member = self._new(bare, self._lexicon.natural(bare, root), root, determiner, root)
        member.written = name
        return member

    def introduce(self, name: str, root: Root, is_proper: bool) -> Member:
        """A new member of a plot's cast, whose name is just as it is written."""
        member = Member(self._id(name), root, name, name, is_proper, root)
        self.members[member.id] = self._spelt[root, spelling(name)] = member
        for stem in stems(name) if root == "character" else ():
            self._characters_by_stem[stem].append(member)
        self._lexicon.declare(name, root)
        return member

    def known(self, name: str) -> Member | None:
        return next((self._spelt[key] for root in ROOTS if (key := (root, spelling(name))) in self._spelt), None)

    def forget(self, count: int) -> None:
        """Keep only so many of the first members."""
        while len(self.members) > count:
            member = self.members.popitem()[1]
            self._spelt = {key: each for key, each in self._spelt.items() if each is not member}
            self._counts.pop("-".join(name_key(member.written).split()), None)

    def _titled(self, name: str) -> Member | None:
        """The one character that this is a longer or shorter name for: Inspector Hale is also Hale."""

        def is_short_for(short: str, long: str) -> bool:
            is_full = " " in long and all(word.istitle() and word.isalpha() for word in long.split())
            return is_full and set(stems(short)) < set(stems(long))

        sharing = {each.id: each for stem in stems(name) for each in self._characters_by_stem[stem]}
        known = [
            each
            for each in sharing.values()
            if is_short_for(name, each.written)
            or (
                (each.is_proper or each.written.istitle())
                and is_short_for(each.written, name)
                and not self._is_extended(each)
            )
        ]
        return known[0] if len(known) == 1 else None

    def _is_extended(self, member: Member) -> bool:
        """Whether it has been given a longer name already: Mr Hale is Hale, and then Mrs Hale is not."""
        return sum(each is member for each in self._spelt.values()) > 1

    def spoken(self, name: str) -> str:
        """A name that is only talked of, as prose would have it if the plot has any such thing."""
        for root in ROOTS:
            if self._lexicon.share(name, root):
                known = self._spelt.get((root, spelling(name)))
                return known.spoken if known else f"the {self._lexicon.natural(name, root)}"
        return name.replace("_", " ")

    def twin(self, member: Member) -> Member:
        """Another of the same name, as when two rooms each have a table."""
        twin = replace(member, id=self._id(member.written))
        self.members[twin.id] = twin
        return twin

    def _new(self, name: str, natural: str, root: Root, determiner: str, kind: str) -> Member:
        first, *others = (natural.replace("-", " ") if root == "location" else natural).split() or [natural]
        is_common = bool(self._lexicon.lineage(name, root)) and not any(word[0].isupper() for word in others)
        if root == "character":
            is_proper = not (determiner or is_common)
            if is_proper and natural.islower():
                natural = " ".join(word[0].upper() + word[1:] for word in natural.split())
            elif is_common and not determiner:  # It had a capital only for coming first.
                natural = natural.lower()
        else:
            is_owned = (
                first.endswith("s") and bool(others) and self._is_proper_name(first.removesuffix("s").rstrip("'"))
            )
            is_proper = is_owned or name_key(first).split()[0] in ("out", "outside", "home", "upstairs", "downstairs")
            is_proper |= not determiner and natural[0].isupper() and not (is_common and not others)
            if is_owned:
                natural = f"{first.removesuffix('s').rstrip(chr(39)).title()}'s {' '.join(others)}"
            elif root == "location" and others and is_plural(first) and self._lexicon.lineage(first, "character"):
                natural = " ".join([f"{first.removesuffix('s').rstrip(chr(39))}'s", *others])  # The sheriffs-office.
        member = Member(self._id(name), root, name, natural, is_proper, kind)
        self.members[member.id] = member
        for stem in stems(name) if root == "character" else ():
            self._characters_by_stem[stem].append(member)
        return member

    def _is_proper_name(self, word: str) -> bool:
        return self._lexicon.is_a(word, "character") and not self._lexicon.lineage(word, "character")

    def _id(self, name: str) -> str:
        id_ = base = "-".join(name_key(name).split())
        while id_ in self.members:
            self._counts[base] += 1
            id_ = f"{base}-{self._counts[base] + 1}"
        return id_
