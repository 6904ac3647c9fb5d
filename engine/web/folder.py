"""A model's file and those beside it: all that the workbench may read or write."""

import codecs
import hashlib
import os
import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from ..errors import Text, refusal
from ..files import decode, encoding_of, read_bytes, replacing, stamp_of

_BIG_ENDIAN = {codecs.BOM_UTF32_BE: "utf-32-be", codecs.BOM_UTF16_BE: "utf-16-be"}
_LINE_END = re.compile(r"\r\r\n|\r\n|\r|\n")
# Half of a SHA-256 is plenty to tell two versions of a file apart.
_VERSION_DIGITS = 32


class Saved(NamedTuple):
    """The model's file as it is on disk, with plain line feeds."""

    text: str
    # Of the bytes on disk. A save names the version that it started from.
    version: str


def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:_VERSION_DIGITS]


def encoded_like(text: str, original: bytes) -> bytes:
    """With the original's encoding, byte order mark and line ends."""
    encoding = encoding_of(original)
    text = _with_line_ends_of(text, original.decode(encoding, "replace"))
    # Left to itself, Python writes the byte order of this computer.
    for mark, big_endian in _BIG_ENDIAN.items():
        if original.startswith(mark):
            text = "\ufeff" + text
            encoding = big_endian
    try:
        return text.encode(encoding)
    except UnicodeEncodeError as error:
        line = len(_LINE_END.findall(text, 0, error.start)) + 1
        raise refusal("cannot_encode", sign=text[error.start], line=line, encoding=encoding) from None


def _with_line_ends_of(text: str, original: str) -> str:
    """Line by line where both have as many lines, and else with the original's most usual end."""
    lines = text.split("\n")
    ends = _LINE_END.findall(original)
    if not ends:
        return text
    if len(ends) != len(lines) - 1:
        usual, _ = Counter(ends).most_common(1)[0]
        return usual.join(lines)
    return "".join(line + end for line, end in zip(lines, [*ends, ""], strict=True))


class Folder:
    """The folder of one model. No name leads out of it."""

    def __init__(self, model: Path) -> None:
        self.root = Path(os.path.realpath(model.parent))
        self.name = model.name
        self._named: set[Path] = set()

    def _inside(self, name: str) -> Path:
        """The path with links followed, which must lie in the folder."""
        if "\0" not in name:
            path = Path(os.path.realpath(self.root / name.replace("\\", "/")))
            if path.is_relative_to(self.root):
                return path
        raise refusal("outside_folder", name, name=name)

    def read(self, name: Text) -> bytes:
        """A file that the model names."""
        path = self._inside(name)
        self._named.add(path)
        return read_bytes(path, name)

    def stamp(self) -> str:
        """Changes whenever the model's file does, or one that it has named."""
        paths = sorted({self.root / self.name, *self._named})
        stamps = [stamp_of(path) for path in paths]
        return _version(repr(stamps).encode())

    def saved(self) -> Saved:
        data = read_bytes(self._inside(self.name))
        return Saved(decode(data, self.name), _version(data))

    def save(self, text: str, version: str) -> Saved:
        """Writes the model's file, unless it has changed since `version`."""
        path = self._inside(self.name)

        def unchanged() -> bytes:
            if not path.exists():
                return b""
            data = read_bytes(path)
            if _version(data) != version:
                raise refusal("changed_outside", name=self.name)
            return data

        data = encoded_like(text, unchanged())
        saved = Saved(decode(data, self.name), _version(data))
        with replacing(path, unchanged, is_model=True) as file:
            file.write(data)
        return saved
