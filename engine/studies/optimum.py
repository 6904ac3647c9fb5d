"""The lightest design that passes, over several parameters."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..checking.notebooks import InNotebook
from ..checking.result import Result
from ..checking.verdict import FULL
from ..errors import InputError, refusal
from ..model.model import Model
from ..model.questions import Span
from ..model.read.loading import with_overrides
from ..quantities.arrays import Array
from ..quantities.display import METRIC, Quantity, parse_unit, rounded
from .arguments import Range, span_from
from .batch import Batch, in_chunks
from .sizing import checked

_MOST_ENUMERATED, _MOST_NAMED = 50_000, 200
# Any design that passes is better than any that does not; those are ranked by how far they miss.
_PENALTY = 1e3


@dataclass(frozen=True)
class Optimum(InNotebook):
    model: Model
    # The best design found. Unless `found`, it is the one that comes closest to passing.
    values: Mapping[str, Quantity | str]
    result: Result | None
    before: Result | None
    # Whether every combination was tried, so that none can be lighter.
    exhaustive: bool

    @property
    def found(self) -> bool:
        return self.result is not None and self.result.passed

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "format": 1,
            "found": self.found,
            "exhaustive": self.exhaustive,
            "parameters": {
                name: v.to_dict() if isinstance(v, Quantity) else v for name, v in self.values.items()
            },
            "mass": self.result and self.result.mass.to_dict(),
            "result": self.result and self.result.to_dict(lang),
        }


def optimize(model: Model, vary: Mapping[str, Range], *, waivers: bool = True, seed: int = 0) -> Optimum:
    """`vary` maps parameters to `"FROM:TO"`, `"FROM:TO:SERIES"`, `"A;B;C"` or a catalogue."""
    spans = [span_from(model, name, value) for name, value in vary.items()]
    named, numeric = [s for s in spans if s.designations], [s for s in spans if not s.designations]
    if not spans or math.prod(len(span.designations) for span in named) > _MOST_NAMED:
        raise refusal("optimize_what", most=_MOST_NAMED)
    for name, part in model.parts.items():
        if part.primitive == "beam" and not part.family.has_input("material.rho"):
            raise refusal("no_density", part.name, name=name)
    exhaustive = (
        math.prod(len(span.series) if span.series else math.inf for span in numeric) <= _MOST_ENUMERATED
    )
    best: tuple[float, dict[str, Quantity | str]] = (math.inf, {})
    with np.errstate(all="ignore"):
        for names in itertools.product(*(span.designations for span in named)):
            chosen: dict[str, Quantity | str] = {
                span.name: name for span, name in zip(named, names, strict=True)
            }
            try:
                search = _Search(with_overrides(model, chosen), numeric, waivers)
            except InputError:
                continue
            cost, values = search.enumerate() if exhaustive else search.evolve(seed)
            if cost < best[0]:
                best = (
                    cost,
                    chosen
                    | {s.name: Quantity(float(v), s.dimension) for s, v in zip(numeric, values, strict=True)},
                )
    result = checked(model, best[1], waivers) if best[1] else None
    return Optimum(model, best[1], result, checked(model, {}, waivers), exhaustive)


class _Search:
    def __init__(self, model: Model, spans: list[Span], waivers: bool) -> None:
        self.model, self.spans, self.waivers = model, spans, waivers

    def cost(self, values: Array) -> Array:
        """`values` has a row for each parameter and a column for each design."""

        def work(part: slice) -> Array:
            batch = Batch(
                self.model,
                {s.name: row[part] for s, row in zip(self.spans, values, strict=True)},
                waivers=self.waivers,
            )
            ratio = batch.ratio()
            cost = np.where(
                ratio <= (1 + FULL) / 2,
                np.log(np.maximum(batch.mass, 1e-30)),
                _PENALTY * np.minimum(ratio, 1e9),
            )
            return np.atleast_1d(batch.whole(cost))

        return in_chunks(self.model, values.shape[1], work)

    def enumerate(self) -> tuple[float, Array]:
        designs = np.array(list(itertools.product(*(span.series or () for span in self.spans)))).T
        costs = self.cost(designs)
        return float(costs.min()), designs[:, np.argmin(costs)]

    def _decoded(self, genes: Array) -> Array:
        pairs = zip(self.spans, genes.reshape(len(self.spans), -1), strict=True)
        return np.array(
            [np.array(span.series)[np.rint(row).astype(int)] if span.series else row for span, row in pairs]
        )

    def evolve(self, seed: int) -> tuple[float, Array]:
        """Differential evolution, because steps in strength and series leave no gradient to follow."""
        from scipy.optimize import differential_evolution

        found = differential_evolution(
            lambda genes: self.cost(self._decoded(genes)),
            [(0, len(span.series) - 1) if span.series else (span.low, span.high) for span in self.spans],
            integrality=[bool(span.series) for span in self.spans],
            popsize=max(20, 150 // len(self.spans)),
            recombination=0.9,
            maxiter=250,
            tol=0,
            atol=1e-6,
            polish=False,
            vectorized=True,
            updating="deferred",
            seed=seed,
        )
        return self._printable(self._decoded(found.x)[:, 0])

    def _printable(self, values: Array) -> tuple[float, Array]:
        """The best design nearby with five digits, if one passes: what is printed is then
        what was checked.
        """
        choices = []
        for span, value in zip(self.spans, values.tolist(), strict=True):
            unit = parse_unit(METRIC.unit(span.dimension)).factor
            near = {rounded(value / unit, 5, up=up) * unit for up in (False, True) if not span.series}
            choices.append(sorted(each for each in near if span.low <= each <= span.high) or [value])
        designs = np.array([*itertools.islice(itertools.product(*choices), 1024), values]).T
        costs = self.cost(designs)
        best = int(np.argmin(costs[:-1])) if costs[:-1].min() < _PENALTY else -1
        return float(costs[best]), designs[:, best]
