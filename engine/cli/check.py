"""`presscheck check`."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..checking.checks import check
from ..checking.result import EXIT_CODES, Check, Result
from ..errors import InputError, Text
from ..files import write_made
from ..model.model import Model
from ..model.read.loading import load
from ..quantities.display import METRIC, Display, display_for
from ..reporting import exports
from ..reporting.blocks import Block, Heading, Sentence, Writer
from ..reporting.open_items import ItemWriter
from ..texts import Words, say
from . import options
from .endings import BAD_INPUT
from .progress import report_progress
from .terminal import (
    STYLES,
    show,
    show_blocks,
    show_json,
    show_table,
    tell,
    tell_warnings,
    tell_written,
    words,
)
from .watching import watch
from .wildcards import expanded

if TYPE_CHECKING:
    from ..studies.advice import Advice

_EXIT_STATUS = {str(verdict): status for verdict, status in EXIT_CODES.items()} | {"invalid": BAD_INPUT}
# Without --all, a longer list of checks would push the verdict far off the screen.
_MOST_ROWS = 60


def check_command(
    models: Annotated[
        list[Path], typer.Argument(metavar="MODEL...", help="One model file, or several to sum up.")
    ],
    settings: options.Settings = None,
    no_waivers: options.NoWaivers = False,
    strict: options.Strict = False,
    as_json: options.Json = False,
    report: options.Report = None,
    lang: options.Language = "en",
    units: options.Units = None,
    style: options.Style = None,
    short: Annotated[bool, typer.Option("--short", help="Show and report the summary only.")] = False,
    advice: Annotated[
        bool, typer.Option("--advice", help="Say what would cure each failed check or close an open item.")
    ] = False,
    everything: Annotated[bool, typer.Option("--all", help="List every check in every load case.")] = False,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML.")] = None,
    markdown: Annotated[Path | None, typer.Option(metavar="FILE", help="Write Markdown.")] = None,
    xlsx: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a workbook of all checks.")] = None,
    watching: Annotated[bool, typer.Option("--watch", help="Check again whenever a file changes.")] = False,
) -> None:
    """Check models. Exits with 0 on pass, 1 on fail, 2 on bad input and 3 if incomplete."""
    job = _Job(
        models=expanded(models),
        overrides=options.named_values("--set", settings),
        waivers=not no_waivers,
        strict=strict,
        as_json=as_json,
        report=report,
        lang=lang,
        units=units,
        style=style,
        short=short,
        advice=advice,
        everything=everything,
        junit=junit,
        markdown=markdown,
        xlsx=xlsx,
    )
    if watching:
        watch(job.run_despite_bad_input, job.tell_waiting)
    raise typer.Exit(job.run())


@dataclass(frozen=True)
class _Job:
    """One call of `presscheck check`, which --watch runs again and again."""

    models: list[Path]
    overrides: dict[str, Text]
    waivers: bool
    strict: bool
    as_json: bool
    report: Path | None
    lang: str
    units: str | None
    style: Path | None
    short: bool
    advice: bool
    everything: bool
    junit: Path | None
    markdown: Path | None
    xlsx: Path | None

    def run(self) -> int:
        """Checks every model, shows and writes what was asked for, and returns the exit status."""
        reviewed = [self._review(path) for path in self.models]
        first = reviewed[0].outcome
        preferred_units = first.model.units if isinstance(first, Result) else METRIC.units
        display = display_for(preferred_units, self.lang, self.units)
        if len(reviewed) > 1:
            self._sum_up(reviewed, display)
        elif isinstance(first, Result):
            self._present(first, display)
        self._export(reviewed, display)
        return _EXIT_STATUS[exports.overall(reviewed)]

    def run_despite_bad_input(self) -> None:
        try:
            self.run()
        except InputError as error:
            tell(error.render(self.lang))

    def tell_waiting(self) -> None:
        tell(words("watching", self.lang))

    def _review(self, path: Path) -> exports.Reviewed:
        try:
            result = check(load(path, self.overrides), waivers=self.waivers, strict=self.strict)
        except InputError as error:
            tell(error.render(self.lang))
            return exports.Reviewed(path, error)
        return exports.Reviewed(path, result)

    def _advice_on(self, outcome: Result | InputError) -> "Advice | None":
        if not self.advice or isinstance(outcome, InputError):
            return None
        from ..studies.advice import advise

        return advise(outcome)

    def _present(self, result: Result, display: Display) -> None:
        """Shows a single model's result, and writes its report."""
        advised = self._advice_on(result)
        subject = result if advised is None else advised
        if self.report:
            from ..reporting.report import write_report

            with report_progress(self.lang, len(result.model.parts)):
                write_report(
                    subject, self.report, lang=self.lang, units=self.units, style=self.style, short=self.short
                )
        if self.as_json:
            show_json(subject.to_dict(self.lang))
        else:
            show_result(result, display, everything=self.everything, short=self.short)
            show_blocks(_advice_blocks(advised, display))
        tell_warnings(result.warnings, self.lang)
        if self.report:
            tell_written(self.report, self.lang)

    def _sum_up(self, reviewed: list[exports.Reviewed], display: Display) -> None:
        """Shows the summary of several models, and writes it as the report."""
        writer = ItemWriter(display, everything=self.everything)
        advised = [self._advice_on(each.outcome) for each in reviewed]
        blocks: list[Block] = [_tally(reviewed, writer), exports.summary_table(reviewed, writer)]
        for (file, outcome), advice in zip(reviewed, advised, strict=True):
            if isinstance(outcome, Result):
                tell_warnings(outcome.warnings, self.lang)
                blocks += self._details(file, outcome, advice, writer)
        blocks += _how_to_exclude(reviewed, writer)
        if self.report:
            from ..reporting.report import write_summary

            write_summary(blocks, self.report, display, self.style)
            tell_written(self.report, self.lang)
        if self.as_json:
            show_json(_summary_as_dict(reviewed, advised, self.lang))
        else:
            show_blocks(blocks)

    def _details(
        self, file: Path, result: Result, advice: "Advice | None", writer: ItemWriter
    ) -> list[Block]:
        """What the summary of several models says of one, below its table."""
        blocks: list[Block] = []
        listed = result.checks if self.everything else _not_passing(result.worst)
        if listed and not self.short:
            blocks += [Heading(str(file)), writer.checks(listed)]
        blocks += writer.statements(result.drawings)
        blocks += writer.listing(result.coverage, str(file))
        if advice:
            _, *below_heading = _advice_blocks(advice, writer.display)
            blocks += [Heading(f"{writer.t('advice')} ({file})"), *below_heading]
        return blocks

    def _export(self, reviewed: list[exports.Reviewed], display: Display) -> None:
        formats = (
            (self.junit, exports.junit),
            (self.markdown, exports.markdown),
            (self.xlsx, exports.workbook),
        )
        for path, export in formats:
            if path:
                write_made(path, partial(export, reviewed, display))
                tell_written(path, self.lang)


