"""The PDF file around the ink: its attachments, revisions and signatures, and what is foreign to it."""

import io
import logging
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdf

from ..texts import Message
from .ink import PAGE_SIZE, Page
from .painting import read_pages

# `certify` writes nothing beyond these, and leaves room for the signatures.
LARGEST_CERTIFICATE = 200_000_000
LARGEST_ATTACHMENT = 70_000_000
MOST_ATTACHED = 150_000_000
MOST_ATTACHMENTS = 500
MOST_PAGES = 100

# Whatever else a file has could change what a viewer shows: layers, scripts, forms, a turned or scaled page.
_OF_THE_FILE = {"/Type", "/Pages", "/Lang", "/Names", "/OutputIntents", "/AF", "/Metadata", "/Version"}
_OF_THE_FILE |= {"/AcroForm", "/Extensions", "/Outlines", "/PageLayout", "/PageMode"}
_BOXES = {"/MediaBox", "/CropBox", "/TrimBox", "/BleedBox", "/ArtBox"}
_OF_A_PAGE = {"/Type", "/Parent", "/Contents", "/Resources", "/Annots", "/Tabs", "/Rotate", *_BOXES}
# In points. Programs round a page's size when they save it.
_SIZE_TOLERANCE = 0.1


class Container(NamedTuple):
    """What a PDF holds."""

    pages: list[Page]
    ink_digest: str
    attachments: dict[str, bytes]
    findings: list[Message]
    has_signatures: bool
    has_revisions: bool


class TooLarge(ValueError):
    """Beyond the limits of a certificate."""


class Encrypted(ValueError):
    """The file is protected by a password."""


def read_container(data: bytes) -> Container:
    """Raises whatever pypdf does on a damaged file."""
    for library in ("pypdf", "fontTools"):
        logging.getLogger(library).setLevel(logging.CRITICAL)
    reader = pypdf.PdfReader(io.BytesIO(data))
    if reader.is_encrypted:
        raise Encrypted
    if len(reader.pages) > MOST_PAGES:
        raise TooLarge(Message("verify.too_many_pages", most=MOST_PAGES))
    attachments, is_unambiguous = _attachments(reader)
    findings = []
    if not is_unambiguous:
        findings.append(Message("verify.additions"))
    findings += _foreign_to_the_file(reader.root_object)
    for number, page in enumerate(reader.pages, 1):
        findings += _foreign_to_the_page(page, number)
    has_signatures = _has_signatures(reader)
    pages, ink_digest = read_pages(reader)
    return Container(pages, ink_digest, attachments, findings, has_signatures, _has_revisions(data))


def _has_signatures(reader: pypdf.PdfReader) -> bool:
    fields = reader.get_fields() or {}
    return any(field.get("/FT") == "/Sig" and "/V" in field for field in fields.values())


def _has_revisions(data: bytes) -> bool:
    """Whether anything follows the end of the file as it was first written."""
    # A linearised file has one more such end, which points to offset 0.
    ends = re.findall(rb"startxref\s+0*[1-9]\d*\s+%%EOF", data)
    return len(ends) > 1 or not data.rstrip().endswith(b"%%EOF")


def _attachments(reader: pypdf.PdfReader) -> tuple[dict[str, bytes], bool]:
    """By name, and whether each name stands for one content."""
    attachments: dict[str, bytes] = {}
    is_unambiguous = True
    total = 0
    for count, attachment in enumerate(reader.attachment_list, 1):
        name = str(attachment.alternative_name or attachment.name)
        content = attachment.content
        total += len(content)
        if count > MOST_ATTACHMENTS or total > MOST_ATTACHED:
            raise TooLarge(Message("verify.too_much_attached"))
        streams: Any = attachment.pdf_object["/EF"]
        if name in attachments or any(streams[key].get_data() != content for key in streams):
            is_unambiguous = False
        attachments[name] = content
    return attachments, is_unambiguous


def _foreign_to_the_file(root: Any) -> Iterator[Message]:
    foreign = set(root) - _OF_THE_FILE
    if "/Names" in root:
        foreign |= set(root["/Names"]) - {"/EmbeddedFiles"}
    if "/AcroForm" in root:
        foreign |= set(root["/AcroForm"]) & {"/XFA"}
    if foreign:
        yield Message("verify.foreign_entries", names=sorted(foreign))


def _is_invisible_signature(note: Any) -> bool:
    left, bottom, right, top = map(float, note["/Rect"])
    return note.get("/FT") == "/Sig" and note.get("/Subtype") == "/Widget" and left == right and bottom == top


def _has_notes(page: Any) -> bool:
    """Whether it has any annotation but the invisible fields of signatures."""
    if "/Annots" not in page:
        return False
    return not all(_is_invisible_signature(note.get_object()) for note in page["/Annots"])


def _offsets(page: Any) -> list[float]:
    """In points: how far each edge of each of the page's boxes lies from that of the whole sheet."""
    sheet = (0, 0, *PAGE_SIZE)
    offsets = []
    for box in _BOXES & set(page):
        for edge, of_the_sheet in zip(page[box], sheet, strict=True):
            offsets.append(abs(float(edge) - of_the_sheet))
    return offsets


def _foreign_to_the_page(page: Any, number: int) -> Iterator[Message]:
    foreign = set(page) - _OF_A_PAGE
    if foreign:
        yield Message("verify.foreign_entries", names=sorted(foreign))
    offsets = _offsets(page)
    if page.rotation or max(offsets) > _SIZE_TOLERANCE:
        yield Message("verify.cropped_page", page=number)
    if _has_notes(page):
        yield Message("verify.additions")
