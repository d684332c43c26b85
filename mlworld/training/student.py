"""The trainable form of the static ranker, and its checkpoint."""

import hashlib
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path

import numpy as np
import torch
from safetensors.numpy import save
from tokenizers import Tokenizer
from torch.nn import Parameter
from torch.nn.functional import dropout, embedding_bag, normalize, relu

from mlworld.atomic import write_file
from mlworld.packs.model import TASKS
from mlworld.rank.static import FORMAT, TOKENIZER, WEIGHTS

Ids = Sequence[int]


class Student(torch.nn.Module):
    def __init__(self, tokens: torch.Tensor, hidden: int = 512) -> None:
        super().__init__()
        width = tokens.shape[1]
        self.tokens = Parameter(tokens)
        self.name_gain = Parameter(torch.full((len(TASKS), 1), 0.4))
        self.description_gain = Parameter(torch.full((len(TASKS), 1), 0.4))
        self.hidden = Parameter(torch.randn(2 * width, hidden) * 0.1)
        self.hidden_bias = Parameter(torch.randn(len(TASKS), hidden) * 0.1)
        self.output = Parameter(torch.zeros(hidden, width))
        self.bias = Parameter(torch.zeros(len(TASKS), width))

    def embed(self, texts: Sequence[Ids]) -> torch.Tensor:
        flat = torch.tensor([id_ for ids in texts for id_ in ids], dtype=torch.long)
        offsets = torch.tensor([0, *accumulate(map(len, texts[:-1]))])
        return normalize(embedding_bag(flat, self.tokens, offsets, mode="sum", sparse=True))

    def queries(self, task: int, names: torch.Tensor, descriptions: torch.Tensor) -> torch.Tensor:
        hidden = torch.cat([names, descriptions], dim=1) @ self.hidden + self.hidden_bias[task]
        direct = names * self.name_gain[task] + descriptions * self.description_gain[task]
        return direct + dropout(relu(hidden), 0.2, self.training) @ self.output + self.bias[task]

    def save(self, folder: Path, tokenizer: Tokenizer) -> None:
        """Write what StaticRanker reads: a byte for each number in the token table, and two for the rest."""
        tensors = {name: parameter.detach().numpy() for name, parameter in self.named_parameters()}
        tokens = tensors.pop("tokens")
        scales = np.maximum(np.abs(tokens).max(axis=1), 1e-9) / 127
        tensors = {name: tensor.astype(np.float16) for name, tensor in tensors.items()}
        tensors |= {"tokens": np.round(tokens / scales[:, None]).astype(np.int8), "scales": scales}
        vocabulary = tokenizer.to_str()
        digest = hashlib.sha256(save(tensors) + vocabulary.encode()).hexdigest()
        write_file(folder / TOKENIZER, vocabulary)
        write_file(folder / WEIGHTS, save(tensors, {**FORMAT, "digest": digest}))
