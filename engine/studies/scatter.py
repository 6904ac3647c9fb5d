"""What the tolerances of a model's parameters do to its verdict."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..checking.coverage import Coverage, coverage_of
from ..checking.notebooks import InNotebook
from ..checking.rules import FULL
from ..checking.verdict import VERDICTS, Grade
from ..errors import refusal, unknown
from ..library.tolerances import Tolerance
from ..model.case import Case, Shifted
from ..model.model import Model
from ..model.parameters import target
from ..model.read.loading import strictly
from ..quantities.arrays import Array, Value
from ..quantities.dimensions import NUMBER
from ..quantities.display import Quantity
from .batch import Batch, in_chunks

# More would take too long to be meant.
MOST_SAMPLES = 10_000_000
# Samples are drawn this many at a time, to bound memory. What a seed gives depends on it.
_SAMPLES_AT_ONCE = 50_000
# Up to this many parameters, all corners are tried: 4096 of them.
_ALL_CORNERS = 12
# 95 % of a normal distribution lie within this many standard deviations.
_Z = 1.959964
_DISTRIBUTIONS = ("uniform", "normal")
# In shares of a tolerance: its middle, and the standard deviation that puts each limit three away.
_MIDDLE = 0.5
_STANDARD_DEVIATION = 1 / 6
# Added to the ratio of a variant that does not pass, so that it ranks above all that do.
_NOT_PASSING = 2.0


class Influence(NamedTuple):
    """One parameter's limits, its value in the worst variant, and how much it matters."""

    name: str
    tolerance: str
    # In the first load case that it moves.
    low: Quantity
    high: Quantity
    worst: Quantity
    # How much the governing check's share of its limit changes from the low limit to the high one.
    effect: float


@dataclass(frozen=True)
class Scatter(InNotebook):
    """What `presscheck.tolerances` found: the worst variant, and how many random ones do not pass."""

    model: Model
    # The parameters that matter most come first.
    parameters: tuple[Influence, ...]
    worst_verdict: str
    worst_check: str | None
    worst_utilisation: float | None
    samples: int
    failures: int
    seed: int
    distribution: str
    # Of the worst variant, unless that is invalid.
    coverage: Coverage | None = None

    @property
    def share(self) -> float:
        """Of the samples, those that do not pass."""
        return self.failures / self.samples

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95 % interval for the share."""
        n = self.samples
        k = self.failures
        centre = k + _Z**2 / 2
        half = _Z * math.sqrt(k * (n - k) / n + _Z**2 / 4)
        low = (centre - half) / (n + _Z**2) if k else 0.0
        high = min((centre + half) / (n + _Z**2), 1.0)
        return low, high

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "format": 1,
            "worst_case": {
                "verdict": self.worst_verdict,
                "governing": self.worst_check,
                "utilisation": self.worst_utilisation,
                "coverage": self.coverage.to_dict(lang) if self.coverage else None,
            },
            "monte_carlo": {
                "samples": self.samples,
                "failures": self.failures,
                "share": self.share,
                "interval": self.interval,
                "seed": self.seed,
                "distribution": self.distribution,
            },
            "parameters": [_influence_to_dict(influence) for influence in self.parameters],
        }


def _influence_to_dict(influence: Influence) -> dict[str, object]:
    return {
        "name": influence.name,
        "tolerance": influence.tolerance,
        "effect": influence.effect if math.isfinite(influence.effect) else None,
        "low": influence.low.to_dict(),
        "high": influence.high.to_dict(),
        "worst": influence.worst.to_dict(),
    }


def _within(tolerance: Tolerance, nominal: float, share: Value, value: Value) -> Value:
    """`value`, moved to a share of the tolerance that belongs to the `nominal` size."""
    low, high = tolerance.deviations(nominal)
    return value + low + share * (high - low)


def _has_own_tolerance(case: Case, name: str) -> bool:
    """Whether a tolerance moves a load case's value itself, where an override would not replace that."""
    parameters = case.model.parameters
    if target(name, case.name) in parameters.toleranced:
        return True
    if parameters.reaches(name, case.name):
        return False
    if case.parameters[name] != 0:
        # It is set for this case alone.
        return True
    # A zero stays, unless it only repeats a value such as `0 mm ± 2 mm`.
    return name in parameters.toleranced and case.setting(name) == 0


