"""A DXF file, as text or binary, split into its records.

ezdxf's loaders are not used for this. They build every object before anything can be counted, and the one
that opens untidy files drops entities and mends numbers without a word.
"""

import codecs
import math
import re
import struct
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise
from typing import Any

from .ledger import UnusableError

# Group codes with their values: about 10 MB of text. Binary files take longer to split.
MOST_VALUES = 1_000_000
MOST_BINARY_VALUES = 200_000
# Entities and entries of tables.
MOST_RECORDS = 60_000
# No drawing needs a larger number, and products of a few such stay finite.
_LARGEST_NUMBER = 1e15
_BINARY = b"AutoCAD Binary DXF\r\n\x1a\x00"
_DWG = b"AC10"
# The version of AutoCAD 2007, since which a file is in UTF-8.
_FIRST_IN_UTF_8 = b"AC1021"
_ESCAPE = re.compile(r"\\U\+([0-9A-Fa-f]{4})")
# No CAD program allows a longer name.
_LONGEST_NAME = 255

# The group codes that are used in several places.
KIND, NAME, HANDLE, LINE_TYPE, LAYER, FLAGS = 0, 2, 5, 6, 8, 70
_VARIABLE = 9


class Record:
    """An entity, a block's head or an entry of a table: its group codes and their values, in turn."""

    __slots__ = ("_codes", "_encoding", "_values", "kind", "line", "vertices")

    def __init__(self, codes: list[int], values: list[Any], line: int, encoding: str) -> None:
        self._codes = codes
        self._values = values
        self._encoding = encoding
        self.line = line
        self.kind = self._as_text(values[0]).upper()
        # The records that follow a POLYLINE, and belong to it.
        self.vertices: list[Record] = []

    def count(self, code: int) -> int:
        return self._codes.count(code)

    def text(self, code: int, default: str = "") -> str:
        if code not in self._codes:
            return default
        return self._as_text(self._values[self._codes.index(code)]) or default

    def texts(self, code: int) -> list[str]:
        return [self._as_text(value) for value in self._all(code)]

    def number(self, code: int, default: float | None = None) -> float:
        """Without a default, the record is damaged if it has none."""
        if code in self._codes:
            return self._as_number(self._values[self._codes.index(code)])
        if default is None:
            raise self.damaged()
        return default

    def numbers(self, code: int) -> list[float]:
        return [self._as_number(value) for value in self._all(code)]

    def has_flag(self, flag: int) -> bool:
        return bool(int(self.number(FLAGS, 0)) & flag)

    def point(self, code: int) -> tuple[float, float, float]:
        """`code` is that of its x. A second one belongs to an entity that has lost its head."""
        if self.count(code) > 1:
            raise self.damaged()
        return self.number(code), self.number(code + 10), self.number(code + 20, 0.0)

    def points(self, code: int) -> list[tuple[float, float, float]]:
        return [part.point(code) for part in self.split_at(code)]

    def split_at(self, code: int) -> list["Record"]:
        """A record of its own for each stretch that starts with this code."""
        starts = [index for index, each in enumerate(self._codes) if each == code]
        parts = []
        for start, end in pairwise([*starts, len(self._codes)]):
            codes, values = [KIND, *self._codes[start:end]], [self._values[0], *self._values[start:end]]
            parts.append(Record(codes, values, self.line, self._encoding))
        return parts

    def damaged(self) -> UnusableError:
        if self.line:
            return UnusableError("damaged_in_line", kind=self.kind, line=self.line)
        return UnusableError("damaged", kind=self.kind)

    def _all(self, code: int) -> list[Any]:
        return [value for each, value in zip(self._codes, self._values, strict=True) if each == code]

    def _as_number(self, value: Any) -> float:
        try:
            number = float(value)
        except ValueError:
            raise self.damaged() from None
        if not math.isfinite(number) or abs(number) > _LARGEST_NUMBER:
            raise self.damaged()
        return number

    def _as_text(self, value: object) -> str:
        text = _decoded(value, self._encoding) if isinstance(value, bytes) else str(value)
        if "\\" in text:
            text = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
        text = text.strip()[:_LONGEST_NAME]
        if text.isprintable():
            return text
        return "".join(sign if sign.isprintable() else "\ufffd" for sign in text)


