"""`presscheck check`."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from ..checking.checks import check
from ..checking.result import EXIT_CODES, Result
from ..errors import InputError, Text
from ..files import write_whole
from ..model.read.loading import load
from ..quantities.display import METRIC, Display, display_for
from ..reporting import exports
from ..reporting.blocks import Block, Heading, Sentence, Writer
from ..texts import say
from . import options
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

_MOST_ROWS = 60
_STATUS = {**{str(verdict): status for verdict, status in EXIT_CODES.items()}, "invalid": 2}


def check_command(
    models: Annotated[
        list[Path], typer.Argument(metavar="MODEL...", help="One model file, or several to sum up.")
    ],
    settings: options.Settings = None,
    no_waivers: options.NoWaivers = False,
    as_json: options.Json = False,
    report: options.Report = None,
    lang: options.Language = "en",
    units: options.Units = None,
    style: options.Style = None,
    short: Annotated[bool, typer.Option("--short", help="Report the summary only.")] = False,
    advice: Annotated[bool, typer.Option("--advice", help="Say what would cure each failed check.")] = False,
    everything: Annotated[bool, typer.Option("--all", help="List every check in every load case.")] = False,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML.")] = None,
    markdown: Annotated[Path | None, typer.Option(metavar="FILE", help="Write Markdown.")] = None,
    xlsx: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a workbook of all checks.")] = None,
    watching: Annotated[bool, typer.Option("--watch", help="Check again whenever a file changes.")] = False,
) -> None:
    """Check models. Exits with 0 on pass, 1 on fail, 2 on bad input and 3 if incomplete."""
    job = _Job(
        options.named_values("--set", settings),
        not no_waivers,
        as_json,
        report,
        lang,
        units,
        style,
        short,
        advice,
        everything,
    )

    def once() -> int:
        reviewed = [job.review(path) for path in models]
        first = reviewed[0].outcome
        display = display_for(first.model.units if isinstance(first, Result) else METRIC.units, lang, units)
        if len(reviewed) > 1:
            job.sum_up(reviewed, display)
        elif isinstance(first, Result):
            job.present(first, display)
        for path, export in ((junit, exports.junit), (markdown, exports.markdown), (xlsx, exports.workbook)):
            if path:
                write_whole(path, export(reviewed, display))
                tell_written(path, lang)
        return _STATUS[exports.overall(reviewed)]

    def surviving() -> None:
        try:
            once()
        except InputError as error:
            tell(error.render(lang))

    if watching:
        watch(surviving, lambda: tell(words("watching", lang)))
    raise typer.Exit(once())


@dataclass(frozen=True)
class _Job:
    overrides: dict[str, Text]
    waivers: bool
    as_json: bool
    report: Path | None
    lang: str
    units: str | None
    style: Path | None
    short: bool
    advice: bool
    everything: bool

    def review(self, path: Path) -> exports.Reviewed:
        try:
            result = check(load(path, self.overrides), waivers=self.waivers)
        except InputError as error:
            tell(error.render(self.lang))
            return exports.Reviewed(path, error)
        return exports.Reviewed(path, result)

    def present(self, result: Result, display: Display) -> None:
        advised = None
        if self.advice:
            from ..studies.advice import advise

            advised = advise(result)
        if self.report:
            from ..reporting.report import write_report

            with report_progress(self.lang, len(result.model.parts)):
                write_report(
                    advised or result,
                    self.report,
                    lang=self.lang,
                    units=self.units,
                    style=self.style,
                    short=self.short,
                )
        if self.as_json:
            show_json((advised or result).to_dict(self.lang))
        else:
            show_result(result, display, self.everything)
            if advised:
                from ..reporting.studies import StudyWriter

                show_blocks(StudyWriter(display).blocks(advised))
        tell_warnings(result.warnings, self.lang)
        if self.report:
            tell_written(self.report, self.lang)

    def sum_up(self, reviewed: list[exports.Reviewed], display: Display) -> None:
        writer, lang, verdict = Writer(display), self.lang, exports.overall(reviewed)
        passing = sum(each.verdict.startswith("pass") for each in reviewed)
        tally = Sentence(
            writer.t("models_pass", passing=passing, count=len(reviewed)), verdict.replace("invalid", "fail")
        )
        blocks: list[Block] = [tally, exports.summary_table(reviewed, writer)]
        for file, outcome in reviewed:
            if isinstance(outcome, Result):
                tell_warnings(outcome.warnings, lang)
                listed = (
                    outcome.checks
                    if self.everything
                    else [each for each in outcome.worst if each.status != "pass"]
                )
                blocks += [Heading(str(file)), writer.checks(listed)] if listed else []
        if self.report:
            from ..reporting.report import write_summary

            write_summary(blocks, self.report, display, self.style)
            tell_written(self.report, lang)
        if not self.as_json:
            show_blocks(blocks)
            return
        models = [
            {"file": str(file)}
            | (
                outcome.to_dict(lang)
                if isinstance(outcome, Result)
                else {"verdict": "invalid", "error": outcome.render(lang)}
            )
            for file, outcome in reviewed
        ]
        show_json({"format": 1, "verdict": verdict, "models": models})


def show_verdict(result: Result, lang: str) -> None:
    show(
        f"{say(result.model.title, lang)}: {words(f'verdict_{result.verdict}', lang)}",
        f"bold {STYLES[result.verdict]}",
    )


def show_result(result: Result, display: Display, everything: bool = False) -> None:
    lang, model = display.lang, result.model
    show_verdict(result, lang)
    show(say(result.tally, lang))
    checks = result.checks if everything else result.worst[:_MOST_ROWS]
    show_table(*Writer(display).checks(checks))
    if len(checks) < len(result.worst):
        show(words("more_rows", lang, count=len(result.worst) - len(checks)))
    if model.outputs:
        rows = [
            [name, *(display.quantity(c.outputs[name]) for c in result.cases.values())]
            for name in model.output_order
        ]
        show_table([words("outputs", lang), *result.cases], rows, right=range(1, len(result.cases) + 1))
    show_blocks(Writer(display).comparisons(result))
    for index, each in enumerate(each for each in result.worst[:_MOST_ROWS] if each.status != "pass"):
        remark = each.reason or (
            each.waiver.reason if each.waiver and each.status == "waived" else model.rule(each.rule).spec.hint
        )
        if each.waiver and each.status == "fail":
            remark = words("waiver_exceeded", lang, limit=display.number(each.waiver.up_to))
        show(
            "\n" * (index == 0)
            + f"{each.id} ({words(f'status_{each.status}', lang)}): {say(remark or each.title, lang)}"
        )
