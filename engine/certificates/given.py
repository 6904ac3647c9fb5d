"""A component's values over all load cases, in the form in which a certificate states them.

That form is a text, or `{"range": [least, greatest]}` (one quantity where all cases agree),
or `{"list": [...]}` of such ranges.
"""

from collections.abc import Mapping

from ..derivation.inputs import Inputs
from ..model.model import Component
from ..model.values import ComponentValues
from ..quantities.dimensions import NUMBER, Dimension
from ..quantities.display import Quantity
from .dossier import Json


class AllCases:
    """The inputs of a model in each of its load cases."""

    def __init__(self, cases: Mapping[str, ComponentValues]) -> None:
        self.inputs = {case: Inputs(cases, case) for case in cases}
        self.first = next(iter(self.inputs.values()))
        self.model = self.first.model

    def extremes(self, component: Component, name: str, dimension: Dimension | None = None) -> Json:
        numbers = [each.of(component.name, name) for each in self.inputs.values()]
        dimension = dimension or component.family.dimensions[name] or NUMBER
        ends = [min(numbers), max(numbers)] if min(numbers) < max(numbers) else numbers[:1]
        return {"range": [Quantity(number, dimension).to_dict() for number in ends]}

    def given(self, component: Component) -> dict[str, Json]:
        """The numbers that the model gives for its type and section."""
        family, found = component.family, {}
        for name in family.declared.parameters:
            if name in family.lengths:
                items = [f"{name}_{index + 1}" for index in range(family.lengths[name])]
                found[name] = {"list": [self.extremes(component, item) for item in items]}
            elif name in component.inputs:
                found[name] = self.extremes(component, name)
        return found
