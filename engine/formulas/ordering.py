"""Orders named formulas so that each comes after those it uses."""

from collections.abc import Callable, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from ..errors import InputError, refusal
from ..texts import some


def in_dependency_order(
    uses: Mapping[str, Iterable[str]], place_of: Callable[[str], object], longest: int | None = None
) -> list[str]:
    """Names that are not keys of `uses` are ignored. Raises for each ring, naming it."""
    needs = {name: [other for other in others if other in uses] for name, others in uses.items()}
    try:
        order = list(TopologicalSorter(needs).static_order())
    except CycleError:
        raise InputError(
            found for ring in _rings(needs) for found in _named(ring, place_of).problems
        ) from None
    depth: dict[str, int] = {}
    for name in order:
        depth[name] = 1 + max((depth[other] for other in needs[name]), default=0)
        if longest and depth[name] > longest:
            raise refusal("too_deep", place_of(name), most=longest)
    return order


def _rings(needs: dict[str, list[str]]) -> list[list[str]]:
    import networkx as nx

    graph = nx.DiGraph(needs)
    rank = {name: index for index, name in enumerate(graph)}
    rings = []
    for group in nx.strongly_connected_components(graph):
        first = min(group, key=rank.__getitem__)
        if len(group) > 1 or graph.has_edge(first, first):
            rings.append([name for name, _ in nx.find_cycle(graph.subgraph(group), first)])
    return rings


def _named(ring: list[str], place_of: Callable[[str], object]) -> InputError:
    return refusal("ring", place_of(ring[0]), ring=some([*ring, ring[0]], 30).replace(", ", " → "))
