"""Rebuild data/packs/index.json and checkpoints/settings. Do so after changing a shipped pack or the theme tagger.

python train/settings.py [--index | --score]     --index remakes only the index. With --score, a tenth of the themes are
                                                 held out and scored, and no weights are saved.
"""

import argparse
import random
import zlib
from collections import Counter, defaultdict
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import torch
import yaml
from labelled_stories import is_held_out, marked_stories, parsed, setting_of
from labelled_themes import labelled_themes
from minilm import WIDTH, widen_matrices
from torch import nn
from torch.nn.functional import binary_cross_entropy_with_logits, dropout, softplus
from torch.nn.utils.rnn import pad_sequence

from mlworld.english.names import kind_of, stems
from mlworld.files.atomic import write_file
from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, weights_file
from mlworld.packs.library import INDEX, Listing, index_text, listings, shipped_settings
from mlworld.packs.model import Pack
from mlworld.rank.features.vectors import hashes, quantised, unit
from mlworld.rank.pretrained.minilm import MiniLM
from mlworld.rank.ranker import Floats
from mlworld.rank.settings import (
    FORMAT,
    SORTS,
    VERSION,
    Clue,
    SettingRanker,
    clues_of,
    features_of,
    inputs_of,
    nearness,
    terms_of,
    texts_of,
)
from mlworld.read.names import add_names, telling_words
from mlworld.read.requirements import Requirements
from mlworld.read.theme.reading import read_theme

EPOCHS, BATCH, RATE, HIDDEN, FOLDS, LEAST_WEIGHT = 14, 64, 2e-3, 384, 5, 0.15
#: How many numbers a known place is stored in.
AXES = 128
#: What a text counts for in the table of terms, and the chance that it is an example in any one epoch.
SOURCES = {"theme": (1, 1), "loose": (0.4, 0.7), "name": (1, 0.25), "tags": (0.4, 0.15), "thing": (0.3, 0.04)}
SOURCES |= {"prose": (0.07, 0.1), "made": (0, 1), "story": (0, 1)}
SCORED = ("theme", "loose", "story")


class Example(NamedTuple):
    """Some words, and the listings that are right for them."""

    clues: list[Clue]
    right: list[int]
    source: str
    fold: int


def example(text: str, right: list[int], source: str, part: str = "") -> Example:
    clues = clues_of(part, [text]) if source not in ("theme", "loose", "made") else read_theme(text).clues
    return Example(clues, right, source, zlib.crc32(text.lower().encode()) % (2 * FOLDS))


def story_example(marked: str, right: list[int]) -> Example:
    """With the clues that `add_story` would find, if it read the story as it is labelled."""
    story, found = parsed(marked), Requirements()
    names: dict[str, dict[frozenset[str], str]] = {kind: {} for kind in ("location", "character", "object")}
    for (kind, start, end), ids in zip(story.mentions, story.ids, strict=True):
        own = story.passage.slice(start, end).split()
        own = own[: -1 if kind == "character" and own[-1].istitle() else None]
        if own and not story.passage.person(start, end):
            names[kind].setdefault(ids, " ".join(own))
    add_names(found, *(each.values() for each in names.values()))
    clues = found.clues + telling_words(story.passage.text, found.clues)
    return Example(
        clues, right, "story", 0 if is_held_out(marked) else 1 + zlib.crc32(marked.encode()) % (2 * FOLDS - 1)
    )