class _Variation:
    """Variants as shares, [parameter, variant]: 0 puts a parameter at its low limit, 1 at its high one."""

    def __init__(self, model: Model, waivers: bool) -> None:
        self.model = model
        self.waivers = waivers
        self.tolerances = model.parameters.tolerances
        # By parameter: the cases in which its tolerance moves their own value, and not what they follow.
        self.directly: dict[str, list[str]] = {}
        # By parameter and load case: the value that the tolerance moves.
        self.nominal: dict[str, dict[str, float]] = {}
        cases = [Case(model, case) for case in model.parameters.cases]
        for name in self.tolerances:
            self._find_nominal(name, cases)

    def _find_nominal(self, name: str, cases: list[Case]) -> None:
        self.directly[name] = []
        self.nominal[name] = {}
        for case in cases:
            if _has_own_tolerance(case, name):
                self.directly[name].append(case.name)
                self.nominal[name][case.name] = float(case.parameters[name])
            elif self.model.parameters.reaches(name, case.name):
                self.nominal[name][case.name] = float(case.setting(name))

    def _shifted(self, name: str, share: Value, case: str, value: Value) -> Value:
        if case not in self.nominal[name]:
            return value
        return _within(self.tolerances[name], self.nominal[name][case], share, value)

    def quantity(self, name: str, share: float) -> Quantity:
        """A parameter at a share of its tolerance, in the first load case that it moves."""
        nominal = next(iter(self.nominal[name].values()), 0.0)
        value = _within(self.tolerances[name], nominal, share, nominal)
        return Quantity(float(value), self.model.dimension(name) or NUMBER)

    def batch(self, shares: Array) -> Batch:
        fixed = {}
        for name, row in zip(self.tolerances, shares, strict=True):
            fixed[name] = Shifted(row.shape, partial(self._shifted, name, row))
            for case in self.directly[name]:
                fixed[target(name, case)] = fixed[name]
        return Batch(self.model, fixed, waivers=self.waivers, checks_alone=True)

    def ratios(self, shares: Array, chosen: tuple[str, ...] = ()) -> Array:
        """As [variant]: the utilisation over what is allowed, of all checks or of the chosen ones."""

        def work(chunk: slice) -> Array:
            return np.broadcast_to(self.batch(shares[:, chunk]).ratio(chosen), shares[0, chunk].shape)

        return in_chunks(self.model, shares.shape[1], work)

    def ranks(self, shares: Array) -> Array:
        """As [variant]: above `FULL` unless it passes, and higher for a failure than for an open item."""

        def work(chunk: slice) -> Array:
            batch = self.batch(shares[:, chunk])
            rank = batch.ratio() + _NOT_PASSING * (batch.verdicts >= Grade.FAIL)
            return np.broadcast_to(rank, shares[0, chunk].shape)

        return in_chunks(self.model, shares.shape[1], work)

    def coverage(self, shares: Array) -> Coverage | None:
        """Of one variant, whose shares are [parameter]."""
        batch = self.batch(shares)
        if batch.invalid:
            return None
        return coverage_of(batch.judgement.proof)

    def one_at_a_time(self) -> Array:
        """Each parameter at its low limit, then each at its high one, with the others in the middle."""
        count = len(self.tolerances)
        return _MIDDLE + np.hstack([-np.eye(count), np.eye(count)]) / 2

    def corners(self) -> Array:
        """All of them, or for many parameters the one that each check's slopes point to."""
        count = len(self.tolerances)
        if count <= _ALL_CORNERS:
            return np.array(list(itertools.product((0.0, 1.0), repeat=count))).T
        batch = self.batch(self.one_at_a_time())
        corners = [np.zeros(count, dtype=bool)]
        for ratio in batch.by_check().values():
            at_low, at_high = batch.whole(ratio).reshape(2, count)
            corners.append(at_high > at_low)
        return np.unique(np.array(corners), axis=0).T.astype(float)

    def drawn(self, samples: int, seed: int, distribution: str) -> Iterator[Array]:
        """Random variants, some at a time."""
        random = np.random.default_rng(seed)
        for start in range(0, samples, _SAMPLES_AT_ONCE):
            shape = (len(self.tolerances), min(_SAMPLES_AT_ONCE, samples - start))
            if distribution == "uniform":
                yield random.random(shape)
            else:
                yield np.clip(random.normal(_MIDDLE, _STANDARD_DEVIATION, shape), 0, 1)


