"""The force that a press can give at each distance before bottom dead centre."""

from typing import NamedTuple

import numpy as np

from ..mechanics.linalg.vectors import norm
from ..quantities.arrays import Array
from .evaluation import Evaluation, UnderFullForce
from .rules import Outcome

# As a share of a utilisation: one that rises less with the force does not depend on it.
_ROUND_OFF = 1e-9


class Capacity(NamedTuple):
    """For each position on the way down, in mm and N."""

    travel: Array
    available: Array
    needed: Array


def _utilisation(outcome: Outcome) -> Array:
    return outcome.values.by_member(np.where(outcome.applies, outcome.utilisation, 0.0))


def capacity(real: Evaluation) -> Capacity | None:
    """The process force is applied throughout, once and twice over, and each check is carried on to its
    limit.
    """
    model, stroke = real.model, real.machine.kinematics.stroke
    process = [load for load in model.loads.values() if load.profile and load.force]
    if not process or not stroke or not stroke.motion.ram:
        return None
    once, twice = UnderFullForce(real.cases, 1.0)[real.case], UnderFullForce(real.cases, 2.0)[real.case]
    factor = np.full(stroke.angle.shape, np.inf)
    for low, high in zip(map(_utilisation, once.outcomes), map(_utilisation, twice.outcomes), strict=True):
        if low.shape[-1] > 1:
            reach = np.where(high <= low * (1 + _ROUND_OFF), np.inf, 1 + (1 - low) / (high - low))
            factor = np.minimum(factor, np.maximum(reach, 0.0).min(axis=0))
    full, needed = 0.0, np.zeros(stroke.angle.shape)
    for load in process:
        size = float(norm(real.machine.applied.vector(load.force)))
        full, needed = full + size, needed + size * stroke.share(load)
    order = np.argsort(stroke.travel)[: np.count_nonzero(np.isfinite(stroke.travel))]
    return Capacity(stroke.travel[order], (factor * full)[order], needed[order])
