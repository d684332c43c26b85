import os
import signal
import socket
import subprocess
import sys
import time

import pytest

from mlworld.rank.checkpoint import read_checkpoint
from mlworld.rank.load import load_ranker
from mlworld.rank.ranker import Query

pytestmark = pytest.mark.usefixtures("ml_extra")


@pytest.mark.parametrize(("kind", "steps"), [("fasttext", 600), ("bi-encoder", 16)])
def test_a_run_stopped_by_ctrl_c_goes_on_to_the_same_weights(kind, steps, run, moons, tmp_path):
    schedule = f"{{steps: {steps}, check_every: {steps // 4}, patience: 9}}"
    (tmp_path / "c.yaml").write_text(f"model: {kind}\nhold_out: true\n{kind}: {{schedule: {schedule}}}")
    arguments = ["train", "--pack", moons, "--config", tmp_path / "c.yaml", "-o"]
    stopped = tmp_path / "stopped"
    with subprocess.Popen([sys.executable, "-m", "mlworld", *arguments, stopped], stderr=subprocess.PIPE) as process:
        while process.poll() is None and not any(stopped.glob(".progress-*/*/best.safetensors")):
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        assert b"Run the same command" in process.communicate()[1]
    assert process.returncode == 130
    assert "has not finished" in run("suggest", "object", "forge", "--model", stopped).err
    assert "Resuming from step" in run(*arguments, stopped).err
    run(*arguments, tmp_path / "whole")
    assert read_checkpoint(stopped).digest == read_checkpoint(tmp_path / "whole").digest


@pytest.mark.parametrize(("kind", "steps"), [("fast", 100), ("bi-encoder", 20)])
def test_two_processes_train_one_model(kind, steps, moons, tmp_path):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    (tmp_path / "c.yaml").write_text("hold_out: true\nbi-encoder: {schedule: {rate: 0.003}}")
    torchrun = f"torch.distributed.run --nproc-per-node 2 --master-addr 127.0.0.1 --master-port {port}".split()
    train = f"train --model {kind} --task object --steps {steps} --config c.yaml -o model".split()
    loopback = os.environ | {"GLOO_SOCKET_IFNAME": "lo0" if sys.platform == "darwin" else "lo"}
    command = [sys.executable, "-m", *torchrun, "-m", "mlworld", *train, "--pack", moons]
    done = subprocess.run(command, cwd=tmp_path, env=loopback, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    assert done.stderr.count("Saved") == 1
    assert "2 processes" in done.stderr
    own, other = load_ranker(str(tmp_path / "model")).scores("object", [Query("zorb hall")], ["gland", "frond"])[0]
    assert own > other
