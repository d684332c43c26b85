"""Reading text as people save it: with byte-order marks, in UTF-16, or in Windows-1252."""

import codecs
import logging
import re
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
        text = _western(raw, source, line=raw.count(b"\n", 0, error.start) + 1)
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _western(raw: bytes, source: str | Path, line: int) -> str:
    """The text in Windows-1252, if it looks like lone accents and quotes among plain letters.

    Detection libraries misread a few foreign words in a mostly English file, so anything else is refused.
    """
    is_partly_utf8 = not raw.decode(errors="ignore").isascii()
    if is_partly_utf8 or re.search(rb"[\x80-\xff]{3}|[\0\x81\x8d\x8f\x90\x9d]", raw):
        raise InputError("this line is not UTF-8, and its encoding can't be told. Save it as UTF-8.", source, line)
    log.warning("%s:%d: not UTF-8, so read as Windows-1252. If names look wrong, save it as UTF-8.", source, line)
    return raw.decode("cp1252")
