"""What the tolerances of a model's parameters do to its verdict."""

import itertools
import math
from dataclasses import dataclass
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..checking.notebooks import InNotebook
from ..checking.verdict import FULL, VERDICTS
from ..errors import refusal, unknown
from ..library.tolerances import Tolerance
from ..model.case import Case, Shifted
from ..model.model import Model
from ..quantities.arrays import Array, Value
from ..quantities.dimensions import NUMBER
from ..quantities.display import Quantity
from .batch import Batch, in_chunks

MOST_SAMPLES = 10_000_000
_ALL_CORNERS = 12
_Z = 1.959964


class Influence(NamedTuple):
    name: str
    tolerance: str
    # In the first load case.
    low: Quantity
    high: Quantity
    worst: Quantity
    # How much the governing check's share of its limit changes from the low limit to the high one.
    effect: float


@dataclass(frozen=True)
class Scatter(InNotebook):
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

    @property
    def share(self) -> float:
        return self.failures / self.samples

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95 % interval for the share."""
        n, k = self.samples, self.failures
        centre, half = k + _Z**2 / 2, _Z * math.sqrt(k * (n - k) / n + _Z**2 / 4)
        return ((centre - half) / (n + _Z**2) if k else 0.0), min((centre + half) / (n + _Z**2), 1.0)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "format": 1,
            "worst_case": {
                "verdict": self.worst_verdict,
                "governing": self.worst_check,
                "utilisation": self.worst_utilisation,
            },
            "monte_carlo": {
                name: getattr(self, name)
                for name in ("samples", "failures", "share", "interval", "seed", "distribution")
            },
            "parameters": [
                {
                    "name": each.name,
                    "tolerance": each.tolerance,
                    "effect": each.effect if math.isfinite(each.effect) else None,
                }
                | {key: getattr(each, key).to_dict() for key in ("low", "high", "worst")}
                for each in self.parameters
            ],
        }


def _within(tolerance: Tolerance, nominal: float, share: Value, value: Value) -> Value:
    low, high = tolerance.deviations(nominal)
    return value + low + share * (high - low)


class _Variation:
    """A variant is a column of shares: 0 puts a parameter at its low limit, 1 at its high one."""

    def __init__(self, model: Model, waivers: bool) -> None:
        self.model, self.waivers, self.limits = model, waivers, model.parameters.tolerances
        self.nominal = {case: Case(model, case).parameters for case in model.parameters.cases}

    def _shifted(self, name: str, share: Value, case: str, value: Value) -> Value:
        return _within(self.limits[name], float(self.nominal[case][name]), share, value)

    def batch(self, shares: Array) -> Batch:
        fixed = {
            name: Shifted(row.shape, partial(self._shifted, name, row))
            for name, row in zip(self.limits, shares, strict=True)
        }
        return Batch(self.model, fixed, waivers=self.waivers)

    def ratios(self, shares: Array, chosen: tuple[str, ...] = ()) -> Array:
        def work(part: slice) -> Array:
            return np.broadcast_to(self.batch(shares[:, part]).ratio(chosen), shares[0, part].shape)

        return in_chunks(self.model, shares.shape[1], work)

    def one_at_a_time(self) -> Array:
        count = len(self.limits)
        return 0.5 + np.hstack([-np.eye(count), np.eye(count)]) / 2

    def corners(self) -> Array:
        """All of them, or for many parameters the one that each check's slopes point to."""
        count = len(self.limits)
        if count <= _ALL_CORNERS:
            return np.array(list(itertools.product((0.0, 1.0), repeat=count))).T
        batch = self.batch(self.one_at_a_time())
        slopes = [
            np.diff(batch.whole(ratio).reshape(2, count), axis=0)[0] for ratio in batch.by_check().values()
        ]
        return np.unique(np.array([np.zeros(count), *slopes]) > 0, axis=0).T * 1.0


def tolerances(
    model: Model, *, samples: int = 10_000, seed: int = 0, distribution: str = "uniform", waivers: bool = True
) -> Scatter:
    """`distribution` is `uniform`, or `normal` with the limits at three standard deviations."""
    if not model.parameters.tolerances:
        raise refusal("no_tolerances", model.origin.document)
    if distribution not in ("uniform", "normal"):
        raise unknown("choice", distribution, ("uniform", "normal"))
    if not 0 < samples <= MOST_SAMPLES or seed < 0:
        raise refusal("bad_samples", most=MOST_SAMPLES)
    with np.errstate(all="ignore"):
        variation, random, failures = _Variation(model, waivers), np.random.default_rng(seed), 0
        corners = variation.corners()
        ratios = variation.ratios(corners)
        highest, worst = ratios.max(), corners[:, np.argmax(ratios)]
        for start in range(0, samples, 50_000):
            shape = (len(worst), min(50_000, samples - start))
            drawn = (
                random.random(shape)
                if distribution == "uniform"
                else np.clip(random.normal(0.5, 1 / 6, shape), 0, 1)
            )
            ratios = variation.ratios(drawn)
            failures += int(np.count_nonzero(ratios > FULL))
            if ratios.max() > highest:
                highest, worst = ratios.max(), drawn[:, np.argmax(ratios)]
        batch = variation.batch(worst[:, None])
        check = str(batch.governing()[0]) or None
        own = [
            float(np.ravel(m.utilisation[m.ids.index(check)])[0])
            for m in batch.margins
            if check and check in m.ids
        ]
        utilisation = max(own) if own and all(not math.isnan(each) for each in own) else None
        influences = _influences(variation, worst, check)
    return Scatter(
        model,
        influences,
        VERDICTS[batch.verdicts[0]],
        check,
        utilisation,
        samples,
        failures,
        seed,
        distribution,
    )


def _influences(variation: _Variation, worst: Array, check: str | None) -> tuple[Influence, ...]:
    low, high = variation.ratios(variation.one_at_a_time(), (check,) if check else ()).reshape(2, -1)
    found = []
    for (name, tolerance), share, effect in zip(variation.limits.items(), worst, high - low, strict=True):
        nominal = float(next(iter(variation.nominal.values()))[name])
        dimension = variation.model.dimension(name) or NUMBER
        values = [
            Quantity(float(_within(tolerance, nominal, each, nominal)), dimension)
            for each in (0.0, 1.0, share)
        ]
        found.append(Influence(name, str(tolerance.text), values[0], values[1], values[2], float(effect)))
    return tuple(sorted(found, key=lambda each: -np.nan_to_num(abs(each.effect), nan=np.inf)))
