"""Torsion of any polygon, for which there is no closed family: by sectionproperties, in the
extra `sections`.
"""

from functools import lru_cache

import numpy as np

from ....quantities.arrays import NAN, Array, Value
from .polygon import Corner

# The corners of one variant, in a form that can be a key of the cache.
Ring = tuple[tuple[float, float], ...]

# No triangle of the mesh is larger than the section's area over this.
_LEAST_TRIANGLES = 200
# Each section costs a finite-element solution, and the same ones come back in every load case.
_SECTIONS_KEPT = 256


@lru_cache(maxsize=_SECTIONS_KEPT)
def _of_one(rings: tuple[Ring, ...]) -> tuple[float, float]:
    """I_t and W_t of one section. Both are unknown unless it is a sound polygon."""
    try:
        from sectionproperties.analysis.section import Section
        from sectionproperties.pre.geometry import Geometry
        from shapely import Polygon
    except ImportError:
        return NAN, NAN
    if not np.isfinite(np.concatenate(rings)).all():
        return NAN, NAN
    polygon = Polygon(rings[0], rings[1:])
    if polygon.is_empty or not polygon.is_valid:
        return NAN, NAN
    section = Section(Geometry(polygon).create_mesh(polygon.area / _LEAST_TRIANGLES))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    under_unit_torque = section.calculate_stress(mzz=1.0).get_stress()[0]["sig_zxy_mzz"]
    peak = np.abs(under_unit_torque).max()
    return float(section.get_j()), 1 / float(peak)


def _as_rings(coordinates: Array, sizes: list[int]) -> tuple[Ring, ...]:
    """From z and y of each corner in turn, and the number of corners in each ring."""
    corners = [(z, y) for z, y in coordinates.reshape(-1, 2).tolist()]
    rings = []
    start = 0
    for size in sizes:
        rings.append(tuple(corners[start : start + size]))
        start += size
    return tuple(rings)


def torsion_of(rings: list[list[Corner]]) -> tuple[Value, Value]:
    """The torsion constant in mm⁴ and the section modulus in mm³. Both are unknown without the extra."""
    sizes = []
    values: list[Value] = []
    for ring in rings:
        sizes.append(len(ring))
        for corner in ring:
            values += corner
    coordinates = np.stack(np.broadcast_arrays(*values), axis=-1)
    shape = coordinates.shape[:-1]
    I_t, W_t = np.empty(shape), np.empty(shape)
    for index in np.ndindex(shape):
        I_t[index], W_t[index] = _of_one(_as_rings(coordinates[index], sizes))
    return I_t[()], W_t[()]
