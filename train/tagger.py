"""Rebuild checkpoints/themes, the theme tagger, and score it on the twentieth of the themes that it holds out."""

import random
from collections import Counter, defaultdict
from dataclasses import replace

import torch
from labelled_themes import labelled_themes
from minilm import WIDTH, AdaptedMiniLM, adapter_of, fit
from torch import nn
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from mlworld.english.names import is_plural
from mlworld.files.atomic import write_file
from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, weights_file
from mlworld.packs.library import listings
from mlworld.rank.pretrained.minilm import TOKEN
from mlworld.read.theme import tagger as reader
from mlworld.read.theme.tagger import SPANS, TAGS, THINGS, VALUES, Span, Tagger
from mlworld.world.directions import OPPOSITES
from mlworld.write.phrasebook import phrasebook

Example = tuple[list[str], list[Span]]
EPOCHS, BATCH, RATE, RANK = 10, 16, 1.5e-3, 40
COMPASS = ["north", "east", "south", "west"]


class Network(nn.Module):
    """`Tagger` in torch."""

    def __init__(self) -> None:
        super().__init__()
        self.bert, width = AdaptedMiniLM(RANK), WIDTH
        sizes = {"tags": len(TAGS), "values": len(VALUES), "proper": 1, "relation": 128, "place": 128}
        self.heads = nn.ModuleDict({f"{name}_": nn.Linear(width, size) for name, size in sizes.items()})
        self.heads.update({"ranks_": nn.Linear(reader.RANKS, 128), "ends_": nn.Linear(128, 2)})

    def loss(self, batch: list[Example]) -> torch.Tensor:
        (states, is_token), head = self.bert([each[0] for each in batch]), lambda name, e: self.heads[f"{name}_"](e)
        tags, spans = torch.where(is_token, 0, -100), [(row, each) for row, e in enumerate(batch) for each in e[1]]
        pooling = torch.zeros(len(spans), *tags.shape)
        for number, (row, span) in enumerate(spans):
            tags[row, span.start : span.end] = TAGS.index(f"inside {span.kind}")
            tags[row, span.start] = TAGS.index(f"begin {span.kind}")
            pooling[number, row, span.start : span.end] = 1 / (span.end - span.start)
        loss = cross_entropy(head("tags", states).flatten(0, 1), tags.flatten(), reduction="sum")
        if not spans:
            return loss
        pooled = pooling.flatten(1) @ states.flatten(0, 1)
        barred = torch.tensor([[-1e4 * (each not in SPANS[s.kind]) for each in VALUES] for _, s in spans])
        values = (head("values", pooled) + barred).log_softmax(1)
        proper = torch.tensor([float(each.is_proper) for _, each in spans])
        loss += binary_cross_entropy_with_logits(head("proper", pooled)[:, 0], proper, reduction="sum")
        plain = [(number, VALUES.index(each.value)) for number, (_, each) in enumerate(spans) if not each.places]
        loss -= values[[n for n, _ in plain], [value for _, value in plain]].sum()
        for number, (row, span) in enumerate(spans):
            if span.places:
                places = [n for n, (other, each) in enumerate(spans) if other == row and each.kind == "location"]
                own = head("place", pooled[places]) + head("relation", pooled[number])
                ranks = head("ranks", torch.from_numpy(reader.ranks_of(places, number)))
                ends = head("ends", torch.tanh(own + ranks)).log_softmax(0)
                # "A above B" and "B beneath A" are the same, so either reading is right.
                ways = [
                    values[number, VALUES.index(value)] + ends[a, 0] + ends[b, 1] for value, a, b in _readings(span)
                ]
                loss -= 2 * torch.stack(ways).logsumexp(0)
        return loss


def _readings(span: Span) -> list[tuple[str, int, int]]:
    assert span.places
    opposite = {str(a): str(b) for a, b in OPPOSITES.items()}.get(span.value, span.value)
    return [(span.value, *span.places), (opposite, span.places[1], span.places[0])]


