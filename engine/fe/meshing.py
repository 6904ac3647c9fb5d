"""Meshes a flat part's shape with gmsh, in triangles of second order."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, refusal
from ..quantities.arrays import Array
from .flat_part import FlatPart, Loop


class Triangles(NamedTuple):
    nodes: Array
    # Three corners, then the middles of the sides from the first, the second and the third.
    cells: Array


class Mesher:
    def __init__(self, gmsh: Any, flat_part: FlatPart, at: object) -> None:
        self.gmsh, self.occ = gmsh, gmsh.model.occ
        faces = [(2, self._face(loops)) for loops in flat_part.faces]
        faces += [(2, self.occ.addDisk(*centre, 0, radius, radius)) for centre, radius in flat_part.lugs]
        shape = self.occ.fuse(faces[:1], faces[1:])[0] if len(faces) > 1 else faces
        if holes := [(2, self.occ.addDisk(*centre, 0, radius, radius)) for centre, radius in flat_part.holes]:
            shape = self.occ.cut(shape, holes)[0]
        self.occ.synchronize()
        if not shape:
            raise refusal("plate_shape", at, detail="–")
        rim = gmsh.model.getBoundary(shape, combined=True, oriented=False)
        area, length = (sum(self.occ.getMass(*each) for each in entities) for entities in (shape, rim))
        # For a strip, its width.
        self.width = 2 * area / length

    def _face(self, loops: list[Loop]) -> int:
        outer, *inner = (self.occ.addPlaneSurface([self._loop(loop)]) for loop in loops)
        return int(self.occ.cut([(2, outer)], [(2, each) for each in inner])[0][0][1] if inner else outer)

    def _loop(self, loop: Loop) -> int:
        starts, curves = [self.occ.addPoint(*edge[0], 0) for edge in loop], []
        for edge, start, end in zip(loop, starts, starts[1:] + starts[:1], strict=True):
            between = [self.occ.addPoint(*point, 0) for point in edge[1:-1]]
            if len(between) == 1:
                curves.append(self.occ.addCircleArc(start, between[0], end, center=False))
            else:
                curves.append(
                    self.occ.addSpline([start, *between, end]) if between else self.occ.addLine(start, end)
                )
        return int(self.occ.addCurveLoop(curves))

    def mesh(self, size: float, per_turn: float, spots: list[tuple[Array, float]]) -> Triangles:
        """`spots` are places with a smaller size, from which the mesh grows gradually."""
        mesh = self.gmsh.model.mesh
        mesh.clear()
        near = [f"{small:.9f}+0.2*sqrt((x-({x:.9f}))^2+(y-({y:.9f}))^2)" for (x, y), small in spots]
        fields = [mesh.field.add("MathEval") for _ in range(len(near) + 1)]
        for field, formula in zip(fields, [f"{size:.9f}", *near], strict=True):
            mesh.field.setString(field, "F", formula)
        mesh.field.setNumbers(least := mesh.field.add("Min"), "FieldsList", fields)
        mesh.field.setAsBackgroundMesh(least)
        self.gmsh.option.setNumber("Mesh.MeshSizeFromCurvature", per_turn)
        mesh.generate(2)
        tags, coordinates, _ = mesh.getNodes()
        used, cells = np.unique(mesh.getElementsByType(9)[1], return_inverse=True)
        order = np.argsort(tags)
        return Triangles(
            coordinates.reshape(-1, 3)[order[np.searchsorted(tags[order], used)], :2], cells.reshape(-1, 6)
        )


@contextmanager
def mesher_for(flat_part: FlatPart, at: object) -> Iterator[Mesher]:
    try:
        import gmsh
    except ImportError:
        raise refusal("needs_extra", extra="fe") from None
    except OSError:
        raise refusal("gmsh_libraries") from None
    gmsh.initialize(readConfigFiles=False, interruptible=False)
    try:
        options = {"General.Terminal": 0, "Mesh.ElementOrder": 2, "Mesh.MeshSizeFromPoints": 0}
        for name, value in (options | {"Geometry.ToleranceBoolean": 1e-6}).items():
            gmsh.option.setNumber(name, value)
        yield Mesher(gmsh, flat_part, at)
    except Exception as error:
        # gmsh reports all its failures as a bare Exception.
        if isinstance(error, InputError) or type(error) is not Exception:
            raise
        raise refusal("plate_shape", at, detail=error) from None
    finally:
        gmsh.finalize()
