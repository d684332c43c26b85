"""Rebuild checkpoints/stories, the story reader, and score it on the twentieth of the stories that it holds out.

python train/reader.py [--score]     --score only scores the shipped one.
"""

import random
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
import torch
from labelled_stories import Ids, LabelledStory, is_held_out, marked_stories, parsed
from minilm import WIDTH, AdaptedMiniLM, adapter_of, fit
from reader_scores import print_scores
from torch import nn
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy

from mlworld.files.atomic import write_file
from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, weights_file
from mlworld.read.prose.kinds import KINDS
from mlworld.read.prose.links import Links, antecedent_links, pair_scores, role_links
from mlworld.read.prose.network import CLASSES, FORMAT, ROLES, SORTS, VERSION, story_reader
from mlworld.read.prose.passage import LONGEST_CHUNK
from mlworld.read.spans import tags_of

EPOCHS, RATE, RANK, HIDDEN = 9, 1.5e-3, 48, 160
#: About how many tokens a step is taken on.
BATCH = 350
_SORTS = {"M": ["male"], "F": ["female"], "C": ["male", "female"], "G": ["group"]}
_NAME = re.compile(r"\[([MF])\d+ ([^\]]*)\]")


class Network(nn.Module):
    """`StoryReader` in torch."""

    def __init__(self, sample: LabelledStory) -> None:
        super().__init__()
        self.bert = AdaptedMiniLM(RANK)
        sizes = {"mentions": (WIDTH, len(tags_of(KINDS))), "traits": (WIDTH, 3), "classes": (WIDTH, 1 + len(CLASSES))}
        sizes |= {"earlier": (WIDTH, 1), "sorts": (2 * WIDTH, len(SORTS))}
        for name, width, links, outputs in (
            ("link", 2 * WIDTH, antecedent_links(sample.passage, sample.mentions), 1),
            ("role", WIDTH, role_links(sample.passage, sample.mentions, [0]), len(ROLES)),
        ):
            inputs = {"row": width, "left": width, "mention": 2 * WIDTH, "right": 2 * WIDTH}
            sizes |= {f"{name}_{part}": (size, HIDDEN) for part, size in inputs.items()}
            sizes |= {f"{name}_features": (links.features.shape[2], HIDDEN), f"{name}_scores": (HIDDEN, outputs)}
            sizes[f"{name}_none"] = (width, outputs)
        self.heads = nn.ModuleDict({f"{name}_": nn.Linear(*size) for name, size in sizes.items()})
        for name in ("link", "role"):
            nn.init.normal_(self.heads[f"{name}_features_"].weight, std=0.6)  # type: ignore[arg-type]

    def linear(self, inputs: torch.Tensor, name: str) -> torch.Tensor:
        outputs: torch.Tensor = self.heads[f"{name}_"](inputs)
        return outputs

    def loss(self, batch: list[LabelledStory]) -> torch.Tensor:
        """Each story is cut in other places each time. Chunks of like length go together, so that little is padding."""
        chunks = [
            each.passage.tokens[chunk.start : chunk.stop]
            for each in batch
            for chunk in each.passage.chunks(
                random.randint(20, 2 * LONGEST_CHUNK) if len(each.passage.tokens) > LONGEST_CHUNK else LONGEST_CHUNK
            )
        ]
        encoded: dict[int, torch.Tensor] = {}
        for size in {len(each) // 45 for each in chunks}:
            own = [n for n, each in enumerate(chunks) if len(each) // 45 == size]
            encoded |= {
                n: row[: len(chunks[n])] for n, row in zip(own, self.bert([chunks[n] for n in own])[0], strict=True)
            }
        states = torch.cat([encoded[n] for n in range(len(chunks))]).split([len(e.passage.tokens) for e in batch])
        return torch.stack([self._loss(*each) for each in zip(batch, states, strict=True)]).sum() / 50

    def _loss(self, story: LabelledStory, states: torch.Tensor) -> torch.Tensor:
        passage, mentions, ids, events, traits = story
        classes, positions = torch.zeros(len(states), dtype=torch.long), [each.position for each in events]
        classes[positions] = torch.tensor([1 + CLASSES.index(each.name) for each in events], dtype=torch.long)
        targets = {
            "mentions": _tags(mentions, KINDS, len(states)),
            "traits": _tags([("trait", start, end) for start, end, _ in traits], ["trait"], len(states)),
            "classes": classes,
        }
        losses = [cross_entropy(self.linear(states, name), each, reduction="sum") for name, each in targets.items()]
        earlier = torch.tensor([float(each.is_earlier) for each in events])
        losses.append(
            binary_cross_entropy_with_logits(self.linear(states[positions], "earlier")[:, 0], earlier, reduction="sum")
        )
        vectors = torch.hstack([states[[e.start for e in mentions]], states[[e.end - 1 for e in mentions]]])
        sorts = [["several"] if len(each) > 1 else _SORTS.get(min(each)[0], SORTS[:3]) for each in ids]
        is_right = torch.tensor([[each in own for each in SORTS] for own in sorts])
        losses.append(-self.linear(vectors, "sorts").log_softmax(1).masked_fill(~is_right, -1e4).logsumexp(1).sum())
        losses.append(
            self._pointing("link", vectors, vectors, antecedent_links(passage, mentions), ids, [[e] for e in ids])
        )
        if rows := [*positions, *(start for start, _, _ in traits)]:
            wanted = [[each.roles.get(role, Ids()) for role in ROLES] for each in events]
            wanted += [[*[Ids()] * (len(ROLES) - 1), owner] for _, _, owner in traits]
            losses.append(
                self._pointing("role", states[rows], vectors, role_links(passage, mentions, rows), ids, wanted)
            )
        return torch.stack(losses).sum()

    def _pointing(
        self,
        name: str,
        rows: torch.Tensor,
        vectors: torch.Tensor,
        links: Links,
        ids: list[Ids],
        wanted: list[list[Ids]],
    ) -> torch.Tensor:
        """Any mention of a wanted entity is right. Where several are wanted, each counts for its share."""
        candidates, features = map(torch.from_numpy, links)
        scores = (
            pair_scores(self.linear, name, rows, vectors, (candidates, features)) - 1e4 * (candidates < 0)[..., None]
        )
        chances = torch.cat([self.linear(rows, f"{name}_none")[:, None], scores], 1).log_softmax(1)
        cells, masks, shares = [], [], []
        for row, (own, targets) in enumerate(zip(links.candidates.tolist(), wanted, strict=True)):
            for output, target in enumerate(targets):
                rights = [[n >= 0 and one in ids[n] and ids[n] <= target for n in own] for one in sorted(target)]
                for right in (rights := [each for each in rights if any(each)]) or [[False] * len(own)]:
                    cells.append((row, output))
                    masks.append([not rights, *right])
                    shares.append(1 / max(1, len(rights)))
        picked = chances[[row for row, _ in cells], :, [output for _, output in cells]]
        return -picked.masked_fill(~torch.from_numpy(np.array(masks)), -1e4).logsumexp(1) @ torch.tensor(shares)


def _tags(spans: Sequence[tuple[str, int, int]], kinds: Sequence[str], length: int) -> torch.Tensor:
    tags, names = torch.zeros(length, dtype=torch.long), tags_of(kinds)
    for kind, start, end in spans:
        tags[start:end] = names.index(f"inside {kind}")
        tags[start] = names.index(f"begin {kind}")
    return tags


class Variations:
    """Makes new stories from labelled ones: other people's names, or no capitals."""

    def __init__(self, stories: list[str], rng: random.Random) -> None:
        self._rng, common = rng, {word for each in stories for word in re.findall(r"\b[a-z]+", each)}
        found = [{(sex, word) for sex, words in _NAME.findall(each) for word in words.split()} for each in stories]
        uses = Counter(word for each in found for _, word in each)
        self._names: dict[str, list[str]] = defaultdict(list)
        for sex, word in sorted(set().union(*found)):
            if word.istitle() and word.isalpha() and word.lower() not in common and uses[word] <= 3:
                self._names[sex].append(word)
        self._sexes = {word: sex for sex, own in self._names.items() for word in own}

    def of(self, marked: str) -> LabelledStory:
        rng, swaps = self._rng, dict[str, str]()

        def swapped(word: re.Match[str]) -> str:
            sex = self._sexes.get(word[0])
            return swaps.setdefault(word[0], rng.choice(self._names[sex])) if sex else word[0]

        story = parsed(re.sub(r"\b[^\W\d]{2,}\b", swapped, marked) if rng.random() < 0.6 else marked)
        if rng.random() < 0.06:
            story.passage.tokens[:] = story.passage.lower
        return story


def train(stories: list[str], seed: int = 0) -> Tensors:
    torch.manual_seed(seed)
    random.seed(seed)
    rng, network = random.Random(seed), Network(parsed(stories[0]))
    variations = Variations(stories, rng)

    def batches() -> list[list[LabelledStory]]:
        found: list[list[LabelledStory]] = [[]]
        for story in (each for each in map(variations.of, rng.sample(stories, len(stories))) if each.mentions):
            found += [[]] * (sum(len(each.passage.tokens) for each in found[-1]) > 0.7 * BATCH)
            found[-1].append(story)
        return found

    fit(network, network.loss, batches, EPOCHS, RATE)
    return adapter_of(network)


def main() -> None:
    stories = marked_stories()
    if "--score" not in sys.argv:
        tensors = train([each for each in stories if not is_held_out(each)])
        header = {"format": FORMAT, "version": VERSION}
        write_file(shipped("checkpoints", "stories", "model.safetensors"), weights_file(tensors, header))
    print_scores(story_reader(), [parsed(each) for each in stories if is_held_out(each)])


if __name__ == "__main__":
    main()
