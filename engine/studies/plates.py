"""The cross-check of one flat part by finite elements."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..checking.checks import check
from ..checking.notebooks import InNotebook
from ..checking.result import Result, evaluation_of
from ..errors import unknown
from ..fe.flat_part import FlatPartReader
from ..fe.refinement import Refined, refine
from ..model.model import Model
from ..quantities.dimensions import LENGTH, STRESS
from ..quantities.display import Quantity


@dataclass(frozen=True)
class Plate(InNotebook):
    result: Result
    part: str
    case: str
    # For a mechanism, where the part's worst check lies.
    angle: Quantity | None
    refined: Refined
    # What beam theory gives at each probe.
    calculated: Mapping[str, Quantity]

    @property
    def model(self) -> Model:
        return self.result.model

    @property
    def probes(self) -> dict[str, Quantity]:
        return {name: Quantity(value, STRESS) for name, value in self.refined.levels[-1].probes.items()}

    @property
    def peak(self) -> Quantity | None:
        """None where it is singular or has not settled."""
        return Quantity(self.refined.peak, STRESS) if self.refined.peak_settled else None

    @property
    def singular(self) -> bool:
        return self.refined.singular_corner is not None

    @property
    def place(self) -> list[Quantity]:
        return [Quantity(float(value), LENGTH) for value in self.refined.place]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        refined = self.refined
        probes = {
            name: value.to_dict()
            | {"settled": refined.probe_settled(name), "calculated": self.calculated[name].to_dict()}
            for name, value in self.probes.items()
        }
        place = {axis: value.to_dict() for axis, value in zip("xy", self.place, strict=True)}
        peak = {"place": place, "settled": refined.peak_settled, "singular": self.singular}
        return {
            "format": 1,
            "part": self.part,
            "case": self.case,
            "angle": self.angle and self.angle.to_dict(),
            "probes": probes,
            "peak": Quantity(refined.peak, STRESS).to_dict() | peak,
            "meshes": [
                {"elements": each.cells, "probes": each.probes, "highest": each.peak}
                for each in refined.levels
            ],
            "imbalance": refined.plane.imbalance,
        }


def finite_elements(model: Model, part: str, *, case: str | None = None) -> Plate:
    """Solves a flat part in plane stress, in the first load case unless another is named.

    Needs the extra `fe`.
    """
    if part not in model.parts:
        raise unknown("part", part, model.parts)
    if case is not None and case not in model.parameters.cases:
        raise unknown("case", case, model.parameters.cases)
    result, case = check(model), case or next(iter(model.parameters.cases))
    evaluation = evaluation_of(result, case)
    worst = next(
        (
            c
            for c in result.checks
            if (c.component, c.case) == (part, case) and c.angle and c.limit and c.limit.dimension.force
        ),
        None,
    )
    with np.errstate(all="ignore"):
        reading = FlatPartReader(evaluation.machine, part, worst.variant if worst else evaluation.drawn)
        flat_part = reading.flat_part()
        calculated = {
            name: Quantity(reading.of(model.details[name], "sigma"), STRESS) for name in flat_part.probes
        }
        return Plate(
            result,
            part,
            case,
            worst.angle if worst else None,
            refine(flat_part, model.parts[part].name),
            calculated,
        )
