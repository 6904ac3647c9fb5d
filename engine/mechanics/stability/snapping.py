"""Snapping through: a flat toggle or arch flattens under its load, and gives way before it would buckle.

The machine is reduced to each of its modes in turn, of amplitude z. A turn shortens a part by half its
square, which gives the energy the terms a z³ / 2 and (a² + r) z⁴ / 8: a is the work of the mode's own forces
on that shortening, and r what of it no motion can take up. With x = −a z, the loads are in equilibrium at

    (x − 3 x² / 2 + (1 + r / a²) x³ / 2) / (η + (μ − η) x)

where η is the x of first order. Its first peak is the limit. For two bars this is von Mises's solution.
"""

import numpy as np

from ...quantities.arrays import Array
from ..linalg.batches import Matrices
from ..linalg.sparse import Sparse
from .modes import Modes
from .structure import Structure

# The steps of x. The peak between two of them is higher by 0.05 % at most.
_STEPS = np.geomspace(1e-3, 1.0, 120)
# In rad. A peak beyond lies outside this theory, and outside what a machine's frame does.
_LARGEST_TURN = 0.5
# With a lower η, the limit lies above a hundred times the loads, or next to the load at which it buckles.
_LEAST_ETA = 1e-6


def snapping(structure: Structure, modes: Modes, deflection: Array, per_force: Sparse) -> tuple[Array, Array]:
    """The loads over those at which it snaps through, or 0, and the number of the mode, each as [variant].

    `per_force` is that of the turns, for the scaled columns of the structure.
    """
    count = max(int((modes.mu > 0).sum(axis=1).max()), 1)
    mu, turns, loads = modes.mu[:, :count], modes.turns[:, :, :count], modes.loads[:, :, :count]
    forces, _ = structure.response(loads)
    potential = structure.turns.potential
    shortening = Matrices(per_force.transposed()) @ (turns[:, potential.rows] * turns[:, potential.columns])
    a = (forces * shortening).sum(axis=1)
    eta = -a * (loads * deflection).sum(axis=1)
    found = np.zeros_like(mu)
    flattens = (mu > 0) & (eta > _LEAST_ETA)
    followed = flattens.any(axis=0)
    if followed.any():
        r = np.zeros_like(mu)
        r[:, followed] = np.maximum(structure.locked_in(shortening[:, :, followed]), 0.0)
        reach = _LARGEST_TURN * abs(a) / abs(turns).max(axis=1)
        found[flattens] = _first_peak(*(each[flattens][:, None] for each in (mu, eta, r / a**2, reach)))
    return found.max(axis=1), found.argmax(axis=1)


def _first_peak(mu: Array, eta: Array, locked: Array, reach: Array) -> Array:
    """One over the factor there, and 0 without a peak up to x = `reach`. The arguments are [case, 1]."""
    x = _STEPS
    inverse = (eta + (mu - eta) * x) / (x - 1.5 * x**2 + (1 + locked) * x**3 / 2)
    has_turned = (np.diff(inverse) > 0) & (x[:-1] <= reach)
    at_peak = np.take_along_axis(inverse, has_turned.argmax(axis=1)[:, None], axis=1)[:, 0]
    return np.where(has_turned.any(axis=1), np.maximum(at_peak, 0.0), 0.0)
