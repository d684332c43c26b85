"""What a recipe is given."""

from dataclasses import dataclass

from mlworld.rank.checkpoint import About, Checkpoint
from mlworld.training.data import Data
from mlworld.training.examples import Labels
from mlworld.training.run import Run
from mlworld.training.settings import TrainConfig


@dataclass
class Job:
    config: TrainConfig
    about: About
    data: Data
    labels: Labels
    #: Examples to decide when to stop by. They are not among `labels`, and there may be none.
    validation: Labels
    background: Labels
    start: Checkpoint | None
    teacher: Checkpoint | None
    run: Run
