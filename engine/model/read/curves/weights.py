"""A press's force is often given as a mass, in tonnes or pounds. It is never read so without a word."""

import math
import re

from ....quantities.dimensions import KINDS
from ....quantities.units import Unit
from ....syntax.headings import unit_in

_GRAVITY = Unit(9806.65, KINDS["acceleration"])
# Tons of no certain size, which no model knows as a unit.
TONS = re.compile(r"(?<![^\W_])(?:tons?|tonf|tonnes?|tonnen|to(?=[\])]|$))(?!\w)", re.IGNORECASE)
# The factors of a mass and of its weight are each rounded.
_SAME_FACTOR = 1e-6


def weight_of(spelling: str) -> Unit | None:
    """The unit times gravity. None for g, which in a measurement is an acceleration."""
    unit = unit_in(spelling)
    if unit is None or spelling in ("g", "mg"):
        return None
    return unit.times(_GRAVITY)


def is_weight_of(force: str, mass: str) -> bool:
    """As tf is of t, and lbf of lbs."""
    stated = unit_in(force)
    if TONS.fullmatch(mass) and stated in (unit_in("tf"), unit_in("US_tonf")):
        return True
    weight = weight_of(mass)
    if stated is None or weight is None or stated.dimension != weight.dimension:
        return False
    return math.isclose(stated.factor, weight.factor, rel_tol=_SAME_FACTOR)
