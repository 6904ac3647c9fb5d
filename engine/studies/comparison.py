"""Two results side by side: what moved, and which verdicts flipped."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..checking.notebooks import InNotebook
from ..checking.result import Check, Result, evaluation_of
from ..derivation.traces import Traces
from ..quantities.dimensions import MASS, NUMBER
from ..quantities.display import Quantity

Shown = Quantity | str | None


class Change(NamedTuple):
    """None stands for something that one of the two does not have."""

    name: str
    before: Shown
    after: Shown
    case: str = ""

    def to_dict(self) -> dict[str, object]:
        before, after = (
            each.to_dict() if isinstance(each, Quantity) else each for each in (self.before, self.after)
        )
        return {"name": self.name, "case": self.case or None, "before": before, "after": after}


class CheckChange(NamedTuple):
    id: str
    case: str
    before: Check | None
    after: Check | None

    @property
    def flipped(self) -> bool:
        return len({each.status if each else "pass" for each in (self.before, self.after)}) > 1

    @property
    def shift(self) -> float:
        before, after = ((each.utilisation or 0.0) if each else 0.0 for each in (self.before, self.after))
        return after - before


@dataclass(frozen=True)
class Comparison(InNotebook):
    before: Result
    after: Result
    inputs: tuple[Change, ...]
    forces: tuple[Change, ...]
    outputs: tuple[Change, ...]
    masses: tuple[Change, ...]
    # Those that flipped first, then by how far they moved.
    checks: tuple[CheckChange, ...]

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        def side(check: Check | None) -> object:
            return check and {"status": check.status, "utilisation": check.utilisation}

        groups = {
            "inputs": self.inputs,
            "forces": self.forces,
            "outputs": self.outputs,
            "masses": self.masses,
        }
        return {
            "format": 1,
            "verdict": {"before": self.before.verdict, "after": self.after.verdict},
            "mass": {"before": self.before.mass.to_dict(), "after": self.after.mass.to_dict()},
            **{name: [change.to_dict() for change in changes] for name, changes in groups.items()},
            "checks": [
                {
                    "id": each.id,
                    "case": each.case,
                    "flipped": each.flipped,
                    "before": side(each.before),
                    "after": side(each.after),
                }
                for each in self.checks
            ],
        }


def compare(before: Result, after: Result) -> Comparison:
    with np.errstate(all="ignore"):
        groups = [_changes(values(before), values(after)) for values in (_inputs, _forces, _outputs, _masses)]
    old, new = ({(each.id, each.case): each for each in result.checks} for result in (before, after))
    pairs = [CheckChange(*key, old.get(key), new.get(key)) for key in old | new]
    moved = [pair for pair in pairs if pair.flipped or abs(pair.shift) > 1e-9]
    moved.sort(key=lambda pair: (not pair.flipped, -abs(pair.shift)))
    return Comparison(before, after, groups[0], groups[1], groups[2], groups[3], tuple(moved))


Values = Mapping[str, Mapping[str, Shown]]


def _same(one: Shown, other: Shown) -> bool:
    if isinstance(one, Quantity) and isinstance(other, Quantity):
        both_unknown = math.isnan(one.base) and math.isnan(other.base)
        return one.dimension == other.dimension and (
            both_unknown or math.isclose(one.base, other.base, rel_tol=1e-9)
        )
    return one == other


def _changes(before: Values, after: Values) -> tuple[Change, ...]:
    """Both are by case and name. What changes alike in all cases is listed once."""
    cases, found = list({**before, **after}), []
    for name in dict.fromkeys(
        name for side in (before, after) for values in side.values() for name in values
    ):
        rows = [
            Change(name, before.get(case, {}).get(name), after.get(case, {}).get(name), case)
            for case in cases
        ]
        if all(_same(row.before, rows[0].before) and _same(row.after, rows[0].after) for row in rows):
            rows = [rows[0]._replace(case="")]
        found += [row for row in rows if not _same(row.before, row.after)]
    return tuple(found)


def _inputs(result: Result) -> Values:
    return {case: dict(_inputs_in(result, case)) for case in result.cases}


def _inputs_in(result: Result, case: str) -> Iterator[tuple[str, Shown]]:
    model, traces = result.model, Traces(evaluation_of(result, case))
    design = traces.evaluation.design
    for name, dimension in model.parameters.dimensions.items():
        yield name, Quantity(traces.number(design.parameters[name]), dimension or NUMBER)
    vectors = {**model.points, "gravity": model.gravity}
    for load in model.loads.values():
        yield str(load.name), f"{load.part}: {', '.join(load.points)}"
        vectors |= {
            f"{load.name}.{key}": getattr(load, key) for key in ("force", "moment", "line", "line_end")
        }
    for name, entries in vectors.items():
        for axis, entry in zip("z" if len(entries) == 1 else "xyz", entries, strict=False):
            yield (
                f"{name}.{axis}",
                Quantity(traces.number(design.value(entry.tree)), entry.dimension or NUMBER),
            )
    for name, component in model.components.items():
        family = component.family
        yield (
            name,
            f"{family.type.name}: {', '.join((*component.points, *component.between, *component.holds))}",
        )
        yield from (
            (f"{name}.{key}", getattr(choice, "name", str(choice))) for key, choice in family.choices.items()
        )
        listed = [
            key
            for key, each in family.definitions.items()
            if each.origin == "catalogue" and "material." in key
        ]
        for key in (*component.inputs, *listed):
            yield f"{name}.{key}", Quantity(traces.of(name, key), family.dimensions.get(key) or NUMBER)
    yield from ((f"{waiver.check}.up_to", Quantity(waiver.up_to, NUMBER)) for waiver in model.waivers)


def _forces(result: Result) -> Values:
    return {
        case: {
            f"{joint}.{key}": value
            for joint, forces in each.joints.items()
            for key, value in forces.items()
            if key[0] == "M" or key == "F"
        }
        for case, each in result.cases.items()
    }


def _outputs(result: Result) -> Values:
    return {case: each.outputs for case, each in result.cases.items()}


def _masses(result: Result) -> Values:
    traces = Traces(evaluation_of(result, next(iter(result.cases))))
    weighed = [
        name for name, component in result.model.components.items() if component.family.has_input("mass")
    ]
    return {
        "": {
            name: Quantity(traces.input(name, "mass") * traces.input(name, "count"), MASS) for name in weighed
        }
    }
