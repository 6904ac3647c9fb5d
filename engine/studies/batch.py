"""Many variants of one model checked at once, through the same formulas as a single check."""

import gc
import math
from collections.abc import Callable, Container, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from ..checking.evaluation import Evaluations
from ..checking.verdict import FULL, Grade, Judgement, Margin, folded, is_chosen
from ..mechanics.diagnostics import unsolvable
from ..mechanics.numbering import numbering_of
from ..model.bounds import faults
from ..model.model import Model
from ..quantities.arrays import Array, Value

# Variants times equations that fit comfortably in memory.
_BUDGET = 280_000
# An open check ranks above any that is waived, and below any that fails.
_OPEN = 2.0**100


def variants_at_once(model: Model) -> int:
    beams = [part for part in model.parts.values() if part.primitive == "beam"]
    loaded = {load.part for load in model.loads.values() if load.line}
    # Such segments are searched on a grid of places, where others need their ends only.
    searched = sum(
        (len(part.points) - 1)
        * (
            2 * part.family.has_input("corner_radius")
            + bool(model.gravity or part.name in loaded or part.family.has_input("deflection_limit"))
        )
        for part in beams
    )
    return max(1, _BUDGET // (max(numbering_of(model).equations + 10 * searched, 20) * model.positions))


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
        cases = Evaluations(model, fixed)
        self.evaluations = [cases[case]] if case else list(cases)
        self.shape = self.evaluations[0].shape

    def whole(self, value: Value) -> Array:
        return np.broadcast_to(value, self.shape)

    @cached_property
    def invalid(self) -> Value:
        """Variants that cannot be built or cannot stand."""
        found = []
        for each in self.evaluations:
            found += [each.anywhere(fault.where) for fault in faults(each.design)]
            found.append(each.anywhere(unsolvable(each.machine)))
        return folded(np.logical_or, found, np.False_)

    @cached_property
    def judgement(self) -> Judgement:
        return Judgement(self.evaluations, waivers=self.waivers)

    @property
    def margins(self) -> list[Margin]:
        return self.judgement.margins

    @property
    def utilisation(self) -> Value:
        return self.judgement.utilisation

    def ratio(self, chosen: Container[str] = ()) -> Value:
        """Utilisation over what is allowed, of all checks or of some components and checks.

        It is infinite for a variant that is invalid, or has an open check or none.
        """
        return np.where(self.invalid, np.inf, self.judgement.ratio(chosen))

    @cached_property
    def verdicts(self) -> Array:
        """A `Grade` for each variant."""
        return self.whole(np.where(self.invalid, np.int8(Grade.INVALID), self.judgement.grades))

    def by_check(self) -> dict[str, Array]:
        """Each check's utilisation over what it is allowed, in its worst case."""
        found: dict[str, Array] = {}
        for margin in self.margins:
            for name, values in zip(margin.ids, margin.share, strict=True):
                found[name] = np.maximum(found[name], values) if name in found else values
        return found

    def governing(self, chosen: Container[str] = ()) -> Array:
        """The id of the check that is furthest over what it is allowed; an open one unless another fails."""
        checks = {k: v for k, v in self.by_check().items() if is_chosen(k, chosen)}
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
            for name, values, share in zip(margin.ids, margin.utilisation, margin.share, strict=True):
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
        return self.evaluations[0].steady(self.evaluations[0].machine.components.mass())


def in_chunks(model: Model, count: int, work: Callable[[slice], Value]) -> Array:
    """Joins the results for a row of variants, worked a few at a time."""
    step = math.ceil(count / math.ceil(count / variants_at_once(model)))
    return np.concatenate([work(slice(start, start + step)) for start in range(0, count, step)], axis=-1)
