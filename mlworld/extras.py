"""The optional `ml` extra, which training, the transformer rankers and language models need."""

from importlib.util import find_spec

from mlworld.errors import InputError

_MODULES = ("torch", "sentence_transformers", "peft", "datasets", "accelerate", "matplotlib")


def need_ml(what: str) -> None:
    """Raise an error with the install line, unless the extra is installed."""
    if not all(map(find_spec, _MODULES)):
        raise InputError(f'{what} needs the ml extra. Run: pip install "mlworld[ml]" (in a checkout, ".[ml]")')