def examples_of(settings: list[tuple[Listing, Pack]], rng: random.Random) -> list[Example]:
    numbers = defaultdict(list)
    for number, (listing, _) in enumerate(settings):
        numbers[listing.id if listing.is_apart else ""].append(number)
        numbers[listing.pack].append(number)
    found = []
    for each in labelled_themes():
        right = [number for name in each.settings[:1] for number in numbers[name.rstrip("~")]]
        found.append(example(each.text, right, "loose" if "~" in each.settings[0] else "theme"))
    found += [story_example(each, numbers[setting_of(each)]) for each in marked_stories() if setting_of(each)]
    for number, (listing, own) in enumerate(settings):
        setting, right = own.settings[0], [number]
        found += [example(each, right, "theme") for each in [setting.name.lower(), *setting.themes]]
        found += [example(each, right, "loose") for each in setting.loose]
        found += [example(each, right, "name", "location") for each in listing.names["locations"]]
        found += [example(each, right, "name", "character") for each in listing.names["characters"]]
        found += [example(each, right, "thing", "object") for each in listing.names["objects"]]
        found += [example(" ".join(each.tags), right, "tags", "location") for each in own.locations]
        found += [example(e, right, "prose") for e in [setting.description, *(e.description for e in own.locations)]]
        # As a story's cast is, with some of the names cut to their nouns.
        for _ in range(8):
            names = {kind: rng.sample(e, min(len(e), rng.randint(1, 4))) for kind, e in listing.names.items()}
            cut = {kind[:-1]: [rng.choice([e, kind_of(e)]) for e in each] for kind, each in names.items()}
            found.append(
                Example([e for kind in cut for e in clues_of(kind, cut[kind])], right, "made", rng.randrange(FOLDS))
            )
    parts = ((n, e, part) for n, (e, _) in enumerate(settings) if e.is_apart for part in e.name.split(" and "))
    called = {(listing.pack, " ".join(stems(part))): number for number, listing, part in parts}
    places = [name.lower() for listing, _ in settings for name in [listing.name, kind_of(listing.name)] * 3]
    places += [kind_of(name) for listing, _ in settings for name in listing.names["locations"]]
    for pack, frames in yaml.safe_load((Path(__file__).parent / "labels" / "periods.yaml").read_text()).items():
        found += [example(frame.format(rng.choice(places)), numbers[pack], "made") for frame in frames * 16]
    return [each for each in found if each.clues and each.right and not _names_another(each, called)]


def _names_another(example: Example, called: dict[tuple[str, str], int]) -> bool:
    """Whether a theme of one setting names another of its pack: "a laundromat in Leeds" is no high street."""
    if example.source not in ("theme", "loose") or example.right[1:]:
        return False
    pack, place = listings()[example.right[0]].pack, stems(texts_of(example.clues)[1])
    other = next((called[key] for n in range(len(place)) if (key := (pack, " ".join(place[n:]))) in called), None)
    return other not in (None, example.right[0]) and not {*place} & {*stems(listings()[example.right[0]].name)}


class TermTable:
    """How far each term points to each listing: the root of the listing's share of its uses."""

    def __init__(self, examples: list[Example], count: int) -> None:
        uses: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(count, np.float32))
        for each in examples:
            terms = (pair[: 1 + (each.source not in ("prose", "tags"))] for pair in terms_of(each.clues))
            for term in {term for pair in terms for term in pair} if SOURCES[each.source][0] else ():
                uses[term][each.right] += SOURCES[each.source][0] / len(each.right) ** 0.5
        self.rows = {term: number for number, term in enumerate(sorted(uses))}
        table = np.array([*(uses[term] for term in self.rows), np.zeros(count, np.float32)])
        table = np.sqrt(table / (table.sum(axis=1, keepdims=True) + 0.7))
        self.weights = table * (table >= LEAST_WEIGHT)

    def of(self, clues: list[Clue]) -> torch.Tensor:
        return torch.from_numpy(self.weights[[[self.rows.get(e, -1) for e in pair] for pair in terms_of(clues)]]).half()

    def tensors(self) -> Tensors:
        keys, order = np.unique(hashes(self.rows), return_index=True)
        rows, columns = np.nonzero(table := self.weights[order])
        starts = np.searchsorted(rows, np.arange(len(keys) + 2)).astype(np.int32)
        return {
            "keys": keys,
            "starts": starts,
            "columns": columns.astype(np.int16),
            "weights": table[rows, columns].astype(np.float16),
        }


class Meanings:
    """MiniLM's vector for each text of some examples, and the same cut down to the axes that they vary most along."""

    def __init__(self, examples: list[Example]) -> None:
        texts = sorted({text for each in examples for text in texts_of(each.clues)}, key=lambda e: (len(e), e))
        vectors = np.concatenate([MiniLM().meanings(texts[n : n + 64]) for n in range(0, len(texts), 64)])
        self.axes = np.ascontiguousarray(np.linalg.eigh(vectors.T @ vectors)[1].T[-AXES:])
        self.full = dict(zip(texts, vectors, strict=True))
        self.short = dict(zip(texts, unit(vectors @ self.axes.T), strict=True))


