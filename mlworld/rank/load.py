"""Turning `--model` into a ranker."""

from pathlib import Path

from mlworld.errors import InputError, offer
from mlworld.folders import shipped
from mlworld.rank.chance import RandomRanker
from mlworld.rank.ranker import Ranker
from mlworld.rank.static import StaticRanker

MODELS = ("fast", "random")


def load_ranker(model: str) -> Ranker:
    """The ranker with this name, or the checkpoint in this folder."""
    if model == "random":
        return RandomRanker()
    if model == "fast":
        return StaticRanker(shipped("checkpoints", "fast"))
    if model and Path(model).is_dir():
        return StaticRanker(Path(model))
    raise InputError(f'no model "{model}": it is neither a known name nor a checkpoint folder.{offer(model, MODELS)}')
