"""Loading pretrained models quietly, from the Hugging Face hub or a folder."""

import logging
from collections.abc import Callable
from typing import Any

import transformers

from mlworld.errors import InputError


def from_hub(load: Callable[..., Any], name: str, **options: Any) -> Any:
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    for library in ("sentence_transformers", "huggingface_hub"):
        logging.getLogger(library).setLevel(logging.ERROR)
    try:
        return load(name, **options)
    except (OSError, ValueError) as error:
        cause = str(error).strip().splitlines()[0]
        raise InputError(f'the pretrained model "{name}" can\'t be loaded from the hub or a folder: {cause}') from error
