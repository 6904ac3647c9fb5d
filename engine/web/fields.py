"""A field for each parameter, and the values that its slider steps through."""

import math
from functools import lru_cache
from typing import Any

from ..checking.result import Result, evaluation_of
from ..derivation.traces import Traces
from ..errors import located
from ..formulas.tree import Number, names_in
from ..library.tolerances import split_tolerance
from ..model.model import Model
from ..quantities.dimensions import NUMBER
from ..quantities.display import Display, Quantity
from ..quantities.numbers import Mark, exact
from ..reporting.figures.svg import round_step
from ..texts import say
from .editing import node_at, route_to

MOST_FIELDS = 200
_MOST_CASES = 4


@lru_cache(maxsize=100 * MOST_FIELDS)
def typed(value: float, unit: str, decimal: Mark | None) -> str:
    """A number as the model's file would have it."""
    number = exact(float(f"{value:.10g}"))
    return f"{number.replace('.', ',') if decimal == 'comma' else number} {unit}".removesuffix(" 1").strip()


def text_of(model: Model, name: str, case: str) -> str | None:
    """As typed, with its tolerance."""
    parameters, document = model.parameters, model.origin.document
    for key, overridden in model.origin.overrides:
        if key == name:
            return str(overridden)
    if route := route_to(document, name, case):
        return str(node_at(document, route))
    entry = (parameters.cases.get(case, {}) if case else parameters.base).get(name)
    chosen = parameters.designations.get(name)
    entry = chosen.entry if chosen else entry
    return str(entry.text) if entry else None


@lru_cache(maxsize=MOST_FIELDS)
def _steps(middle: float) -> tuple[float, ...]:
    """Round values up to twice the middle, and about zero to either side."""
    step = round_step(abs(middle) / 40) if middle else 1.0
    count = math.ceil(2 * abs(middle) / step) if middle else 50
    values = (
        math.copysign(k * step, middle) if middle else k for k in range(1 if middle else -50, count + 1)
    )
    return tuple(float(f"{value:.10g}") for value in values)


def _bare(text: str) -> str:
    return "".join(text.split()).replace(",", ".").replace("−", "-").replace("deg", "°")


class Fields:
    def __init__(self, result: Result, saved: Model | None, case: str | None, display: Display) -> None:
        self.result, self.model, self.saved, self.display = result, result.model, saved, display
        cases = list(result.cases)
        self.cases = [case] if case else cases if len(cases) <= _MOST_CASES else [result.checks[0].case]

    def all(self) -> list[dict[str, Any]]:
        parameters, places = self.model.parameters, []
        for name in parameters.keys:
            own = {case: table[name] for case, table in parameters.cases.items() if name in table}
            replaced = len(own) == len(parameters.cases) and not any(
                name in names_in(entry.tree) for entry in own.values()
            )
            places += [(name, "")] * (not replaced) + [(name, case) for case in self.cases if case in own]
        return [self._field(name, case) for name, case in places[:MOST_FIELDS]]

    def _field(self, name: str, case: str) -> dict[str, Any]:
        parameters, text = self.model.parameters, text_of(self.model, name, case) or ""
        before = text_of(self.saved, name, case) if self.saved else text
        chosen = parameters.designations.get(name)
        entries = [chosen.entry] if chosen else parameters.layers(name, case or self.cases[0])
        title = next((entry.title for entry in entries if entry.title), "")
        stops, position, understood = self._names(name) if chosen else self._numbers(name, case, text)
        return {
            "name": name,
            "case": case,
            "title": say(title, self.display.lang),
            "text": text,
            "saved": before if before != text else None,
            "understood": understood,
            "stops": stops,
            "position": position,
        }

    def _names(self, name: str) -> tuple[list[str], int, str]:
        chosen, library = self.model.parameters.designations[name], self.model.library
        text = chosen.entry.text
        catalogue = library.catalogues[chosen.catalogue]
        current, names = catalogue.find(text), catalogue.alternatives(text)
        names += [current.name] * (current.name not in names)
        return names, names.index(current.name), ""

    def _numbers(self, name: str, case: str, text: str) -> tuple[list[str], int, str]:
        parameters, traces = self.model.parameters, Traces(evaluation_of(self.result, case or self.cases[0]))
        entry = parameters.overrides.get(name) or (parameters.cases[case] if case else parameters.base)[name]
        design, tree = traces.evaluation.design, entry.tree
        number = design.parameters[name] if case or name in parameters.overrides else design.value(tree)
        quantity = Quantity(traces.number(number), parameters.dimensions[name] or NUMBER)
        shown = self.display.quantity(quantity, 6)
        if not math.isfinite(quantity.base):
            return [text], 0, shown
        unit = (isinstance(tree, Number) and tree.unit) or self.display.unit(quantity.dimension)
        value = float(f"{quantity.to(unit):.10g}")
        values = sorted({*_steps(self._middle(name, case, unit, value)), value})
        tolerance = split_tolerance(located(text, entry.text.place))[1] or ""
        stops = [
            text if each == value else f"{typed(each, unit, self.model.decimal)} {tolerance}".strip()
            for each in values
        ]
        return stops, values.index(value), "" if _bare(shown) == _bare(text) else shown

    def _middle(self, name: str, case: str, unit: str, value: float) -> float:
        """The saved value, so that the slider's scale holds still, unless the value has left that scale."""
        old = self.saved and self.saved.parameters
        entry = old and (old.cases.get(case, {}) if case else old.base).get(name)
        dimension = self.model.parameters.dimensions[name] or NUMBER
        if entry and isinstance(entry.tree, Number) and (entry.dimension or dimension) == dimension:
            middle = Quantity(entry.tree.value, dimension).to(unit)
            steps = _steps(middle)
            if min(*steps, 0) <= value <= max(*steps, 0):
                return middle
        return value
