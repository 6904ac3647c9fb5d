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

# Digits of a rosette's principal angle in rad. The rest is round-off.
_ANGLE_DIGITS = 12


class Principal(NamedTuple):
    """A rosette's principal stresses, and the angle from its first grid to the larger."""

    sigma_1: Quantity
    sigma_2: Quantity
    angle: Quantity


class Compared(NamedTuple):
    """One result in one load case, beside the values from elsewhere that the model gives for it."""

    calculated: Quantity
    simulated: Quantity | None
    measured: Quantity | None
    # Only where it was measured with a rosette.
    principal: Principal | None

    def deviation(self, other: Quantity | None) -> float | None:
        """Of the calculated value, as a share of the other."""
        if other is None or other.base == 0:
            return None
        return (self.calculated.base - other.base) / abs(other.base)

    def _with_deviation(self, other: Quantity | None) -> dict[str, object] | None:
        if other is None:
            return None
        deviation = self.deviation(other)
        if deviation is not None and not math.isfinite(deviation):
            deviation = None
        return other.to_dict() | {"deviation": deviation}

    def to_dict(self) -> dict[str, Any]:
        found = {
            "calculated": self.calculated.to_dict(),
            "simulated": self._with_deviation(self.simulated),
            "measured": self._with_deviation(self.measured),
        }
        if self.principal:
            found["sigma_1"] = self.principal.sigma_1.to_dict()
            found["sigma_2"] = self.principal.sigma_2.to_dict()
            found["angle"] = self.principal.angle.to_dict()
        return found


class _PlaneStress(NamedTuple):
    """The stresses are in MPa, as [variants]. The angle from the first grid to `sigma_1` is in rad."""

    sigma_1: Value
    sigma_2: Value
    angle: float


class _Measured(NamedTuple):
    """A reading as a value of the calculated kind, with the state of stress if it is a rosette's."""

    value: Value
    stress: _PlaneStress | None = None


def _rosette(reading: Measurement, young: Value, poisson: float) -> _PlaneStress:
    """By Mohr's circle of strain, in plane stress."""
    # Each of the three grids reads centre + cosine·cos(2α) + sine·sin(2α).
    doubled_angles = 2 * reading.rosette * np.arange(3)
    matrix = np.stack([np.ones(3), np.cos(doubled_angles), np.sin(doubled_angles)], 1)
    centre, cosine, sine = np.linalg.solve(matrix, reading.values)
    mean = young * centre / (1 - poisson)
    radius = young * math.hypot(cosine, sine) / (1 + poisson)
    # Adding zero turns -0.0 into 0.0.
    angle = round(math.atan2(sine, cosine) / 2, _ANGLE_DIGITS) + 0.0
    return _PlaneStress(mean + radius, mean - radius, angle)


def _taken(stress: _PlaneStress, take: str) -> Value:
    """The one stress that a comparison takes from a rosette, in MPa."""
    sigma_1, sigma_2, angle = stress
    choices = {
        "along": (sigma_1 + sigma_2) / 2 + (sigma_1 - sigma_2) / 2 * math.cos(2 * angle),
        "sigma_1": sigma_1,
        "sigma_2": sigma_2,
        "von_mises": np.sqrt(sigma_1**2 - sigma_1 * sigma_2 + sigma_2**2),
    }
    return choices[take]


def _measured(comparison: CrossCheck, outputs: Outputs) -> _Measured:
    reading = comparison.measured[outputs.machine.design.name]
    if not reading.is_strain or comparison.young is None:
        return _Measured(reading.values[0])
    young = evaluate(comparison.young.tree, outputs)
    if not reading.rosette:
        return _Measured(young * reading.values[0])
    stress = _rosette(reading, young, comparison.poisson)
    return _Measured(_taken(stress, comparison.take), stress)


def _applies(comparison: CrossCheck, outputs: Outputs) -> Value:
    """1, 0 or NaN, as [variants]: whether it has values for this load case, and its condition holds."""
    case = outputs.machine.design.name
    if case not in comparison.simulated and case not in comparison.measured:
        return 0.0
    if comparison.when is None:
        return 1.0
    return evaluate(comparison.when.tree, outputs)


def _as_drawn(value: Value) -> float:
    """Of one design, whose only axis is that of its positions."""
    return float(np.ravel(value)[0])


def _principal(stress: _PlaneStress) -> Principal:
    return Principal(
        sigma_1=Quantity(_as_drawn(stress.sigma_1), STRESS),
        sigma_2=Quantity(_as_drawn(stress.sigma_2), STRESS),
        angle=Quantity(stress.angle, ANGLE),
    )


def _side_by_side(comparison: CrossCheck, outputs: Outputs) -> Compared:
    case = outputs.machine.design.name
    dimension = comparison.calculated.dimension or NUMBER
    simulated = measured = principal = None
    if case in comparison.simulated:
        simulated = Quantity(_as_drawn(comparison.simulated[case]), dimension)
    if case in comparison.measured:
        value, stress = _measured(comparison, outputs)
        measured = Quantity(_as_drawn(value), dimension)
        if stress:
            principal = _principal(stress)
    calculated = Quantity(_as_drawn(evaluate(comparison.calculated.tree, outputs)), dimension)
    return Compared(calculated, simulated, measured, principal)


def compared(outputs: Outputs) -> dict[str, Compared]:
    """By name, the comparisons that have values for this load case and this design."""
    found = {}
    for name, comparison in outputs.model.comparisons.items():
        if _as_drawn(_applies(comparison, outputs)) != 0:
            found[name] = _side_by_side(comparison, outputs)
    return found


def is_compared(outputs: Outputs, name: str) -> Value:
    """1, 0 or NaN, as [variants]: whether the comparison of that name applies in this load case."""
    comparison = outputs.model.comparisons.get(name)
    if comparison is None:
        return NAN
    return _applies(comparison, outputs)


def deviation(outputs: Outputs, name: str) -> Value:
    """As [variants]: the larger of those from the simulated and the measured value, as a share of it."""
    comparison = outputs.model.comparisons.get(name)
    if comparison is None:
        return NAN
    case = outputs.machine.design.name
    others: list[Value] = []
    if case in comparison.simulated:
        others.append(comparison.simulated[case])
    if case in comparison.measured:
        others.append(_measured(comparison, outputs).value)
    calculated = evaluate(comparison.calculated.tree, outputs)
    if outputs.model.motion and np.ndim(calculated):
        calculated = np.asarray(calculated)[..., :1]
    shares: list[Value] = [0.0]
    for other in others:
        share = divide(np.abs(calculated - other), np.abs(other))
        shares.append(where(calculated == other, 0.0, share))
    return largest(shares)
