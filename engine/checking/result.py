"""The one result that every view shows."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

import numpy as np

from ..errors import Problem
from ..library.contracts import STIFFNESS
from ..mechanics.elements.detail import SolvedDetails
from ..model.model import Model, Waiver
from ..model.values import ComponentValues
from ..quantities.dimensions import FORCE, LINE_LOAD, MASS, MOMENT
from ..quantities.display import Display, Quantity
from ..texts import Message, Words, say
from ..version import VERSION
from .agreement import Compared, compared
from .capacity import Capacity, capacity
from .evaluation import Evaluation
from .notebooks import InNotebook, load_pandas
from .omissions import Omitted, omissions

Status = Literal["pass", "fail", "waived", "not_evaluated"]
Verdict = Literal["pass", "pass_with_waivers", "fail", "incomplete"]
EXIT_CODES: dict[Verdict, int] = {"pass": 0, "pass_with_waivers": 0, "fail": 1, "incomplete": 3}
_URGENCY = {"fail": 0, "not_evaluated": 1, "waived": 2, "pass": 3}


class Check(NamedTuple):
    """One rule on one component in one load case."""

    component: str
    rule: str
    case: str
    status: Status
    title: Words
    utilisation: float | None = None
    demand: Quantity | None = None
    limit: Quantity | None = None
    # Why it was not evaluated.
    reason: Words | None = None
    # The waiver that names it, whether or not that reaches far enough.
    waiver: Waiver | None = None
    # Which of the positions of a moving machine it was worst in.
    variant: tuple[int, ...] = ()
    angle: Quantity | None = None

    @property
    def id(self) -> str:
        return f"{self.component}.{self.rule}"

    def where(self, display: Display) -> str:
        return f"{self.case}, {display.quantity(self.angle)}" if self.angle else self.case

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        found = {
            "id": self.id,
            "component": self.component,
            "rule": self.rule,
            "title": say(self.title, lang),
            "case": self.case,
            "status": self.status,
            "utilisation": self.utilisation,
            "demand": self.demand and self.demand.to_dict(),
            "limit": self.limit and self.limit.to_dict(),
        }
        extra: dict[str, Any] = {"reason": say(self.reason, lang)} if self.reason else {}
        if self.angle:
            extra["angle"] = self.angle.to_dict()
        if self.waiver:
            extra["waiver"] = {"up_to": self.waiver.up_to, "reason": say(self.waiver.reason, lang)}
        return found | extra


def urgency(check: Check) -> tuple[int, float]:
    return _URGENCY[check.status], -(check.utilisation or 0.0)


class Give(NamedTuple):
    stiffness: Quantity
    # Each component's share, the largest first.
    shares: dict[str, float]


@dataclass(frozen=True)
class CaseResult:
    outputs: Mapping[str, Quantity]
    # The largest force left over in any equation of equilibrium, as a share of the largest force.
    residual: float
    _evaluation: Evaluation = field(repr=False, compare=False)

    @cached_property
    def joints(self) -> Mapping[str, Mapping[str, Quantity]]:
        """The force and moment on the first part of each joint, in the position in which it is drawn."""
        model, values = self._evaluation.model, self._evaluation.machine.components
        names = ("Fx", "Fy", "Fz", "Mx", "My", "Mz", "F") if model.spatial else ("Fx", "Fy", "Mz", "F")
        with np.errstate(all="ignore"):
            return {
                joint: {
                    n: Quantity(
                        float(self._evaluation.steady(values.of(joint, n))), MOMENT if n[0] == "M" else FORCE
                    )
                    for n in names
                }
                for joint, component in model.joints.items()
                if component.holds
            }

    @cached_property
    def stiffness(self) -> Mapping[str, Give]:
        """For each detail of the type `stiffness`."""
        evaluation, found = self._evaluation, {}
        with np.errstate(all="ignore"):
            for name, detail in evaluation.model.details.items():
                solved, member = evaluation.machine.find(name)
                if isinstance(solved, SolvedDetails) and detail.family.behaves_as(STIFFNESS):
                    gives = {
                        part: float(evaluation.steady(each)) for part, each in solved.gives[member].items()
                    }
                    total = np.float64(sum(gives.values()))
                    shares = {
                        part: float(gives[part] / total)
                        for part in sorted(gives, key=gives.__getitem__, reverse=True)
                    }
                    found[name] = Give(
                        Quantity(float(1 / total), LINE_LOAD), {k: v for k, v in shares.items() if v > 1e-9}
                    )
        return found

    @cached_property
    def comparisons(self) -> Mapping[str, Compared]:
        with np.errstate(all="ignore"):
            return compared(self._evaluation.outputs)

    @cached_property
    def capacity(self) -> Capacity | None:
        """Of a press whose process force has a profile."""
        with np.errstate(all="ignore"):
            return capacity(self._evaluation)

    def to_dict(self) -> dict[str, Any]:
        return {
            "comparisons": {name: each.to_dict() for name, each in self.comparisons.items()},
            "stiffness": {
                name: give.stiffness.to_dict() | {"shares": give.shares}
                for name, give in self.stiffness.items()
            },
            "outputs": {name: value.to_dict() for name, value in self.outputs.items()},
            "joints": {
                joint: {n: v.to_dict() for n, v in values.items()} for joint, values in self.joints.items()
            },
            "residual": self.residual if math.isfinite(self.residual) else None,
        }


@dataclass(frozen=True, repr=False)
class Result(InNotebook):
    """What `presscheck.check` found. `checks` are sorted worst first."""

    model: Model
    verdict: Verdict
    checks: tuple[Check, ...]
    cases: Mapping[str, CaseResult]
    warnings: tuple[Problem, ...]
    waivers_used: bool = True

    def __repr__(self) -> str:
        return f"<Result {self.verdict}: {len(self.checks)} checks of {self.model.title.en!r}>"

    @property
    def passed(self) -> bool:
        return EXIT_CODES[self.verdict] == 0

    @property
    def governing(self) -> Check | None:
        return self.checks[0] if self.checks else None

    @cached_property
    def worst(self) -> tuple[Check, ...]:
        """Each check once, in its worst load case."""
        found: dict[tuple[str, str], Check] = {}
        for check in self.checks:
            found.setdefault((check.component, check.rule), check)
        return tuple(found.values())

    @property
    def tally(self) -> Message:
        counts = Counter(check.status for check in self.worst)
        numbers = {"passed": counts["pass"], "waived": counts["waived"], "failed": counts["fail"]}
        return Message(
            "report.tally",
            checks=len(self.worst),
            cases=len(self.cases),
            open=counts["not_evaluated"],
            **numbers,
        )

    @cached_property
    def not_checked(self) -> tuple[Omitted, ...]:
        with np.errstate(all="ignore"):
            return omissions([evaluation_of(self, case) for case in self.cases])

    @cached_property
    def mass(self) -> Quantity:
        """Of the components whose mass is known."""
        with np.errstate(all="ignore"):
            evaluation = evaluation_of(self, next(iter(self.cases)))
            return Quantity(float(evaluation.steady(evaluation.machine.components.mass())), MASS)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """The JSON result."""
        return {
            "format": 1,
            "program": f"presscheck {VERSION}",
            "title": self.model.title.render(lang),
            "verdict": self.verdict,
            "cases": {name: case.to_dict() for name, case in self.cases.items()},
            "checks": [check.to_dict(lang) for check in self.checks],
            "mass": self.mass.to_dict(),
            "warnings": [
                {"file": each.file, "line": each.line, "text": each.summary(lang)} for each in self.warnings
            ],
            "not_checked": [
                {"components": list(o.components), "text": say(o.text, lang)} for o in self.not_checked
            ],
        }

    def to_pandas(self, lang: str = "en") -> Any:
        """A DataFrame with a row for each check in each load case, in the units of the JSON result."""
        rows = [
            (
                *(c.id, c.component, c.rule, say(c.title, lang), c.case, c.status),
                math.nan if c.utilisation is None else c.utilisation,
                *(math.nan if each is None else each.value for each in (c.demand, c.limit, c.angle)),
                c.limit and c.limit.unit,
                c.reason and say(c.reason, lang),
            )
            for c in self.checks
        ]
        names = (
            "id",
            "component",
            "rule",
            "title",
            "case",
            "status",
            "utilisation",
            "demand",
            "limit",
            "angle",
        )
        return load_pandas().DataFrame(rows, columns=[*names, "unit", "reason"])


def evaluation_of(result: Result, case: str) -> Evaluation:
    return result.cases[case]._evaluation


def values_of(result: Result) -> dict[str, ComponentValues]:
    """The solved values of each load case."""
    return {case: evaluation_of(result, case).machine.components for case in result.cases}
