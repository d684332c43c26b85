"""The text of a story's locations, characters and objects: the pack's where that would be true, or else a writer's."""

import re
from collections import Counter, defaultdict
from functools import cached_property
from typing import Any

from mlworld.english.names import head_word, sentence, sentences
from mlworld.pipeline.agreement import agrees, is_altered
from mlworld.story.cast import Member
from mlworld.story.mold import Mold
from mlworld.world.facts import placement
from mlworld.write.brief import LONGEST_NAME, Brief, ObjectTraits, one_line
from mlworld.write.traits import speaks
from mlworld.write.writer import Writer


class StoryDescriber:
    """Writes descriptions for a story's cast. They don't depend on the seed, so they are cached."""

    def __init__(self, mold: Mold, writer: Writer, theme: str) -> None:
        self._mold, self._cast, self._writer, self._theme = mold, mold.story.cast, writer, theme
        self._written: dict[str, dict[str, Any]] = {}

    def text(self, id_: str, double: int | None = None) -> dict[str, Any]:
        """Fields for the member with this id. `double` is the character or object of the pack that it takes after."""
        member, pack = self._cast[id_], self._mold.motifs.pack
        like = None if double is None else (pack.characters if member.root == "character" else pack.objects)[double]
        if like is None or is_altered(member) or not agrees(member, like.description):
            return (own := self._write(member)) | {"description": self.true_of(id_, own["description"])}
        shown = like.model_dump(include={"description", "persona", "speaks", "emoji", "writer"})
        shown["description"] = self.true_of(id_, like.description)
        return shown | ({"persona": self._write(member)["persona"]} if shown.get("persona") == "" else {})

    def true_of(self, id_: str, description: str) -> str:
        """What the story says of a member, and then those sentences of `description` that agree with it."""
        member = self._cast[id_]
        if not (member.description or member.pronoun):
            return description
        kept = [each for each in sentences(description) if agrees(member, each)]
        return " ".join([member.description, *kept]).strip() or sentence(f"this is {member.spoken}")

    def _write(self, member: Member) -> dict[str, Any]:
        if member.id not in self._written:
            # Those that every world needs are one batch, and any other is alone, so no text depends on the seed.
            members = [each for each in self._cast.of(member.root) if self._is_wanted(each)]
            members = members if self._is_wanted(member) else [member]
            briefs = [self._brief(each) for each in members]
            for each, brief, texts in zip(members, briefs, self._writer.write(briefs, 0), strict=True):
                self._written[each.id] = {**texts, "writer": self._writer.name}
                if each.role and each.root == "character":
                    role = rf"(?i)\bthe ({re.escape(each.role)}|{re.escape(head_word(each.role))})\b"
                    self._written[each.id]["description"] = each.spoken.join(re.split(role, texts["description"])[::2])
                if each.root == "character":
                    noun = each.role or each.natural * (not each.is_proper)
                    is_animal = self._mold.taxonomy.is_a(noun, "animal")
                    is_known = self._mold.taxonomy.knows(noun, "character")
                    self._written[each.id]["speaks"] = not is_animal if is_known or each.is_proper else speaks(brief)
        return self._written[member.id]

    def _is_wanted(self, member: Member) -> bool:
        if member.root == "location" and "description" in self._mold.story.given.get(member.id, ()):
            return False
        if member.root == "location":
            return not any(each.match.is_sure for each in self._mold.expanded[member.id])
        return self._mold.pack_matches[member.id] is None

    def _brief(self, member: Member) -> Brief:
        is_proper = member.is_proper and not member.role
        name = one_line(member.role or (member.spoken if is_proper else member.spoken.removeprefix("the ")))[
            :LONGEST_NAME
        ]
        haunts = [self._cast[id_].spoken for id_, _ in self._haunts[member.id].most_common(1)]
        prop = self._mold.props.get(member.id)
        traits = ObjectTraits(tuple(prop.affordances), prop.size) if prop else None
        return Brief(member.root, name, self._theme, "".join(haunts), "none" if is_proper else "the", traits)

    @cached_property
    def _haunts(self) -> dict[str, Counter[str]]:
        haunts: dict[str, Counter[str]] = defaultdict(Counter)
        for event in self._mold.story.events:
            for placed in filter(None, map(placement, event.needs)):
                if event.at and self._cast[placed.thing].root == "character":
                    haunts[placed.thing][event.at] += 1
        return haunts
