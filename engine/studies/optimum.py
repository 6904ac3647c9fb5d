"""The lightest design that passes, over several parameters."""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..checking.notebooks import InNotebook
from ..checking.result import Result
from ..errors import InputError, Problem, refusal
from ..model.model import Model
from ..model.questions import Span
from ..model.read.loading import strictly, with_overrides
from ..model.read.overrides import review_varied
from ..quantities.arrays import Array
from ..quantities.display import METRIC, Quantity, parse_unit, rounded
from .arguments import Range, span_from
from .batch import SURELY_PASSING, Batch, in_chunks
from .plain import plain
from .sizing import checked

# Up to this many combinations of series, trying all costs about what a full evolution does.
_MOST_ENUMERATED = 50_000
# Each combination of materials and threads is a search of its own.
_MOST_NAMED = 200
# Any design that passes is better than any that does not; those are ranked by how far they miss.
_PENALTY = 1e3
# These keep the cost finite, for a design without mass and for an invalid one.
_LEAST_MASS = 1e-30
_HIGHEST_RATIO = 1e9
# A generation is checked as one batch, so a large one costs little: its size in all, and per parameter.
_POPULATION = 150
_POPULATION_PER_PARAMETER = 20
# High, because sizes depend on each other and must change together.
_RECOMBINATION = 0.9
# The evolution ends after this many generations, or when their masses agree to this share.
_MOST_GENERATIONS = 250
_MASS_TOLERANCE = 1e-6
# The digits with which an optimum is printed.
_PRINTED_DIGITS = 5
# Rounding each of ten parameters up and down gives this many designs.
_MOST_ROUNDED = 1024


@dataclass(frozen=True)
class Optimum(InNotebook):
    """What `presscheck.optimize` found."""

    model: Model
    # The best design found. Unless `found`, it is the one that comes closest to passing.
    values: Mapping[str, Quantity | str]
    result: Result | None
    before: Result | None
    # Whether every combination was tried, so that none can be lighter.
    exhaustive: bool
    # What varying the parameters does to the load cases.
    warnings: tuple[Problem, ...] = ()

    @property
    def found(self) -> bool:
        return self.result is not None and self.result.passed

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        mass = None
        result = None
        if self.result is not None:
            mass = self.result.mass.to_dict()
            result = self.result.to_dict(lang)
        return {
            "format": 1,
            "found": self.found,
            "exhaustive": self.exhaustive,
            "parameters": {name: plain(value) for name, value in self.values.items()},
            "mass": mass,
            "result": result,
            "warnings": [warning.to_dict(lang) for warning in self.warnings],
        }


def optimize(
    model: Model, vary: Mapping[str, Range], *, waivers: bool = True, strict: bool = False, seed: int = 0
) -> Optimum:
    """`vary` maps parameters to `"FROM:TO"`, `"FROM:TO:SERIES"`, `"A;B;C"` or a catalogue."""
    model = strictly(model, strict)
    named = []
    numeric = []
    for name, value in vary.items():
        span = span_from(model, name, value)
        if span.designations:
            named.append(span)
        else:
            numeric.append(span)
    if not vary or math.prod(len(span.designations) for span in named) > _MOST_NAMED:
        raise refusal("optimize_what", most=_MOST_NAMED)
    _refuse_unknown_mass(model)
    warnings = review_varied(model, [span.name for span in numeric])
    search = partial(_lightest, model, named, numeric, waivers, seed)
    with np.errstate(all="ignore"):
        cost, values = search(checks_alone=False)
        if cost >= _PENALTY and model.strict:
            # An open item makes all designs cost alike. The closest is the best by its checks.
            _, values = search(checks_alone=True)
    result = checked(model, values, waivers) if values else None
    return Optimum(model, values, result, checked(model, {}, waivers), _is_exhaustive(numeric), warnings)


def _lightest(
    model: Model, named: list[Span], numeric: list[Span], waivers: bool, seed: int, *, checks_alone: bool
) -> tuple[float, dict[str, Quantity | str]]:
    """The lowest cost that was found, and the values that have it."""
    lowest_cost = math.inf
    values: dict[str, Quantity | str] = {}
    for designations in _choices_of_designations(named):
        try:
            search = _Search(with_overrides(model, designations), numeric, waivers, checks_alone=checks_alone)
        except InputError:
            continue
        best = search.try_all() if _is_exhaustive(numeric) else search.evolve(seed)
        if best.cost < lowest_cost:
            lowest_cost = best.cost
            values = {**designations, **best.values}
    return lowest_cost, values


def _is_exhaustive(spans: list[Span]) -> bool:
    return _combinations(spans) <= _MOST_ENUMERATED


def _refuse_unknown_mass(model: Model) -> None:
    for name, part in model.parts.items():
        if part.primitive == "beam" and not part.family.has_input("material.rho"):
            raise refusal("no_density", part.name, name=name)


