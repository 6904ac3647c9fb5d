"""Places the nodes of a directed graph in rows, so that every edge runs downward and nothing overlaps.

This is Sugiyama's method. An edge passes through a node of its own in each row that it crosses,
and the first of those has the room for its label.
"""

from collections.abc import Hashable
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import networkx as nx

Edge = tuple[str, str]
# In pixels, between neighbours in a row.
_GAP = 12.0
# Down and up again, this often, to untangle the edges and to straighten them.
_SWEEPS = 6


class Layout(NamedTuple):
    """Each place is a row, and an x in pixels. Nodes are in the even rows, and labels in the odd ones."""

    nodes: dict[str, tuple[int, float]]
    # The places that each edge passes between its ends.
    edges: dict[Edge, list[tuple[int, float]]]
    width: float
    rows: int


def layout_of(graph: "nx.DiGraph") -> Layout:
    """Nodes and edges have a `width` in pixels."""
    row_of = _rows_of_nodes(graph)
    fine = nx.DiGraph()
    for node, width in graph.nodes(data="width"):
        fine.add_node(node, row=row_of[node], width=width)
    passes = {}
    for start, end, width in graph.edges(data="width"):
        passes[start, end] = [(start, end, row) for row in range(row_of[start] + 1, row_of[end])]
        for index, each in enumerate(passes[start, end]):
            fine.add_node(each, row=each[2], width=0.0 if index else width)
        nx.add_path(fine, [start, *passes[start, end], end])

    rows: list[list[Hashable]] = [[] for _ in range(max(row_of.values()) + 1)]
    for node in nx.dfs_preorder_nodes(fine):
        rows[fine.nodes[node]["row"]].append(node)
    xs = _placed(fine, rows)
    left = min(xs[node] - width / 2 for node, width in fine.nodes(data="width"))
    right = max(xs[node] + width / 2 for node, width in fine.nodes(data="width"))
    nodes = {node: (row, xs[node] - left) for node, row in row_of.items()}
    edges = {edge: [(each[2], xs[each] - left) for each in passed] for edge, passed in passes.items()}
    return Layout(nodes, edges, right - left, len(rows))


def _rows_of_nodes(graph: "nx.DiGraph") -> dict[str, int]:
    """As high as each can be, but a source stands just above what it leads to."""
    rows = {}
    for number, generation in enumerate(nx.topological_generations(graph)):
        rows.update(dict.fromkeys(generation, 2 * number))
    for node in graph:
        if graph.out_degree(node) and not graph.in_degree(node):
            rows[node] = min(rows[each] for each in graph.successors(node)) - 2
    return rows


def _placed(fine: "nx.DiGraph", rows: list[list[Hashable]]) -> dict[Hashable, float]:
    """The x of each node, which is drawn toward the middle of its neighbours."""
    xs: dict[Hashable, float] = {}
    for row in rows:
        xs |= _spread(fine, dict.fromkeys(row, 0.0))
    downward = [(row, fine.pred) for row in rows]
    upward = [(row, fine.succ) for row in reversed(rows)]
    for row, neighbours in (downward + upward) * _SWEEPS + downward:
        wanted = {}
        for node in sorted(row, key=xs.__getitem__):
            wanted[node] = fmean(xs[each] for each in neighbours[node] or [node])
        xs |= _spread(fine, wanted)
    return xs


def _spread(fine: "nx.DiGraph", wanted: dict[Hashable, float]) -> dict[Hashable, float]:
    """The places in one row that are nearest to the wanted ones, and keep the nodes apart."""
    order = sorted(wanted, key=wanted.__getitem__)
    packed = [0.0]
    for one, other in pairwise(order):
        packed.append(packed[-1] + (fine.nodes[one]["width"] + fine.nodes[other]["width"]) / 2 + _GAP)
    # Neighbours that would push into each other form a run, which is shifted as one.
    runs: list[list[float]] = []
    for node, x in zip(order, packed, strict=False):
        runs.append([wanted[node] - x])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            last = runs.pop()
            runs[-1] += last
    shifts = []
    for run in runs:
        shifts += [fmean(run)] * len(run)
    return {node: x + shift for node, x, shift in zip(order, packed, shifts, strict=False)}