def tolerances(
    model: Model,
    *,
    samples: int = 10_000,
    seed: int = 0,
    distribution: str = "uniform",
    waivers: bool = True,
    strict: bool = False,
) -> Scatter:
    """`distribution` is `uniform`, or `normal` with the limits at three standard deviations."""
    model = strictly(model, strict)
    if not model.parameters.tolerances:
        raise refusal("no_tolerances", model.origin.document)
    if distribution not in _DISTRIBUTIONS:
        raise unknown("choice", distribution, _DISTRIBUTIONS)
    if not 0 < samples <= MOST_SAMPLES or seed < 0:
        raise refusal("bad_samples", most=MOST_SAMPLES)
    with np.errstate(all="ignore"):
        variation = _Variation(model, waivers)
        corners = variation.corners()
        ranks = variation.ranks(corners)
        highest = ranks.max()
        worst = corners[:, np.argmax(ranks)]
        failures = 0
        for drawn in variation.drawn(samples, seed, distribution):
            ranks = variation.ranks(drawn)
            failures += int(np.count_nonzero(ranks > FULL))
            if ranks.max() > highest:
                highest = ranks.max()
                worst = drawn[:, np.argmax(ranks)]
        batch = variation.batch(worst[:, None])
        check = batch.first_governing()
        utilisation = _utilisation(batch, check)
        coverage = variation.coverage(worst)
        influences = _influences(variation, worst, check)
    return Scatter(
        model,
        influences,
        worst_verdict=VERDICTS[batch.verdicts[0]],
        worst_check=check,
        worst_utilisation=utilisation,
        samples=samples,
        failures=failures,
        seed=seed,
        distribution=distribution,
        coverage=coverage,
    )


def _utilisation(batch: Batch, check: str | None) -> float | None:
    """In a batch of one variant, a check's highest over the load cases. None if it is unknown in any."""
    if check is None:
        return None
    by_case = [float(np.ravel(utilisation)[0]) for utilisation in batch.utilisations_of(check)]
    if np.isnan(by_case).any():
        return None
    return max(by_case)


def _greatest_effect_first(influence: Influence) -> float:
    """An effect that is unknown counts as the greatest."""
    return -np.nan_to_num(abs(influence.effect), nan=np.inf)


def _influences(variation: _Variation, worst: Array, check: str | None) -> tuple[Influence, ...]:
    chosen = (check,) if check else ()
    at_low, at_high = variation.ratios(variation.one_at_a_time(), chosen).reshape(2, -1)
    influences = []
    for name, share, effect in zip(variation.tolerances, worst, at_high - at_low, strict=True):
        influence = Influence(
            name,
            tolerance=str(variation.tolerances[name].text),
            low=variation.quantity(name, 0.0),
            high=variation.quantity(name, 1.0),
            worst=variation.quantity(name, share),
            effect=float(effect),
        )
        influences.append(influence)
    return tuple(sorted(influences, key=_greatest_effect_first))
