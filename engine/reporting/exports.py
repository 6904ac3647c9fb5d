"""Results of one or several models for other programs: JUnit XML, Markdown and xlsx."""

import errno
import io
import os
import re
import zipfile
from collections.abc import Sequence
from pathlib import Path
from string import ascii_uppercase
from typing import Any, NamedTuple
from xml.etree import ElementTree

from ..checking.coverage import Excluded, OpenItem
from ..checking.result import Check, Result
from ..errors import InputError
from ..printable import printable
from ..quantities.display import Display
from ..texts import say
from .blocks import Cell, Table, Writer
from .open_items import ItemWriter, exclusion_lines, id_of

_WORST_FIRST = ("invalid", "fail", "incomplete", "pass_with_waivers", "pass")
# By status, the element that marks a test case. One that passes has none.
_JUNIT_MARKS = {"fail": "failure", "not_evaluated": "error", "waived": "skipped"}
# By attribute of a suite, the element that it counts.
_JUNIT_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
# Of one model, so that the summary stays short enough for a comment in a review.
_MOST_MARKDOWN_ROWS = 50
# What Markdown would take for markup or a link. The # of an entity and a _ within a word are harmless.
_MARKDOWN_SIGNS = r"(?<!&)#|[\\`*\[\]|~$!]|(?<!\w)_|_(?!\w)|:(?=//)"
# The workbook's columns by the key of their heading, with their width in characters.
_COLUMNS = {
    "model_file": 26,
    "check": 28,
    "meaning": 34,
    "case": 14,
    "demand": 14,
    "limit": 14,
    "unit": 8,
    "utilisation": 12,
    "status": 14,
    "remark": 60,
}
# The same for the sheet that has a row for each model.
_SUMMARY_COLUMNS = {"model_file": 26, "status": 24, "coverage": 60, "remark": 100}
# By column. Those that are left out stay empty.
_Row = dict[str, str | float | None]


class Reviewed(NamedTuple):
    """A model file with its result, or with the reason why it was refused."""

    file: Path
    outcome: Result | InputError

    @property
    def verdict(self) -> str:
        if isinstance(self.outcome, InputError):
            return "invalid"
        return self.outcome.verdict


def overall(reviewed: list[Reviewed]) -> str:
    """The worst of the verdicts."""
    verdicts = [each.verdict for each in reviewed]
    return min(verdicts, key=_WORST_FIRST.index)


def summary_table(reviewed: list[Reviewed], writer: ItemWriter) -> Table:
    """A row for each model, with its governing check and its coverage."""
    rows = [_summary_row(each, writer) for each in reviewed]
    headings = [*writer.texts("model_file", "status", "governing", "utilisation"), writer.word("coverage")]
    return Table(headings, rows, (3,))


def _summary_row(reviewed: Reviewed, writer: ItemWriter) -> list[Cell]:
    file, outcome = reviewed
    if isinstance(outcome, InputError) or outcome.governing is None:
        return [str(file), (writer.t("bad_input"), "fail"), "–", writer.display.ratio(None), "–"]
    verdict = (writer.t(f"outcome_{outcome.verdict}"), outcome.verdict)
    utilisation = writer.display.ratio(outcome.governing.utilisation)
    summary = writer.summary(outcome.coverage)
    coverage: Cell = (summary.text, summary.status) if summary.status else summary.text
    return [str(file), verdict, outcome.governing.id, utilisation, coverage]


def junit(reviewed: list[Reviewed], display: Display) -> bytes:
    """What makes a result incomplete is an error, so that no build goes green on it."""
    writer = ItemWriter(display)
    root = ElementTree.Element("testsuites", name="presscheck")
    for file, outcome in reviewed:
        root.append(_junit_suite(file, outcome, writer))
    for element in (root, *root):
        for attribute, tag in _JUNIT_COUNTS.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _junit_suite(file: Path, outcome: Result | InputError, writer: ItemWriter) -> ElementTree.Element:
    suite = ElementTree.Element("testsuite", name=printable(file))
    classname = printable(file.stem)
    if isinstance(outcome, InputError):
        test = ElementTree.SubElement(suite, "testcase", classname=classname, name="input")
        ElementTree.SubElement(test, "error", message=printable(outcome.render(writer.lang)))
        return suite
    properties = ElementTree.SubElement(suite, "properties")
    ElementTree.SubElement(properties, "property", name="verdict", value=outcome.verdict)
    ElementTree.SubElement(
        properties, "property", name="coverage", value=writer.said(outcome.coverage.summary)
    )
    for check in outcome.checks:
        name = printable(f"{check.id} [{check.case}]")
        test = ElementTree.SubElement(suite, "testcase", classname=classname, name=name)
        if check.status in _JUNIT_MARKS:
            message = writer.figures(check)
            if check.waiver:
                message += f". {say(check.waiver.reason, writer.lang)}"
            ElementTree.SubElement(test, _JUNIT_MARKS[check.status], message=printable(message))
    coverage = outcome.coverage
    mark_of_open = "error" if coverage.strict else "skipped"
    for state, items, mark in (
        ("open", coverage.open, mark_of_open),
        ("excluded", coverage.excluded, "skipped"),
    ):
        for item_id, message in _junit_messages(items, writer).items():
            name = printable(f"{item_id} [{state}]")
            test = ElementTree.SubElement(suite, "testcase", classname=classname, name=name)
            ElementTree.SubElement(test, mark, message=printable(message))
    return suite