def _decoded(value: bytes, encoding: str) -> str:
    """Many programs write UTF-8 whatever their header says, and no name in a code page is valid UTF-8."""
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode(encoding, errors="replace")


def _encoding(data: bytes) -> str:
    """From the header, whose code page is such as `ANSI_1250` or `DOS850`."""
    version = re.search(rb"\$ACADVER\s+1\s+(AC\d{4})", data)
    if version and version[1] >= _FIRST_IN_UTF_8:
        return "utf-8"
    page = re.search(rb"\$DWGCODEPAGE\s+3\s+[A-Za-z_]{0,5}(\d{3,4})", data)
    try:
        return codecs.lookup(f"cp{page[1].decode()}").name if page else "cp1252"
    except LookupError:
        return "cp1252"


def _as_lines(data: bytes) -> list[bytes]:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", errors="replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8)
    line_end = b"\n" if b"\n" in data else b"\r"
    if data.count(line_end) > 2 * MOST_VALUES:
        raise UnusableError("too_many_values", most=MOST_VALUES)
    return data.split(line_end)


def _text_tags(data: bytes) -> tuple[list[int], list[Any]]:
    """Up to the first line that should be a group code and is none: some files go on after their end."""
    lines = _as_lines(data)
    codes: list[int] = []
    with suppress(ValueError):
        codes.extend(map(int, lines[:-1:2]))
    return codes, lines[1 : 2 * len(codes) : 2]


def _binary_tags(data: bytes) -> tuple[list[int], list[Any]]:
    """Up to the first that cannot be read."""
    from ezdxf.lldxf.const import DXFError
    from ezdxf.lldxf.tagger import binary_tags_loader

    codes, values = [], []
    try:
        for tag in islice(binary_tags_loader(data), MOST_BINARY_VALUES + 1):
            codes.append(tag.code)
            values.append(tag.value)
    except (DXFError, IndexError, ValueError, struct.error):
        return codes, values
    if len(codes) > MOST_BINARY_VALUES:
        raise UnusableError("too_many_values", most=MOST_BINARY_VALUES)
    return codes, values


def _records(data: bytes) -> Iterator[Record]:
    if data.startswith(_DWG):
        raise UnusableError("dwg")
    is_binary = data.startswith(_BINARY)
    codes, values = _binary_tags(data) if is_binary else _text_tags(data)
    if codes.count(KIND) + codes.count(_VARIABLE) > MOST_RECORDS:
        raise UnusableError("too_many_records", most=MOST_RECORDS)
    encoding = _encoding(data)
    starts = [index for index, code in enumerate(codes) if code in (KIND, _VARIABLE)]
    # The text in a line type has the code of a variable too.
    starts = [index for index in starts if codes[index] == KIND or values[index][:1] in ("$", b"$")]
    for start, end in pairwise([*starts, len(codes)]):
        line = 0 if is_binary else 2 * start + 2
        yield Record(codes[start:end], values[start:end], line, encoding)


def sections_of(data: bytes) -> dict[str, list[Record]]:
    """The records of each section. A variable of the header is a record whose kind is its name."""
    sections: dict[str, list[Record]] = {}
    # None between two sections.
    current: list[Record] | None = None
    last = None
    for last in _records(data):
        if last.kind == "EOF":
            break
        if last.kind == "SECTION":
            current = sections.setdefault(last.text(NAME).upper(), [])
        elif last.kind == "ENDSEC":
            current = None
        elif current is None:
            raise last.damaged()
        elif last.kind == "VERTEX":
            if not current or current[-1].kind != "POLYLINE":
                raise last.damaged()
            current[-1].vertices.append(last)
        elif last.kind != "SEQEND":
            current.append(last)
    if last is None:
        raise UnusableError("no_dxf")
    # Entities may be missing from a file that breaks off.
    if last.kind != "EOF" and (current is not None or "ENTITIES" not in sections):
        raise last.damaged()
    return sections
