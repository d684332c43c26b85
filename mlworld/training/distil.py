"""Distilling a transformer bi-encoder into static token embeddings.

The student learns three things at once: the teacher's meaning of any text, which themes rely on; the teacher's ranking
for queries that nobody labelled, which carries over to unseen kinds of place; and the labels themselves.
"""

import json
import random
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import torch
from tokenizers import Tokenizer
from torch.nn.functional import cross_entropy, normalize, softplus
from tqdm import trange

from mlworld.names import name_key
from mlworld.packs.model import TASKS, Task
from mlworld.rank.ranker import Query
from mlworld.training.examples import Labels, answers_of
from mlworld.training.student import Ids, Student
from mlworld.training.teacher import SCALE, TransformerRanker


@dataclass(frozen=True)
class Settings:
    width: int = 256
    steps: int = 3000
    batch: int = 128
    candidates: int = 768
    token_rate: float = 2e-3
    head_rate: float = 1e-3
    meaning_weight: float = 10.0
    label_weight: float = 0.3
    token_dropout: float = 0.2
    seed: int = 0


@dataclass
class Lesson:
    """One task's queries, the labelled ones first, with the teacher's vectors for them."""

    names: list[Ids]
    descriptions: list[Ids]
    vectors: torch.Tensor
    right: list[list[int]]  # For each labelled query, rows of Syllabus.texts.
    pool: list[int]


@dataclass
class Syllabus:
    """Everything that the teacher has to say, worked out once."""

    tokenizer: Tokenizer
    texts: list[Ids]  # Each token alone, then names, then prose.
    vectors: torch.Tensor
    lessons: dict[Task, Lesson]


def ask_teacher(
    teacher: TransformerRanker, labels: Labels, prose: Sequence[str], words: Sequence[str], words_a_task: int = 12000
) -> Syllabus:
    """`prose` is any text from the domain, and each of `words` gets a token of its own.

    Each task is also asked of `words_a_task` words from the vocabulary.
    """
    tokenizer = _with_words(teacher.model.tokenizer.backend_tokenizer, words)

    def ids(texts: Sequence[str]) -> list[Ids]:
        return [encoding.ids for encoding in tokenizer.encode_batch(list(texts), add_special_tokens=False)]

    tokens = [str(tokenizer.id_to_token(id_)).removeprefix("##") for id_ in range(tokenizer.get_vocab_size())]
    answers = {task: answers_of(asked) for task, asked in labels.items()}
    names = sorted({name for pool in answers.values() for name in pool})
    row = {name: len(tokens) + i for i, name in enumerate(names)}
    common = [word for word in tokenizer.get_vocab() if word.isascii() and word.isalpha() and len(word) > 2]
    rng = random.Random(0)
    lessons = {}
    for task, asked in labels.items():
        # What can be asked about is what another task answers: any object may be taken for a container.
        subjects = answers.get({"container": "object", "inventory": "character"}.get(task, "neighbor"), [])  # type: ignore[call-overload]
        unlabelled = [*subjects, *rng.sample(sorted(common), words_a_task)]
        queries = [*asked, *(Query(query.name) for query in asked), *map(Query, unlabelled)]
        lessons[task] = Lesson(
            names=ids([name_key(query.name) for query in queries]),
            descriptions=ids([query.description for query in queries]),
            vectors=torch.from_numpy(teacher.query_vectors(task, queries)),
            right=[[row[answer] for answer in right] for right in asked.values()] * 2,
            pool=[row[answer] for answer in answers[task]],
        )
    texts: list[Ids] = [*([id_] for id_ in range(len(tokens))), *ids([*names, *prose])]
    return Syllabus(tokenizer, texts, torch.from_numpy(teacher.embed([*tokens, *names, *prose])), lessons)


def _with_words(original: Tokenizer, words: Sequence[str]) -> Tokenizer:
    """A transformer can put "smith" and "##y" together, but a sum of static vectors needs "smithy" whole."""
    spec = json.loads(original.to_str()) | {"padding": None, "truncation": None}
    vocabulary = spec["model"]["vocab"]
    for word in words:
        vocabulary.setdefault(word, len(vocabulary))
    return Tokenizer.from_str(json.dumps(spec))


