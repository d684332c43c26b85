"""Making the tensors of a `Memory` from examples."""

import numpy as np

from mlworld.names import name_key
from mlworld.packs.model import TASKS
from mlworld.rank.checkpoint import Tensors
from mlworld.rank.encoder import Encoder
from mlworld.rank.memory import answer_keys
from mlworld.rank.ranker import Floats
from mlworld.training.examples import Labels


def remember(labels: Labels, encoder: Encoder, projection: Floats) -> Tensors:
    examples = [(task, query, answers) for task, asked in labels.items() for query, answers in asked.items()]
    texts = [text for _, query, _ in examples for text in (name_key(query.name), query.description.strip())]
    row_of = {text: row for row, text in enumerate(dict.fromkeys(texts))}
    vectors = encoder.embed(list(row_of)) @ projection.astype(np.float32)
    scales = 127 / np.maximum(np.abs(vectors).max(axis=1, keepdims=True), 1e-9)
    return {
        "vectors": np.round(vectors * scales).astype(np.int8),
        "tasks": np.array([TASKS.index(task) for task, _, _ in examples], np.uint8),
        "texts": np.array([row_of[text] for text in texts], np.int32).reshape(-1, 2),
        "owners": np.array([i for i, (_, _, answers) in enumerate(examples) for _ in answers], np.int32),
        "answers": answer_keys([answer for _, _, answers in examples for answer in answers]),
    }


def extended(memory: Tensors, more: Tensors) -> Tensors:
    more = more | {"texts": more["texts"] + len(memory["vectors"]), "owners": more["owners"] + len(memory["tasks"])}
    return {name: np.concatenate([memory[name], more[name]]) for name in memory}
