"""The other way to read stories: a small spaCy pipeline, trained on the same stories to find the same mentions.

It needs `pip install spacy`, and PYTHONPATH=train. The story reader's own scores are those of train/reader.py.
"""

import random
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

from labelled_stories import LabelledStory, is_held_out, marked_stories, parsed
from reader_scores import Fact, print_table
from story_cost import compare

EPOCHS, BATCH = 8, 4
spacy = import_module("spacy")


def example_of(pipeline: Any, story: LabelledStory) -> Any:
    tags = ["O"] * len(story.passage.tokens)
    for kind, start, end in story.mentions:
        tags[start:end] = (
            [f"U-{kind}"] if end == start + 1 else [f"B-{kind}", *[f"I-{kind}"] * (end - start - 2), f"L-{kind}"]
        )
    return spacy.training.Example.from_dict(spacy.tokens.Doc(pipeline.vocab, story.passage.tokens), {"entities": tags})


def main() -> None:
    spacy.util.fix_random_seed(0)
    (pipeline := spacy.blank("en")).add_pipe("ner")
    stories = marked_stories()
    examples = [example_of(pipeline, parsed(each)) for each in stories if not is_held_out(each)]
    optimizer = pipeline.initialize(lambda: examples[:200])
    for _ in range(EPOCHS):
        for batch in spacy.util.minibatch(random.sample(examples, len(examples)), BATCH):
            pipeline.update(batch, drop=0.15, sgd=optimizer)
    pairs: list[tuple[set[Fact], set[Fact]]] = []
    for story in (parsed(each) for each in stories if is_held_out(each)):
        found = pipeline(spacy.tokens.Doc(pipeline.vocab, story.passage.tokens)).ents
        pairs.append(({(e.label_, e.end) for e in found}, {(e.kind, e.end) for e in story.mentions}))
    print_table(pairs)
    with tempfile.TemporaryDirectory() as folder:
        pipeline.to_disk(folder)
        print(f"{sum(each.stat().st_size for each in Path(folder).rglob('*')) / 1e6:.1f} MB")
        codes = f"import spacy; spacy.load({folder!r})", "import numpy"
        first, second = ([sys.executable, "-c", each] for each in codes)
        compare(
            "Loading it, and numpy",
            lambda _: subprocess.run(first, check=True),
            lambda _: subprocess.run(second, check=True),
            3,
        )


if __name__ == "__main__":
    main()