class Variations:
    """Makes new examples from labelled ones: other names, other numbers, a turned map, no capitals, or two in a row."""

    def __init__(self, examples: list[Example], rng: random.Random) -> None:
        self._examples, self._rng = examples, rng
        self._labelled: dict[object, list[list[str]]] = defaultdict(list)
        for tokens, span in ((tokens, span) for tokens, spans in examples for span in spans):
            self._labelled[self._sort(tokens, span)].append(tokens[span.start : span.end])
        self._others: dict[object, list[list[str]]] = defaultdict(list)
        for kind in THINGS:
            names = [name.lower() for each in listings() for name in each.names[f"{kind}s"]]
            names += [word for each in getattr(phrasebook().pages, f"{kind}s") for word in each.words] * 2
            for name in names:
                self._others[kind, False, is_plural(name)].append(TOKEN.findall(name))
                if not is_plural(name) and " of " not in name and name[-1] not in "shxy":
                    self._others[kind, False, True].append(TOKEN.findall(f"{name}s"))

    def of(self, example: Example) -> Example:
        rng, (tokens, spans) = self._rng, example
        if rng.random() < 0.12:
            (more, later), shift = rng.choice(self._examples), len(tokens) + (tokens[-1] not in ".!?")
            places = sum(each.kind == "location" for each in spans)
            later = [replace(e, start=e.start + shift, end=e.end + shift) for e in later]
            later = [replace(e, places=e.places and (e.places[0] + places, e.places[1] + places)) for e in later]
            tokens, spans = [*tokens, "."][:shift] + more, spans + later
        turn, share, new, moved, end = rng.randrange(4), rng.choice([0, 0, 0.3, 0.6]), list[str](), [], 0
        turned = dict(zip(COMPASS, COMPASS[turn:] + COMPASS[:turn], strict=True))
        for span in spans:
            new, own, end = new + tokens[end : span.start], tokens[span.start : span.end], span.end
            value, sort = span.value, self._sort(tokens, span)
            if value in turned and value in " ".join(own).lower():
                own, value = [each.lower().replace(value, turned[value]) for each in own], turned[value]
            elif span.kind in (*THINGS, "count", "size", "mood") and rng.random() < share:
                own = rng.choice((rng.random() < 0.5 and self._others[sort]) or self._labelled[sort])
            moved.append(replace(span, start=len(new), end=len(new) + len(own), value=value))
            new += own
        new += tokens[end:]
        style = rng.choices(["", "lower", "title", "upper"], [83, 14, 2, 1])[0]
        return [getattr(each, style)() if style else each for each in new], moved

    @staticmethod
    def _sort(tokens: list[str], span: Span) -> object:
        """What two spans share if one can stand in the other's place."""
        text = " ".join(tokens[span.start : span.end]).lower()
        if span.kind in THINGS:
            return span.kind, span.is_proper, is_plural(text)
        following = tokens[span.end : span.end + 1]
        return span.kind, span.value, span.end - span.start == 1, following == ["of"], text in ("one", "single", "1")


def train(examples: list[Example], seed: int = 0) -> Tensors:
    torch.manual_seed(seed)
    rng, network = random.Random(seed), Network()
    variations = Variations(examples, rng)

    def batches() -> list[list[Example]]:
        varied = sorted(map(variations.of, examples), key=lambda each: len(each[0]) + 3 * rng.random())
        found = [varied[n : n + BATCH] for n in range(0, len(varied), BATCH)]
        return rng.sample(found, len(found))

    fit(network, lambda batch: network.loss(batch) / BATCH, batches, EPOCHS, RATE)
    return adapter_of(network)


def score(model: Tagger, examples: list[Example]) -> None:
    """A thing is right if its last word, kind and role are, and any other span if its value and places are."""

    def facts(tokens: list[str], spans: list[Span]) -> set[tuple[object, ...]]:
        ends = [each.end for each in spans if each.kind == "location"]
        found = set[tuple[object, ...]]()
        for each in spans:
            name = each.kind if each.value in ("wanted", "same") or each.kind not in THINGS else each.value
            told = min((v, ends[a], ends[b]) for v, a, b in _readings(each)) if each.places else (each.value,)
            found.add((name, each.kind, *told, each.end * (each.kind in THINGS)))
        return found

    right, given, wanted = Counter[object](), Counter[object](), Counter[object]()
    for tokens, spans in examples:
        ours, theirs = facts(tokens, model.spans(tokens)), facts(tokens, spans)
        for counter, own in ((right, ours & theirs), (given, ours), (wanted, theirs)):
            counter.update(each[0] for each in own)
    print("| Span | In the held-out themes | Precision | Recall |\n|---|---|---|---|")
    for name, count in wanted.most_common():
        print(f"| {name} | {count} | {100 * right[name] / max(1, given[name]):.1f} | {100 * right[name] / count:.1f} |")


def main() -> None:
    themes = labelled_themes()
    tensors = train([each.tagged() for each in themes if not each.is_held_out])
    header = {"format": reader.FORMAT, "version": reader.VERSION}
    write_file(shipped("checkpoints", "themes", "model.safetensors"), weights_file(tensors, header))
    score(Tagger(tensors), [each.tagged() for each in themes if each.is_held_out])


if __name__ == "__main__":
    main()
