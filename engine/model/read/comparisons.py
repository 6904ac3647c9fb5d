"""Reads what was simulated or measured elsewhere, to be set beside the calculation."""

import math
import re
from dataclasses import dataclass, field, replace
from typing import Any

from ...errors import Text, located, refusal, unknown
from ...formulas.dimensions import require
from ...library.contracts import COMPARISON, GAUGE
from ...library.reading_definitions import check_name
from ...quantities.dimensions import NUMBER, STRESS, TRUTH
from ...syntax.document import Items, Mapping, mapping_of
from ...syntax.entries import NO_NAMES, Entry, fixed_value
from ...syntax.validation import scalar, validate
from ..model import GROUND, CrossCheck, Measurement
from .assembly import AssemblyReader
from .outputs import ResultNames
from .schema import ComparisonSchema

_TAKES = ("along", "sigma_1", "sigma_2", "von_mises")
# No metal is elastic beyond this, so a larger strain has lost its µm/m.
_LARGEST_STRAIN = 0.03
_GRIDS = ("a", "b", "c")


@dataclass
class ComparisonReader:
    assembly: AssemblyReader
    names: ResultNames
    # From a table: by load case, the cell under each heading.
    table: dict[Text, Any]
    found: dict[str, CrossCheck] = field(default_factory=dict)

    def read(self, nodes: dict[Text, Any]) -> None:
        problems = self.assembly.reader.problems
        for name, node in nodes.items():
            with problems:
                self._read(name, node)
        for case, row in self.table.items():
            with problems:
                self._known_case(case)
                for heading in (each for each in row if each not in headings(nodes)):
                    raise unknown("comparison", heading, nodes)

    def _known_case(self, case: Text) -> str:
        if case not in self.assembly.components.parameters.cases:
            raise unknown("case", case, self.assembly.components.parameters.cases)
        return str(case)

    def _read(self, name: Text, node: Any) -> None:
        check_name(name)
        spec, assembly = validate(ComparisonSchema, node, name), self.assembly
        reader, gauge = assembly.reader, assembly.details.get(spec.of)
        is_gauge = gauge is not None and gauge.family.behaves_as(GAUGE)
        calculated = reader.formula(
            located(f"{spec.of}.sigma", spec.of.place) if is_gauge else spec.of, self.names
        )
        young = spec.E or (located(f"{spec.of}.E", spec.of.place) if is_gauge else None)
        if spec.take and spec.take not in _TAKES:
            raise unknown("choice", spec.take, _TAKES)
        if spec.peak_of and spec.peak_of not in assembly.parts:
            raise unknown("part", spec.peak_of, assembly.parts)
        measured = self._by_case(name, spec.measured, spec.case)
        for case, row in self.table.items():
            grids = Items(row[f"{name}_{grid}"] for grid in _GRIDS if f"{name}_{grid}" in row)
            grids.place = row.place
            if name in row or grids:
                measured[str(case)] = row.get(name, grids)
        simulated = {
            case: fixed_value(reader.formula(scalar(value, "simulated"), NO_NAMES, calculated.dimension))
            for case, value in self._by_case(name, spec.simulated, spec.case).items()
        }
        readings = {
            case: self._reading(name, value, calculated, spec, young is not None)
            for case, value in measured.items()
        }
        if not (simulated or readings):
            raise refusal("missing_key", name.place, key="measured", name=name)
        own = {key: value for key, value in node.items() if key in ("title", "tolerance")}
        typed = mapping_of(
            own
            | {
                located("type", name.place): located(
                    assembly.components.library.type_with[COMPARISON.name], name.place
                )
            },
            node.place,
        )
        component, _ = assembly.components.read(name, typed, "details", placed=False)
        assembly.details[str(name)] = replace(component, between=(GROUND, GROUND), points=("", ""))
        self.found[str(name)] = CrossCheck(
            calculated,
            reader.formula(spec.when, self.names, TRUTH) if spec.when else None,
            simulated,
            readings,
            reader.formula(young, self.names, STRESS) if young else None,
            reader.constant(spec.nu, NUMBER) if spec.nu else 0.3,
            str(spec.take or "along"),
            str(spec.of if is_gauge else spec.peak_of or ""),
        )

    def _by_case(self, name: Text, node: Any, case: Text | None) -> dict[str, Any]:
        cases = self.assembly.components.parameters.cases
        if isinstance(node, Mapping):
            return {self._known_case(key): value for key, value in node.items()}
        if node is not None and case is None and len(cases) > 1:
            raise refusal("missing_key", name.place, key="case", name=name)
        return {} if node is None else {self._known_case(case) if case else next(iter(cases)): node}

    def _reading(
        self, name: Text, node: Any, calculated: Entry, spec: ComparisonSchema, has_modulus: bool
    ) -> Measurement:
        reader = self.assembly.reader
        entries = [
            reader.formula(_as_ratio(scalar(each, "measured")), NO_NAMES)
            for each in (node if isinstance(node, list) else [node])
        ]
        if calculated.dimension != STRESS or (len(entries) == 1 and entries[0].dimension == STRESS):
            if len(entries) != 1:
                raise refusal("needs_scalar", node, name="measured")
            require(entries[0].dimension, calculated.dimension, entries[0].text)
            return Measurement((fixed_value(entries[0]),), entries[0].text)
        if (
            len(entries) not in (1, 3)
            or spec.rosette not in (None, "45", "60")
            or (len(entries) == 3) != bool(spec.rosette)
        ):
            raise refusal("bad_rosette", name, name=name)
        if not has_modulus:
            raise refusal("missing_key", name.place, key="E", name=name)
        factor = reader.constant(spec.gauge_factor, NUMBER) if spec.gauge_factor else 1.0
        for entry in entries:
            require(entry.dimension, NUMBER, entry.text)
            if not abs(fixed_value(entry)) <= _LARGEST_STRAIN * factor:
                raise refusal("strain_too_large", entry.text)
        strains = tuple(fixed_value(entry) / factor for entry in entries)
        return Measurement(
            strains, "; ".join(entry.text for entry in entries), True, math.radians(int(spec.rosette or 0))
        )


def _as_ratio(typed: Text) -> Text:
    return located(re.sub("[µμu]ε", "um/m", typed), typed.place)


def headings(comparisons: dict[Text, Any]) -> list[Text]:
    """What a table of readings may have columns for: each comparison, and each grid of a rosette."""
    return [
        located(name + end, name.place)
        for name in comparisons
        for end in ("", *(f"_{grid}" for grid in _GRIDS))
    ]
