"""Trained weights on disk: one safetensors file, whose metadata has a format and a version."""

import json
from pathlib import Path
from typing import Any

from safetensors import SafetensorError, safe_open
from safetensors.numpy import save

from mlworld.atomic import write_file
from mlworld.errors import InputError

Tensors = dict[str, Any]


def write_weights(path: Path, tensors: Tensors, header: dict[str, Any]) -> None:
    # safetensors writes several keys in a random order, and the same training should give the same bytes.
    write_file(path, save(tensors, {"mlworld": json.dumps(header)}))


def read_weights(path: Path, format_: str, version: str, what: str, advice: str = "") -> tuple[dict[str, Any], Tensors]:
    """The header and the tensors. `advice` is for someone whose weights are of another format."""
    try:
        with safe_open(path, "numpy") as file:
            header = dict(json.loads((file.metadata() or {}).get("mlworld", "{}")))
            if header.get("format") != format_:
                raise InputError(f"these weights are not a {what} that mlworld train made. {advice}".strip(), path)
            if header["version"] != version:
                cause = f"its version is {header['version']}, and this release reads {version}. Upgrade mlworld."
                raise InputError(cause, path)
            return header, {key: file.get_tensor(key) for key in file.keys()}  # noqa: SIM118
    except (OSError, SafetensorError) as error:
        raise InputError(f"this is not a {what}'s checkpoint, or it is damaged: {error}.", path) from error
    except (ValueError, KeyError, TypeError) as error:
        raise InputError("the checkpoint is damaged: its metadata can't be read.", path) from error
