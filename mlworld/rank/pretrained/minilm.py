"""MiniLM in numpy, with its matrices at a byte a number. It needs no torch, and loads in milliseconds.

As it is, it gives the meaning of a phrase. With an adapter, which train/minilm.py explains, it reads themes or stories.
"""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import accumulate, pairwise

import numpy as np

from mlworld.english.names import words
from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, read_weights
from mlworld.rank.features.vectors import unit
from mlworld.rank.load import fast_ranker
from mlworld.rank.ranker import Floats

FORMAT, VERSION = "mlworld-minilm", "1"
# BERT's vocabulary is the start of the `fast` ranker's, after a few tokens of that one's own.
_SHIFT, _VOCABULARY, _UNKNOWN, _FIRST, _LAST = 4, 30_522, 100, 101, 102
_LAYERS, _HEADS, _MOST_PIECES = 6, 12, 6
# How many texts go through the network together.
_BATCH = 8
#: BERT reads lower case alone, so each piece is also told how its token was spelt.
SHAPES = ("lower", "title", "upper", "other")
_MARKS = r"""\s.,;:!?()\[\]"“”/&…—–+*'’‘-"""
TOKEN = re.compile(rf"['’]s\b|[^{_MARKS}]+(?:['’](?!s\b)[^{_MARKS}]+)*|\S|\n")


@lru_cache(maxsize=1 << 14)
def pieces_of(token: str) -> list[int]:
    """The ids of its word pieces, each as long as it can be."""
    ids = list[int]()
    for rest in (
        re.findall(r"\w+|\S", "".join(words(token)) if token.isalnum() else token.lower().replace("’", "'")) or "."
    ):
        start = len(ids)
        while rest and len(ids) < _MOST_PIECES:
            spelt = ("##" * (len(ids) > start) + rest[:end] for end in range(min(20, len(rest)), 0, -1))
            found = ((each, fast_ranker().text.vocabulary.id_of(each)) for each in spelt)
            piece, id_ = next(((a, b - _SHIFT) for a, b in found if b and b - _SHIFT < _VOCABULARY), (rest, _UNKNOWN))
            ids.append(id_)
            rest = rest[len(piece.removeprefix("##") or piece) :]
    return ids


def is_whole_word(token: str) -> bool:
    """Whether the vocabulary has it as one piece of plain letters."""
    return token.isascii() and len(pieces_of(token)) == 1 and pieces_of(token) != [_UNKNOWN]


def _shape(token: str) -> str:
    if token[1:].isupper():
        return "upper"
    return "title" if token[0].isupper() else "lower" if token.islower() else "other"


def inputs_of(tokens: Sequence[str]) -> tuple[list[int], list[int], list[int]]:
    """The id and the shape of each piece, and where each token's first piece is."""
    ids, shapes, starts = [_FIRST], [0], []
    for token in tokens:
        starts.append(len(ids))
        ids += pieces_of(token)
        shapes += [SHAPES.index(_shape(token))] * (len(ids) - starts[-1])
    return [*ids, _LAST], [*shapes, 0], starts


@cache
def pretrained_tensors() -> Tensors:
    return read_weights(shipped("checkpoints", "minilm", "model.safetensors"), FORMAT, VERSION, "MiniLM")[1]


