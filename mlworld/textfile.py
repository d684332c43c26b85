"""Reading text as people save it: with byte-order marks, in UTF-16, or in a Windows code page."""

import codecs
import logging
from pathlib import Path

from mlworld.errors import InputError

log = logging.getLogger(__name__)

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


def read_text(path: Path) -> str:
    """The file's text, with Unix line ends."""
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(f"can't be read: {(error.strerror or str(error)).lower()}.", path) from error
    return decode(raw, path)


def decode(raw: bytes, source: str | Path) -> str:
    """The text in `raw`. An encoding that had to be guessed is reported."""
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and raw[:2].count(0) == 1:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        text = raw.decode(encoding)
    except UnicodeDecodeError as error:
        text = _guess(raw, source, line=raw.count(b"\n", 0, error.start) + 1)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _guess(raw: bytes, source: str | Path, line: int) -> str:
    from charset_normalizer import from_bytes

    # A few accents in English text fit many code pages equally well, so the commonest is tried alone first.
    best = from_bytes(raw, cp_isolation=["cp1252"]).best() or from_bytes(raw).best()
    if best is None or b"\0" in raw:
        raise InputError("this is not text in a known encoding. Save it as UTF-8.", source, line)
    log.warning("%s:%d: not UTF-8, so read as %s. If names look wrong, save it as UTF-8.", source, line, best.encoding)
    return str(best)
