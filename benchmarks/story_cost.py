"""What a plot costs beside a plain world of the same size, and how that grows with its length."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

from random_plots import random_plot

import mlworld
from mlworld.pipeline.generator import Generator
from mlworld.pipeline.request import request
from mlworld.play.checking import replay

SIZE = 20


def compare(label: str, first: Callable[[int], object], second: Callable[[int], object], rounds: int) -> None:
    """The two take turns, so that a busy machine slows both. The first round only warms the caches."""
    seconds: list[list[float]] = [[], []]
    for seed in range(rounds + 1):
        for times, job in zip(seconds, (first, second), strict=True):
            began = time.perf_counter()
            job(seed)
            times.append(time.perf_counter() - began)
    one, other = (median(each[1:]) for each in seconds)
    print(f"{label}: {1000 * one:.0f} ms against {1000 * other:.0f} ms, {one / other:.2f} times", flush=True)


def command(*options: str) -> Callable[[int], object]:
    words = [sys.executable, "-m", "mlworld", "generate", *options, "--seed"]
    return lambda seed: subprocess.run([*words, str(seed)], capture_output=True, check=True)


def proven(path: Path) -> Callable[[int], object]:
    def job(seed: int) -> None:
        path.write_text(f"{path.read_text()}# Changed, so that it is compiled again.\n")
        assert not list(replay(mlworld.generate(story=path, seed=seed)))

    return job


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        plots = {points: Path(name) / f"{points}.txt" for points in (32, 300, 3000)}
        for points, path in plots.items():
            path.write_text(random_plot(1, points, places=7 if points == 32 else 11, people=8, things=12).text)
        plot = sys.argv[1] if len(sys.argv) > 1 else str(plots[32])
        compare("the command, with a plot and without", command("--size", str(SIZE), "--story", plot), command(), 9)
        compare(
            "mlworld.generate, called again",
            lambda seed: mlworld.generate(story=plot, size=SIZE, seed=seed),
            lambda seed: mlworld.generate(size=SIZE, seed=seed),
            15,
        )
        with_plot, plain = (Generator(request(story=each, size=SIZE)) for each in (plot, None))
        compare("each further world", with_plot.world, plain.world, 200)
        compare("3,000 points and 300, generated and replayed", proven(plots[3000]), proven(plots[300]), 3)
        for points in (300, 3000):
            plots[points].write_text(random_plot(1, points, points // 15, points // 30, points // 15).text)
        compare("the same, with ten times the locations and cast too", proven(plots[3000]), proven(plots[300]), 3)


if __name__ == "__main__":
    main()
