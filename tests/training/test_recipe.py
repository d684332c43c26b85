import numpy as np

from mlworld.packs.store import load_pack
from mlworld.rank.load import load_ranker
from mlworld.training.examples import gather
from mlworld.training.hits import hits_at_1


def test_a_real_model_is_tuned_distilled_and_loaded_without_torch(ml_extra, station, tmp_path):
    from mlworld.training.distil import Settings, ask_teacher, distil
    from mlworld.training.teacher import BASE_MODEL, TransformerRanker, fine_tune

    def fit(ranker):
        return np.mean([hits_at_1(ranker, task, asked, described=True) for task, asked in labels.items()])

    labels = gather(load_pack(station).all_examples())
    fine_tune(labels, tmp_path / "teacher", epochs=2)
    teacher = TransformerRanker(tmp_path / "teacher")
    assert not np.allclose(teacher.embed(["galley"]), TransformerRanker(BASE_MODEL).embed(["galley"]), atol=1e-3)
    syllabus = ask_teacher(teacher, labels, ["It hums."], ["airlock"], words_a_task=20)
    distil(syllabus, tmp_path / "student", Settings(width=32, steps=200, batch=8, candidates=8, label_weight=5))
    # This checks that the saved student still knows what it was taught; it is no measure of quality.
    assert fit(load_ranker(str(tmp_path / "student"))) == 100
