"""Word classes for reading a plot: prepositions, determiners and common adjectives."""


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


PREPOSITIONS = _set("""about above across against along among around as at behind below beneath beside between by down
    for from in inside into near of off on onto outside over past through to toward towards under up upon using with
    without within""") | {"out of"}
#: Those that say where something happens.
PLACING = _set("in at inside within on")
POSSESSIVES = _set("his her their its my our your")
DETERMINERS = POSSESSIVES | _set("a an the some this that these those another several two three four five many")
SMALL_WORDS = PREPOSITIONS | DETERMINERS | {"and", "or"}
MODIFIERS = _set("""ancient bad big black blue brass broken bronze brown copper crystal dark dead deep dirty dusty empty
    enchanted evil fake false fine first forged fresh full glass gold golden good great green grey gray heavy hidden
    holy hot cold iron large last leather little locked long lost magic main new old poisoned poor red rich royal rusty
    sacred sealed second secret sharp short silk silver small spare steel stolen stone tall third tiny upper lower white
    wicked wild wise wooden yellow young north south east west front back inner outer""")
