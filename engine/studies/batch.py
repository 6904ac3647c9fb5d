"""Many variants of one model checked at once, through the same formulas as a single check."""

import gc
import math
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from functools import cached_property, reduce
from typing import Any, NamedTuple

import numpy as np

from ..checking.evaluation import FULL, Evaluation, evaluations
from ..checking.verdict import waivers_in
from ..mechanics.diagnostics import unsolvable
from ..mechanics.numbering import layout_of
from ..model.bounds import faults
from ..model.model import Model
from ..quantities.arrays import Array, Value, spread

VERDICTS = ("pass", "pass_with_waivers", "fail", "incomplete", "invalid")
# Variants times equations that fit comfortably in memory.
_BUDGET = 280_000
# An open check ranks above any that is waived, and below any that fails.
_OPEN = 2.0**100


class Margin(NamedTuple):
    """One rule on one family in one case. Utilisation is -inf where it does not apply, NaN where unknown."""

    ids: list[str]
    case: str
    utilisation: Array
    # 1, or what a waiver accepts.
    allowed: Value


def variants_at_once(model: Model) -> int:
    beams = [part for part in model.parts.values() if part.primitive == "beam"]
    loaded = {load.part for load in model.loads.values() if load.line}
    # Such segments are searched on a grid of places, where others need their ends only.
    searched = sum(
        (len(part.points) - 1)
        * (
            2 * part.form.has("corner_radius")
            + bool(model.gravity or part.name in loaded or part.form.has("deflection_limit"))
        )
        for part in beams
    )
    return max(1, _BUDGET // (max(layout_of(model).equations + 10 * searched, 20) * model.positions))


def _folded(combine: Callable[[Value, Value], Value], values: Sequence[Value], start: Value) -> Value:
    """Small arrays first: most checks depend on few of the axes of a grid."""
    by_shape: dict[tuple[int, ...], Value] = {}
    for value in values:
        shape = np.shape(value)
        by_shape[shape] = combine(by_shape[shape], value) if shape in by_shape else value
    return reduce(combine, sorted(by_shape.values(), key=np.size), start)


def _sweep_up(model: Model, fixed: Mapping[str, Any]) -> None:
    """Earlier batches refer to themselves, and the collector counts objects, not the size of their arrays."""
    shape = np.broadcast_shapes(*(getattr(value, "shape", ()) for value in fixed.values()))
    if 4 * math.prod(shape) > variants_at_once(model) > 1 or model.positions > 1:
        gc.collect()


class Batch:
    """NumPy's warnings about NaN must be off while it is used."""

    def __init__(
        self, model: Model, fixed: Mapping[str, Any], *, waivers: bool = True, case: str | None = None
    ) -> None:
        self.model, self.waivers = model, waivers
        _sweep_up(model, fixed)
        self.evaluations = evaluations(model, fixed, case)
        self.shape = self.evaluations[0].shape

    def whole(self, value: Value) -> Array:
        return np.broadcast_to(value, self.shape)

    @cached_property
    def invalid(self) -> Value:
        """Variants that cannot be built or cannot stand."""
        found = [each.anywhere(fault.where) for each in self.evaluations for fault in faults(each.design)]
        found += [each.anywhere(unsolvable(each.statics)) for each in self.evaluations]
        return _folded(np.logical_or, found, np.False_)

    @cached_property
    def margins(self) -> list[Margin]:
        return [margin for evaluation in self.evaluations for margin in self._margins(evaluation)]

    def _margins(self, evaluation: Evaluation) -> Iterator[Margin]:
        case, axes = evaluation.case, evaluation.design.axes
        granted = waivers_in(self.model, case) if self.waivers else {}

        def gap(ids: list[str], where: Value) -> Margin:
            return Margin(
                ids, case, evaluation.worst(spread(np.where(where, np.nan, -np.inf), (len(ids),), axes)), 1.0
            )

        for outcome in evaluation.outcomes:
            if outcome.applies.any():
                ids = [f"{member.name}.{outcome.rule.id}" for member in outcome.scope.members]
                limits = [granted[each].up_to if each in granted else 1.0 for each in ids]
                allowed = np.reshape(limits, (-1, *(1,) * len(self.shape))) if max(limits) > 1 else 1.0
                yield Margin(
                    ids, case, evaluation.worst(outcome.by_member(outcome.ranked), allowed * FULL), allowed
                )
        for scope, bare in evaluation.uncovered():
            yield gap([f"{member.name}.coverage" for member in scope.members], bare)
        if (open_forces := np.isnan(evaluation.statics.forces).any(axis=0)).any():
            yield gap(["model.equilibrium"], open_forces)
        for name, value in evaluation.outputs.items():
            if (missing := np.isnan(value[..., :1] if evaluation.drawn and np.ndim(value) else value)).any():
                yield gap([f"{name}.output"], missing)

    def _highest(self, of: Callable[[Margin], Array], combine: Any, chosen: Container[str] = ()) -> Value:
        tops = []
        for margin in self.margins:
            rows = (
                [k for k, each in enumerate(margin.ids) if each in chosen or each.partition(".")[0] in chosen]
                if chosen
                else None
            )
            if rows is None or rows:
                values = of(margin) if rows is None else of(margin)[rows]
                tops.append(values[0] if len(values) == 1 else combine.reduce(values))
        return _folded(combine, tops, -np.inf)

    def ratio(self, chosen: Container[str] = ()) -> Value:
        """Utilisation over what is allowed, of all checks or of some components and checks.

        It is infinite for a variant that is invalid, or has an open check or none.
        """
        worst = self._highest(_share, np.maximum, chosen)
        return np.where((worst > -np.inf) & ~self.invalid, worst, np.inf)

    @cached_property
    def utilisation(self) -> Value:
        """The highest that is known."""
        return self._highest(lambda margin: margin.utilisation, np.fmax)

    @cached_property
    def verdicts(self) -> Array:
        """Positions in VERDICTS."""
        codes = np.where(self.ratio() <= FULL, np.int8(0), np.int8(3))
        if any(np.ndim(margin.allowed) for margin in self.margins):
            codes = codes | ((codes == 0) & (self.utilisation > FULL))
        codes = np.where(self._highest(_share, np.fmax) > FULL, np.int8(2), codes)
        return self.whole(np.where(self.invalid, np.int8(4), codes))

    def by_check(self) -> dict[str, Array]:
        """Each check's utilisation over what it is allowed, in its worst case."""
        found: dict[str, Array] = {}
        for margin in self.margins:
            for name, values in zip(margin.ids, _share(margin), strict=True):
                found[name] = np.maximum(found[name], values) if name in found else values
        return found

    def governing(self, chosen: Container[str] = ()) -> Array:
        """The id of the check that is furthest over what it is allowed; an open one unless another fails."""
        checks = {
            k: v
            for k, v in self.by_check().items()
            if not chosen or k in chosen or k.partition(".")[0] in chosen
        }
        best, index = self.whole(-np.inf).copy(), np.zeros(self.shape, dtype=np.intp)
        for number, values in enumerate(checks.values(), 1):
            ranked = np.where(np.isnan(values), FULL, values)
            np.copyto(index, number, where=ranked > best)
            np.maximum(best, ranked, out=best)
        names: Array = np.array(["", *checks], dtype=object)[np.where(self.invalid, 0, index)]
        return names

    def worst(self) -> tuple[Array, Array]:
        """The id and utilisation of the check that a single result lists first."""
        best, index = self.whole(-np.inf).copy(), np.zeros(self.shape, dtype=np.intp)
        utilisation, ids = self.whole(np.nan).copy(), [""]
        for margin in self.margins:
            for name, values, share in zip(margin.ids, margin.utilisation, _share(margin), strict=True):
                ranked = np.where(
                    share > FULL, _OPEN * (1 + values), np.where(np.isnan(values), _OPEN, values)
                )
                if (ahead := ranked > best).any():
                    np.copyto(index, len(ids), where=ahead)
                    np.copyto(utilisation, values, where=ahead)
                    np.maximum(best, ranked, out=best)
                    ids.append(name)
        return np.array(ids, dtype=object)[np.where(self.invalid, 0, index)], utilisation

    @property
    def mass(self) -> Value:
        return self.evaluations[0].steady(self.evaluations[0].design.mass())


def _share(margin: Margin) -> Array:
    return margin.utilisation / margin.allowed if np.ndim(margin.allowed) else margin.utilisation


def in_chunks(model: Model, count: int, work: Callable[[slice], Value]) -> Array:
    """Joins the results for a row of variants, worked a few at a time."""
    step = math.ceil(count / math.ceil(count / variants_at_once(model)))
    return np.concatenate([work(slice(start, start + step)) for start in range(0, count, step)], axis=-1)
