"""Joins edges at their ends: into loops, and into what is no loop."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from ...quantities.arrays import Array
from ..outlines import Loop
from .edges import Edge


@dataclass(frozen=True, eq=False)
class Ring:
    """A closed loop, with its edges in turn."""

    edges: list[Edge]

    @property
    def loop(self) -> Loop:
        return [edge.points for edge in self.edges]

    @cached_property
    def chain(self) -> Array:
        return np.concatenate([edge.chain[:-1] for edge in self.edges])

    @cached_property
    def area(self) -> shapely.Polygon:
        return shapely.Polygon(self.chain)


@dataclass(frozen=True, eq=False)
class Remnant:
    """Edges that hang together and make no simple loop, with the places where they fail to."""

    edges: list[Edge]
    defect: Literal["open", "branching", "crossing"]
    # [place, 2]
    places: Array

    @cached_property
    def lines(self) -> shapely.MultiLineString:
        return shapely.MultiLineString([edge.line for edge in self.edges])


def _groups(count: int, pairs: Array) -> Array:
    """For each of so many items the number of its group, where each pair is in one group."""
    links = coo_array((np.ones(len(pairs)), tuple(pairs.T)), (count, count))
    _, numbers = connected_components(links, directed=False)
    return numbers


def _crossing_of(ring: Ring) -> Array:
    """Where the stretches of a loop that is not simple meet, as [1, 2]."""
    closed = np.concatenate([ring.chain, ring.chain[:1]])
    ends = []
    for stretch in shapely.get_parts(shapely.unary_union(shapely.LineString(closed))):
        ends += [stretch.coords[0], stretch.coords[-1]]
    places, counts = np.unique(np.array(ends or closed), axis=0, return_counts=True)
    return places[[counts.argmax()]]


class Network:
    """Edges, and the nodes in which their ends meet. An edge is known by its index."""

    def __init__(self, edges: list[Edge], gap: float) -> None:
        self._edges = edges
        ends = np.array([edge.points[[0, -1]] for edge in edges]).reshape(-1, 2)
        distinct, of_end = np.unique(ends, axis=0, return_inverse=True)
        close = KDTree(distinct).query_pairs(gap, output_type="ndarray")
        nodes = _groups(len(distinct), close)[of_end.ravel()]
        self._places = dict(zip(nodes.tolist(), ends, strict=True))
        self._nodes: list[list[int]] = nodes.reshape(-1, 2).tolist()

    def _at_nodes(self, indices: list[int]) -> dict[int, list[int]]:
        at_nodes: dict[int, list[int]] = {}
        for index in indices:
            for node in self._nodes[index]:
                at_nodes.setdefault(node, []).append(index)
        return at_nodes

    def _connected(self, indices: list[int]) -> Iterator[list[int]]:
        """The groups that hang together, each in rising order."""
        at_nodes = self._at_nodes(indices)
        unseen = set(indices)
        for first in indices:
            if first not in unseen:
                continue
            unseen.remove(first)
            group = [first]
            for index in group:
                for node in self._nodes[index]:
                    following = unseen.intersection(at_nodes.pop(node, ()))
                    unseen -= following
                    group += following
            yield sorted(group)

    def _dangling(self, indices: list[int]) -> set[int]:
        """The edges of all chains that have a free end."""
        at_nodes = self._at_nodes(indices)
        free = [node for node, meeting in at_nodes.items() if len(meeting) == 1]
        dangling = set()
        for node in free:
            if at_nodes[node]:
                index = at_nodes[node][0]
                dangling.add(index)
                for end in self._nodes[index]:
                    at_nodes[end].remove(index)
                    if len(at_nodes[end]) == 1:
                        free.append(end)
        return dangling

    def _ring(self, group: list[int]) -> Ring:
        """It starts with its last edge. A mesh depends on that, and certificates on the mesh."""
        at_nodes = self._at_nodes(group)
        index = group[-1]
        node = self._nodes[index][0]
        edges = []
        for _ in group:
            start, end = self._nodes[index]
            edges.append(self._edges[index] if start == node else self._edges[index].reversed())
            node = end if start == node else start
            one, other = at_nodes[node]
            index = other if one == index else one
        return Ring(edges)

    def _places_of(self, nodes: list[int]) -> Array:
        return np.array([self._places[node] for node in nodes])

    def _closed(self, group: list[int]) -> Ring | Remnant:
        edges = [self._edges[index] for index in group]
        forks = [node for node, meeting in self._at_nodes(group).items() if len(meeting) > 2]
        if forks:
            return Remnant(edges, "branching", self._places_of(forks))
        ring = self._ring(group)
        if len(ring.chain) < 3 or not ring.area.is_valid:
            return Remnant(edges, "crossing", _crossing_of(ring))
        return ring

    def joined(self, indices: list[int]) -> Iterator[Ring | Remnant]:
        """What some of the edges make among themselves."""
        dangling = self._dangling(indices)
        for group in self._connected([index for index in indices if index not in dangling]):
            yield self._closed(group)
        at_nodes = self._at_nodes(indices)
        for group in self._connected(sorted(dangling)):
            free = [node for node in self._at_nodes(group) if len(at_nodes[node]) == 1]
            yield Remnant([self._edges[index] for index in group], "open", self._places_of(free))
