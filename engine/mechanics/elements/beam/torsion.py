"""Torsion of any polygon, for which there is no closed family: by sectionproperties, in the
extra `sections`.
"""

from functools import lru_cache

import numpy as np

from ....quantities.arrays import NAN, Value

Ring = tuple[tuple[float, float], ...]


@lru_cache(maxsize=256)
def _of_one(rings: tuple[Ring, ...]) -> tuple[float, float]:
    try:
        from sectionproperties.analysis.section import Section
        from sectionproperties.pre.geometry import Geometry
        from shapely import Polygon
    except ImportError:
        return NAN, NAN
    polygon = Polygon(rings[0], rings[1:]) if np.isfinite(np.concatenate(rings)).all() else Polygon()
    if polygon.is_empty or not polygon.is_valid:
        return NAN, NAN
    section = Section(Geometry(polygon).create_mesh(polygon.area / 200))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    peak = np.abs(section.calculate_stress(mzz=1.0).get_stress()[0]["sig_zxy_mzz"]).max()
    return float(section.get_j()), 1 / float(peak)


def torsion_of(rings: list[list[tuple[Value, Value]]]) -> tuple[Value, Value]:
    """The torsion constant and the section modulus. Both are unknown without the extra."""
    numbers = np.stack(
        np.broadcast_arrays(*(value for ring in rings for corner in ring for value in corner)), axis=-1
    )
    found = np.empty((*numbers.shape[:-1], 2))
    for index in np.ndindex(numbers.shape[:-1]):
        corners = iter(map(tuple, numbers[index].reshape(-1, 2).tolist()))
        found[index] = _of_one(tuple(tuple(next(corners) for _ in ring) for ring in rings))
    return found[..., 0][()], found[..., 1][()]
