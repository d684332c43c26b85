import os
import subprocess
import sys
import zipfile

import pytest

from mlworld import generate


@pytest.fixture(scope="module")
def site(root, tmp_path_factory):
    tmp_path = tmp_path_factory.mktemp("wheel")
    subprocess.run([sys.executable, "-m", "build", "--wheel", "-o", tmp_path, root], check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    return tmp_path / "site"


def test_the_wheel_runs_outside_the_checkout(site, tmp_path):
    script = (
        "import mlworld; print(mlworld.__file__); mlworld.generate('a farm', seed=1, config='paper').save('w.json')"
    )
    environment = os.environ | {"PYTHONPATH": str(site), "MLWORLD_CACHE": str(tmp_path / "cache")}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.startswith(str(site)), done.stderr
    assert (tmp_path / "w.json").read_bytes() == generate("a farm", seed=1, config="paper").to_json().encode()


def test_the_wheel_trains_outside_the_checkout(site, moons, ml_extra, tmp_path):
    command = [sys.executable, "-m", "mlworld", "train", "--pack", moons, "--steps", "5", "-o", "model"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(site)}, capture_output=True)
    assert done.returncode == 0, done.stderr
    assert generate(pack=moons, model=tmp_path / "model", size=3).locations
    assert (site / "mlworld" / "_shipped" / "data" / "examples" / "everyday" / "pack.yaml").is_file()