def _junit_messages(items: Sequence[OpenItem | Excluded], writer: ItemWriter) -> dict[str, str]:
    """By id. The holes of one pin share theirs, and a test's name must be its own."""
    texts: dict[str, list[str]] = {}
    for item in items:
        texts.setdefault(id_of(item), []).append(f"{writer.said(item.title)}: {writer.remark(item)}")
    return {item_id: " ".join(of_item) for item_id, of_item in texts.items()}


def _remark(check: Check, lang: str) -> str | None:
    """Why it was not evaluated, or else why it is waived."""
    if check.reason:
        return say(check.reason, lang)
    if check.waiver:
        return say(check.waiver.reason, lang)
    return None


def _escaped(text: str) -> str:
    """On one line, and with nothing that Markdown takes for markup, a link or a mention."""
    text = " ".join(printable(text).split())
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("@", "&#64;")
    return re.sub(_MARKDOWN_SIGNS, r"\\\g<0>", text)


def _markdown_cell(cell: Cell) -> str:
    """Any status but a pass is bold."""
    if isinstance(cell, str):
        return _escaped(cell)
    text, status = cell
    if status == "pass":
        return _escaped(text)
    return f"**{_escaped(text)}**"


def _markdown_table(table: Table) -> list[str]:
    """Its lines, and an empty one."""
    headings = [_escaped(heading) for heading in table.headings]
    alignments = ["---"] * len(headings)
    for column in range(len(headings)):
        if column in table.right:
            alignments[column] = "---:"
    lines = [_markdown_row(headings), _markdown_row(alignments)]
    for row in table.rows:
        lines.append(_markdown_row([_markdown_cell(cell) for cell in row]))
    return [*lines, ""]


def _markdown_row(cells: list[str]) -> str:
    return f"| {' | '.join(cells)} |"


def markdown(reviewed: list[Reviewed], display: Display) -> bytes:
    writer = ItemWriter(display)
    lines = _markdown_table(summary_table(reviewed, writer))
    for file, outcome in reviewed:
        if isinstance(outcome, InputError):
            lines += _markdown_refusal(file, outcome, writer)
        else:
            lines += _markdown_result(outcome, writer)
    return printable("\n".join(lines)).encode()


def _markdown_refusal(file: Path, error: InputError, writer: Writer) -> list[str]:
    lines = [f"### {_escaped(str(file))}", ""]
    for problem in error.problems:
        lines.append(f"- {writer.t('line')} {problem.line}: {_escaped(problem.summary(writer.lang))}")
    return [*lines, ""]


def _markdown_result(result: Result, writer: ItemWriter) -> list[str]:
    title = _escaped(say(result.model.title, writer.lang))
    verdict = writer.t(f"verdict_{result.verdict}")
    checks = result.worst[:_MOST_MARKDOWN_ROWS]
    summary = writer.said(result.coverage.summary)
    lines = [f"### {title}: {verdict}", "", f"**{summary}**", "", say(result.tally, writer.lang), ""]
    lines += _markdown_table(writer.checks(checks))
    for check in checks:
        remark = _remark(check, writer.lang)
        if remark is not None:
            lines.append(f"- {_escaped(check.id)}: {_escaped(remark)}")
    return [*lines, "", *_markdown_coverage(result, writer)]


def _markdown_coverage(result: Result, writer: ItemWriter) -> list[str]:
    coverage = result.coverage
    lines = []
    if coverage.excluded:
        lines += [f"#### {writer.word('exclusions')}", ""]
        lines += [f"- {_escaped(line)}" for line in writer.exclusions(coverage)]
        lines.append("")
    if coverage.open:
        lines += [f"#### {writer.word('open_items')}", "", writer.effect(coverage), ""]
        for group in writer.groups(coverage):
            lines += [f"- {_escaped(line)}" for line in group.lines]
            lines.append(f"  - {_escaped(group.remedy)}")
        pattern = exclusion_lines(result.model, coverage.open[0])
        lines += ["", writer.how_to_exclude(result.model), "", "```yaml", *pattern, "```", ""]
    return lines


