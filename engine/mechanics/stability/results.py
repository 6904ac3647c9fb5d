"""What formulas may ask about stability, for a family of parts. Each result is [member, variants]."""

from collections.abc import Callable
from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar, cast

import numpy as np

from ...model.model import GROUND
from ...quantities.arrays import Value, largest, stack, where
from ..element import Element
from ..elements.beam.beam import Beams
from ..solved import Machine, Solved
from .analysis import Analysis
from .aside import Aside
from .restraint import Struts

# Of a buckling length over the length: so that a cantilever has 2, and not 1.99999998.
_DECIMALS = 5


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
        euler = slopes.compression * slopes.softest * (slopes.segments.length / np.pi) ** 2
        is_link = slopes.is_link.reshape(-1, *(1,) * solved.axes)
        return np.where(is_link, euler, self.analysis.of_parts(solved.element, "critical"))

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
        """In mm: the buckling length that braces leave it, or else that of how its ends are held."""
        by_its_ends = self._struts.length_by_ends(solved)
        if not solved.model.braced:
            return by_its_ends
        lengths = [_between_braces(solved.element, member) for member in range(len(solved.members))]
        return np.minimum(by_its_ends, stack(lengths, solved.axes))

    def _stands_alone(self, solved: Solved[Element]) -> Value:
        members = range(len(solved.members))
        found = stack(
            [self._struts.cannot_sway(solved.element, member) * 1.0 for member in members], solved.axes
        )
        if isinstance(solved.element, Beams):
            is_link = self.analysis.slopes[solved.element].is_link
            return where(is_link.reshape(-1, *(1,) * solved.axes), 1.0, found)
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
        "strut_length": _strut_length,
        "held_ends": _held_ends,
        "sway_II": _raised_mu,
    }


def _between_braces(beams: Beams, member: int) -> Value:
    """Its longest stretch between braces and supports, with an overhang doubled. Infinite without a brace."""
    beam = beams.members[member]
    if beams.model.braced.isdisjoint(beam.points):
        return np.inf
    supports = {joint.points[0] for joint in beams.model.joints_of[beam.name] if GROUND in joint.between}
    spans = beams.segments.span[:, member]
    held = []
    for position, point in enumerate(beam.points):
        if point in beams.model.braced or point in supports:
            held.append(spans[:position].sum(axis=0))
    overhangs = [2 * held[0], 2 * (spans.sum(axis=0) - held[-1])]
    return largest([*overhangs, *(after - before for before, after in pairwise(held))])
