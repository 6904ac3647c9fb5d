"""The cross-check of one flat part by finite elements."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..checking.checks import check
from ..checking.notebooks import InNotebook
from ..checking.result import Check, Result, evaluation_of
from ..errors import Problem, unknown
from ..fe.drawing.reading import Reading
from ..fe.flat_part import FlatPartReader
from ..fe.refinement import Refined, refine
from ..model.model import Model
from ..quantities.dimensions import LENGTH, STRESS
from ..quantities.display import Quantity
from .plain import plain


@dataclass(frozen=True)
class Plate(InNotebook):
    """What `presscheck.finite_elements` found."""

    result: Result
    part: str
    case: str
    # For a mechanism, where the part's worst check lies.
    angle: Quantity | None
    refined: Refined
    # What beam theory gives at each probe.
    calculated: Mapping[str, Quantity]
    # What was read of the part's drawing, if it has one, by the plate's name.
    drawings: Mapping[str, Reading] = field(default_factory=dict)

    @property
    def warnings(self) -> tuple[Problem, ...]:
        """Where the drawing allows another reading."""
        return tuple(doubt for reading in self.drawings.values() for doubt in reading.doubts)

    @property
    def model(self) -> Model:
        return self.result.model

    @property
    def probes(self) -> dict[str, Quantity]:
        """The stress at each probe, on the finest mesh."""
        return {name: Quantity(value, STRESS) for name, value in self.refined.levels[-1].probes.items()}

    @property
    def peak(self) -> Quantity | None:
        """None where it is singular or has not settled."""
        if not self.refined.peak_settled:
            return None
        return Quantity(self.refined.peak, STRESS)

    @property
    def singular(self) -> bool:
        return self.refined.singular_corner is not None

    @property
    def place(self) -> list[Quantity]:
        """The x and y of the peak."""
        return [Quantity(float(value), LENGTH) for value in self.refined.place]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        refined = self.refined
        probes = {}
        for name, stress in self.probes.items():
            probes[name] = {
                **stress.to_dict(),
                "settled": refined.probe_settled(name),
                "calculated": self.calculated[name].to_dict(),
            }
        x, y = self.place
        peak = {
            **Quantity(refined.peak, STRESS).to_dict(),
            "place": {"x": x.to_dict(), "y": y.to_dict()},
            "settled": refined.peak_settled,
            "singular": self.singular,
        }
        meshes = []
        for level in refined.levels:
            meshes.append({"elements": level.cells, "probes": level.probes, "highest": level.peak})
        return {
            "format": 1,
            "part": self.part,
            "case": self.case,
            "angle": plain(self.angle),
            "probes": probes,
            "peak": peak,
            "meshes": meshes,
            "imbalance": refined.plane.imbalance,
            "drawings": {name: reading.to_dict(lang) for name, reading in self.drawings.items()},
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
        }


def finite_elements(model: Model, part: str, *, case: str | None = None) -> Plate:
    """Solves a flat part in plane stress, in the first load case unless another is named.

    Needs the extra `fe`.
    """
    if part not in model.parts:
        raise unknown("part", part, model.parts)
    if case is not None and case not in model.parameters.cases:
        raise unknown("case", case, model.parameters.cases)
    if not case:
        case = next(iter(model.parameters.cases))
    result = check(model)
    evaluation = evaluation_of(result, case)
    variant = evaluation.drawn
    angle = None
    worst = _worst_in_stroke(result, part, case)
    if worst is not None:
        variant = worst.variant
        angle = worst.angle
    with np.errstate(all="ignore"):
        reader = FlatPartReader(evaluation.machine, part, variant)
        flat_part = reader.flat_part()
        calculated = {}
        for name in flat_part.probes:
            calculated[name] = Quantity(reader.of(model.details[name], "sigma"), STRESS)
        refined = refine(flat_part, model.parts[part].name)
        drawings = {}
        if reader.plate and reader.plate.drawing:
            drawings[str(reader.plate.name)] = reader.reading(reader.plate)
    return Plate(result, part, case, angle, refined, calculated, drawings)


def _worst_in_stroke(result: Result, part: str, case: str) -> Check | None:
    """Of a mechanism's part, the worst check that has to do with forces."""
    for each in result.checks:
        is_own = each.component == part and each.case == case
        if is_own and each.angle and each.limit and each.limit.dimension.force:
            return each
    return None
