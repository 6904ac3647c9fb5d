"""A model's parameters in one load case: for one design, or for many variants at once."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from ..formulas.evaluate import evaluate
from ..formulas.tree import Node, Number
from ..quantities.arrays import NAN, Value
from .model import Component, Model

# Among the fixed values, the factor on all loads.
LOAD_FACTOR = "*"


class Shifted(NamedTuple):
    """A fixed value that depends on the load case and on the value that it replaces."""

    shape: tuple[int, ...]
    apply: Callable[[str, Value], Value]


# By parameter, or by a size such as `boom.h`: what wins over every other definition of it.
Fixed = Mapping[str, Value | Shifted]


def _with_positions(value: Value | Shifted) -> Value | Shifted:
    """With one more axis, of length 1."""
    if not isinstance(value, Shifted):
        return np.expand_dims(value, -1) if np.ndim(value) else value

    def apply(case: str, old: Value) -> Value:
        without_positions = np.asarray(old)[..., 0] if np.ndim(old) else old
        return np.expand_dims(value.apply(case, without_positions), -1)

    return Shifted((*value.shape, 1), apply)


class Case:
    """The arrays in `fixed` have `axes` axes. A `moving` one has one more, the last, for the positions."""

    def __init__(self, model: Model, name: str, fixed: Fixed | None = None, *, moving: bool = False) -> None:
        self.model, self.name = model, name
        self._fixed = dict(fixed or {})
        if moving:
            self._fixed = {key: _with_positions(value) for key, value in self._fixed.items()}
        shapes = [getattr(value, "shape", ()) for value in self._fixed.values()]
        self.shape: tuple[int, ...] = np.broadcast_shapes((1,) * moving, *shapes)
        self.axes = len(self.shape)
        self.load_factor = self._replacing(LOAD_FACTOR, lambda: 1.0)
        self._values: dict[int, tuple[Node, Value]] = {}
        # And the coordinates that other points use.
        self.parameters: dict[str, Value] = dict.fromkeys(model.parameters.order, NAN)
        for key in model.parameters.order:
            self.parameters[key] = self._parameter_in_force(key)
        for key, entry in model.coordinates.items():
            self.parameters[key] = self.value(entry.tree)

    def _parameter_in_force(self, key: str) -> Value:
        return self._replacing(key, lambda: self.value(self.model.parameters.entry(key, self.name).tree))

    def _replacing(self, key: str, nominal: Callable[[], Value]) -> Value:
        value = self._fixed.get(key)
        if isinstance(value, Shifted):
            return value.apply(self.name, nominal())
        return nominal() if value is None else value

    def value(self, tree: Node) -> Value:
        """A formula of the model's parameters."""
        if isinstance(tree, Number):
            return tree.value
        if id(tree) not in self._values:
            self._values[id(tree)] = (tree, evaluate(tree, self._parameter))
        return self._values[id(tree)][1]

    def _parameter(self, name: str) -> Value:
        return self.parameters.get(name, NAN)

    def given(self, component: Component, name: str) -> Value:
        """One of the numbers that the model gives for a component."""
        tree = component.inputs[name].tree
        if not self._fixed:
            return self.value(tree)
        return self._replacing(f"{component.name}.{name}", lambda: self.value(tree))

    @property
    def closes_the_duty(self) -> bool:
        """What looks at the whole duty is checked once, in its last case."""
        duty = self.model.duty
        return duty is None or self.name == duty.cases[-1]

    def has_geometry_of(self, other: "Case") -> bool:
        """Whether the points and all that directs a joint's force are the same in another load case."""
        if self.model.motion:
            return False
        names = self.model.shaping_parameters & self.parameters.keys()
        return all(np.array_equal(self.parameters[name], other.parameters[name]) for name in names)
