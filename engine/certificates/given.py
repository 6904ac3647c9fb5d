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
        """The range of one of its values. The dimension is that of its family, unless one is given."""
        numbers = [inputs.of(component.name, name) for inputs in self.inputs.values()]
        dimension = dimension or component.family.dimensions[name] or NUMBER
        least, greatest = min(numbers), max(numbers)
        ends = [least, greatest] if least < greatest else numbers[:1]
        return {"range": [Quantity(number, dimension).to_dict() for number in ends]}

    def given(self, component: Component) -> dict[str, Json]:
        """The numbers that the model gives for its type and section."""
        family = component.family
        found = {}
        for name in family.declared.parameters:
            if name in family.lengths:
                items = []
                for number in range(1, family.lengths[name] + 1):
                    items.append(self.extremes(component, f"{name}_{number}"))
                found[name] = {"list": items}
            elif name in component.inputs:
                found[name] = self.extremes(component, name)
        return found
