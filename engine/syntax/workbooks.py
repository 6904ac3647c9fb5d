"""One worksheet of an xlsx file, with all that bears on what its cells mean.

openpyxl cannot open strict files or odd styles, and streams no merged or hidden cells. So it only writes.
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ..errors import Place, Problem, Source, Text, problem, refusal, unknown
from .archives import Archive, Element
from .cells import (
    LengthCheck,
    Sheet,
    filled,
    has_number,
    in_short,
    length_of,
    ranges_of,
    refuse_oversize,
    refused,
)
from .number_formats import BUILT_IN
from .worksheets import Lookups, Worksheet

# Far beyond any table, and still quick to lay over its cells.
MOST_MERGED = 50_000
_CONTENT = re.compile(rb"<(?:\w{1,20}:)?(?:f[ >]|(?:v|t)(?: [^<>]{0,99}[^/<>])?>[^<])")
_VALUE = re.compile(rb"[^<>]</(?:\w{1,20}:)?[vt]>")
# A cell that is not empty, and has no type other than that of a number.
_NUMBER_CELL = re.compile(rb'<(?:\w{1,20}:)?c(?: (?:t="n"|(?!t=)\w{1,9}="\w{0,20}")){0,9}>')


class _Tab(NamedTuple):
    """A worksheet as the workbook lists it."""

    name: str
    part: str
    is_hidden: bool


@dataclass
class _Book:
    """What the workbook's own part says."""

    tabs: list[_Tab] = field(default_factory=list)
    # The other parts that it refers to, by their kind.
    parts: dict[str, str] = field(default_factory=dict)
    counts_from_1904: bool = False
    # None where it says nothing of calculation.
    calculation: Element | None = None


def read_workbook(data: bytes, name: str, sheet: Text | None, check_length: LengthCheck) -> Sheet:
    """The rows that hold anything, each from column A on."""
    # An error quotes a row as it would a line of text.
    lines: list[str] = []
    source = Source(name, lines)
    archive = Archive(data, source)
    book = _book(archive)
    tab, xml, warnings = _chosen(archive, book.tabs, sheet)
    _refuse_plainly_too_large(xml, source, check_length)
    worksheet = Worksheet(source, _lookups(archive, book))
    archive.walk(xml, worksheet.visit)
    warnings += _doubt_formulas(worksheet, book.calculation)
    rows = worksheet.rows()
    check_length(length_of(rows, has_number))
    for row in rows:
        lines += [""] * (row[0].place.line - 1 - len(lines))
        lines.append(" | ".join(row))
    others = tuple(each.name for each in book.tabs if each is not tab)
    return Sheet(source, rows, "", name=tab.name, other_sheets=others, warnings=tuple(warnings))


def _refuse_plainly_too_large(xml: bytes, source: Source, check_length: LengthCheck) -> None:
    """Counts tags, which is much quicker than parsing them."""
    refuse_oversize(source, cells=sum(xml.count(tag) for tag in (b"<c ", b"<c>", b"<c/", b":c ")))
    if xml.count(b"mergeCell ") > MOST_MERGED:
        raise refused("too_many_merged", Place(source), most=MOST_MERGED)
    with_values = list(filter(_VALUE.search, xml.split(b"row>")))
    check_length(length_of(with_values, _NUMBER_CELL.search))


def _book(archive: Archive) -> _Book:
    part = ""
    if archive.has("_rels/.rels"):
        part = {each.kind: each.part for each in archive.relations("").values()}.get("officeDocument", "")
    if not part.endswith(".xml"):
        raise refused("other_format", Place(archive.source))
    relations = archive.relations(part)
    book = _Book(parts={each.kind: each.part for each in relations.values()})

    def note(element: Element) -> None:
        attributes = {key.rpartition(":")[2]: value for key, value in element.attributes.items()}
        if element.name == "sheet":
            kind, target = relations[attributes["id"]]
            if kind == "worksheet":
                is_hidden = attributes.get("state", "visible") != "visible"
                book.tabs.append(_Tab(attributes["name"], target, is_hidden))
        elif element.name == "calcPr":
            book.calculation = element
        elif element.name == "workbookPr" and element.is_on("date1904"):
            book.counts_from_1904 = True

    archive.walk(archive.read(part), note)
    if not book.tabs:
        raise refused("other_format", Place(archive.source))
    return book


