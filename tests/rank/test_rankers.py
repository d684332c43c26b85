import shutil

import numpy as np
import pytest
from safetensors.numpy import save_file

from mlworld import InputError
from mlworld.packs.light_files import light_examples, read_split
from mlworld.rank.load import load_ranker
from mlworld.rank.ranker import Query
from mlworld.rank.suggest import suggest
from mlworld.training.examples import gather
from mlworld.training.hits import hits_at_1


@pytest.fixture(scope="module")
def fast():
    return load_ranker("fast")


@pytest.mark.parametrize(("described", "untrained_minilm"), [(False, 22.7), (True, 26.5)])
def test_fast_beats_untrained_minilm_on_light_dev(fast, light_files, described, untrained_minilm):
    train, dev = map(read_split, light_files)
    labels = gather(light_examples(dev, train))
    assert [sum(map(len, asked.values())) for asked in labels.values()] == [108, 268, 322, 336]
    assert np.mean([hits_at_1(fast, task, asked, described) for task, asked in labels.items()]) > untrained_minilm + 2


@pytest.mark.parametrize("model", ["fast", "random"])
def test_rows_columns_and_the_index_agree_with_scores(model, fantasy):
    ranker, names = load_ranker(model), [thing.name for thing in fantasy.objects]
    queries = [Query("forge", "Sparks fly."), Query("meadow")]
    scores, table = ranker.scores("object", queries, names), ranker.table("object", queries, names)
    assert table.row(1) == pytest.approx(scores[1], abs=1e-5)
    assert table.column(7) == pytest.approx(scores[:, 7], abs=1e-5)
    assert [index for index, _ in table.top(0, 5)] == np.argsort(-scores[0])[:5].tolist()


def test_any_text_gets_a_finite_score(fast):
    texts = ["", "🗝", "古い鍵", "x" * 100_000, "\0"]
    assert np.isfinite(fast.scores("neighbor", [Query(text, text) for text in texts], texts)).all()


def test_suggestions_could_really_be_placed(fast, fantasy):
    objects = {thing.name: thing for thing in fantasy.objects}
    found = suggest(fantasy, fast, "container", Query("coin purse"), 20)
    assert len(found) == 20 and all(objects[name].size == "tiny" for name, _ in found)
    assert "Smithy" not in dict(suggest(fantasy, fast, "neighbor", Query("the smithy"), 1000))


def test_a_checkpoint_of_another_kind_or_version_is_refused(root, tmp_path):
    with pytest.raises(InputError, match="not a ranker's checkpoint"):
        load_ranker(str(tmp_path))
    shutil.copy(root / "checkpoints" / "fast" / "tokenizer.json", tmp_path)
    save_file(
        {"tokens": np.zeros(1)}, tmp_path / "model.safetensors", {"format": "mlworld-static-ranker", "version": "9"}
    )
    with pytest.raises(InputError, match="version 9"):
        load_ranker(str(tmp_path))
