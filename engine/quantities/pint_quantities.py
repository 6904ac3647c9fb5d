"""Takes over quantities from any of pint's registries, without importing pint."""

import math
from typing import Any, Protocol, runtime_checkable

from ..errors import InputError, problem
from .dimensions import ANGLE, FORCE, KINDS, LENGTH, MASS, MOMENT
from .display import Quantity
from .units import ONE, Unit

# What a registry may reduce its units to, by the names that pint's own and ours have for that.
_ROOT_UNITS = {
    **dict.fromkeys(("meter", "metre", "m"), Unit(1e3, LENGTH)),
    **dict.fromkeys(("gram", "g"), Unit(1e-6, MASS)),
    **dict.fromkeys(("kilogram", "kg"), Unit(1e-3, MASS)),
    **dict.fromkeys(("second", "s"), Unit(1.0, KINDS["time"])),
    **dict.fromkeys(("radian", "rad"), Unit(1.0, ANGLE)),
    **dict.fromkeys(("newton", "N"), Unit(1.0, FORCE)),
    "count": ONE,
}
# In pint these hold 2π rad. Here a speed counts turns.
_TURNS = {"revolutions_per_minute", "revolutions_per_second", "turn"}


@runtime_checkable
class PintQuantity(Protocol):
    """What tells a `pint.Quantity` from other values."""

    def to_root_units(self) -> Any: ...

    def unit_items(self) -> Any: ...


def quantity_from(given: PintQuantity) -> Quantity:
    """The same value as one of ours."""
    root = given.to_root_units()
    unit = ONE
    for name, power in root.unit_items():
        if name not in _ROOT_UNITS:
            raise _unusable(given)
        unit = unit.times(_ROOT_UNITS[name], float(power))
    if getattr(root.magnitude, "ndim", 0) or isinstance(root.magnitude, complex):
        raise _unusable(given)
    base = float(root.magnitude) * unit.factor
    names = {name for name, _ in given.unit_items()}
    if unit.dimension == KINDS["angular_speed"] and not _TURNS.isdisjoint(names):
        return Quantity(base / math.tau, KINDS["speed"])
    if unit.dimension == MOMENT and not _has_lever(root, names):
        return Quantity(base, KINDS["energy"])
    return Quantity(base, unit.dimension)


def _has_lever(like: Any, names: set[str]) -> bool:
    """Whether one of the units is a length, which tells a moment in N·m from an energy in J."""
    of_its_registry = type(like)
    return any(of_its_registry(1, name).check("[length]") for name in names)


def _unusable(given: PintQuantity) -> InputError:
    return InputError([problem("overrides.pint_kind", value=str(given))])
