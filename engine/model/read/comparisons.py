"""Reads what was simulated or measured elsewhere, to be set beside the calculation."""

import math
import re
from dataclasses import replace
from typing import Any

from ...errors import Text, located, refusal, unknown
from ...formulas.dimensions import require
from ...library.contracts import COMPARISON, GAUGE
from ...library.reading_definitions import check_name
from ...quantities.dimensions import NUMBER, STRESS, TRUTH, Dimension
from ...syntax.choices import require_choice
from ...syntax.document import Items, Mapping
from ...syntax.entries import NO_NAMES, Entry, fixed_value
from ...syntax.validation import block, scalar, subset, validate
from ..model import GROUND, Component, CrossCheck, Measurement
from .assembly import AssemblyReader
from .components import ComponentReader
from .context import Context
from .outputs import ResultNames
from .schema import ComparisonSchema

_TAKES = ("along", "sigma_1", "sigma_2", "von_mises")
# No metal is elastic beyond this, so a larger strain has lost its µm/m.
_LARGEST_STRAIN = 0.03
# That of steel.
_DEFAULT_POISSON = 0.3
# The grids of a rosette, and the angles in degrees that may lie between them.
_GRIDS = ("a", "b", "c")
_ROSETTES = ("45", "60")


class ComparisonReader:
    """Reads the entries under `comparisons` into `found`. Each is checked as a detail of the same name.

    `readings` come from a table: by load case, the cell under each heading.
    """

    def __init__(
        self,
        context: Context,
        components: ComponentReader,
        assembly: AssemblyReader,
        names: ResultNames,
        readings: dict[Text, Mapping],
    ) -> None:
        self._context = context
        self._reader = context.reader
        self._components = components
        self._parts = assembly.parts
        self._names = names
        self._readings = readings
        self.found: dict[str, CrossCheck] = {}
        # The machine's, then those of the comparisons.
        self.details = dict(assembly.details)

    def read(self) -> None:
        nodes = self._context.spec.comparisons
        self.found = self._context.read_each(nodes, self._comparison)
        known_headings = headings(nodes)
        for case, row in self._readings.items():
            with self._context.problems:
                self._context.known_case(case)
                for heading in row:
                    if heading not in known_headings:
                        raise unknown("comparison", heading, nodes)

    def _comparison(self, name: Text, node: object) -> CrossCheck:
        check_name(name)
        spec = validate(ComparisonSchema, node, name)
        formula = spec.of
        modulus = spec.E
        spot = spec.peak_of or ""
        if self._is_gauge(spec.of):
            formula = located(f"{spec.of}.sigma", spec.of.place)
            spot = spec.of
            if modulus is None:
                modulus = located(f"{spec.of}.E", spec.of.place)
        calculated = self._reader.formula(formula, self._names)
        require_choice(spec.take, _TAKES)
        if spec.peak_of and spec.peak_of not in self._parts:
            raise unknown("part", spec.peak_of, self._parts)
        typed_readings = self._by_case(name, spec.measured, spec.case) | self._from_table(name)
        simulated = self._simulated(name, spec, calculated)
        measured = {}
        for case, reading in typed_readings.items():
            measured[case] = self._measurement(name, reading, calculated, spec, modulus is not None)
        if not simulated and not measured:
            raise refusal("missing_key", name.place, key="measured", name=name)
        self.details[str(name)] = self._as_detail(name, block(node, name))
        return CrossCheck(
            calculated=calculated,
            when=self._optional_formula(spec.when, TRUTH),
            simulated=simulated,
            measured=measured,
            young=self._optional_formula(modulus, STRESS),
            poisson=self._number(spec.nu, _DEFAULT_POISSON),
            take=str(spec.take or "along"),
            spot=str(spot),
        )

    def _is_gauge(self, name: str) -> bool:
        return name in self.details and self.details[name].family.behaves_as(GAUGE)

    def _optional_formula(self, typed: Text | None, dimension: Dimension) -> Entry | None:
        if typed is None:
            return None
        return self._reader.formula(typed, self._names, dimension)

    def _number(self, typed: Text | None, default: float) -> float:
        if typed is None:
            return default
        return self._reader.constant(typed, NUMBER)

    def _as_detail(self, name: Text, node: Mapping) -> Component:
        """The component, without a place in the machine, that the rules on agreement apply to."""
        type_name = self._context.library.type_with[COMPARISON.name]
        given = subset(node, ["title", "tolerance"])
        given[located("type", name.place)] = located(type_name, name.place)
        detail, _ = self._components.read(name, given, "details", placed=False)
        return replace(detail, between=(GROUND, GROUND), points=("", ""))

    def _by_case(self, name: Text, node: object, case: Text | None) -> dict[str, object]:
        """A mapping names its load cases. Any other value is for `case`, or for the only one."""
        if node is None:
            return {}
        if isinstance(node, Mapping):
            return {self._context.known_case(key): value for key, value in node.items()}
        if case:
            return {self._context.known_case(case): node}
        first, *others = self._context.parameters.cases
        if others:
            raise refusal("missing_key", name.place, key="case", name=name)
        return {first: node}

    def _from_table(self, name: Text) -> dict[str, object]:
        """By load case, the cell under a comparison's name, or else the cells of its grids."""
        found = {}
        for case, row in self._readings.items():
            grids = Items()
            grids.place = row.place
            for grid in _GRIDS:
                if f"{name}_{grid}" in row:
                    grids.append(row[f"{name}_{grid}"])
            if name in row or grids:
                found[str(case)] = row.get(name, grids)
        return found

    def _simulated(self, name: Text, spec: ComparisonSchema, calculated: Entry) -> dict[str, float]:
        """By load case, in base units."""
        simulated = {}
        for case, node in self._by_case(name, spec.simulated, spec.case).items():
            simulated[case] = self._reader.constant(scalar(node, "simulated"), calculated.dimension)
        return simulated

    def _measurement(
        self, name: Text, node: object, calculated: Entry, spec: ComparisonSchema, has_modulus: bool
    ) -> Measurement:
        """A stress may be measured as strain. Any other result is measured as itself."""
        items = node if isinstance(node, list) else [node]
        entries = []
        for item in items:
            entries.append(self._reader.formula(_as_ratio(scalar(item, "measured")), NO_NAMES))
        is_one_stress = len(entries) == 1 and entries[0].dimension == STRESS
        if calculated.dimension == STRESS and not is_one_stress:
            return self._strains(name, entries, spec, has_modulus)
        if len(entries) != 1:
            raise refusal("needs_scalar", node, name="measured")
        (entry,) = entries
        require(entry.dimension, calculated.dimension, entry.text)
        return Measurement((fixed_value(entry),), entry.text)

    def _strains(
        self, name: Text, entries: list[Entry], spec: ComparisonSchema, has_modulus: bool
    ) -> Measurement:
        if spec.rosette is None:
            grid_count = 1
            angle = 0.0
        elif spec.rosette in _ROSETTES:
            grid_count = len(_GRIDS)
            angle = math.radians(int(spec.rosette))
        else:
            raise refusal("bad_rosette", name, name=name)
        if len(entries) != grid_count:
            raise refusal("bad_rosette", name, name=name)
        if not has_modulus:
            raise refusal("missing_key", name.place, key="E", name=name)
        gauge_factor = self._number(spec.gauge_factor, 1.0)
        for entry in entries:
            require(entry.dimension, NUMBER, entry.text)
            if not abs(fixed_value(entry)) <= _LARGEST_STRAIN * gauge_factor:
                raise refusal("strain_too_large", entry.text)
        strains = tuple(fixed_value(entry) / gauge_factor for entry in entries)
        typed = "; ".join(entry.text for entry in entries)
        return Measurement(strains, typed, is_strain=True, rosette=angle)


def _as_ratio(typed: Text) -> Text:
    """With microstrain spelt as a unit."""
    return located(re.sub("[µμu]ε", "um/m", typed), typed.place)


def headings(comparisons: dict[Text, Any]) -> list[Text]:
    """What a table of readings may have columns for: each comparison, and each grid of a rosette."""
    found = []
    for name in comparisons:
        found.append(name)
        for grid in _GRIDS:
            found.append(located(f"{name}_{grid}", name.place))
    return found
