"""Rebuild checkpoints/minilm from the pretrained model. The rest is how tagger.py and reader.py train adapters for it.

An adapter adds a product of two thin matrices to each of MiniLM's own (Hu et al., "LoRA"), and has its own biases,
norms, shape vectors and heads. So the readers of themes and stories share one copy of the large matrices.
"""

from collections.abc import Callable, Sequence
from typing import TypeVar, cast

import torch
from torch import nn
from torch.nn.functional import dropout
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoModel

from mlworld.files.atomic import write_file
from mlworld.files.folders import shipped
from mlworld.files.weights import Tensors, weights_file
from mlworld.rank.features.vectors import quantised
from mlworld.rank.pretrained.minilm import FORMAT, SHAPES, VERSION, inputs_of, pretrained_tensors

BASE, WIDTH = "sentence-transformers/all-MiniLM-L6-v2", 384
Batch = TypeVar("Batch")


def pretrained() -> nn.Module:
    """With a token type for each shape, all alike."""
    bert = AutoModel.from_pretrained(
        BASE, add_pooling_layer=False, hidden_act="gelu_pytorch_tanh", attention_probs_dropout_prob=0.0
    )
    first = bert.embeddings.token_type_embeddings.weight[[0] * len(SHAPES)]
    bert.embeddings.token_type_embeddings = nn.Embedding.from_pretrained(first, freeze=False)
    return cast(nn.Module, bert.train())


def widen_matrices() -> None:
    """Keep the numpy network's matrices in 32 bits, which takes more memory and reads many short texts sooner."""
    tensors = pretrained_tensors()
    tensors |= {name: each.astype("float32") for name, each in tensors.items() if name.startswith("encoder")}


class AdaptedLinear(nn.Module):
    """A frozen matrix, and the two thin ones that are trained."""

    def __init__(self, frozen: nn.Linear, rank: int) -> None:
        super().__init__()
        self.weight, self.bias = frozen.weight, frozen.bias
        self.down = nn.Parameter(torch.randn(rank, frozen.in_features) / (3 * frozen.in_features) ** 0.5)
        self.up = nn.Parameter(torch.zeros(frozen.out_features, rank))

    def forward(self, inputs: torch.Tensor) -> torch.Tensor:
        return nn.functional.linear(inputs, self.weight, self.bias) + inputs @ self.down.T @ self.up.T


class AdaptedMiniLM(nn.Module):
    """`MiniLM` in torch, with an adapter to train."""

    def __init__(self, rank: int) -> None:
        super().__init__()
        self.bert = pretrained()
        for name, each in self.bert.named_parameters():
            each.requires_grad_(each.ndim == 1 or "token_type" in name)
        for module in list(self.bert.modules()):
            for name, child in module.named_children():
                if isinstance(child, nn.Linear):
                    setattr(module, name, AdaptedLinear(child, rank))

    def forward(self, texts: Sequence[Sequence[str]]) -> tuple[torch.Tensor, torch.Tensor]:
        """A padded row of vectors for the tokens of each text, and which of those are no padding."""
        inputs = [inputs_of(tokens) for tokens in texts]
        ids, shapes, starts = (pad_sequence([torch.tensor(e[n]) for e in inputs], batch_first=True) for n in range(3))
        states = self.bert(input_ids=ids, token_type_ids=shapes, attention_mask=ids > 0).last_hidden_state
        return dropout(states[torch.arange(len(texts))[:, None], starts], 0.1), starts > 0


def fit(
    network: nn.Module,
    loss_of: Callable[[Batch], torch.Tensor],
    batches: Callable[[], list[Batch]],
    epochs: int,
    rate: float,
) -> None:
    """`batches` gives those of one epoch."""
    trained = [each for each in network.parameters() if each.requires_grad]
    optimizer = torch.optim.AdamW(trained, rate, weight_decay=0.01, fused=True)
    for epoch in range(epochs):
        own, total = batches(), 0.0
        for number, batch in enumerate(own):
            done = (epoch + number / len(own)) / epochs
            optimizer.param_groups[0]["lr"] = rate * min(25 * done + 0.01, 1 - done)
            optimizer.zero_grad()
            (loss := loss_of(batch)).backward()
            nn.utils.clip_grad_norm_(trained, 10)
            optimizer.step()
            total += loss.item()
        print(f"Epoch {epoch + 1}: {total / len(own):.2f}", flush=True)


def adapter_of(network: nn.Module) -> Tensors:
    """What was trained, named as `MiniLM` reads it. A head's name has a final _ only so that torch will take it."""
    found: Tensors = {}
    for name, each in network.named_parameters():
        if each.requires_grad:
            name, array = name.partition(".")[2].removeprefix("bert.").replace("_.", "."), each.detach().numpy()
            found |= quantised(name, array) if array.ndim == 2 else {name: array}
    return found


if __name__ == "__main__":
    tensors = adapter_of(nn.ModuleDict({"minilm": pretrained()}))
    header = {"format": FORMAT, "version": VERSION}
    write_file(shipped("checkpoints", "minilm", "model.safetensors"), weights_file(tensors, header))
