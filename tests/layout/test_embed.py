import random
from itertools import combinations

import pytest

from mlworld.layout.embed import crossbar, embed
from mlworld.world.directions import around


def random_graph(seed):
    rng, count = random.Random(seed), 1 + seed
    tree = [(rng.randrange(node), node) for node in range(1, count)]
    extra = [(rng.randrange(count), rng.randrange(count)) for _ in range(seed % 3 * count // 2)]
    return [rng.choice([0, 0, 0, 1, -1]) for _ in range(count)], tree + extra


GRAPHS = [
    *map(random_graph, range(20)),
    ([0] * 13, [(0, leaf) for leaf in range(1, 13)]),
    ([0] * 7, list(combinations(range(7), 2))),
]


def joined(found):
    """The pairs of nodes with a way between them through fillers alone."""
    assert len(set(found.cells)) == len(found.cells)
    assert all(b in around(a) and a in found.links[b] for a, others in found.links.items() for b in others)
    nodes, pairs = {cell: node for node, cell in enumerate(found.cells)}, set()
    for start, node in nodes.items():
        reached = [start]
        for cell in reached:
            reached += [
                each for each in found.links[cell] if each not in reached and (cell == start or cell not in nodes)
            ]
        pairs |= {frozenset((node, nodes[cell])) for cell in reached[1:] if cell in nodes}
    return pairs


def contracted(found):
    owners = found.owners | {cell: node for node, cell in enumerate(found.cells)}
    return {
        frozenset((owners[a], owners[b])) for a, others in found.links.items() for b in others if owners[a] != owners[b]
    }


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize(("levels", "edges"), GRAPHS)
def test_every_edge_gets_a_way_of_its_own(levels, edges, shared):
    found, wanted = embed(levels, edges, random.Random(1), shared), {frozenset(e) for e in edges if e[0] != e[1]}
    assert wanted <= joined(found) and [cell[2] for cell in found.cells] == levels
    assert shared or contracted(found) == wanted


def test_what_fits_the_grid_needs_no_fillers():
    for edges in ([(0, 1), (1, 2), (2, 3)], [(0, 1), (1, 2), (2, 3), (3, 0)], [(0, 1), (0, 2), (0, 3)]):
        assert embed([0] * 4, edges, random.Random(1)).fillers == 0


@pytest.mark.parametrize("shared", [False, True])
def test_a_hub_spreads_out_on_its_own_floor(shared):
    found = embed([0] * 9, [(0, leaf) for leaf in range(1, 9)], random.Random(1), shared)
    assert found.fillers <= 5 and {cell[2] for cell in found.links} == {0}


def test_the_last_resort_is_exact_too():
    edges = list(combinations(range(6), 2))[:-2]
    found = crossbar(6, edges)
    assert contracted(found) == set(map(frozenset, edges)) <= joined(found)