def distil(syllabus: Syllabus, folder: Path, settings: Settings) -> None:
    """Train a student and save it to `folder`."""
    torch.manual_seed(settings.seed)
    rng = random.Random(settings.seed)
    centred = syllabus.vectors - syllabus.vectors.mean(dim=0)
    meanings = normalize(centred @ torch.linalg.svd(centred, full_matrices=False).Vh[: settings.width].T)
    size = syllabus.tokenizer.get_vocab_size()
    student = Student(meanings[:size] * _rarity(syllabus.texts[size:], size)[:, None])
    head = [parameter for name, parameter in student.named_parameters() if name != "tokens"]
    optimisers = [
        torch.optim.SparseAdam([student.tokens], settings.token_rate),
        torch.optim.AdamW(head, settings.head_rate),
    ]
    schedules = [torch.optim.lr_scheduler.LinearLR(each, 1.0, 0.01, settings.steps) for each in optimisers]
    tasks = list(syllabus.lessons)
    for step in trange(settings.steps, desc="Distilling", mininterval=5):
        rows = rng.choices(range(size), k=settings.batch) + rng.choices(range(size, len(meanings)), k=settings.batch)
        drift = 1 - (student.embed([syllabus.texts[row] for row in rows]) * meanings[rows]).sum(dim=1).mean()
        ranking = _ranking_loss(student, syllabus, tasks[step % len(tasks)], settings, rng)
        student.zero_grad()
        (settings.meaning_weight * drift + ranking).backward()
        for optimiser, schedule in zip(optimisers, schedules, strict=True):
            optimiser.step()
            schedule.step()
    student.save(folder, syllabus.tokenizer)


def _rarity(texts: Sequence[Ids], size: int) -> torch.Tensor:
    """Smooth inverse frequency, so that "the" and "of" start with little say in a sum."""
    counts = torch.bincount(torch.tensor([id_ for ids in texts for id_ in ids]), minlength=size)
    return 2e-3 / (2e-3 + counts / counts.sum())


def _ranking_loss(
    student: Student, syllabus: Syllabus, task: Task, settings: Settings, rng: random.Random
) -> torch.Tensor:
    lesson = syllabus.lessons[task]
    labelled = rng.choices(range(len(lesson.right)), k=settings.batch)
    asked = labelled + rng.choices(range(len(lesson.right), len(lesson.names)), k=settings.batch)
    # Drawing rivals from other queries' answers, as Hits@1 does, would cancel popularity; most come from the pool.
    chosen = [rng.choice(lesson.right[query]) for query in labelled]
    rows = list(dict.fromkeys(chosen + rng.choices(lesson.pool, k=settings.candidates)))
    descriptions = [[id_ for id_ in lesson.descriptions[q] if rng.random() > settings.token_dropout] for q in asked]
    vectors = student.embed([*(lesson.names[q] for q in asked), *descriptions, *(syllabus.texts[row] for row in rows)])
    names, texts, candidates = vectors.split([len(asked), len(asked), len(rows)])
    scores = SCALE * student.queries(TASKS.index(task), names, texts) @ candidates.T
    imitation = cross_entropy(scores, (SCALE * lesson.vectors[asked] @ syllabus.vectors[rows].T).softmax(dim=1))

    column = {row: i for i, row in enumerate(rows)}
    pairs = [(i, column[row]) for i, query in enumerate(labelled) for row in lesson.right[query] if row in column]
    is_right = torch.zeros(len(labelled), len(rows), dtype=torch.bool)
    is_right[tuple(torch.tensor(pairs).T)] = True
    rivals = scores[: len(labelled)].masked_fill(is_right, -1e4).logsumexp(dim=1)
    own = scores[range(len(labelled)), [column[row] for row in chosen]]
    return imitation + settings.label_weight * softplus(rivals - own).mean()
