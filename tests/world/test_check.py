import pytest

from mlworld.world.check import check
from mlworld.world.model import Exit


def change(world, id_, /, **fields):
    element = next(each for each in [*world.locations, *world.characters, *world.objects] if each.id == id_)
    for name, value in fields.items():
        setattr(element, name, value)


def test_a_sound_world_has_no_findings(mill):
    assert check(mill) == []


@pytest.mark.parametrize(
    ("id_", "fields", "rule", "subject"),
    [
        ("bun", {"id": "miller"}, "unique-id", "miller"),
        ("bun", {"holder": "oven"}, "reference", "bun"),
        ("miller", {"location": "sack"}, "reference", "miller"),
        ("yard", {"exits": [Exit(direction="west", to="barn")]}, "reference", "yard"),
        ("yard", {"exits": [Exit(direction="west", to="mill", key="pin")]}, "reference", "yard"),
        ("sack", {"holder": "bun"}, "holds-itself", "sack"),
        ("bun", {"description": " "}, "described", "bun"),
        ("bun", {"name": ""}, "named", "bun"),
        ("weir", {"name": "the old mill"}, "repeat", "weir"),
        ("weir", {"position": (1, 0, 0)}, "shared-cell", "yard"),
        ("weir", {"position": (0, -1, 0)}, "direction", "mill"),
        ("yard", {"exits": [Exit(direction="west", to="mill")] * 2}, "one-exit-a-side", "yard"),
        ("bun", {"relation": "on"}, "relation", "bun"),
        ("bun", {"holder": "table"}, "relation", "bun"),
        ("bun", {"holder": "miller"}, "relation", "bun"),
        ("hat", {"relation": "worn"}, "relation", "hat"),
        ("bun", {"size": "huge"}, "size", "bun"),
        ("iron-key", {"affordances": []}, "reachable", "weir"),
        ("mill", {"exits": []}, "reachable", "loft"),
        ("iron-key", {"holder": "weir", "relation": "in"}, "reachable", "weir"),
    ],
)
def test_each_fault_names_its_rule_and_element(mill, id_, fields, rule, subject):
    change(mill, id_, **fields)
    assert (rule, subject) in [(each.rule, each.subject) for each in check(mill) if each.fault]


@pytest.mark.parametrize(
    ("id_", "fields", "rule"),
    [
        ("yard", {"exits": []}, "one-way"),
        ("yard", {"position": (3, 0, 0)}, "long"),
        ("yard", {"position": (1, 1, 0)}, "diagonal"),
    ],
)
def test_odd_exits_are_mentioned_and_pass(mill, id_, fields, rule):
    change(mill, id_, **fields)
    assert {(each.rule, each.fault) for each in check(mill)} == {(rule, False)}


def test_a_key_in_another_room_opens_its_lock(mill):
    change(mill, "iron-key", holder="loft", relation="in")
    assert check(mill) == []
