"""Results kept on disk under a hash of what they were made from."""

import hashlib
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress

from mlworld import __version__
from mlworld.atomic import replacing
from mlworld.errors import InputError
from mlworld.folders import cache_folder


def cached(kind: str, sources: Iterable[str], make: Callable[[], bytes]) -> bytes:
    """What `make` returns for these sources. A damaged or read-only cache costs time and nothing else."""
    key = hashlib.sha256("\0".join([__version__, *sources]).encode(errors="replace")).hexdigest()
    path = cache_folder() / kind / key[:32]
    with suppress(OSError):
        stored = path.read_bytes()
        if stored[:4] == _checksum(stored[4:]) and len(stored) > 4:
            return stored[4:]
    content = make()
    with suppress(InputError), replacing(path, durable=False) as file:
        file.writelines([_checksum(content), content])
    return content


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4)
