"""Results of one or several models for other programs: JUnit XML, Markdown and xlsx."""

import io
import re
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from ..checking.result import Check, Result
from ..errors import InputError
from ..quantities.display import Display
from ..texts import say
from .blocks import Cell, Table, Writer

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


def summary_table(reviewed: list[Reviewed], writer: Writer) -> Table:
    """A row for each model, with its governing check."""
    rows = [_summary_row(each, writer) for each in reviewed]
    return Table(writer.texts("model_file", "status", "governing", "utilisation"), rows, (3,))


def _summary_row(reviewed: Reviewed, writer: Writer) -> list[Cell]:
    file, outcome = reviewed
    if isinstance(outcome, InputError) or outcome.governing is None:
        return [str(file), (writer.t("bad_input"), "fail"), "–", writer.display.ratio(None)]
    verdict = (writer.t(f"outcome_{outcome.verdict}"), outcome.verdict)
    return [str(file), verdict, outcome.governing.id, writer.display.ratio(outcome.governing.utilisation)]


def xml_safe(text: object) -> str:
    """With a space for each character that XML cannot hold."""
    return re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]", " ", str(text))


def junit(reviewed: list[Reviewed], display: Display) -> bytes:
    """A check that was not evaluated is an error, so that no build goes green on it."""
    writer = Writer(display)
    root = ElementTree.Element("testsuites", name="presscheck")
    for file, outcome in reviewed:
        root.append(_junit_suite(file, outcome, writer))
    for element in (root, *root):
        for attribute, tag in _JUNIT_COUNTS.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _junit_suite(file: Path, outcome: Result | InputError, writer: Writer) -> ElementTree.Element:
    suite = ElementTree.Element("testsuite", name=xml_safe(file))
    classname = xml_safe(file.stem)
    if isinstance(outcome, InputError):
        test = ElementTree.SubElement(suite, "testcase", classname=classname, name="input")
        ElementTree.SubElement(test, "error", message=xml_safe(outcome.render(writer.lang)))
        return suite
    for check in outcome.checks:
        name = xml_safe(f"{check.id} [{check.case}]")
        test = ElementTree.SubElement(suite, "testcase", classname=classname, name=name)
        if check.status in _JUNIT_MARKS:
            message = writer.figures(check)
            if check.waiver:
                message += f". {say(check.waiver.reason, writer.lang)}"
            ElementTree.SubElement(test, _JUNIT_MARKS[check.status], message=xml_safe(message))
    return suite


def _remark(check: Check, lang: str) -> str | None:
    """Why it was not evaluated, or else why it is waived."""
    if check.reason:
        return say(check.reason, lang)
    if check.waiver:
        return say(check.waiver.reason, lang)
    return None


def _escaped(text: str) -> str:
    """On one line, and with nothing that Markdown takes for markup, a link or a mention."""
    text = " ".join(text.split())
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
    writer = Writer(display)
    lines = _markdown_table(summary_table(reviewed, writer))
    for file, outcome in reviewed:
        if isinstance(outcome, InputError):
            lines += _markdown_refusal(file, outcome, writer)
        else:
            lines += _markdown_result(outcome, writer)
    return "\n".join(lines).encode()


def _markdown_refusal(file: Path, error: InputError, writer: Writer) -> list[str]:
    lines = [f"### {_escaped(str(file))}", ""]
    for problem in error.problems:
        lines.append(f"- {writer.t('line')} {problem.line}: {_escaped(problem.summary(writer.lang))}")
    return [*lines, ""]


def _markdown_result(result: Result, writer: Writer) -> list[str]:
    title = _escaped(say(result.model.title, writer.lang))
    verdict = writer.t(f"verdict_{result.verdict}")
    checks = result.worst[:_MOST_MARKDOWN_ROWS]
    lines = [f"### {title}: {verdict}", "", say(result.tally, writer.lang), ""]
    lines += _markdown_table(writer.checks(checks))
    for check in checks:
        remark = _remark(check, writer.lang)
        if remark is not None:
            lines.append(f"- {_escaped(check.id)}: {_escaped(remark)}")
    return [*lines, ""]


def workbook(reviewed: list[Reviewed], display: Display) -> bytes:
    """One sheet, with a row for each check in each load case."""
    import openpyxl

    writer = Writer(display)
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = writer.t("checks")
    for row_number, row in enumerate(_workbook_rows(reviewed, writer), 1):
        for column_number, column in enumerate(_COLUMNS, 1):
            cell = sheet.cell(row_number, column_number)
            value = row.get(column)
            if isinstance(value, str):
                cell.value = xml_safe(value)
                # Text that starts with = would otherwise become a formula.
                cell.data_type = "s"
                cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
            else:
                cell.value = value
            if column == "utilisation":
                cell.number_format = "0.000"
    for letter, width in zip("ABCDEFGHIJ", _COLUMNS.values(), strict=True):
        sheet.column_dimensions[letter].width = width
    sheet.freeze_panes = "A2"
    sheet.auto_filter.ref = sheet.dimensions
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _workbook_rows(reviewed: list[Reviewed], writer: Writer) -> list[_Row]:
    """The headings come first."""
    rows: list[_Row] = [{column: writer.t(column) for column in _COLUMNS}]
    for file, outcome in reviewed:
        if isinstance(outcome, InputError):
            remark = outcome.render(writer.lang)
            rows.append({"model_file": str(file), "status": writer.t("bad_input"), "remark": remark})
        else:
            rows += [_workbook_row(file, check, writer) for check in outcome.checks]
    return rows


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
