"""Whether the structure as a whole stays upright: sway, which no single member's buckling length knows of.

A segment or body that turns by θ under its forces adds D θ² / 2 to the potential; for a segment D = N L.
With G the flexibility among these turns, the loads are critical at 1 / μ times their size,
where μ is the largest eigenvalue of −D G.
"""

from functools import cached_property

import numpy as np

from ...model.model import GROUND
from ...quantities.arrays import NAN, Array, Flags, Value, column, distinct
from ..element import Element
from ..linalg.solver import Attempt
from ..linalg.sparse import Entries, Sparse, assembled
from ..solved import Machine, Solved
from .restraint import Struts
from .turns import turns_of

# Chords alone give a cantilever 3 EI / L², and Euler π² / 4 of it.
_BOWING = 12 / np.pi**2
# The eigenvalue problems are dense. With more turns the sway is unknown; further free motions are left out.
_MOST_TURNS = 120
_MOST_MOTIONS = 40
# In units of a moment's round-off: a smaller entry of D is round-off too, since spans can be long.
_LEAST_POTENTIAL = 1e3
# As a share of a free motion's largest shift: a turn that moves less takes no part in it.
_LEAST_MOTION = 1e-7
# As a share of what all turns add or take: a smaller fall of the potential is neutral equilibrium.
_LEAST_FALL = 1e-6
# Shares that are relatively this close are equal, so that round-off does not choose whom to blame.
_TIE = 1e-9


def _dense(matrix: Sparse) -> Array:
    """[row, column, variants]."""
    whole = np.zeros((*matrix.shape, *matrix.values.shape[1:]))
    np.add.at(whole, (matrix.rows, matrix.columns), matrix.values)
    return whole


def _times(matrix: Sparse, vectors: Array) -> Array:
    """`vectors` is [row, vector, variants]."""
    return matrix._replace(values=matrix.values[:, None]).times(vectors)


def _products(left: Array, right: Array) -> Array:
    """Of two sets of vectors, as [variants, left, right]."""
    return np.einsum("ik...,il...->...kl", left, right)


def _free_motions(attempt: Attempt) -> Array:
    """[row, motion, variants]: a mixture of all, then one for each equation that is set aside."""
    motions = [attempt.motion()]
    for row in np.flatnonzero(~attempt.rows)[:_MOST_MOTIONS]:
        amounts = np.zeros(len(attempt.rows))
        amounts[row] = 1.0
        motions.append(attempt.motion(column(amounts, attempt.forces)))
    return np.stack(np.broadcast_arrays(*motions), axis=1)


