"""Print Hits@1 on LIGHT dev as a Markdown table.

    python train/score_rankers.py [--light FOLDER] [MODEL...]

A model is `fast`, `random`, a checkpoint folder, `minilm` for untrained MiniLM, or the folder of a fine-tuned teacher.
The last two need the ml extra.
"""

import argparse
from pathlib import Path
from statistics import fmean

from mlworld.packs.fetch import light_paths
from mlworld.packs.light_files import light_examples, read_split
from mlworld.rank.load import load_ranker
from mlworld.rank.ranker import Ranker
from mlworld.training.examples import gather
from mlworld.training.hits import hits_at_1


def ranker_for(model: str) -> Ranker:
    if model != "minilm" and not Path(model, "modules.json").exists():
        return load_ranker(model)
    from mlworld.training.teacher import BASE_MODEL, TransformerRanker

    return TransformerRanker(BASE_MODEL, prompted=False) if model == "minilm" else TransformerRanker(model)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--light", type=Path, help="a folder with LIGHT's two files; without it they are fetched")
    parser.add_argument("models", nargs="*", default=["random", "fast"])
    arguments = parser.parse_args()

    train, dev = map(read_split, light_paths(arguments.light))
    labels = gather(light_examples(dev, train))
    print("Pairs:", " / ".join(f"{sum(map(len, asked.values()))} {task}" for task, asked in labels.items()))
    print("\n| Model | From the name | Mean | With the description | Mean |\n|---|---|---|---|---|")
    for model in arguments.models:
        ranker, cells = ranker_for(model), [model]
        for described in (False, True):
            hits = [hits_at_1(ranker, task, asked, described) for task, asked in labels.items()]
            cells += [" / ".join(f"{each:.1f}" for each in hits), f"{fmean(hits):.1f}"]
        print(f"| {' | '.join(cells)} |")


if __name__ == "__main__":
    main()
