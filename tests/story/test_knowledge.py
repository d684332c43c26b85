import pytest

HEAD = "format: mlworld-knowledge\nversion: 1\n"


def test_the_taxonomies_are_broad_and_inherit(knowledge):
    assert len(knowledge.actions.all) >= 80
    assert knowledge.actions.all["find"].entry.adds == knowledge.actions.all["pick up"].entry.adds != []
    assert knowledge.taxonomy.is_a("old rocking chairs", "chair") and knowledge.taxonomy.is_a("throne", "furniture")
    assert not knowledge.taxonomy.is_a("chair leg", "chair")


def test_users_add_actions_and_kinds(run, mold_of, plot_file, tmp_path):
    plot, extra = plot_file("Ann beams the tricorder from the lab to the bay."), tmp_path / "mine.yaml"
    assert 'assumed that "beams" is' in run("story", "compile", plot).err
    extra.write_text(
        HEAD + "kinds:\n  tool: {includes: [tricorder]}\nactions:\n  beam:\n    roles: {item: tool}\n"
        "    optional: {place: location from, target: location to}\n    adds: [at item target]\n"
    )
    stifs = mold_of(plot, "--knowledge", extra)["stifs"]
    assert [(each["location"], each["change"]) for each in stifs] == [("lab", "remove"), ("bay", "add")]
    assert run("generate", "--story", plot, "--knowledge", extra, "-o", tmp_path / "w.json").status == 0
    assert run("check", tmp_path / "w.json").status == 0


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("actions:\n  zap: {is: destroi}", 'Did you mean "destroy"'),
        ("actions:\n  zap: {roles: {item: objekt}}", 'no kind is called "objekt"'),
        ("actions:\n  zap: {roles: {item: object}, ends: [itme]}", 'no role "itme"'),
        ("kinds:\n  gizmo: {size: small}", "what it is a kind of"),
    ],
)
def test_a_faulty_file_gets_its_line(run, plot_file, tmp_path, body, cause):
    (extra := tmp_path / "mine.yaml").write_text(HEAD + body)
    result = run("story", "compile", plot_file("Ann wait in hall"), "--knowledge", extra)
    assert result.status == 2 and "mine.yaml:4:" in result.err and cause in result.err
