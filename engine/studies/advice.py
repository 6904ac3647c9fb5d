"""For each failed check the smallest single changes that cure it, and how much load the machine can take."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..checking.notebooks import InNotebook
from ..checking.result import Result, evaluation_of
from ..checking.verdict import FULL
from ..errors import InputError
from ..formulas.tree import Number, names_in
from ..model.case import LOAD_FACTOR
from ..model.model import Model
from ..model.read.loading import with_overrides
from ..quantities.arrays import Array
from ..quantities.dimensions import LENGTH, NUMBER
from ..quantities.display import Quantity, rounded
from .batch import Batch, in_chunks, variants_at_once
from .search import edge
from .sizing import steps_in_strength

_MOST_CURES, _MOST_CHECKS, _MOST_INPUTS = 4, 12, 60
_REACH = 4.0


class Cure(NamedTuple):
    # A parameter, or a size typed into a component, such as `boom.h`.
    name: str
    old: Quantity | str
    # Rounded to three digits on the safe side.
    new: Quantity | str
    change: float


@dataclass(frozen=True)
class Advice(InNotebook):
    result: Result
    cures: dict[str, list[Cure]]
    # The factor on all loads beyond which the machine does not pass, and the check that ends it.
    load_factor: float | None
    first_to_fail: str | None

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        def shown(value: Quantity | str) -> object:
            return value.to_dict() if isinstance(value, Quantity) else value

        cures = {
            check: [{"name": cure.name, "from": shown(cure.old), "to": shown(cure.new)} for cure in each]
            for check, each in self.cures.items()
        }
        advice = {"load_factor": self.load_factor, "first_to_fail": self.first_to_fail, "cures": cures}
        return self.result.to_dict(lang) | {"advice": advice}


def cures_of(result: Result, only: str | None = None) -> dict[str, list[Cure]]:
    """For the failed and the waived checks, or for one of them."""
    with np.errstate(all="ignore"):
        adviser = _Adviser(result, only)
        found = [*adviser.by_number(), *adviser.by_name()] if adviser.targets else []
    ranked = sorted(found, key=lambda each: each[1].change)
    return {
        check: [cure for each, cure in ranked if each == check][:_MOST_CURES] for check in adviser.targets
    }


def advise(result: Result) -> Advice:
    """Waived checks get advice too."""
    with np.errstate(all="ignore"):
        return Advice(result, cures_of(result), *_load_factor(result))


def _levers(result: Result, components: set[str]) -> dict[str, Quantity]:
    """What a designer could change. Limits, safety factors and the loads of single cases are not that."""
    model, designs = result.model, [evaluation_of(result, case).design for case in result.cases]
    inputs = [
        (each.name, key, entry) for each in model.components.values() for key, entry in each.inputs.items()
    ]
    demands = [
        (owner, key, entry)
        for owner, key, entry in inputs
        if not key.startswith("S_") and not key.endswith("_limit")
    ]
    entries = [entry for _, _, entry in demands] + [
        entry for point in model.points.values() for entry in point
    ]
    shaping = {name for entry in entries for name in names_in(entry.tree)}
    limiting = {name for _, _, entry in inputs for name in names_in(entry.tree)} - shaping
    found = {}
    for name, dimension in model.parameters.dimensions.items():
        values = {float(each) for design in designs for each in np.ravel(design.parameters[name])}
        if len(values) == 1 and name not in limiting:
            found[name] = Quantity(values.pop(), dimension or NUMBER)
    for owner, key, entry in demands:
        if owner in components and isinstance(entry.tree, Number) and entry.dimension == LENGTH:
            found[f"{owner}.{key}"] = Quantity(entry.tree.value, LENGTH)
    return dict([item for item in found.items() if item[1].base][:_MOST_INPUTS])


class _Adviser:
    def __init__(self, result: Result, only: str | None) -> None:
        self.result, self.model = result, result.model
        self.troubled = {each.id for each in result.worst if each.status in ("fail", "not_evaluated")}
        over = [
            each for each in result.worst if each.status in ("fail", "waived") and only in (None, each.id)
        ]
        self.targets = {each.id: each.component for each in over[:_MOST_CHECKS]}

    def _misses(self, model: Model, fixed: dict[str, Array]) -> Array:
        """For each target: by how much it, or any check that is in order now, is over its limit."""
        batch = Batch(model, fixed, waivers=self.result.waivers_used)
        others = batch.whole(np.where(batch.invalid, np.inf, 0.0))
        for name, ratio in batch.by_check().items():
            others = others if name in self.troubled else np.maximum(others, ratio)
        rows = []
        for target in self.targets:
            own = [m.utilisation[m.ids.index(target)] for m in batch.margins if target in m.ids]
            rows.append(np.maximum(others, np.max(np.broadcast_arrays(others, *own), axis=0)))
        return np.nan_to_num(np.stack(rows) - FULL, nan=np.inf)

    def _along(self, name: str, values: Array, row: int | slice = slice(None)) -> Array:
        return in_chunks(
            self.model, len(values), lambda part: self._misses(self.model, {name: values[part]})
        )[row]

    def by_number(self) -> Iterator[tuple[str, Cure]]:
        count = int(np.clip(variants_at_once(self.model), 16, 300))
        for name, old in _levers(self.result, set(self.targets.values())).items():
            steps = [
                step / old.base
                for step in steps_in_strength(self.model)
                if 1 / _REACH < step / old.base < _REACH
            ]
            factors = np.unique([1.0, *np.geomspace(1 / _REACH, _REACH, count), *steps])
            for row, (target, misses) in enumerate(
                zip(self.targets, self._along(name, factors * old.base), strict=True)
            ):
                if (misses <= 0).any():
                    k = int(np.argmin(np.where(misses <= 0, abs(np.log(factors)), np.inf)))
                    excess = partial(self._along, name, row=row)
                    exact = edge(
                        excess, factors[k + (1 if factors[k] < 1 else -1)] * old.base, factors[k] * old.base
                    )
                    near = np.array(
                        [_rounded(Quantity(exact, old.dimension), old, digits) for digits in (3, 4, 6)]
                    )
                    new = float(np.append(near[excess(near) <= 0], exact)[0])
                    yield target, Cure(name, old, Quantity(new, old.dimension), abs(math.log(new / old.base)))

    def by_name(self) -> Iterator[tuple[str, Cure]]:
        for name, chosen in self.model.parameters.designations.items():
            open_targets, old = dict.fromkeys(self.targets), chosen.entry.text
            for designation in self.model.library.catalogues[chosen.catalogue].alternatives(old):
                try:
                    misses = self._misses(with_overrides(self.model, {name: designation}), {})
                except InputError:
                    continue
                for target, miss in zip(self.targets, misses, strict=True):
                    if miss <= 0 and target in open_targets:
                        del open_targets[target]
                        yield target, Cure(name, str(old), designation, math.log(1.25))
                if not open_targets:
                    break


def _rounded(value: Quantity, old: Quantity, digits: int) -> float:
    """Away from the old value."""
    return rounded(value.value, digits, up=value.base > old.base) * (value.base / value.value)


def _load_factor(result: Result) -> tuple[float | None, str | None]:
    model = result.model

    def batch(factors: Array) -> Batch:
        return Batch(model, {LOAD_FACTOR: factors}, waivers=result.waivers_used)

    def excess(factors: Array) -> Array:
        return (
            in_chunks(
                model,
                len(factors),
                lambda part: np.broadcast_to(batch(factors[part]).ratio(), factors[part].shape),
            )
            - FULL
        )

    factors = np.geomspace(1e-4, 1e6, 81)
    passes = excess(factors) <= 0
    # From the highest factor up to 1 that passes: a tool may also fail for too little force.
    start = np.flatnonzero(passes & (factors < 1.001))
    fails = np.flatnonzero(~passes & (factors > factors[start[-1]])) if len(start) else [0]
    if not len(fails):
        return None, None
    factor = edge(excess, factors[fails[0]], factors[fails[0] - 1]) if fails[0] else 0.0
    return factor, str(batch(np.array([factor * (1 + 1e-8) or 1.0])).governing()[0]) or None