class KnownPlaces:
    """The vectors that each listing is known by, in the order of SORTS."""

    def __init__(self, examples: list[Example], meanings: Meanings, count: int) -> None:
        self._meanings, texts = meanings, [[set[str]() for _ in SORTS] for _ in range(count)]
        for each in (e for e in examples if e.source in ("theme", "loose") and len(e.right) == 1):
            whole, place = texts_of(each.clues)
            if any(clue.part == "location" for clue in each.clues):
                texts[each.right[0]][each.source == "loose"].add(place)
            if each.source == "theme":
                texts[each.right[0]][2].add(whole)
        groups = [np.array([meanings.short[e] for e in sorted(own)] or [np.zeros(AXES)]) for e in texts for own in e]
        groups[2 :: len(SORTS)] = [unit(each.mean(axis=0, keepdims=True)) for each in groups[2 :: len(SORTS)]]
        self.vectors = np.concatenate(groups).astype(np.float32)
        self.starts = np.cumsum([0, *map(len, groups[:-1])])

    def of(self, examples: list[Example]) -> Floats:
        found = []
        for first in range(0, len(examples), 1000):
            pairs = np.array(
                [[self._meanings.short[e] for e in texts_of(each.clues)] for each in examples[first : first + 1000]]
            )
            found.append(nearness(pairs[:, 0], pairs[:, 1], self.vectors, self.starts))
        return np.concatenate(found)


class Network(nn.Module):
    """`SettingRanker` in torch."""

    def __init__(self, width: int, pack_of: torch.Tensor) -> None:
        super().__init__()
        self.pack_of, self.words, self.gates = pack_of, nn.Linear(width, HIDDEN), nn.Linear(HIDDEN, 3)
        self.settings, self.packs = nn.Linear(HIDDEN, len(pack_of)), nn.Linear(HIDDEN, int(pack_of.max()) + 1)
        self.meaning, self.fits = nn.Linear(WIDTH, HIDDEN), nn.Linear(4 * len(SORTS), 1)
        self.shared, self.near = nn.Parameter(torch.tensor([4.0, 2.0])), nn.Parameter(torch.ones(4 * len(SORTS)))

    def forward(
        self, inputs: torch.Tensor, terms: torch.Tensor, meanings: torch.Tensor, near: torch.Tensor
    ) -> torch.Tensor:
        is_kept = inputs.any(dim=2, keepdim=True) & ((torch.rand(*inputs.shape[:2], 1) > 0.08) | (inputs.shape[1] < 3))
        hidden = dropout(self.words(dropout(inputs, 0.15)).relu(), 0.3)
        gates = softplus(self.gates(hidden)) * is_kept
        gates = gates / ((gates**2).sum(dim=1, keepdim=True) + 1e-3).sqrt()
        pooled = gates[..., :2].mT @ hidden + dropout(self.meaning(dropout(meanings, 0.1)).relu(), 0.3)[:, None]
        scores: torch.Tensor = self.settings(pooled[:, 0]) + self.packs(pooled[:, 1])[:, self.pack_of]
        return (
            scores + near @ self.near + torch.einsum("bt,k,btks->bs", gates[..., 2], self.shared, terms.float())
        ).log_softmax(1)


def train(examples: list[Example], meanings: Meanings, rng: random.Random) -> Tensors:
    """An example is judged by terms and places that were gathered without it, or those would always be right."""
    torch.manual_seed(0)
    packs, count = sorted({each.pack for each in listings()}), len(listings())
    pack_of = torch.tensor([packs.index(each.pack) for each in listings()])
    prepared: list[tuple[Example, torch.Tensor, torch.Tensor, Floats]] = []
    for fold in range(FOLDS):
        own, others = ([e for e in examples if (e.fold % FOLDS == fold) == is_own] for is_own in (True, False))
        table, near = TermTable(others, count), KnownPlaces(others, meanings, count).of(own)
        inputs = [torch.from_numpy(inputs_of(each.clues)) for each in own]
        prepared += zip(own, inputs, (table.of(each.clues) for each in own), near, strict=True)
    network = Network(prepared[0][1].shape[1], pack_of)
    few = [network.shared, network.near, *network.fits.parameters()]
    groups = [{"params": [e for e in network.parameters() if all(e is not other for other in few)]}, {"params": few}]
    optimizer = torch.optim.AdamW(groups, RATE, weight_decay=0.01, fused=True)
    for epoch in range(EPOCHS):
        chosen = [each for each in prepared if rng.random() < SOURCES[each[0].source][1]]
        chosen.sort(key=lambda each: len(each[1]) + 2 * rng.random())
        batches = [chosen[n : n + BATCH] for n in range(0, len(chosen), BATCH)]
        for group, scale in zip(optimizer.param_groups, (1, 10), strict=True):
            group["lr"] = scale * RATE * (1 - epoch / EPOCHS)
        for batch in rng.sample(batches, len(batches)):
            some, words, terms, cosines = zip(*batch, strict=True)
            whole = torch.from_numpy(np.array([meanings.full[texts_of(each.clues)[0]] for each in some]))
            features = torch.from_numpy(features_of(np.array(cosines)))
            chances = network(*(pad_sequence(list(e), batch_first=True) for e in (words, terms)), whole, features)
            optimizer.zero_grad()
            _loss(some, chances, network.fits(features)[..., 0], pack_of).backward()
            optimizer.step()
    known, weights = (
        KnownPlaces(examples, meanings, count),
        {name: e.numpy() for name, e in network.state_dict().items()},
    )
    tensors = TermTable(examples, count).tensors() | {"pack_of": pack_of.numpy(), "known_starts": known.starts}
    for name, each in (weights | {"known": known.vectors, "axes": meanings.axes}).items():
        tensors |= quantised(name, each) if each.ndim == 2 else {name: each}
    return tensors


