from itertools import combinations
from statistics import fmean

import pytest

from mlworld.packs.model import Example
from mlworld.rank.ranker import Query
from mlworld.training.examples import both_ways, gather, without
from mlworld.training.hits import chance_of_first


@pytest.mark.parametrize(("higher", "tied", "lower"), [(0, 0, 6), (2, 0, 5), (1, 3, 4), (0, 7, 0), (5, 1, 1)])
def test_the_exact_chance_is_the_mean_over_all_draws(higher, tied, lower):
    draws = combinations([1] * higher + [0] * tied + [-1] * lower, 3)
    expected = fmean(0 if 1 in draw else 1 / (1 + draw.count(0)) for draw in draws)
    assert chance_of_first(higher, tied, lower, 3) == pytest.approx(expected)


def test_labels_count_a_pair_once_and_can_be_held_out_or_reversed():
    mill = Example(task="neighbor", name="Mill", description="Old.", answers=["The Weir", "weir"])
    labels = gather([mill, mill])
    assert labels == {"neighbor": {Query("Mill", "Old."): ["weir"]}}
    assert both_ways(labels)["neighbor"][Query("weir")] == ["mill"]
    assert without(labels, labels) == {"neighbor": {}}
