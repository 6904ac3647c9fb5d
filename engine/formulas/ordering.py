"""Orders named formulas so that each comes after those it uses."""

from collections.abc import Callable, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter

from ..errors import InputError, combined, refusal
from ..texts import some

# A longer ring is cut short, lest its error fill the page.
_MOST_NAMED = 30


def in_dependency_order(
    uses: Mapping[str, Iterable[str]], place_of: Callable[[str], object], longest: int | None = None
) -> list[str]:
    """Names that are not keys of `uses` are ignored. Raises for each ring, and for a chain over `longest`."""
    needs = {}
    for name, others in uses.items():
        needs[name] = [other for other in others if other in uses]
    try:
        order = list(TopologicalSorter(needs).static_order())
    except CycleError:
        raise combined(_ring_error(ring, place_of) for ring in _rings(needs)) from None
    depth: dict[str, int] = {}
    for name in order:
        depth[name] = 1 + max((depth[other] for other in needs[name]), default=0)
        if longest and depth[name] > longest:
            raise refusal("too_deep", place_of(name), most=longest)
    return order


def _rings(needs: dict[str, list[str]]) -> list[list[str]]:
    """One ring for each group of names that all depend on each other."""
    import networkx as nx

    graph = nx.DiGraph(needs)
    rank = {name: index for index, name in enumerate(graph)}
    rings = []
    for group in nx.strongly_connected_components(graph):
        first = min(group, key=rank.__getitem__)
        if len(group) > 1 or graph.has_edge(first, first):
            edges = nx.find_cycle(graph.subgraph(group), first)
            rings.append([name for name, _ in edges])
    return rings


def _ring_error(ring: list[str], place_of: Callable[[str], object]) -> InputError:
    names = some([*ring, ring[0]], _MOST_NAMED)
    return refusal("ring", place_of(ring[0]), ring=names.replace(", ", " → "))
