"""Writes the report of a result as HTML or PDF."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..checking.result import Result, values_of
from ..derivation.inputs import Inputs
from ..derivation.traces import Traces
from ..errors import refusal
from ..files import write_whole
from ..model.model import Model
from ..quantities.display import Display, display_for
from ..studies.advice import Advice
from ..studies.comparison import Comparison
from ..texts import Message
from .blocks import Block
from .calculation import Calculation
from .equations import EquationPrinter
from .figures.diagrams import DiagramWriter
from .figures.dimensions import dimensioned
from .figures.sketch import sketch
from .figures.step_figures import step_figures
from .house_style import HouseStyle, house_style
from .motion import MotionWriter
from .pages import render
from .pdf import load_weasyprint, to_pdf
from .studies import Study, StudyWriter

_SUFFIXES = (".pdf", ".html", ".htm")


def context_of(
    result: Result, display: Display, case: str | None = None, variant: tuple[int, ...] = ()
) -> dict[str, Any]:
    """What the templates show of a result. The costly parts are worked out only where they are used."""
    with np.errstate(all="ignore"):
        calculation = Calculation(result, case, variant)
    model, case, variant = result.model, calculation.case, calculation.variant
    crowded = {name for name, joint in model.joints.items() if len(joint.between) > 2}
    printer, traces = (
        EquationPrinter(display, crowded, model.spatial),
        Traces(calculation.evaluation, variant),
    )
    return {
        "result": result,
        "model": model,
        "title": model.title,
        "case": case,
        "calculation": calculation,
        "inputs": Inputs(values_of(result), case, variant),
        "equations": printer,
        "step_figures": lambda step: step_figures(step, traces, printer),
        "dimensioned": lambda: dimensioned(traces, display),
        "where": calculation.where(display),
        "motion": MotionWriter(result, case, variant, display),
        "diagrams": DiagramWriter(result, case, variant, display),
        "sketch": lambda: sketch(calculation.evaluation, result.checks, display, variant),
    }


def is_pdf(path: Path) -> bool:
    """Also refuses, before any work is done, a report that could not be made."""
    if path.suffix.lower() not in _SUFFIXES:
        raise refusal("report_suffix", path=path, suffixes=_SUFFIXES[:2])
    return path.suffix.lower() == ".pdf" and bool(load_weasyprint())


def write_page(path: str | os.PathLike[str], page: Callable[[bool], str]) -> Path:
    file = Path(path)
    write_whole(file, to_pdf(page(True)) if is_pdf(file) else page(False).encode())
    return file


def report_html(
    subject: Result | Study,
    display: Display,
    style: HouseStyle,
    for_pdf: bool = False,
    *,
    short: bool = False,
) -> str:
    blocks = [] if isinstance(subject, Result) else StudyWriter(display).blocks(subject)
    result = subject.result if isinstance(subject, Advice) else subject
    page = partial(render, display=display, for_pdf=for_pdf, style=style, blocks=blocks)
    if isinstance(result, Result):
        return page("report.html", short=short, **context_of(result, display))
    model = _model_of(subject)
    return page("study.html", kind=type(subject).__name__.lower(), model=model, title=model.title)


def notebook_html(subject: Result | Study) -> str:
    model = _model_of(subject)
    display = display_for(model.units, "en")
    if isinstance(subject, Result):
        return render("notebook.html", display, blocks=[], **context_of(subject, display))
    return render(
        "notebook.html", display, blocks=StudyWriter(display).blocks(subject), model=model, result=None
    )


def _model_of(subject: Result | Study) -> Model:
    if isinstance(subject, Advice | Comparison):
        return (subject.result if isinstance(subject, Advice) else subject.before).model
    return subject.model


def write_report(
    result: Result | Study,
    path: str | os.PathLike[str],
    *,
    lang: str = "en",
    units: str | None = None,
    style: str | os.PathLike[str] | None = None,
    short: bool = False,
) -> Path:
    """Of a check or a study, as PDF or HTML by the file's ending.

    `units` is `metric` or `inch`, and `style` a file with a house style. `short` gives the summary alone.
    """
    display, own = display_for(_model_of(result).units, lang, units), house_style(style)
    return write_page(path, partial(report_html, result, display, own, short=short))


def write_summary(blocks: list[Block], path: Path, display: Display, style: Path | None) -> Path:
    """Of several models."""
    page = partial(render, "study.html", display, style=house_style(style), blocks=blocks, kind="check")
    return write_page(
        path, lambda for_pdf: page(for_pdf=for_pdf, model=None, title=Message("report.summary"))
    )
