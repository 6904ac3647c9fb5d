"""The component graph as GraphML and as a picture."""

import io

import networkx as nx
from markupsafe import Markup

from ..checking.coverage import Coverage
from ..checking.result import Check
from ..model.model import GROUND, Model
from ..printable import printable
from ..quantities.display import Display
from ..texts import Message, say
from .figures.shades import COLOURS, shade, worst_by_component
from .figures.svg import BLUE, FAINT, INK, WHITE, Canvas, Point

# In pixels: a node's box, the distances between the middles of boxes, and the room beside the widest layer.
_BOX_WIDTH = 128
_BOX_HEIGHT = 36
_COLUMN_STEP = 150.0
_LAYER_STEP = 58.0
_MARGINS = 60
# A line to the ground runs this far beside its node's middle, which is between two columns of boxes.
_DETOUR = 72
# As many characters as fit a box.
_LONGEST_NAME = 20


def full_graph(model: Model, checks: tuple[Check, ...], coverage: Coverage | None, lang: str) -> "nx.Graph":
    """With details and loads. A load's node is `load:NAME`, since loads have names of their own.

    A pin's hole is no node. Its checks count for its part and for its pin.
    """
    graph = model.graph.copy()
    for name, detail in model.details.items():
        if not detail.made_by:
            graph.add_node(name, role="detail")
            graph.add_edge(name, detail.between[0])
    for name, component in model.components.items():
        if component.made_by:
            continue
        title = printable(say(component.title or name, lang))
        graph.nodes[name].update(type=component.family.type.name, title=title)
        if coverage:
            graph.nodes[name]["coverage"] = coverage.state_of(name)
    for name, load in model.loads.items():
        node = printable(f"load:{name}")
        graph.add_node(node, role="load")
        graph.add_edge(node, load.part)
        if load.against:
            graph.add_edge(node, load.against[0])
    for name, check in worst_by_component(checks).items():
        if name in graph:
            attributes = graph.nodes[name]
            attributes.update(status=check.status, check=check.id)
            if check.utilisation is not None:
                attributes["utilisation"] = check.utilisation
    return nx.relabel_nodes(graph, str)


def graphml(graph: "nx.Graph") -> bytes:
    data = io.BytesIO()
    nx.write_graphml_xml(graph, data, named_key_ids=True)
    return data.getvalue()


def graph_svg(graph: "nx.Graph", checks: tuple[Check, ...], display: Display, title: str) -> Markup:
    """From the loads at the top to the ground at the bottom."""
    layers = _layers(graph)
    width = _COLUMN_STEP * max(len(layer) for layer in layers) + _MARGINS
    canvas = Canvas(width, _LAYER_STEP * len(layers), printable(title))
    canvas.add("rect", width=width, height=canvas.height, fill=WHITE)
    places = _places(layers, width)
    for first, second in graph.edges:
        if first == GROUND:
            _draw_grounding(canvas, places[second], places[GROUND])
        elif second == GROUND:
            _draw_grounding(canvas, places[first], places[GROUND])
        else:
            canvas.line([places[first], places[second]], FAINT, 1.3)
    worst = worst_by_component(checks)
    for node, (x, y) in places.items():
        role = graph.nodes[node]["role"]
        check = worst.get(node)
        caption = graph.nodes[node].get("type", role)[:_LONGEST_NAME]
        if check:
            caption += f" {display.ratio(check.utilisation)}"
        state = graph.nodes[node].get("coverage")
        if state in ("open", "excluded"):
            caption += f", {say(Message(f'items.{state}'), display.lang)}"
        _draw_box(canvas, (x, y), role, check, is_open=state == "open")
        canvas.text((x, y - 2), node.removeprefix("load:")[:_LONGEST_NAME], 12, "middle")
        canvas.text((x, y + 12), caption, 10, "middle", FAINT)
    return canvas.markup()


def _layers(graph: "nx.Graph") -> list[list[str]]:
    """The nodes by their distance from the loads, then those that no load reaches, then the ground."""
    machine = graph.subgraph(node for node in graph if node != GROUND)
    loads = [node for node, role in machine.nodes(data="role") if role == "load"]
    layers: list[list[str]] = list(nx.bfs_layers(machine, loads))
    placed: set[str] = set()
    for layer in layers:
        placed.update(layer)
    for node in machine:
        if node not in placed:
            layers += nx.bfs_layers(machine, node)
            placed |= nx.node_connected_component(machine, node)
    return [*layers, [GROUND]]


def _places(layers: list[list[str]], width: float) -> dict[str, Point]:
    """The middle of each node's box, with each layer centred."""
    places = {}
    for row, layer in enumerate(layers):
        for column, node in enumerate(layer):
            from_middle = column - (len(layer) - 1) / 2
            places[node] = (width / 2 + from_middle * _COLUMN_STEP, (row + 0.5) * _LAYER_STEP)
    return places


def _draw_grounding(canvas: Canvas, start: Point, ground: Point) -> None:
    x, y = start
    path = [start, (x + _DETOUR, y), (x + _DETOUR, ground[1]), ground]
    canvas.line(path, FAINT, 0.8, stroke_dasharray="3 3")


def _draw_box(canvas: Canvas, middle: Point, role: str, check: Check | None, *, is_open: bool) -> None:
    """A joint's has round ends."""
    if role == "load":
        colour = BLUE
    elif role == GROUND:
        colour = INK
    elif is_open and (check is None or check.status != "fail"):
        colour = COLOURS["not_evaluated"]
    else:
        colour = COLOURS[shade(check)]
    corner_radius = _BOX_HEIGHT // 2 if role == "joint" else 2
    canvas.add(
        "rect",
        x=middle[0] - _BOX_WIDTH / 2,
        y=middle[1] - _BOX_HEIGHT / 2,
        width=_BOX_WIDTH,
        height=_BOX_HEIGHT,
        rx=corner_radius,
        fill=WHITE,
        stroke=colour,
        stroke_width=2,
    )
