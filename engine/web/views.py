"""What the page shows of a draft, from the report's figures and templates."""

from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from ..checking.checks import checks_at
from ..checking.evaluation import Evaluations
from ..checking.result import Check, Result, evaluation_of
from ..errors import InputError, Problem
from ..model.model import GROUND
from ..quantities.display import Display, Quantity, display_for, unit_system
from ..reporting.figures.sketch import free_body, sketch
from ..reporting.house_style import HouseStyle
from ..reporting.pages import render
from ..reporting.report import context_of, report_html
from ..studies.advice import cures_of
from ..texts import Message, say
from .bench import Checked
from .fields import Fields, typed

_MOST_ROWS = 200


class Row(NamedTuple):
    check: Check
    # The same check in the saved design, and how far the utilisation has moved since.
    before: Check | None
    moved: str


def problem_dict(problem: Problem, file: str, lang: str) -> dict[str, Any]:
    """`line` is given only where it is one of the text that is being edited."""
    own = problem.file == file
    where = "" if own or not problem.line else f"{problem.file}:{problem.line}: "
    return {"line": problem.line if own else None, "text": where + problem.summary(lang)}


class View:
    """NumPy's warnings about NaN must be off."""

    def __init__(self, now: Checked, saved: Checked, lang: str, case: str, position: int | None) -> None:
        self.now, self.saved = now, saved
        self.display: Display = display_for(now.model.units if now.model else unit_system("metric"), lang)
        self.case = case if now.result and case in now.result.cases else None
        self.position = position if position in range(len(self.positions)) else None

    @property
    def result(self) -> Result:
        if self.now.result is None:
            raise InputError(self.now.problems)
        return self.now.result

    @cached_property
    def positions(self) -> range:
        """The even steps of a mechanism's stroke."""
        result = self.now.result
        stroke = result and evaluation_of(result, result.checks[0].case).machine.kinematics.stroke
        return range(stroke.angle.shape[-1])[stroke.even] if stroke else range(0)

    @cached_property
    def context(self) -> dict[str, Any]:
        variant = () if self.position is None else (self.positions[self.position],)
        return context_of(self.result, self.display, self.case, variant)

    def _part(self, name: str, **more: Any) -> str:
        return render("workbench-parts.html", self.display, part=name, **(self.context | more))

    def _checks_of(self, result: Result) -> list[Check]:
        return [each for each in result.checks if each.case == self.case] if self.case else list(result.worst)

    def _rows(self) -> list[Row]:
        before = {each.id: each for each in self._checks_of(self.saved.result)} if self.saved.result else {}
        rows = []
        for check in self._checks_of(self.result)[:_MOST_ROWS]:
            old, moved = before.get(check.id), ""
            if old and old.utilisation is not None and check.utilisation is not None:
                change = round(check.utilisation - old.utilisation, 2)
                moved = f"{'▲ +' if change > 0 else '▼ −'}{self.display.ratio(abs(change))}" if change else ""
            elif self.saved.result and not old:
                moved = say(Message("web.new"), self.display.lang)
            rows.append(Row(check, old, moved))
        return rows

    def _shown_checks(self) -> list[Check]:
        """Those that colour the drawing."""
        if self.position is None:
            return self._checks_of(self.result)
        here = checks_at(self.result, self.context["case"], self.positions[self.position])
        # A part that carries nothing in this position is checked all the same.
        return here + [
            each._replace(status="pass", utilisation=0.0) for each in self.result.worst if not each.reason
        ]

    def _unsolved(self) -> Markup:
        """A machine that is not yet held still has a shape."""
        model = self.now.model
        if model is None or not model.parts:
            return Markup()
        try:
            evaluation = next(iter(Evaluations(model)))
        except InputError:
            return Markup()
        placed = all(np.isfinite(each).all() for each in evaluation.machine.geometry.positions)
        return sketch(evaluation, (), self.display) if placed else Markup()

    def overview(self, file: str) -> dict[str, Any]:
        lang, result = self.display.lang, self.now.result
        found: dict[str, Any] = {
            "errors": [problem_dict(each, file, lang) for each in self.now.problems],
            "warnings": [problem_dict(each, file, lang) for each in (result.warnings[:20] if result else ())],
            "verdict": result and result.verdict,
        }
        if result is None:
            return found | {"html": {"drawing": shape} if (shape := self._unsolved()) else {}}
        calculation = self.context["calculation"]
        evaluation, variant = calculation.evaluation, calculation.variant
        angles = evaluation.machine.kinematics.angles
        shown = self._shown_checks()
        scope = (
            "colours_here" if self.position is not None else "colours_case" if self.case else "colours_all"
        )
        stroke = None
        if self.positions:
            nearest = int(np.argmin(abs(angles[self.positions] - angles[variant])))
            angle = self.display.quantity(evaluation.angle(variant[-1]))
            stroke = {"last": len(self.positions) - 1, "position": nearest, "angle": angle}
        return found | {
            "title": say(result.model.title, lang),
            "cases": list(result.cases),
            "stroke": stroke,
            "html": {
                "verdict": self._part("verdict", saved=self.saved.result),
                "drawing": self._part(
                    "drawing",
                    picture=sketch(evaluation, shown, self.display, variant, live=True),
                    scope=scope,
                ),
            },
        }

    def lists(self) -> dict[str, Any]:
        """Asked for after the overview, so that picture and verdict need not wait for them."""
        return {
            "fields": Fields(self.result, self.saved.model, self.case, self.display).all(),
            "checks": self._part("checks", rows=self._rows(), count=len(self._checks_of(self.result))),
        }

    def detail(self, component: str, check: str) -> str:
        """One component's free bodies, load path and worked checks; with none, what was not checked."""
        model = self.result.model
        if component not in model.components:
            return self._part("notes", chosen=next((c for c in self.result.checks if c.id == check), None))
        own = [each for each in self._checks_of(self.result) if each.component == component]
        first = next((each for each in own if each.id == check), own[0] if own else None)
        if first and self.position is None:
            self.context = context_of(
                self.result, self.display, first.case, first.variant if first.angle else ()
            )
        calculation, chosen = self.context["calculation"], model.components[component]
        hosts = [component] if component in model.parts else chosen.between
        hosts = [
            part
            for name in hosts
            for part in (model.joints[name].between if name in model.joints else [name])
        ]
        figures = [
            free_body(calculation.evaluation, part, own, self.display, calculation.variant)
            for part in list(dict.fromkeys(hosts))[:4]
            if part != GROUND and model.parts[part].primitive != "rotor"
        ]
        return self._part("detail", component=chosen, figures=figures, own=own)

    def cures(self, check: str) -> str:
        model, rows = self.result.model, []
        for cure in cures_of(self.result, check).get(check, []):
            value = (
                typed(cure.new.value, cure.new.unit, model.decimal)
                if isinstance(cure.new, Quantity)
                else cure.new
            )
            cases = [case for case, table in model.parameters.cases.items() if cure.name in table]
            rows.append((cure, [{"name": cure.name, "case": case, "value": value} for case in cases or [""]]))
        return self._part("cures", check=check, rows=rows)

    def report(self, unsaved: bool, style: HouseStyle) -> str:
        """The page for a PDF. It must not pass for that of the file while it differs from it."""
        result = self.result
        if unsaved:
            origin = result.model.origin
            name = say(Message("web.with_unsaved", name=origin.path.name), self.display.lang)
            result = replace(
                result, model=replace(result.model, origin=replace(origin, path=origin.path.with_name(name)))
            )
        return report_html(result, self.display, style, for_pdf=True)
