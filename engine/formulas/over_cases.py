"""Functions of a value in several load cases: those of the duty, or all."""

from collections.abc import Iterable

from ..quantities.arrays import Value, largest, smallest, snap, where
from .evaluate import Lookup
from .over_stroke import over_stroke
from .tree import Call


def over_cases(call: Call, cases: Iterable[tuple[Lookup, Value | None]]) -> Value:
    """Each case comes with its driving angles, and counts with all its positions."""
    ends = [
        [over_stroke(Call(name, call.terms), lookup, angles) for name in ("stroke_min", "stroke_max")]
        for lookup, angles in cases
    ]
    low, high = smallest([each[0] for each in ends]), largest([each[1] for each in ends])
    if call.function in ("amplitude", "mean"):
        return snap((high - low if call.function == "amplitude" else high + low) / 2, 1e-12 * abs(high))
    return low if call.function.endswith("min") else high


def worse_side(call: Call, sides: list[Value]) -> Value:
    """Of what `over_cases` gave just before and just after a point."""
    if call.function == "mean":
        high, low = largest(sides), smallest(sides)
        return where(high >= -low, high, low)
    return smallest(sides) if call.function.endswith("min") else largest(sides)