def workbook(reviewed: list[Reviewed], display: Display) -> bytes:
    """A sheet of all checks, open items and exclusions, and one of each model's verdict and coverage."""
    import openpyxl

    writer = ItemWriter(display)
    book = openpyxl.Workbook()
    book.active.title = writer.t("checks")
    _fill(book.active, _COLUMNS, _workbook_rows(reviewed, writer))
    _fill(book.create_sheet(writer.word("coverage")), _SUMMARY_COLUMNS, _verdict_rows(reviewed, writer))
    return _saved(book)


def _saved(book: Any) -> bytes:
    """openpyxl passes each sheet through a temporary file. Where that finds no room, this raises OSError."""
    data = io.BytesIO()
    try:
        book.save(data)
    except Exception as error:
        # lxml has an error of its own for it, such as `IO_ENOSPC`.
        number = getattr(errno, str(error).removeprefix("IO_"), None)
        if isinstance(number, int):
            raise OSError(number, os.strerror(number)) from None
        raise
    # It may also say nothing, and leave the sheet cut short.
    with zipfile.ZipFile(data) as archive:
        sheets = [archive.read(name) for name in archive.namelist() if name.startswith("xl/worksheets/sheet")]
    if not all(sheet.rstrip().endswith(b"</worksheet>") for sheet in sheets):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
    return data.getvalue()


def _fill(sheet: Any, columns: dict[str, int], rows: list[_Row]) -> None:
    for row_number, row in enumerate(rows, 1):
        for column_number, column in enumerate(columns, 1):
            cell = sheet.cell(row_number, column_number)
            value = row.get(column)
            if isinstance(value, str):
                cell.value = printable(value)
                # Text that starts with = would otherwise become a formula.
                cell.data_type = "s"
                cell.quotePrefix = cell.value.startswith(("=", "+", "-", "@"))
            else:
                cell.value = value
            if column == "utilisation":
                cell.number_format = "0.000"
    for letter, width in zip(ascii_uppercase, columns.values(), strict=False):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions


def _verdict_rows(reviewed: list[Reviewed], writer: ItemWriter) -> list[_Row]:
    """The headings come first."""
    headings: _Row = {column: writer.t(column) for column in ("model_file", "status", "remark")}
    rows = [headings | {"coverage": writer.word("coverage")}]
    for file, outcome in reviewed:
        row: _Row = {"model_file": str(file), "status": writer.t("bad_input")}
        if isinstance(outcome, Result):
            coverage = outcome.coverage
            row["status"] = writer.t(f"outcome_{outcome.verdict}")
            row["coverage"] = writer.said(coverage.summary)
            if coverage.open:
                how = writer.how_to_exclude(outcome.model)
                pattern = exclusion_lines(outcome.model, coverage.open[0])
                row["remark"] = "\n".join([writer.effect(coverage), how, *pattern])
        rows.append(row)
    return rows


def _workbook_rows(reviewed: list[Reviewed], writer: ItemWriter) -> list[_Row]:
    """The headings come first."""
    rows: list[_Row] = [{column: writer.t(column) for column in _COLUMNS}]
    for file, outcome in reviewed:
        if isinstance(outcome, InputError):
            remark = outcome.render(writer.lang)
            rows.append({"model_file": str(file), "status": writer.t("bad_input"), "remark": remark})
        else:
            rows += [_workbook_row(file, check, writer) for check in outcome.checks]
            rows += [_item_row(file, item, writer) for item in outcome.coverage.open]
            rows += [_item_row(file, item, writer) for item in outcome.coverage.excluded]
    return rows


def _item_row(file: Path, item: OpenItem | Excluded, writer: ItemWriter) -> _Row:
    row: _Row = {
        "model_file": str(file),
        "check": id_of(item),
        "meaning": writer.said(item.title),
        "status": writer.word("excluded"),
        "remark": writer.remark(item),
    }
    if isinstance(item, OpenItem):
        row |= {"case": item.case, "status": writer.word("open")}
    return row


def _workbook_row(file: Path, check: Check, writer: Writer) -> _Row:
    unit = writer.display.unit(check.limit.dimension) if check.limit else ""
    row: _Row = {
        "model_file": str(file),
        "check": check.id,
        "meaning": say(check.title, writer.lang),
        "case": check.case,
        "unit": unit,
        "utilisation": check.utilisation,
        "status": writer.t(f"status_{check.status}"),
        "remark": _remark(check, writer.lang) or "",
    }
    if check.demand:
        row["demand"] = check.demand.to(unit)
    if check.limit:
        row["limit"] = check.limit.to(unit)
    return row
