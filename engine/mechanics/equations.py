"""The fourth stage: one linear system for the whole design, from its elements and loads."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property

import numpy as np

from ..model.design import Design
from ..quantities.arrays import Array, Index, Value, column, spread
from .element import Element
from .kinematics.kinematics import Kinematics
from .linalg.solver import Solution, System
from .linalg.sparse import Sparse, assembled, joined, summed
from .linalg.vectors import add, cross, is_zero
from .loads import AppliedLoads
from .numbering import FIRST_TURN, Act, Geometry

# In mm. Points that are closer are the same.
_SHORTEST_STEP = 1e-6


def _typical_length(geometry: Geometry) -> float:
    """A power of two, so that scaling by it adds no round-off."""
    steps = [abs(np.diff(values, axis=0)).ravel() for values in geometry.positions if not is_zero(values)]
    lengths = np.concatenate([np.zeros(0), *steps])
    lengths = lengths[(lengths > _SHORTEST_STEP) & np.isfinite(lengths)]
    return float(2.0 ** np.round(np.log2(lengths).mean())) if len(lengths) else 1.0


class Equations:
    """A row for each direction of each node, and a column for each unknown of each element.

    Moments are divided by a typical `length`, so that all numbers are of one size.
    """

    def __init__(
        self,
        design: Design,
        kinematics: Kinematics,
        applied: AppliedLoads,
        elements: list[Element],
        other: "Equations | None" = None,
    ) -> None:
        """`other` is that of another load case, whose matrix serves if only the loads differ."""
        self.design, self.kinematics, self.applied, self.elements = design, kinematics, applied, elements
        self.geometry, self.numbering, self.axes = (
            kinematics.geometry,
            kinematics.geometry.numbering,
            design.axes,
        )
        self.columns: dict[Element, slice] = {}
        self.unknowns = 0
        for element in elements:
            self.columns[element] = slice(self.unknowns, self.unknowns + len(element.owner))
            self.unknowns += len(element.owner)
        self.length = _typical_length(self.geometry)
        is_moment = np.concatenate([np.zeros(0, dtype=bool), *(element.is_moment for element in elements)])
        self.column_scale = np.where(is_moment, self.length, 1.0)
        turns = np.tile(np.array(self.numbering.directions) >= FIRST_TURN, len(self.numbering.anchor))
        self.row_scale = np.where(turns, 1 / self.length, 1.0)
        self.matrix: Sparse = (
            other.matrix if other and design.has_geometry_of(other.design) else self._ideal()
        )
        acts = list(applied.acts(self.numbering))
        for element in elements:
            acts += element.loads()
        self.loads = self.load_vector(acts)

    def _ideal(self) -> Sparse:
        return self._of_elements({element: element.acts() for element in self.elements})

    def with_losses(self, senses: Mapping[Element, Array]) -> Sparse:
        return self._of_elements(
            {element: element.acts_with(senses.get(element)) for element in self.elements}
        )

    def _of_elements(self, acts: Mapping[Element, Iterable[tuple[Index, Act]]]) -> Sparse:
        numbered = []
        for element, own in acts.items():
            numbered += [(columns + self.columns[element].start, act) for columns, act in own]
        return self.matrix_of(numbered, self.column_scale)

    def matrix_of(self, acts: Iterable[tuple[Index, Act]], column_scale: Array) -> Sparse:
        pieces = []
        for columns, act in acts:
            pieces += [(rows, columns.ravel(), values) for rows, values in self._entries(act)]
        matrix = assembled(pieces, (self.numbering.equations, len(column_scale)), self.axes)
        return matrix.scaled(self.row_scale, column_scale)

    def load_vector(self, acts: Iterable[Act]) -> Array:
        """[row, variants]."""
        return self._vector([entry for act in acts for entry in self._entries(act)], self.row_scale)

    def _flat(self, index: Index, value: Value) -> Array:
        array = spread(value, index.shape, self.axes)
        return array.reshape(index.size, *array.shape[index.ndim :])

    def _entries(self, act: Act) -> Iterator[tuple[Index, Array]]:
        """Rows, and the values in them."""
        components = act.force + add(act.moment, cross(self.geometry.arm(act.slots), act.force))
        first = self.numbering.node[act.slots].ravel() * len(self.numbering.directions)
        for offset, direction in enumerate(self.numbering.directions):
            if first.size and not is_zero(components[direction]):
                yield first + offset, self._flat(act.slots, components[direction])

    def _vector(self, entries: list[tuple[Index, Array]], factors: Array) -> Array:
        rows, values = zip(
            (np.zeros(0, dtype=np.intp), np.zeros((0, *(1,) * self.axes))), *entries, strict=True
        )
        total = summed(np.concatenate(rows), joined(list(values)), len(factors))
        return total * column(factors, total)

    @cached_property
    def elasticity(self) -> tuple[Sparse, Array]:
        """The flexibility among the columns, and the deformation that is imposed on each."""
        pieces, gaps = [], []
        for element, own in self.columns.items():
            for rows, columns, value in element.flexibility():
                if not is_zero(value):
                    pieces.append(
                        (rows.ravel() + own.start, columns.ravel() + own.start, self._flat(rows, value))
                    )
            for columns, value in element.imposed():
                gaps.append((columns.ravel() + own.start, self._flat(columns, value)))
        flexibility = assembled(pieces, (self.unknowns, self.unknowns), self.axes)
        return flexibility.scaled(self.column_scale, self.column_scale), self._vector(gaps, self.column_scale)

    def solve(self, matrix: Sparse) -> Solution:
        """Under the design's own loads. `matrix` is the ideal one, or one with losses."""
        return Solution(System(matrix, self.loads, lambda: self.elasticity, self.matrix))

    def response_to(self, acts: Iterable[Act]) -> Solution:
        """Under other loads alone: without losses, and with no deformation imposed."""
        flexibility, imposed = self.elasticity
        elasticity = flexibility, np.zeros_like(imposed)
        return Solution(System(self.matrix, self.load_vector(acts), lambda: elasticity, self.matrix))

    def unscaled(self, solution: Solution) -> Array:
        """Its forces in N and N·mm, as [column, variants]."""
        return solution.forces * column(self.column_scale, solution.forces)