def _chosen(archive: Archive, tabs: list[_Tab], sheet: Text | None) -> tuple[_Tab, bytes, list[Problem]]:
    """The one that is named, or else the only one with anything in it. A hidden one gives way."""
    top = Place(archive.source, 1)
    if sheet is not None:
        names = [tab.name for tab in tabs]
        if sheet not in names:
            raise unknown("sheet", sheet, names)
        tabs = [tabs[names.index(sheet)]]
    contents = {tab: archive.read(tab.part) for tab in tabs}
    with_data = [tab for tab in tabs if _CONTENT.search(contents[tab])] or tabs[:1]
    candidates = [tab for tab in with_data if not tab.is_hidden] or with_data
    if len(candidates) > 1:
        raise refusal("which_sheet", Place(archive.source), names=in_short(tab.name for tab in with_data))
    tab = candidates[0]
    warnings = []
    if len(with_data) > 1:
        hidden = in_short(each.name for each in with_data if each is not tab)
        warnings.append(problem("tables.hidden_sheets_left_out", top, names=hidden, name=tab.name))
    if tab.is_hidden and sheet is None:
        warnings.append(problem("tables.hidden_sheet_read", top, name=tab.name))
    return tab, contents[tab], warnings


def _lookups(archive: Archive, book: _Book) -> Lookups:
    strings: list[str] = []
    pieces: list[str] = []
    codes = dict(BUILT_IN)
    styles: list[int] = []

    def note_string(element: Element) -> None:
        # `rPh` holds the pronunciation.
        if element.name == "t" and "rPh" not in element.path:
            pieces.append(element.text)
        elif element.name == "si":
            strings.append("".join(pieces))
            pieces.clear()

    def note_style(element: Element) -> None:
        if element.name == "numFmt" and "numFmts" in element.path:
            codes[int(element.attributes["numFmtId"])] = element.attributes.get("formatCode", "")
        elif element.name == "xf" and "cellXfs" in element.path:
            styles.append(int(element.attributes.get("numFmtId", 0)))

    for kind, note in (("sharedStrings", note_string), ("styles", note_style)):
        if kind in book.parts and archive.has(book.parts[kind]):
            archive.walk(archive.read(book.parts[kind]), note)
    formats = {index: codes.get(number, "") for index, number in enumerate(styles)}
    return Lookups(strings, formats, book.counts_from_1904)


def _doubt_formulas(worksheet: Worksheet, calculation: Element | None) -> list[Problem]:
    """Marks the zeros that stand in for a result, and warns of results that may be out of date.

    A program that cannot calculate saves 0 or nothing, and most ask the spreadsheet to calculate on opening.
    """
    formulas = worksheet.formulas
    zeros = [cell for cell in formulas if cell in ("0", "0 %")]
    if calculation is None:
        is_uncalculated = len(zeros) == len(filled(formulas))
    else:
        is_uncalculated = calculation.is_on("fullCalcOnLoad")
    doubtful = []
    if is_uncalculated:
        for cell in zeros:
            worksheet.forget_result(cell)
        doubtful = [cell for cell in formulas if not cell]
    if calculation is not None and _may_be_stale(calculation.attributes):
        doubtful = formulas
    if not doubtful:
        return []
    return [problem("tables.stale_formulas", doubtful[0].place, cells=in_short(ranges_of(doubtful)))]


def _may_be_stale(calculation: dict[str, str]) -> bool:
    return calculation.get("calcMode") == "manual" or calculation.get("calcCompleted") in ("0", "false")
