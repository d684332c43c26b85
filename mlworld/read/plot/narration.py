"""Putting the paper's notation into prose, and advice on a verb that is not known."""

from mlworld.english.inflection import lemmas, third_person
from mlworld.english.names import is_plural, listing, sentence
from mlworld.read.plot.roles import COMPANY, GEAR, PROP, VANTAGE, RoleReading
from mlworld.story.actions import Actions
from mlworld.story.cast import Cast


def narrate(reading: RoleReading, roles: dict[str, list[str]], cast: Cast) -> str:
    actors, deed = [cast[each] for each in roles.get("actor", [])], deed_of(reading, roles, cast)
    is_many = len(actors) > 1 or any(is_plural(each.natural) and not each.is_proper for each in actors)
    return sentence(f"{listing([e.spoken for e in actors]) or 'someone'} {deed if is_many else third_person(deed)}")


def deed_of(reading: RoleReading, roles: dict[str, list[str]], cast: Cast) -> str:
    """The plain verb, and then the roles in their action's order. Where it happens goes without saying."""
    action = reading.sense.action
    said = {mention.role.name: mention.preposition for mention in reversed(reading.mentions)}
    parts, has_direct = [], False
    for role in sorted([*action.roles.values(), COMPANY, GEAR, PROP, VANTAGE], key=lambda role: not role.direct):
        names = [cast[id_].spoken for id_ in roles.get(role.name, [])]
        if role.root is None:
            names = [cast.spoken(mention.name) for mention in reading.mentions if mention.role is role]
        preposition = ""
        if names:
            is_bare = (
                role.direct and not (has_direct and role.prepositions) and not (role.root is None and role.prepositions)
            )
            preposition = said.get(role.name) or ("" if is_bare else role.prepositions[0])
            is_adverb = names[0].lower().split()[0] in ("out", "outside", "home", "upstairs", "downstairs")
            preposition = "" if is_adverb and preposition == "to" else preposition
            parts.append(f"{preposition * (role.name != 'place')} {listing(names)}")
        has_direct |= not preposition if names else role.direct and role.root == "object" and not role.prepositions
    verb, _, particle = reading.sense.verb.rpartition(" ")
    if not verb or not any(particle in action.roles[name].prepositions for name in action.roles.keys() & roles):
        verb = reading.sense.verb  # The "in" of "put in" is said only once.
    return " ".join(" ".join([verb, *parts]).split())


def nearest_verbs(word: str, actions: Actions) -> list[str]:
    """Up to three: those spelt most like it, and then those that mean most nearly the same."""
    from rapidfuzz import fuzz, process

    from mlworld.rank.load import fast_ranker

    verbs, forms = actions.verbs(), lemmas(word.lower()[:60])
    matches = sorted(
        (match for form in forms for match in process.extract(form, verbs, scorer=fuzz.ratio)), key=lambda m: -m[1]
    )
    likeness = fast_ranker().likeness(forms, verbs).max(axis=0)
    alike = [verbs[index] for index in (-likeness).argsort(kind="stable")[:3] if likeness[index] > 0.5]
    slips = [verb for verb, score, _ in matches if score >= 82]
    return list(dict.fromkeys(slips or [*alike[:2], *(verb for verb, _, _ in matches)]))[:3]
