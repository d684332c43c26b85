"""A transformer bi-encoder, fine-tuned on all five tasks at once with sentence-transformers."""

import random
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import torch
from datasets import Dataset, DatasetDict
from sentence_transformers import SentenceTransformer, SentenceTransformerTrainer, SentenceTransformerTrainingArguments

from mlworld.names import name_key
from mlworld.packs.model import Task
from mlworld.rank.ranker import Floats, Query, Ranker
from mlworld.training.examples import Labels

BASE_MODEL = "sentence-transformers/all-MiniLM-L6-v2"
SCALE = 20.0
_PROMPTS: dict[Task, str] = {
    "neighbor": "place beside",
    "character": "who is in",
    "object": "things in",
    "container": "contents of",
    "inventory": "carried by",
}
_ANSWERS_A_ROW = 4


class TransformerRanker(Ranker):
    """The bi-encoder of Fan et al. A model that was never fine-tuned has no use for task prompts."""

    def __init__(self, name: str | Path, prompted: bool = True) -> None:
        self.model = SentenceTransformer(str(name))
        self.prompted = prompted

    def embed(self, texts: Sequence[str]) -> Floats:
        return np.asarray(self.model.encode(list(texts), batch_size=128, normalize_embeddings=True), np.float32)

    def query_vectors(self, task: Task, queries: Sequence[Query]) -> Floats:
        return self.embed([_query_text(task if self.prompted else None, query) for query in queries])

    def scores(self, task: Task, queries: Sequence[Query], candidates: Sequence[str]) -> Floats:
        return self.query_vectors(task, queries) @ self.embed([name_key(name) for name in candidates]).T

    def likeness(self, texts: Sequence[str], others: Sequence[str]) -> Floats:
        return self.embed(texts) @ self.embed(others).T


def fine_tune(labels: Labels, folder: Path, epochs: float = 1, seed: int = 0) -> None:
    """Train from BASE_MODEL and save to `folder`, resuming from the last checkpoint there."""
    model = SentenceTransformer(BASE_MODEL)
    model.max_seq_length = 96
    datasets, right = _rows(labels, random.Random(seed))
    arguments = SentenceTransformerTrainingArguments(
        output_dir=str(folder / "steps"),
        num_train_epochs=epochs,
        per_device_train_batch_size=32,
        learning_rate=8e-5,
        warmup_steps=0.1,
        save_steps=100,
        save_total_limit=1,
        logging_steps=50,
        seed=seed,
        dataloader_pin_memory=torch.cuda.is_available(),
        report_to="none",
    )
    trainer = SentenceTransformerTrainer(model, arguments, train_dataset=datasets, loss=_ManyAnswersLoss(model, right))
    trainer.train(resume_from_checkpoint=any((folder / "steps").glob("checkpoint-*")))
    model.max_seq_length = 256
    model.save(str(folder), create_model_card=False)


def _query_text(task: Task | None, query: Query) -> str:
    return f"{_PROMPTS[task] if task else ''} {name_key(query.name)}. {query.description}".strip().removesuffix(".")


def _rows(labels: Labels, rng: random.Random) -> tuple[DatasetDict, list[set[int]]]:
    """A dataset for each task, with and without descriptions, so that a batch has like lengths and like answers."""
    datasets = DatasetDict()
    ids: dict[str, int] = {}
    right: list[set[int]] = []
    for task, asked in labels.items():
        for described in (False, True):
            rows = []
            for query, answers in asked.items():
                if described and not query.description:
                    continue
                right.append({ids.setdefault(answer, len(ids)) for answer in answers})
                order = rng.sample(answers, len(answers))
                for start in range(0, len(order), _ANSWERS_A_ROW):
                    chosen = [order[(start + i) % len(order)] for i in range(_ANSWERS_A_ROW)]
                    row: dict[str, Any] = {"query": _query_text(task, query if described else Query(query.name))}
                    row |= {f"answer{i}": answer for i, answer in enumerate(chosen)}
                    rows.append(row | {"label": [len(right) - 1, *(ids[answer] for answer in chosen)]})
            if rows:
                datasets[f"{task}-{'described' if described else 'named'}"] = Dataset.from_list(rows)
    return datasets, right


class _ManyAnswersLoss(torch.nn.Module):
    """In-batch negatives, for rows of one query and several right answers.

    Encoding a long description once for four answers is what makes training affordable on a CPU. Another row's answer
    is not counted against a query for which it is right too.
    """

    def __init__(self, model: Any, right: list[set[int]]) -> None:
        super().__init__()
        self.model, self.right = model, right

    def forward(self, features: Iterable[dict[str, torch.Tensor]], labels: torch.Tensor) -> torch.Tensor:
        queries, *answers = (torch.nn.functional.normalize(self.model(f)["sentence_embedding"]) for f in features)
        scores = SCALE * queries @ torch.cat(answers).T
        ids = labels[:, 1:].T.flatten().tolist()
        is_right = scores.new_tensor([[id_ in self.right[row] for id_ in ids] for row in labels[:, 0].tolist()]).bool()
        rivals = scores.masked_fill(is_right, -1e4).logsumexp(dim=1)
        own = torch.stack([SCALE * (queries * answer).sum(dim=1) for answer in answers])
        return torch.nn.functional.softplus(rivals - own).mean()