def _loss(batch: Sequence[Example], chances: torch.Tensor, fits: torch.Tensor, pack_of: torch.Tensor) -> torch.Tensor:
    """For the setting, for its pack, and for whether the likeliest setting is the theme's first place."""
    right = torch.zeros(chances.shape, dtype=torch.bool)
    for row, each in zip(right, batch, strict=True):
        row[each.right] = True
    is_same_pack = (right.float() @ (pack_of[:, None] == pack_of).float()) > 0
    losses = [-chances.masked_fill(~each, -1e4).logsumexp(1).mean() for each in (right, is_same_pack)]
    if rows := [n for n, e in enumerate(batch) if e.source in ("theme", "loose") and len(e.right) == 1]:
        best = chances[rows].argmax(1)
        is_it = right[rows, best] & torch.tensor([batch[n].source == "theme" for n in rows])
        losses.append(binary_cross_entropy_with_logits(fits[rows, best], is_it.float()))
    return torch.stack(losses).sum()


def score(model: SettingRanker, meanings: Meanings, known: list[Example], held_out: list[Example]) -> None:
    """Beside the two simple ways: shared words alone, and the nearest mean of a setting's themes to MiniLM."""
    table, judged = TermTable(known, len(listings())), model.judge([each.clues for each in held_out])
    means = np.zeros((len(listings()), WIDTH), np.float32)
    for each in (each for each in known if len(each.right) == 1 and each.source == "theme"):
        means[each.right] += meanings.full[texts_of(each.clues)[0]]
    ways = {
        "The ranker": [each.chances for each in judged],
        "Shared words": [table.of(each.clues).float().sum((0, 1)).numpy() for each in held_out],
        "Nearest meaning": [unit(means) @ meanings.full[texts_of(each.clues)[0]] for each in held_out],
    }
    counts = Counter(each.source for each in held_out)
    others = f"Period, of {counts['loose']} with no setting | Period, of {counts['story']} stories"
    print(f"| | Setting, of {counts['theme']} | Period | {others} |\n|---|---|---|---|---|")
    for name, scores in ways.items():
        marks = defaultdict(list)
        for each, best in zip(held_out, np.argmax(scores, axis=1), strict=True):
            is_same_period = listings()[best].period == listings()[each.right[0]].period
            marks[each.source].append((best in each.right, is_same_period))
        figures = [*np.mean(marks["theme"], axis=0), *(np.mean(marks[each], axis=0)[1] for each in SCORED[1:])]
        print(f"| {name} | {' | '.join(f'{100 * each:.1f}' for each in figures)} |")
    called = defaultdict(list)
    for each, (chances, fits) in zip(held_out, judged, strict=True):
        if len(each.right) == 1 and each.source != "story":
            called[each.source == "theme" and chances.argmax() in each.right].append(fits[chances.argmax()] < 0.5)
    print(f"Called loose: {np.mean(called[False]):.1%} of those that are, and {np.mean(called[True]):.1%} of the rest.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--index", action="store_true")
    parser.add_argument("--score", action="store_true")
    options, settings, rng = parser.parse_args(), shipped_settings(), random.Random(0)
    write_file(shipped("data", "packs", INDEX), index_text(settings))
    if options.index:
        return
    widen_matrices()
    meanings = Meanings(examples := examples_of(settings, rng))
    if options.score:
        known = [each for each in examples if each.fold or each.source not in SCORED]
        held_out = [each for each in examples if not each.fold and each.source in SCORED]
        score(SettingRanker(train(known, meanings, rng)), meanings, known, held_out)
        return
    header = {"format": FORMAT, "version": VERSION, "settings": [each.path for each in listings()]}
    write_file(
        shipped("checkpoints", "settings", "model.safetensors"), weights_file(train(examples, meanings, rng), header)
    )


if __name__ == "__main__":
    main()
