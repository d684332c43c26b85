"""One seed, split into a stream for each stage, so that changing one stage leaves the others alone."""

import math
import os
import random


def stream(seed: int, stage: str) -> random.Random:
    """The random numbers for `stage`. A string seed is hashed with SHA-512, the same in every process."""
    return random.Random(f"{stage}:{seed}")


def fresh_seed() -> int:
    """A seed short enough to retype."""
    return int.from_bytes(os.urandom(4)) % 1_000_000


def jitter(rng: random.Random, temperature: float) -> float:
    """Gumbel noise. Adding it to scores and taking the highest is sampling from their softmax."""
    return -temperature * math.log(rng.expovariate(1) or 1e-300)
