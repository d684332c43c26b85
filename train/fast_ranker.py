"""Rebuild checkpoints/fast: fine-tune MiniLM on LIGHT train and the fantasy pack, then distil it.

    python train/fast_ranker.py [--light FOLDER] [--work runs/fast] [-o checkpoints/fast]

Run it again after an interruption and it goes on from its last checkpoint.
"""

import argparse
from pathlib import Path

from mlworld.names import sentences, words
from mlworld.packs.fetch import light_paths
from mlworld.packs.light_files import light_examples, read_split
from mlworld.packs.store import load_pack
from mlworld.training.distil import Settings, ask_teacher, distil
from mlworld.training.examples import Labels, both_ways, gather, without
from mlworld.training.teacher import TransformerRanker, fine_tune


def training_data(light: Path | None) -> tuple[Labels, list[str]]:
    """The labels, and prose from the same sources. Dev is read only to leave its queries out."""
    train, dev = map(read_split, light_paths(light))
    pack = load_pack("fantasy")
    labels = without(gather([*light_examples(train), *pack.all_examples()]), gather(light_examples(dev, train)))
    descriptions = {query.description for asked in labels.values() for query in asked}
    prose = {part for text in descriptions for part in [text, *sentences(text)]}
    prose |= {thing.description for thing in pack.objects} | {" ".join(place.tags) for place in pack.locations}
    prose |= {text for thing in train.objects.values() for text in thing.descriptions}
    return both_ways(labels), sorted(prose - {""})


def pack_words() -> list[str]:
    """The shipped pack's words. LIGHT's are left out, since the vocabulary is shipped too."""
    pack = load_pack("fantasy")
    texts = [f"{entry.name} {entry.description}" for entry in [*pack.locations, *pack.characters, *pack.objects]]
    texts += [" ".join(place.tags) for place in pack.locations]
    return sorted({word for text in texts for word in words(text)})


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--light", type=Path, help="a folder with LIGHT's two files; without it they are fetched")
    parser.add_argument("--work", type=Path, default=Path("runs/fast"), help="where the teacher is kept")
    parser.add_argument("-o", "--output", type=Path, default=Path("checkpoints/fast"))
    arguments = parser.parse_args()

    labels, prose = training_data(arguments.light)
    if not (arguments.work / "modules.json").exists():
        fine_tune(labels, arguments.work)
    syllabus = ask_teacher(TransformerRanker(arguments.work), labels, prose, pack_words())
    distil(syllabus, arguments.output, Settings())


if __name__ == "__main__":
    main()