class MiniLM:
    """The network. Tensors are named as transformers names them, with the shapes as token types."""

    def __init__(self, adapter: Tensors | None = None) -> None:
        self._tensors = pretrained_tensors() | (adapter or {})

    def states(self, texts: Sequence[Sequence[str]]) -> list[Floats]:
        """For each text, a vector for each of its tokens."""
        return [states[starts] for states, starts in self._encoded(texts)]

    def meanings(self, texts: Sequence[str]) -> Floats:
        """For each text, a vector of length 1."""
        encoded = self._encoded([TOKEN.findall(each) for each in texts])
        return unit(np.array([states.mean(axis=0) for states, _ in encoded]))

    def linear(self, inputs: Floats, name: str) -> Floats:
        outputs = self._times(inputs, f"{name}.weight")
        outputs += self._tensors[f"{name}.bias"]
        if f"{name}.down" in self._tensors:
            outputs += self._times(self._times(inputs, f"{name}.down"), f"{name}.up")
        return outputs

    def rows(self, name: str, rows: Sequence[int] | np.ndarray) -> Floats:
        found: Floats = self._tensors[name][rows] * self._tensors[f"{name}_scales"][rows, None]
        return found

    def _encoded(self, texts: Sequence[Sequence[str]]) -> list[tuple[Floats, list[int]]]:
        """For each text, the vectors of its pieces, and where each token's first piece is."""
        size = _BATCH * max(1, 100 // max([1, *map(len, texts)]))
        batches = ([inputs_of(each) for each in texts[n : n + size]] for n in range(0, len(texts), size))
        return [(own, each[2]) for batch in batches for own, each in zip(self._run(batch), batch, strict=True)]

    def _run(self, batch: list[tuple[list[int], list[int], list[int]]]) -> list[Floats]:
        """The texts lie end to end, and only attention takes each apart."""
        parts = [slice(*each) for each in pairwise(accumulate((len(ids) for ids, _, _ in batch), initial=0))]
        states = self.rows("embeddings.word_embeddings.weight", [each for ids, _, _ in batch for each in ids])
        states += self.rows("embeddings.position_embeddings.weight", [n for e in batch for n in range(len(e[0]))])
        states += self.rows("embeddings.token_type_embeddings.weight", [shape for e in batch for shape in e[1]])
        states = self._normed(states, "embeddings")
        for layer in (f"encoder.layer.{n}" for n in range(_LAYERS)):
            query, key, value = (
                self.linear(states, f"{layer}.attention.self.{name}").reshape(len(states), _HEADS, -1).swapaxes(0, 1)
                for name in ("query", "key", "value")
            )
            attended = np.concatenate([_attended(query[:, e], key[:, e], value[:, e]) for e in parts])
            states = self._added(states, attended, f"{layer}.attention.output")
            states = self._added(states, _gelu(self.linear(states, f"{layer}.intermediate.dense")), f"{layer}.output")
        return [states[each] for each in parts]

    def _times(self, inputs: Floats, name: str) -> Floats:
        outputs: Floats = inputs @ self._tensors[name].astype(np.float32, copy=False).T
        outputs *= self._tensors[f"{name}_scales"]
        return outputs

    def _added(self, states: Floats, inputs: Floats, name: str) -> Floats:
        return self._normed(states + self.linear(inputs, f"{name}.dense"), name)

    def _normed(self, states: Floats, name: str) -> Floats:
        centred = states - states.mean(axis=1, keepdims=True)
        normed: Floats = centred / np.sqrt((centred * centred).mean(axis=1, keepdims=True) + np.float32(1e-12))
        normed *= self._tensors[f"{name}.LayerNorm.weight"]
        normed += self._tensors[f"{name}.LayerNorm.bias"]
        return normed


def _attended(query: Floats, key: Floats, value: Floats) -> Floats:
    scores = query / np.float32(query.shape[2] ** 0.5) @ key.swapaxes(1, 2)
    scores -= scores.max(axis=2, keepdims=True)
    shares = np.exp(scores, out=scores)
    found: Floats = (shares @ value / shares.sum(axis=2, keepdims=True)).swapaxes(0, 1).reshape(query.shape[1], -1)
    return found


def _gelu(inputs: Floats) -> Floats:
    """In place, a few rows at a time, since the processor's cache holds no more."""
    for rows in (inputs[n : n + 32] for n in range(0, len(inputs), 32)):
        rows *= 0.5 + 0.5 * np.tanh(0.7978846 * rows * (1 + 0.044715 * rows * rows))
    return inputs
