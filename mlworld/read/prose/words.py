"""The word lists of data/english/prose.yaml."""

from functools import cache
from typing import Annotated

from pydantic import BeforeValidator

from mlworld.files.documents import read_document
from mlworld.files.folders import shipped
from mlworld.world.record import Record

Words = Annotated[frozenset[str], BeforeValidator(lambda text: frozenset(text.split()))]


class EventClass(Record):
    """The actions that one class of event may be."""

    usual: list[str]
    others: list[str] = []


class ProseWords(Record):
    """The file, whose comments say what each list is for."""

    pronouns: dict[str, Words]
    possessives: Words
    nameless: dict[str, str]
    abbreviations: Words
    indefinite: Words
    definite: Words
    sentence_words: Words
    denials: Words
    male: Words
    female: Words
    deaths: Words
    vague: Words
    remains: Words
    dwellings: Words
    bodily: Words
    pairs: Words
    fleeting: Words
    classes: dict[str, EventClass]
    milder: dict[str, str]


@cache
def prose_words() -> ProseWords:
    return read_document(shipped("data", "english", "prose.yaml")).parse(ProseWords)


@cache
def persons() -> dict[str, str]:
    """The person of each pronoun: "she" for "her"."""
    return {word: person for person, own in prose_words().pronouns.items() for word in own}