def _advice_blocks(advice: "Advice | None", display: Display) -> list[Block]:
    if advice is None:
        return []
    from ..reporting.studies import StudyWriter

    return StudyWriter(display).blocks(advice)


def _how_to_exclude(reviewed: list[exports.Reviewed], writer: ItemWriter) -> list[Block]:
    """Once for all models."""
    for _, outcome in reviewed:
        if isinstance(outcome, Result) and outcome.coverage.open:
            return list(writer.pattern(outcome.model, outcome.coverage))
    return []


def _not_passing(checks: Sequence[Check]) -> list[Check]:
    return [each for each in checks if each.status != "pass"]


def _tally(reviewed: list[exports.Reviewed], writer: Writer) -> Sentence:
    """How many models pass, coloured by the worst verdict."""
    passing = sum(each.verdict.startswith("pass") for each in reviewed)
    verdict = exports.overall(reviewed)
    status = "fail" if verdict == "invalid" else verdict
    return Sentence(writer.t("models_pass", passing=passing, count=len(reviewed)), status)


def _summary_as_dict(
    reviewed: list[exports.Reviewed], advised: "list[Advice | None]", lang: str
) -> dict[str, object]:
    models = []
    for (file, outcome), advice in zip(reviewed, advised, strict=True):
        if isinstance(outcome, Result):
            subject = advice or outcome
            models.append({"file": str(file)} | subject.to_dict(lang))
        else:
            models.append({"file": str(file), "verdict": "invalid", "error": outcome.render(lang)})
    return {"format": 1, "verdict": exports.overall(reviewed), "models": models}


def show_verdict(result: Result, display: Display) -> None:
    """With its coverage."""
    verdict = words(f"verdict_{result.verdict}", display.lang)
    show(f"{say(result.model.title, display.lang)}: {verdict}", f"bold {STYLES[result.verdict]}")
    show_blocks([ItemWriter(display).summary(result.coverage)])


def show_result(result: Result, display: Display, *, everything: bool = False, short: bool = False) -> None:
    writer = ItemWriter(display, everything=everything)
    show_verdict(result, display)
    show(say(result.tally, display.lang))
    for table in result.model.tables:
        show(table.render(display.lang))
    show_blocks(writer.statements(result.drawings))
    if not short:
        _show_checks(result, writer)
        if result.model.outputs:
            _show_outputs(result, display)
        show_blocks(writer.comparisons(result))
    _show_remarks(result, display)
    show_blocks(writer.in_full(result.model, result.coverage))


def _show_checks(result: Result, writer: ItemWriter) -> None:
    checks = result.checks if writer.everything else result.worst[:_MOST_ROWS]
    show_table(*writer.checks(checks))
    if len(checks) < len(result.worst):
        show(writer.t("more_rows", count=len(result.worst) - len(checks)))


def _show_outputs(result: Result, display: Display) -> None:
    """A row for each output, and a column for each load case."""
    rows = []
    for name in result.model.output_order:
        values = [display.quantity(case.outputs[name]) for case in result.cases.values()]
        rows.append([name, *values])
    headings = [words("outputs", display.lang), *result.cases]
    show_table(headings, rows, right=range(1, len(headings)))


def _show_remarks(result: Result, display: Display) -> None:
    """A line for each of the worst checks that does not pass."""
    not_passing = _not_passing(result.worst[:_MOST_ROWS])
    if not_passing:
        show()
    for each in not_passing:
        status = words(f"status_{each.status}", display.lang)
        show(f"{each.id} ({status}): {say(_remark(each, result.model, display), display.lang)}")


def _remark(row: Check, model: Model, display: Display) -> Words:
    """What helps most with a check that does not pass."""
    if row.reason:
        return row.reason
    if row.waiver and row.status == "waived":
        return row.waiver.reason
    if row.waiver and row.status == "fail":
        return words("waiver_exceeded", display.lang, limit=display.number(row.waiver.up_to))
    return model.rule(row.rule).spec.hint or row.title
