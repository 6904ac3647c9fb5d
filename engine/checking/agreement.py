"""Calculated, simulated and measured values side by side, and the peak of a part's FE model."""

import math
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..formulas.evaluate import evaluate
from ..model.model import Comparison, Component, Reading
from ..quantities.arrays import NAN, Value, divide, largest, where
from ..quantities.dimensions import ANGLE, NUMBER, STRESS
from ..quantities.display import Quantity

if TYPE_CHECKING:
    from .evaluation import Evaluation


class Compared(NamedTuple):
    calculated: Quantity
    simulated: Quantity | None
    measured: Quantity | None
    # A rosette's principal stresses, and the angle from its first grid to the larger.
    principal: tuple[Quantity, Quantity, Quantity] | None

    def deviation(self, other: Quantity | None) -> float | None:
        """Of the calculated value, as a share of the other."""
        return (self.calculated.base - other.base) / abs(other.base) if other and other.base else None

    def to_dict(self) -> dict[str, Any]:
        found: dict[str, Any] = {"calculated": self.calculated.to_dict()}
        for name, value in (("simulated", self.simulated), ("measured", self.measured)):
            deviation = self.deviation(value)
            known = deviation is not None and math.isfinite(deviation)
            found[name] = value and value.to_dict() | {"deviation": deviation if known else None}
        names = ("sigma_1", "sigma_2", "angle")
        return found | {
            name: value.to_dict() for name, value in zip(names, self.principal or (), strict=False)
        }


def _rosette(reading: Reading, young: Value, poisson: float) -> tuple[Value, Value, float]:
    """By Mohr's circle of strain, in plane stress."""
    angles = 2 * reading.rosette * np.arange(3)
    centre, cosine, sine = np.linalg.solve(
        np.stack([np.ones(3), np.cos(angles), np.sin(angles)], 1), reading.values
    )
    mean, radius = young * centre / (1 - poisson), young * math.hypot(cosine, sine) / (1 + poisson)
    return mean + radius, mean - radius, round(math.atan2(sine, cosine) / 2, 12) + 0.0


def _measured(
    comparison: Comparison, evaluation: "Evaluation"
) -> tuple[Value, tuple[Value, Value, float] | None]:
    reading = comparison.measured[evaluation.case]
    if not reading.is_strain or comparison.young is None:
        return reading.values[0], None
    young = evaluate(comparison.young.tree, evaluation)
    if not reading.rosette:
        return young * reading.values[0], None
    first, second, angle = principal = _rosette(reading, young, comparison.poisson)
    along = (first + second) / 2 + (first - second) / 2 * math.cos(2 * angle)
    taken = {
        "along": along,
        "sigma_1": first,
        "sigma_2": second,
        "von_mises": np.sqrt(first**2 - first * second + second**2),
    }
    return taken[comparison.take], principal


def _holds(comparison: Comparison, evaluation: "Evaluation") -> Value:
    if evaluation.case not in comparison.simulated | comparison.measured:
        return 0.0
    return evaluate(comparison.when.tree, evaluation) if comparison.when else 1.0


def compared(evaluation: "Evaluation") -> dict[str, Compared]:
    """Those that have values for this load case and this design."""
    found, case = {}, evaluation.case

    def quantity(value: Value, dimension: Any) -> Quantity:
        return Quantity(float(evaluation.steady(value)), dimension or NUMBER)

    for name, each in evaluation.model.comparisons.items():
        if evaluation.steady(_holds(each, evaluation)) != 0:
            kind = each.calculated.dimension
            measured, principal = _measured(each, evaluation) if case in each.measured else (None, None)
            found[name] = Compared(
                quantity(evaluate(each.calculated.tree, evaluation), kind),
                quantity(each.simulated[case], kind) if case in each.simulated else None,
                None if measured is None else quantity(measured, kind),
                principal
                and (
                    quantity(principal[0], STRESS),
                    quantity(principal[1], STRESS),
                    quantity(principal[2], ANGLE),
                ),
            )
    return found


def from_outside(evaluation: "Evaluation", name: str, detail: Component) -> Value:
    """The results of details that rest on more than the statics."""
    if name == "peak":
        return _peak(evaluation, detail)
    comparison, case = evaluation.model.comparisons.get(detail.name), evaluation.case
    if comparison is None or name == "compared":
        return _holds(comparison, evaluation) if comparison else NAN
    others = [comparison.simulated[case]] if case in comparison.simulated else []
    others += [_measured(comparison, evaluation)[0]] if case in comparison.measured else []
    value = evaluate(comparison.calculated.tree, evaluation)
    value = value[..., :1] if evaluation.drawn and np.ndim(value) else value
    return largest(
        [0.0, *(where(value == other, 0.0, divide(abs(value - other), abs(other))) for other in others)]
    )


def _peak(evaluation: "Evaluation", plate: Component) -> Value:
    """Only for one design in one position. Where it cannot be had, the check says why."""
    from ..fe.flat_part import Reading as PartReading
    from ..fe.refinement import refine

    if evaluation.design.axes:
        return NAN
    try:
        return refine(PartReading(evaluation.statics, plate.between[0], ()).problem(), plate.name).peak
    except InputError as error:
        evaluation.design.excuses["peak"] = error.problems[0].message
        return NAN
