"""Calculated, simulated and measured values side by side."""

import math
from typing import Any, NamedTuple

import numpy as np

from ..formulas.evaluate import evaluate
from ..model.model import CrossCheck, Measurement
from ..quantities.arrays import NAN, Value, divide, largest, where
from ..quantities.dimensions import ANGLE, NUMBER, STRESS
from ..quantities.display import Quantity
from .outputs import Outputs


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


def _rosette(reading: Measurement, young: Value, poisson: float) -> tuple[Value, Value, float]:
    """By Mohr's circle of strain, in plane stress."""
    angles = 2 * reading.rosette * np.arange(3)
    centre, cosine, sine = np.linalg.solve(
        np.stack([np.ones(3), np.cos(angles), np.sin(angles)], 1), reading.values
    )
    mean, radius = young * centre / (1 - poisson), young * math.hypot(cosine, sine) / (1 + poisson)
    return mean + radius, mean - radius, round(math.atan2(sine, cosine) / 2, 12) + 0.0


def _measured(comparison: CrossCheck, outputs: Outputs) -> tuple[Value, tuple[Value, Value, float] | None]:
    reading = comparison.measured[outputs.machine.design.name]
    if not reading.is_strain or comparison.young is None:
        return reading.values[0], None
    young = evaluate(comparison.young.tree, outputs)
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


def _holds(comparison: CrossCheck, outputs: Outputs) -> Value:
    if outputs.machine.design.name not in comparison.simulated | comparison.measured:
        return 0.0
    return evaluate(comparison.when.tree, outputs) if comparison.when else 1.0


def _as_drawn(value: Value) -> float:
    """Of one design, whose only axis is that of its positions."""
    return float(np.ravel(value)[0])


def compared(outputs: Outputs) -> dict[str, Compared]:
    """Those that have values for this load case and this design."""
    found, case = {}, outputs.machine.design.name

    def quantity(value: Value, dimension: Any) -> Quantity:
        return Quantity(float(_as_drawn(value)), dimension or NUMBER)

    for name, each in outputs.model.comparisons.items():
        if _as_drawn(_holds(each, outputs)) != 0:
            kind = each.calculated.dimension
            measured, principal = _measured(each, outputs) if case in each.measured else (None, None)
            found[name] = Compared(
                quantity(evaluate(each.calculated.tree, outputs), kind),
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


def is_compared(outputs: Outputs, name: str) -> Value:
    comparison = outputs.model.comparisons.get(name)
    return _holds(comparison, outputs) if comparison else NAN


def deviation(outputs: Outputs, name: str) -> Value:
    """The larger of those from the simulated and the measured value, as a share of that value."""
    comparison, case = outputs.model.comparisons.get(name), outputs.machine.design.name
    if comparison is None:
        return NAN
    others: list[Value] = []
    if case in comparison.simulated:
        others.append(comparison.simulated[case])
    if case in comparison.measured:
        others.append(_measured(comparison, outputs)[0])
    value = evaluate(comparison.calculated.tree, outputs)
    if outputs.model.motion and np.ndim(value):
        value = np.asarray(value)[..., :1]
    shares = [where(value == other, 0.0, divide(abs(value - other), abs(other))) for other in others]
    return largest([0.0, *shares])
