"""Whether the structure as a whole stays upright: sway, which no single member's buckling length knows of.

A segment or body that turns by θ under its forces adds D θ² / 2 to the potential; for a segment D = N L.
With G the flexibility among these turns, the loads are critical at 1 / μ times their size,
where μ is the largest eigenvalue of −D G.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...model.model import GROUND
from ...quantities.arrays import NAN, Array, Index, Value, column, distinct, spread
from ..element import Element
from ..elements.beam.centre_line import Station
from ..elements.beam.solved import SolvedBeams
from ..elements.body import SolvedBodies
from ..linalg.solver import Attempt
from ..linalg.sparse import Sparse, assembled, joined
from ..linalg.vectors import GLOBAL, ZERO, dot, scale, sub
from ..numbering import Act
from ..solved import Machine, Solved
from .restraint import Struts

# Chords alone give a cantilever 3 EI / L², and Euler π² / 4 of it.
_BOWING = 12 / np.pi**2
_MOST_TURNS, _MOST_MOTIONS = 120, 40


class _Turns(NamedTuple):
    """Those of one family, numbered from zero."""

    solved: Solved[Element]
    owner: Index
    couples: list[tuple[Index, Act]]
    # Rows, columns and values of D.
    potential: tuple[Index, Index, Array]


def _of_beams(beams: SolvedBeams) -> _Turns:
    segments, ways = beams.element.segments, (1, 2) if beams.family.spatial else (1,)
    normal = segments.carried(beams.cuts.unknowns, Station(segments.span / 2, segments.middle)).force[0]
    own = spread(np.where(segments.real, normal * segments.span, 0.0), segments.shape, beams.axes)
    numbers = np.arange(len(ways) * np.prod(segments.shape)).reshape(len(ways), *segments.shape)
    per_span = np.where(segments.real, 1 / segments.span, 0.0)
    couples = [
        (columns, Act(slots, scale(segments.axes[way], sign * per_span)))
        for way, columns in zip(ways, numbers, strict=True)
        for slots, sign in ((segments.slots[1:], 1.0), (segments.slots[:-1], -1.0))
    ]
    values = np.concatenate([own.reshape(-1, *own.shape[2:])] * len(ways))
    return _Turns(
        beams, numbers.ravel() % segments.shape[1], couples, (numbers.ravel(), numbers.ravel(), values)
    )


def _of_bodies(bodies: SolvedBodies) -> _Turns:
    geometry, ways = bodies.element.geometry, (0, 1, 2) if bodies.family.spatial else (2,)
    slots = np.array([geometry.numbering.slots[body.name, body.points[0]] for body in bodies.members])
    numbers, entries = np.arange(len(slots) * len(ways)).reshape(len(slots), len(ways)), []
    for body, first, own in zip(bodies.members, slots.tolist(), numbers.tolist(), strict=True):
        pairs = [
            (
                each.force,
                sub(geometry.at(geometry.numbering.slots[body.name, each.point]), geometry.at(first)),
            )
            for each in (bodies.machine.actions_on(body.name) if len(body.points) > 1 else ())
        ]
        for row, i in zip(own, ways, strict=True):
            for col, j in zip(own, ways, strict=True):
                value = sum(dot(f, r) * (i == j) - (f[i] * r[j] + f[j] * r[i]) / 2 for f, r in pairs)
                entries.append((row, col, spread(value, (), bodies.axes)[None]))
    rows, columns, values = zip(*entries, strict=True)
    couples = [(numbers[:, k], Act(slots, ZERO, GLOBAL[way])) for k, way in enumerate(ways)]
    potential = (np.array(rows), np.array(columns), joined(list(values)))
    return _Turns(bodies, numbers.ravel() // len(ways), couples, potential)


def _turns_of(elements: list[Solved[Element]]) -> Iterator[_Turns]:
    for solved in elements:
        if isinstance(solved, SolvedBeams):
            yield _of_beams(solved)
        elif isinstance(solved, SolvedBodies):
            yield _of_bodies(solved)


def _dense(matrix: Sparse) -> Array:
    whole = np.zeros((*matrix.shape, *matrix.values.shape[1:]))
    np.add.at(whole, (matrix.rows, matrix.columns), matrix.values)
    return whole


def _times(matrix: Sparse, vectors: Array) -> Array:
    """`vectors` is [row, vector, variants]."""
    return matrix._replace(values=matrix.values[:, None]).times(vectors)


def _products(left: Array, right: Array) -> Array:
    """Of two sets of vectors, as [variants, left, right]."""
    return np.einsum("ik...,il...->...kl", left, right)


class Stability:
    """Each finding is put down to the one part that does most for it."""

    def __init__(self, machine: Machine, elements: list[Solved[Element]], struts: Struts) -> None:
        statics = machine.statics
        self.machine, self.equations, self.solution = machine, statics.equations, statics.solution
        self.families = list(_turns_of(elements))
        self.starts = np.cumsum([0, *(len(each.owner) for each in self.families)]).tolist()
        count, pieces = self.starts[-1], []
        for (rows, columns, values), start in zip(
            (each.potential for each in self.families), self.starts, strict=False
        ):
            pieces.append(
                (
                    rows + start,
                    columns + start,
                    np.where(abs(values) > 1e3 * statics.moment_noise, values, 0.0),
                )
            )
        self.potential = assembled(pieces, (count, count), self.equations.axes)
        self.pressed = self.potential.diagonal()
        self.suspect = self.pressed < 0
        for family, start in zip(self.families, self.starts, strict=False):
            own = self.suspect[start:][: len(family.owner)]
            for member in distinct(family.owner[own.reshape(len(own), -1).any(axis=1)]):
                own[family.owner == member] &= np.logical_not(
                    struts.cannot_sway(family.solved.element, member)
                )

    @cached_property
    def _couples(self) -> Sparse:
        acts = (
            (columns + start, act)
            for family, start in zip(self.families, self.starts, strict=False)
            for columns, act in family.couples
        )
        return self.equations.matrix_of(acts, np.ones(self.starts[-1]))

    def _blamed(self, shares: Array, finding: Value) -> Array:
        """The finding for the turn with the largest share among the suspects, and 0 for all others."""
        shares = np.where(self.suspect, np.nan_to_num(shares), -np.inf)
        first = (shares >= shares.max(axis=0) - 1e-9 * abs(shares.max(axis=0))).argmax(axis=0)
        return np.where((column(np.arange(len(shares)), shares) == first) & self.suspect, finding, 0.0)

    def _topples(self, attempt: Attempt) -> Array:
        """A motion that nothing resists lowers the potential."""
        free = np.flatnonzero(~attempt.rows)[:_MOST_MOTIONS]
        if not len(free):
            return np.zeros_like(self.pressed)
        amounts = (column((np.arange(len(attempt.rows)) == row) * 1.0, attempt.forces) for row in free)
        motions = np.stack(np.broadcast_arrays(attempt.motion(), *map(attempt.motion, amounts)), axis=1)
        turns = _times(self._couples.transposed(), motions)
        turns = np.where(abs(turns) * self.equations.length > 1e-7 * abs(motions).max(axis=0), turns, 0.0)
        shares = self.pressed[:, None] * turns**2
        lowest = np.linalg.eigvalsh(np.nan_to_num(_products(turns, _times(self.potential, turns))))[..., 0]
        falls = lowest < -1e-6 * abs(shares).sum(axis=(0, 1))
        return self._blamed(-shares.sum(axis=1), falls & self._stands())

    def _stands(self) -> Value:
        """A tool whose loads balance each other rests on nothing, and they turn with it."""
        design, found = self.equations.design, np.False_
        for joint in (each for each in design.model.joints_of[GROUND] if each.holds):
            found = found | np.not_equal(
                self.machine.components.of(joint.name, "F_max")
                + self.machine.components.of(joint.name, "M_max"),
                0,
            )
        return found

    def _sway(self, attempt: Attempt) -> Array:
        used = np.bincount(self.potential.rows, minlength=len(self.pressed)) > 0
        if used.sum() > _MOST_TURNS:
            return self._blamed(-self.pressed, NAN)
        forces = attempt.responses(_dense(self._couples.select(np.ones_like(attempt.rows), used)))
        flexibility = _products(forces, _times(self.equations.elasticity[0], forces))
        matrix = -np.moveaxis(_dense(self.potential.select(used, used)), (0, 1), (-2, -1)) @ flexibility
        known = np.isfinite(matrix).all(axis=(-2, -1))
        largest = np.linalg.eigvals(np.where(known[..., None, None], matrix, 0.0)).real.max(axis=-1)
        shares = np.zeros((len(used), *known.shape))
        shares[used] = np.moveaxis(np.diagonal(matrix, axis1=-2, axis2=-1), -1, 0)
        return self._blamed(shares, np.where(known, _BOWING * np.maximum(largest, 0.0), NAN))

    @cached_property
    def _findings(self) -> dict[str, Array]:
        count, good = len(self.pressed), self.solution.good
        sway, topples = (
            np.where(good, self.solution.merged(each, count), 0.0) for each in (self._sway, self._topples)
        )
        return {"sway": np.nan_to_num(sway), "topples": topples, "sway_unknown": np.isnan(sway) * 1.0}

    def result(self, solved: Solved[Element], name: str) -> Value:
        if not self.suspect.any():
            return 0.0
        family, start = next(
            pair for pair in zip(self.families, self.starts, strict=False) if pair[0].solved is solved
        )
        values = self._findings[name][start:][: len(family.owner)]
        found = np.zeros((len(solved.members), *values.shape[1:]))
        np.maximum.at(found, family.owner, values)
        return found
