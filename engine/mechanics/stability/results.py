"""What formulas may ask about stability, for a family of parts. Each result is [member, variants]."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, ClassVar, cast

import numpy as np

from ...quantities.arrays import Array, Value, largest, stack, where
from ..element import Element
from ..elements.beam.beam import Beams
from ..elements.beam.solved import SolvedBeams
from ..linalg.solver import Attempt
from ..numbering import Act
from ..solved import Machine, Solved
from . import forks
from .analysis import Analysis
from .aside import Aside
from .restraint import Struts

# Of a buckling length over the length: so that a cantilever has 2, and not 1.99999998.
_DECIMALS = 5
# A link whose eigenvalue is closer to Euler's keeps the closed form.
_NOTABLY_LESS = 0.999


def _finding(name: str) -> Callable[["Stability", Solved[Element]], Value]:
    def result(stability: "Stability", solved: Solved[Element]) -> Value:
        return stability.analysis.of_parts(solved.element, name)

    return result


class Stability:
    """Of one load case."""

    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.analysis = Analysis(machine.statics)
        self._struts = Struts(machine)

    @cached_property
    def _aside(self) -> Aside:
        return Aside(self.machine.statics)

    def _out_of_plane(self, solved: Solved[Element]) -> Value:
        return 0.0 if solved.model.spatial else self._aside.of_parts(solved.element)

    def _critical(self, solved: Solved[Beams]) -> Value:
        """A link bows alone. That it also leans on something is a matter of the whole."""
        slopes = self.analysis.slopes[solved.element]
        found = self.analysis.of_parts(solved.element, "critical")
        euler = slopes.compression * slopes.softest * (slopes.segments.length / np.pi) ** 2
        if slopes.segments.shape[0] > 1:
            # Its force or its section may change along it.
            euler = np.where((found > 0) & (found < _NOTABLY_LESS * euler), found, euler)
        return np.where(slopes.is_link, euler, found)

    @cached_property
    def highest_sway(self) -> Value:
        """The loads over the lowest critical ones, as [variants]. 0 where no eigenvalues were found."""
        findings = self.analysis.findings
        if not findings:
            return 0.0
        found = [findings["mu"][0]]
        for beams in self.analysis.slopes:
            solved, _ = self.machine.find(beams.members[0].name)
            found.append(np.max(self._critical(cast(Solved[Beams], solved)), axis=0))
        return np.where(findings["analysed"][0] > 0, largest(found), 0.0)

    def _mode_length(self, solved: Solved[Beams]) -> Value:
        """In mm. Without an analysis, or without compression, it is that of how its ends are held."""
        by_its_ends = self._struts.length_by_ends(solved)
        if not self.analysis.findings:
            return by_its_ends
        slopes = self.analysis.slopes[solved.element]
        length = slopes.segments.length
        factor = np.pi * np.sqrt(self._critical(solved) / (slopes.compression * slopes.softest)) / length
        is_found = (self.analysis.findings["analysed"] > 0) & (slopes.compression > 0)
        return np.where(is_found, np.round(factor, _DECIMALS) * length, by_its_ends)

    def _free_length(self, solved: Solved[Beams]) -> Value:
        by_ends = solved.values.by_member(self._struts.length_by_ends(solved))
        return stack([forks.free_length(solved, *each) for each in enumerate(by_ends)], solved.axes)

    def _rolling(self, solved: SolvedBeams) -> Value:
        beams = solved.element
        members = [member for member in range(len(beams.members)) if forks.may_roll(solved, member)]
        owners, torques = forks.torques_at_joints(beams, members)
        if not torques:
            return 0.0
        return forks.rolling(solved, self.analysis.slopes[beams], owners, self._twists(torques))

    def _twists(self, torques: list[Act]) -> Array:
        statics = self.machine.statics
        if not self.analysis.model.spatial:
            rows, mixed = self._aside.taut_grid
            return forks.twists(torques, rows, mixed, np.ones(len(rows.scale), dtype=bool), None)

        def in_attempt(attempt: Attempt) -> Array:
            rows = statics.equations.rows
            return forks.twists(torques, rows, attempt.without_friction, attempt.rows, attempt.motion())

        return statics.solution.merged(in_attempt, len(torques))

    def _is_askew(self, solved: Solved[Beams]) -> Value:
        return np.asarray(self.analysis.slopes[solved.element].is_askew.any(axis=0) * 1.0)

    def _stands_alone(self, solved: Solved[Element]) -> Value:
        members = range(len(solved.members))
        found = stack(
            [self._struts.cannot_sway(solved.element, member) * 1.0 for member in members], solved.axes
        )
        if isinstance(solved.element, Beams):
            return where(self.analysis.slopes[solved.element].is_link, 1.0, found)
        return found

    def _raised_mu(self, _: Solved[Element]) -> Value:
        return self.analysis.raised_mu

    def _strut_length(self, solved: Solved[Beams]) -> Value:
        return self._struts.strut_length(solved)

    def _held_ends(self, solved: Solved[Beams]) -> Value:
        return self._struts.held_ends(solved)

    # Some are for beams alone, which the machine that passes them on cannot know.
    RESULTS: ClassVar[dict[str, Callable[["Stability", Any], Value]]] = {
        **{name: _finding(name) for name in ("sway", "topples", "sway_unknown", "snap", "drift")},
        "sway_aside": _out_of_plane,
        "stands_alone": _stands_alone,
        "own_sway": _critical,
        "mode_length": _mode_length,
        "free_length": _free_length,
        "sway_rolling": _rolling,
        "bends_askew": _is_askew,
        "strut_length": _strut_length,
        "held_ends": _held_ends,
        "sway_II": _raised_mu,
    }
