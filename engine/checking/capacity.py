"""The force that a press can give at each distance before bottom dead centre."""

from typing import NamedTuple

import numpy as np

from ..mechanics.linalg.vectors import norm
from ..model.design import FULL_FORCE
from ..model.model import Model
from ..quantities.arrays import Array
from .evaluation import Evaluation


class Capacity(NamedTuple):
    travel: Array
    available: Array
    needed: Array


def capacity(model: Model, case: str) -> Capacity | None:
    """The process force is applied throughout, once and twice over, and each check is
    carried on to its limit.
    """
    process = [load for load in model.loads.values() if load.profile and load.force]
    if not process or not model.motion or not model.motion.ram:
        return None
    once, twice = (Evaluation(model, case, {FULL_FORCE: factor}) for factor in (1.0, 2.0))
    stroke = once.statics.movement.stroke
    assert stroke
    factor = np.full(stroke.angle.shape, np.inf)
    for first, second in zip(once.outcomes, twice.outcomes, strict=True):
        low, high = (
            each.by_member(np.where(each.applies, each.utilisation, 0.0)) for each in (first, second)
        )
        if low.shape[-1] > 1:
            reach = np.where(high <= low * (1 + 1e-9), np.inf, 1 + (1 - low) / (high - low))
            factor = np.minimum(factor, np.maximum(reach, 0.0).min(axis=0))
    size = sum(float(norm(once.statics.applied.vector(load.force))) for load in process)
    needed = sum(norm(once.statics.applied.vector(load.force)) * stroke.share(load) for load in process)
    order = np.argsort(stroke.travel)[: np.count_nonzero(np.isfinite(stroke.travel))]
    return Capacity(stroke.travel[order], (factor * size)[order], np.asarray(needed)[order])
