"""Writing a file so that it is either whole and new, or left as it was."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from mlworld.errors import InputError


@contextmanager
def replacing(path: Path, durable: bool = True) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once the block ends without an error.

    Unless it is `durable`, the file may not survive a power cut.
    """
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device can't be replaced, and a folder fails here with the right message.
            with path.open("wb") as stream:
                yield stream
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".mlworld-{os.urandom(6).hex()}.tmp")
        try:
            with draft.open("xb") as file:
                yield file
                if durable:
                    file.flush()
                    os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except OSError as error:
        cause = "part of the path is a file" if isinstance(error, FileExistsError) else error.strerror or str(error)
        raise InputError(f"can't be written: {cause.lower()}.", path) from error


def write_file(path: Path, content: str | bytes) -> None:
    """Replace `path` with `content`; text is saved as UTF-8."""
    with replacing(path) as file:
        file.write(content.encode() if isinstance(content, str) else content)
