import os
import subprocess
import sys
import zipfile

from mlworld import generate


def test_the_wheel_runs_outside_the_checkout(root, tmp_path):
    subprocess.run([sys.executable, "-m", "build", "--wheel", "-o", tmp_path, root], check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    script = (
        "import mlworld; print(mlworld.__file__); mlworld.generate('a farm', seed=1, config='paper').save('w.json')"
    )
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site"), "MLWORLD_CACHE": str(tmp_path / "cache")}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.startswith(str(tmp_path / "site")), done.stderr
    assert (tmp_path / "w.json").read_bytes() == generate("a farm", seed=1, config="paper").to_json().encode()
