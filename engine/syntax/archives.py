"""The XML parts of a workbook's zip archive, read within limits and whatever their namespaces."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Callable
from typing import NamedTuple
from xml.parsers import expat

from ..errors import InputError, Place, Source
from ..files import LARGEST_FILE, MEGABYTE
from .cells import MOST_CELLS, refuse_oversize, refused

# Far beyond any workbook, and still quick to list.
MOST_MEMBERS = 10_000
# Spreadsheets nest a dozen levels.
_DEEPEST = 100
# A cell has an element for itself, one for its value, and perhaps one for its formula.
_ELEMENTS_OF_A_CELL = 3
_MEMBER_SIGNATURE = b"PK\x01\x02"
# Spreadsheets write no other, and the others unpack without a bound.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, OSError, OverflowError, RuntimeError, ValueError)


class Element(NamedTuple):
    """An element that has ended. `path` has the names of those around it, and changes afterwards."""

    name: str
    attributes: dict[str, str]
    text: str
    path: list[str]

    def is_on(self, attribute: str) -> bool:
        return self.attributes.get(attribute) in ("1", "true")


class Relation(NamedTuple):
    """A part that another one refers to. `kind` is the last word of its type, such as `worksheet`."""

    kind: str
    part: str


class Archive:
    """All that is unpacked from it counts against one limit."""

    def __init__(self, data: bytes, source: Source) -> None:
        self.source = source
        self._unpacked = 0
        self._elements = 0
        if data.count(_MEMBER_SIGNATURE) > MOST_MEMBERS:
            raise refused("too_many_members", Place(source), most=MOST_MEMBERS)
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_ERRORS:
            raise self.damaged() from None
        self._members = {}
        for member in self._zip.infolist():
            self._members[member.filename.replace("\\", "/").lower()] = member

    def damaged(self) -> InputError:
        return refused("damaged", Place(self.source))

    def has(self, part: str) -> bool:
        return part.lower() in self._members

    def read(self, part: str) -> bytes:
        member = self._members.get(part.lower())
        if member is None or member.compress_type not in _METHODS:
            raise self.damaged()
        self._unpacked += member.file_size
        if self._unpacked > LARGEST_FILE:
            raise refused("too_large_unpacked", Place(self.source), most=LARGEST_FILE // MEGABYTE)
        try:
            with self._zip.open(member) as file:
                # The size that a member states for itself need not be true.
                xml = file.read(member.file_size + 1)
        except _ZIP_ERRORS:
            raise self.damaged() from None
        self._elements += xml.count(b"<") - xml.count(b"</")
        if self._elements > _ELEMENTS_OF_A_CELL * MOST_CELLS:
            refuse_oversize(self.source, cells=self._elements)
        return xml

    def relations(self, part: str) -> dict[str, Relation]:
        """Those of a part, or for "" of the archive, by their ids."""
        folder, name = posixpath.split(part)
        found = {}

        def note(element: Element) -> None:
            attributes = element.attributes
            if element.name == "Relationship":
                target = posixpath.normpath(posixpath.join(folder, attributes["Target"])).lstrip("/")
                found[attributes["Id"]] = Relation(attributes["Type"].rpartition("/")[2], target)

        self.walk(self.read(posixpath.join(folder, "_rels", f"{name}.rels")), note)
        return found

    def walk(self, xml: bytes, visit: Callable[[Element], None]) -> None:
        """Hands over each element as it ends. If `visit` misses a key or a number, the part is damaged."""
        path: list[str] = []
        opened: list[tuple[dict[str, str], list[str]]] = []

        def start(name: str, attributes: dict[str, str]) -> None:
            if len(path) > _DEEPEST:
                raise self.damaged()
            path.append(name.rpartition(":")[2])
            opened.append((attributes, []))

        def end(_: str) -> None:
            attributes, texts = opened.pop()
            visit(Element(path.pop(), attributes, "".join(texts), path))

        def refuse_entities(*_: object) -> None:
            raise self.damaged()

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = start
        parser.EndElementHandler = end
        parser.CharacterDataHandler = lambda text: opened[-1][1].append(text)
        parser.StartDoctypeDeclHandler = refuse_entities
        try:
            parser.Parse(xml, True)
        except (expat.ExpatError, LookupError, ValueError):
            raise self.damaged() from None
