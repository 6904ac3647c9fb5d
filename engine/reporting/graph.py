"""The component graph as GraphML and as a picture."""

import io

import networkx as nx
from markupsafe import Markup

from ..checking.result import Check
from ..model.model import GROUND, Model
from ..quantities.display import Display
from ..texts import say
from .exports import xml_safe
from .figures.sketch import COLOURS, shade
from .figures.svg import BLUE, FAINT, INK, Canvas

_STEP = (150.0, 58.0)


def full_graph(model: Model, checks: tuple[Check, ...], lang: str) -> "nx.Graph":
    """With details and loads. A load's node is `load:NAME`, since loads have names of their own."""
    graph = model.graph.copy()
    graph.add_nodes_from(model.details, role="detail")
    graph.add_edges_from((name, detail.between[0]) for name, detail in model.details.items())
    for name, component in model.components.items():
        graph.nodes[name].update(
            type=component.family.type.name, title=xml_safe(say(component.title or name, lang))
        )
    for name, load in model.loads.items():
        node = xml_safe(f"load:{name}")
        graph.add_node(node, role="load")
        graph.add_edges_from((node, part) for part in (load.part, *(load.against or ())[:1]))
    for check in reversed(checks):
        if check.component in graph:
            graph.nodes[check.component].update(status=check.status, check=check.id)
            graph.nodes[check.component].update(
                {} if check.utilisation is None else {"utilisation": check.utilisation}
            )
    return nx.relabel_nodes(graph, str)


def graphml(graph: "nx.Graph") -> bytes:
    nx.write_graphml_xml(graph, data := io.BytesIO(), named_key_ids=True)
    return data.getvalue()


def graph_svg(graph: "nx.Graph", checks: tuple[Check, ...], display: Display, title: str) -> Markup:
    """From the loads at the top to the ground at the bottom."""
    machine = graph.subgraph(node for node in graph if node != GROUND)
    layers: list[list[str]] = list(
        nx.bfs_layers(machine, [n for n, role in machine.nodes(data="role") if role == "load"])
    )
    placed = {node for layer in layers for node in layer}
    for node in machine:
        if node not in placed:
            layers += nx.bfs_layers(machine, node)
            placed |= nx.node_connected_component(machine, node)
    layers.append([GROUND])
    width = _STEP[0] * max(map(len, layers)) + 60
    canvas = Canvas(width, _STEP[1] * len(layers), xml_safe(title))
    canvas.add("rect", width=width, height=canvas.height, fill="#fff")
    at = {
        node: (width / 2 + (k - (len(layer) - 1) / 2) * _STEP[0], (row + 0.5) * _STEP[1])
        for row, layer in enumerate(layers)
        for k, node in enumerate(layer)
    }
    for first, second in graph.edges:
        if GROUND in (first, second):
            x, y = at[second if first == GROUND else first]
            canvas.line(
                [(x, y), (x + 72, y), (x + 72, at[GROUND][1]), at[GROUND]], FAINT, 0.8, stroke_dasharray="3 3"
            )
        else:
            canvas.line([at[first], at[second]], FAINT, 1.3)
    worst = {check.component: check for check in reversed(checks)}
    for node, (x, y) in at.items():
        role, check = graph.nodes[node]["role"], worst.get(node)
        colour = BLUE if role == "load" else INK if role == GROUND else COLOURS[shade(check)]
        canvas.add(
            "rect",
            x=x - 64,
            y=y - 18,
            width=128,
            height=36,
            rx=18 if role == "joint" else 2,
            fill="#fff",
            stroke=colour,
            stroke_width=2,
        )
        canvas.text((x, y - 2), node.removeprefix("load:")[:20], 12, "middle")
        figure = f" {display.ratio(check.utilisation)}" if check else ""
        canvas.text((x, y + 12), graph.nodes[node].get("type", role)[:20] + figure, 10, "middle", FAINT)
    return canvas.markup()