def _combinations(spans: list[Span]) -> float:
    """How many designs they allow: infinitely many unless each has a series."""
    count = 1
    for span in spans:
        if not span.series:
            return math.inf
        count *= len(span.series)
    return count


def _choices_of_designations(spans: list[Span]) -> Iterator[dict[str, str]]:
    designations = {span.name: span.designations for span in spans}
    for chosen in itertools.product(*designations.values()):
        yield dict(zip(designations, chosen, strict=True))


def _printable_neighbours(span: Span, value: float) -> list[float]:
    """The value rounded down and up, as far as the span allows; or else the value itself."""
    if span.series:
        return [value]
    unit = parse_unit(METRIC.unit(span.dimension)).factor
    neighbours = set()
    for up in (False, True):
        neighbour = rounded(value / unit, _PRINTED_DIGITS, up=up) * unit
        if span.low <= neighbour <= span.high:
            neighbours.add(neighbour)
    if not neighbours:
        return [value]
    return sorted(neighbours)


class _Best(NamedTuple):
    """The design that a search ends with."""

    cost: float
    values: dict[str, Quantity]


class _Search:
    """Searches the numeric parameters of a model. Designs are arrays of [parameter, design]."""

    def __init__(self, model: Model, spans: list[Span], waivers: bool, *, checks_alone: bool) -> None:
        self.model = model
        self.spans = spans
        self.waivers = waivers
        self.checks_alone = checks_alone

    def costs(self, designs: Array) -> Array:
        """As [design]: the logarithm of the mass of one that passes, and a penalty for any other."""

        def work(chunk: slice) -> Array:
            fixed = {span.name: row[chunk] for span, row in zip(self.spans, designs, strict=True)}
            batch = Batch(self.model, fixed, waivers=self.waivers, checks_alone=self.checks_alone)
            ratio = batch.ratio()
            if_passing = np.log(np.maximum(batch.mass, _LEAST_MASS))
            if_failing = _PENALTY * np.minimum(ratio, _HIGHEST_RATIO)
            return np.atleast_1d(batch.whole(np.where(ratio <= SURELY_PASSING, if_passing, if_failing)))

        return in_chunks(self.model, designs.shape[1], work)

    def try_all(self) -> _Best:
        series = [span.series or () for span in self.spans]
        designs = np.array(list(itertools.product(*series))).T
        costs = self.costs(designs)
        return self._best(designs, costs, int(np.argmin(costs)))

    def evolve(self, seed: int) -> _Best:
        """Differential evolution, because steps in strength and series leave no gradient to follow.

        A gene is a parameter's value, or its index in its series.
        """
        from scipy.optimize import differential_evolution

        bounds: list[tuple[float, float]] = []
        for span in self.spans:
            if span.series:
                bounds.append((0, len(span.series) - 1))
            else:
                bounds.append((span.low, span.high))
        found = differential_evolution(
            self._costs_of_genes,
            bounds,
            integrality=[bool(span.series) for span in self.spans],
            popsize=max(_POPULATION_PER_PARAMETER, _POPULATION // len(self.spans)),
            recombination=_RECOMBINATION,
            maxiter=_MOST_GENERATIONS,
            tol=0,
            atol=_MASS_TOLERANCE,
            polish=False,
            vectorized=True,
            updating="deferred",
            seed=seed,
        )
        return self._printable(self._designs_of(found.x)[:, 0])

    def _designs_of(self, genes: Array) -> Array:
        rows = []
        for span, row in zip(self.spans, genes.reshape(len(self.spans), -1), strict=True):
            if span.series:
                rows.append(np.array(span.series)[np.rint(row).astype(int)])
            else:
                rows.append(row)
        return np.array(rows)

    def _costs_of_genes(self, genes: Array) -> Array:
        return self.costs(self._designs_of(genes))

    def _printable(self, exact: Array) -> _Best:
        """The best rounded design nearby, if one passes: what is printed is then what was checked."""
        neighbours = []
        for span, value in zip(self.spans, exact.tolist(), strict=True):
            neighbours.append(_printable_neighbours(span, value))
        nearby = itertools.islice(itertools.product(*neighbours), _MOST_ROUNDED)
        designs = np.array([*nearby, exact]).T
        costs = self.costs(designs)
        costs_nearby = costs[:-1]
        if costs_nearby.min() < _PENALTY:
            return self._best(designs, costs, int(np.argmin(costs_nearby)))
        return self._best(designs, costs, -1)

    def _best(self, designs: Array, costs: Array, index: int) -> _Best:
        values = {}
        for span, value in zip(self.spans, designs[:, index], strict=True):
            values[span.name] = Quantity(float(value), span.dimension)
        return _Best(float(costs[index]), values)