class Stability:
    """Each finding is put down to the one part that does most for it. Findings are [turn, variants]."""

    def __init__(self, machine: Machine, elements: list[Solved[Element]], struts: Struts) -> None:
        self.machine = machine
        self.equations = machine.statics.equations
        self.solution = machine.statics.solution
        self.families = {turns.solved: turns for turns in turns_of(elements)}
        self.turn_count = sum(len(turns.owner) for turns in self.families.values())
        self.potential = self._potential()
        # The diagonal of D, which is negative under compression.
        self.pressed = self.potential.diagonal()
        self.suspect = self._suspects(struts)

    def _potential(self) -> Sparse:
        """D, without round-off."""
        least = _LEAST_POTENTIAL * self.machine.statics.moment_noise
        pieces = []
        for turns in self.families.values():
            rows, columns, values = turns.potential
            pieces.append(Entries(rows, columns, np.where(abs(values) > least, values, 0.0)))
        return assembled(pieces, (self.turn_count, self.turn_count), self.equations.axes)

    def _suspects(self, struts: Struts) -> Array:
        """[turn, variants]: the turns under compression, of the parts that can sway."""
        suspect = self.pressed < 0
        for turns in self.families.values():
            of_family = suspect[turns.numbers]
            in_any_variant = of_family.reshape(len(of_family), -1).any(axis=1)
            for member in distinct(turns.owner[in_any_variant]):
                can_sway = np.logical_not(struts.cannot_sway(turns.solved.element, member))
                of_family[turns.owner == member] &= can_sway
        return suspect

    @cached_property
    def _couples(self) -> Sparse:
        """The loads of a unit couple on each turn: a row for each equation, and a column for each turn."""
        acts = []
        for turns in self.families.values():
            acts += turns.couples
        return self.equations.matrix_of(acts, np.ones(self.turn_count))

    def _blamed(self, shares: Array, finding: Value) -> Array:
        """The finding for the turn with the largest share among the suspects, and 0 for all others."""
        shares = np.where(self.suspect, np.nan_to_num(shares), -np.inf)
        largest = shares.max(axis=0)
        culprit = (shares >= largest - _TIE * abs(largest)).argmax(axis=0)
        is_culprit = column(np.arange(len(shares)), shares) == culprit
        return np.where(is_culprit & self.suspect, finding, 0.0)

    def _topples(self, attempt: Attempt) -> Array:
        """1 where a motion that nothing resists lowers the potential."""
        if attempt.rows.all():
            return np.zeros_like(self.pressed)
        motions = _free_motions(attempt)
        # [turn, motion, variants]
        angles = _times(self._couples.transposed(), motions)
        takes_part = abs(angles) * self.equations.length > _LEAST_MOTION * abs(motions).max(axis=0)
        angles = np.where(takes_part, angles, 0.0)
        among_motions = _products(angles, _times(self.potential, angles))
        lowest = np.linalg.eigvalsh(np.nan_to_num(among_motions))[..., 0]
        shares = self.pressed[:, None] * angles**2
        falls = lowest < -_LEAST_FALL * abs(shares).sum(axis=(0, 1))
        return self._blamed(-shares.sum(axis=1), falls & self._stands())

    def _stands(self) -> Flags:
        """Whether the ground carries anything.

        A tool whose loads balance each other rests on nothing, and they turn with it.
        """
        components = self.machine.components
        found: Flags = np.False_
        for joint in self.equations.design.model.joints_of[GROUND]:
            if joint.holds:
                carried = components.of(joint.name, "F_max") + components.of(joint.name, "M_max")
                found = found | np.not_equal(carried, 0)
        return found

    def _sway(self, attempt: Attempt) -> Array:
        """μ, with an allowance for the bowing of the segments. NaN where it is unknown."""
        used = np.bincount(self.potential.rows, minlength=self.turn_count) > 0
        if used.sum() > _MOST_TURNS:
            return self._blamed(-self.pressed, NAN)
        couples = self._couples.select(np.ones_like(attempt.rows), used)
        forces = attempt.responses(_dense(couples))
        flexibility, _ = self.equations.elasticity
        # The matrices are [variants, turn, turn].
        G = _products(forces, _times(flexibility, forces))
        D = np.moveaxis(_dense(self.potential.select(used, used)), (0, 1), (-2, -1))
        matrix = -D @ G
        known = np.isfinite(matrix).all(axis=(-2, -1))
        eigenvalues = np.linalg.eigvals(np.where(known[..., None, None], matrix, 0.0))
        mu = np.maximum(eigenvalues.real.max(axis=-1), 0.0)
        shares = np.zeros((self.turn_count, *known.shape))
        shares[used] = np.moveaxis(np.diagonal(matrix, axis1=-2, axis2=-1), -1, 0)
        return self._blamed(shares, np.where(known, _BOWING * mu, NAN))

    @cached_property
    def _findings(self) -> dict[str, Array]:
        solution = self.solution
        sway = np.where(solution.good, solution.merged(self._sway, self.turn_count), 0.0)
        topples = np.where(solution.good, solution.merged(self._topples, self.turn_count), 0.0)
        return {"sway": np.nan_to_num(sway), "topples": topples, "sway_unknown": np.isnan(sway) * 1.0}

    def result(self, solved: Solved[Element], name: str) -> Value:
        """A finding for a family of beams or bodies, as [member, variants]."""
        if not self.suspect.any():
            return 0.0
        turns = self.families[solved]
        by_turn = self._findings[name][turns.numbers]
        by_member = np.zeros((len(solved.members), *by_turn.shape[1:]))
        np.maximum.at(by_member, turns.owner, by_turn)
        return by_member
