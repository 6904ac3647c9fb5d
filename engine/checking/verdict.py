"""The one verdict, on arrays: for a single design and for a million variants alike."""

from collections.abc import Callable, Container, Iterator, Sequence
from enum import IntEnum
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from ..mechanics import diagnostics
from ..model.model import Model, Waiver
from ..quantities.arrays import Array, Value, spread
from ..texts import Message
from .evaluation import Evaluation

# A utilisation of exactly 1 must not fail by round-off.
FULL = 1 + 1e-12


class Grade(IntEnum):
    """A verdict as it stands in an array."""

    PASS = 0
    PASS_WITH_WAIVERS = 1
    FAIL = 2
    INCOMPLETE = 3
    # The variant cannot be built, or cannot stand. A single design is refused for that.
    INVALID = 4


VERDICTS = tuple(grade.name.lower() for grade in Grade)


class Gap(NamedTuple):
    """Something that stands in the way of a pass although no rule fails."""

    rule: str
    components: list[str]
    # [component, variants]
    where: Array
    reason: Message


class Margin(NamedTuple):
    """One rule or gap on one family in one case, in its worst position."""

    ids: list[str]
    case: str
    # [member, variants]: -inf where it does not apply, and NaN where it is unknown.
    utilisation: Array
    # 1, or by member what a waiver accepts.
    allowed: Value

    @property
    def share(self) -> Array:
        """The utilisation over what is allowed."""
        return self.utilisation / self.allowed if np.ndim(self.allowed) else self.utilisation


def waivers_in(model: Model, case: str) -> dict[str, Waiver]:
    """By check. Of several for one check, the narrowest holds."""
    widest_first = sorted(model.waivers, key=lambda waiver: -waiver.up_to)
    return {str(waiver.check): waiver for waiver in widest_first if waiver.covers(case)}


def gaps_of(evaluation: Evaluation) -> Iterator[Gap]:
    machine, axes = evaluation.machine, evaluation.design.axes
    for values, bare in evaluation.uncovered():
        yield Gap("coverage", [each.name for each in values.members], bare, Message("notes.no_rule"))
    unsolved = {
        "split_unknown": diagnostics.by_owner(machine, diagnostics.open_columns(machine)),
        "jammed": machine.statics.jammed.items(),
    }
    for reason, found in unsolved.items():
        for element, flags in found:
            yield Gap(
                "equilibrium", [each.name for each in element.members], flags, Message(f"notes.{reason}")
            )
    if lacking := diagnostics.without_stiffness(machine):
        where = spread(~machine.statics.solution.good, (len(lacking),), axes) > 0
        yield Gap("equilibrium", lacking, where, Message("notes.stiffness_unknown"))
    for name, value in evaluation.outputs.named.items():
        as_drawn = np.asarray(value)[..., :1] if evaluation.drawn and np.ndim(value) else value
        if np.isnan(as_drawn).any():
            yield Gap(
                "output",
                [name],
                spread(np.isnan(as_drawn), (1,), axes) > 0,
                Message("notes.output_undefined"),
            )


def _margins_of(evaluation: Evaluation, waivers: dict[str, Waiver], gaps: list[Gap]) -> Iterator[Margin]:
    for outcome in evaluation.outcomes:
        if outcome.applies.any():
            ids = [f"{member.name}.{outcome.rule.id}" for member in outcome.values.members]
            allowed: Value = 1.0
            if waivers and not waivers.keys().isdisjoint(ids):
                limits = [waivers[each].up_to if each in waivers else 1.0 for each in ids]
                allowed = np.reshape(limits, (-1, *(1,) * len(evaluation.shape)))
            worst = evaluation.worst(outcome.values.by_member(outcome.ranked), allowed * FULL)
            yield Margin(ids, evaluation.case, worst, allowed)
    for gap in gaps:
        if gap.where.any():
            ids = [f"{name}.{gap.rule}" for name in gap.components]
            yield Margin(ids, evaluation.case, evaluation.worst(np.where(gap.where, np.nan, -np.inf)), 1.0)


def folded(combine: Callable[[Value, Value], Value], values: Sequence[Value], start: Value) -> Value:
    """Small arrays first: most checks depend on few of the axes of a grid."""
    by_shape: dict[tuple[int, ...], Value] = {}
    for value in values:
        shape = np.shape(value)
        by_shape[shape] = combine(by_shape[shape], value) if shape in by_shape else value
    return reduce(combine, sorted(by_shape.values(), key=np.size), start)


def is_chosen(check: str, chosen: Container[str]) -> bool:
    """`chosen` names components and checks. An empty one stands for all."""
    return not chosen or check in chosen or check.partition(".")[0] in chosen


class Judgement:
    """All checks of some load cases. Its values have the axes of the variants."""

    def __init__(self, evaluations: list[Evaluation], *, waivers: bool) -> None:
        self.waivers: dict[str, dict[str, Waiver]] = {}
        self.gaps: dict[str, list[Gap]] = {}
        self.margins: list[Margin] = []
        for evaluation in evaluations:
            case = evaluation.case
            self.waivers[case] = waivers_in(evaluation.model, case) if waivers else {}
            self.gaps[case] = list(gaps_of(evaluation))
            self.margins += _margins_of(evaluation, self.waivers[case], self.gaps[case])

    def _highest(
        self, of: Callable[[Margin], Array], combine: np.ufunc, chosen: Container[str] = ()
    ) -> Value:
        tops = []
        for margin in self.margins:
            values = of(margin)
            if chosen:
                values = values[[is_chosen(each, chosen) for each in margin.ids]]
            if len(values):
                tops.append(values[0] if len(values) == 1 else combine.reduce(values))
        return folded(combine, tops, -np.inf)

    def ratio(self, chosen: Container[str] = ()) -> Value:
        """The highest utilisation over what is allowed. It is infinite with an open check, or with none."""
        worst = self._highest(lambda margin: margin.share, np.maximum, chosen)
        return np.where(worst > -np.inf, worst, np.inf)

    @cached_property
    def utilisation(self) -> Value:
        """The highest that is known."""
        return self._highest(lambda margin: margin.utilisation, np.fmax)

    @cached_property
    def grades(self) -> Array:
        """A failure counts before an open check, and that before a waiver."""
        passing: Value = np.int8(Grade.PASS)
        if any(np.ndim(margin.allowed) for margin in self.margins):
            passing = np.where(self.utilisation > FULL, np.int8(Grade.PASS_WITH_WAIVERS), passing)
        grades = np.where(self.ratio() <= FULL, passing, np.int8(Grade.INCOMPLETE))
        fails = self._highest(lambda margin: margin.share, np.fmax) > FULL
        return np.where(fails, np.int8(Grade.FAIL), grades)
