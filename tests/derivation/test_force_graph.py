"""`Result.load_path` against closed forms, and the laws that its graph keeps."""

import math
import subprocess
import sys

import networkx as nx
import pytest

import presscheck
from support import CLAMPED, ROOT, SIMPLE, beam, check, hinge, mm, newtons, read_model, span, support

RELEASED = ROOT / "tests/released/0.1.0/examples"
PUSH = {"push": {"part": "b", "at": "B", "force": newtons(0, -1000)}}


def released(name):
    return read_model(RELEASED / f"{name}.yaml")


def forces(graph):
    return {(start, end): force for start, end, force in graph.edges(data="force")}


def test_a_beam_shares_its_load_by_the_law_of_the_lever():
    graph = check(span(SIMPLE, PUSH)).load_path()
    assert forces(graph) == pytest.approx(
        {
            ("load:push", "b"): 1000,
            ("b", "left"): 600,
            ("b", "right"): 400,
            ("left", "ground"): 600,
            ("right", "ground"): 400,
        }
    )
    kinds = {"load:push": "load", "b": "part", "left": "joint", "right": "joint", "ground": "ground"}
    assert dict(graph.nodes(data="kind")) == kinds


def test_a_line_load_and_the_weight_reach_the_clamp():
    line = {"q": {"part": "b", "from": "A", "to": "C", "line": ["0 N/mm", "-2 N/mm"]}}
    result = check(span(CLAMPED, line, material="S235") | {"gravity": ["0 m/s^2", "-10 m/s^2"]})
    graph = result.load_path()
    weight = 10 * result.mass.value
    assert graph.edges["load:q", "b"]["force"] == pytest.approx(2000)
    assert graph.edges["weight:b", "b"]["force"] == pytest.approx(weight)
    total = 2000 + weight
    assert graph.edges["left", "ground"] == pytest.approx({"force": total, "moment": 500 * total})


@pytest.mark.parametrize(("case", "pull"), [("min", 200), ("max", 800), (None, 800)])
def test_the_lever_press_leads_from_the_rod_to_the_pressure_bolt(case, pull):
    graph = check(released("lever-press")).load_path(case)
    way = ["load:pull", "rod", "rod_eye", "fork", "pin11", "arc", "pin21", "bolt", "sensor8", "ground"]
    pressing = pull * 198.75 / 58
    assert [graph.edges[edge]["force"] for edge in nx.utils.pairwise(way)] == pytest.approx(
        [pull] * 3 + [pressing] * 6
    )
    assert graph.edges["fork", "pin10"]["force"] == pytest.approx(pressing - pull)
    assert graph.edges["screws", "ground"]["moment"] == pytest.approx(pull * 92.5)
    assert graph.nodes["rod_guide"]["status"] == "unloaded"


def test_a_gear_hands_its_torque_to_the_drive():
    graph = check(released("deep-drawing-press")).load_path()
    on_crank = graph.edges["crank_a", "mesh_a"]
    assert graph.edges["mesh_a", "pinion"]["moment"] == pytest.approx(on_crank["moment"] * 18 / 60)
    assert on_crank["force"] == pytest.approx(on_crank["moment"] / 60 / math.cos(math.radians(20)))
    assert list(graph.successors("motor")) == ["ground"]
    assert 205 <= round(graph.graph["angle"], 6) <= 232


def test_a_loop_within_the_machine_ends_at_the_reaction():
    model = {
        "points": {"A": mm(0, 0), "B": mm(400, 0)},
        "parts": {"upper": beam("A", "B"), "lower": beam("A", "B")},
        "joints": {
            "back": {"type": "joint", "at": "A", "between": ["lower", "upper"], "holds": ["x", "y", "rz"]},
            "foot": support("lower", "A", "x", "y", "rz"),
        },
        "loads": {"work": {"part": "upper", "at": "B", "force": newtons(0, 100), "against": "lower"}},
    }
    graph = check(model).load_path()
    way = ["load:work", "upper", "back", "lower", "reaction:work"]
    assert forces(graph) == pytest.approx(dict.fromkeys(nx.utils.pairwise(way), 100))
    assert graph.edges["upper", "back"]["moment"] == pytest.approx(100 * 400)


def test_loads_that_cancel_reach_the_ground_with_no_force():
    loads = {at: {"part": "b", "at": at, "force": newtons(x, 0)} for at, x in (("B", -1000), ("C", 1000))}
    assert forces(check(span(CLAMPED, loads)).load_path())["left", "ground"] == 0


def assert_all_lie_on_a_path(result):
    graph = result.load_path()
    assert nx.is_directed_acyclic_graph(graph)
    for name in result.coverage.loaded_components:
        if name in graph:
            assert graph.in_degree(name), name
            assert graph.out_degree(name), name
    return graph


@pytest.mark.parametrize("name", sorted(path.stem for path in RELEASED.glob("*.yaml")))
def test_each_loaded_component_lies_on_a_path_whatever_the_order_of_between(name):
    model = released(name)
    graph = assert_all_lie_on_a_path(check(model))
    for joint in model["joints"].values():
        if joint["type"] == "hinge":
            joint["between"].reverse()
    assert forces(check(model).load_path()) == pytest.approx(forces(graph))


def test_the_tie_of_a_symmetric_frame_lies_on_a_path():
    model = {
        "points": {"A": mm(0, 0), "B": mm(300, 400), "C": mm(600, 0)},
        "parts": {"one": beam("A", "B"), "two": beam("B", "C"), "tie": beam("A", "C")},
        "joints": {
            "top": hinge("B", "one", "two"),
            "a": hinge("A", "one", "tie"),
            "c": hinge("C", "two", "tie"),
            "left": support("one", "A", "x", "y"),
            "right": support("two", "C", "y"),
        },
        "loads": {name: {"part": name, "at": "B", "force": newtons(0, -400)} for name in ("one", "two")},
    }
    graph = assert_all_lie_on_a_path(check(model))
    assert [force for *_, force in graph.out_edges("tie", data="force")] == pytest.approx([300])


def test_a_node_has_the_worst_of_its_checks_its_holes_and_its_coverage():
    model = released("lever-press") | {"excluded": [{"of": "rod_eye", "reason": "Bought"}]}
    result = check(model)
    nodes = result.load_path().nodes
    hole = next(each for each in result.checks if each.component == "fork@pin11")
    assert nodes["fork"]["utilisation"] == nodes["pin11"]["utilisation"] == hole.utilisation
    # Nothing says how thick the fork is at its pivot.
    assert nodes["fork"]["status"] == "open"
    assert check(model, F="2 kN").load_path().nodes["arc"]["status"] == "fail"
    assert [nodes[name]["status"] for name in ("rod", "rod_eye")] == ["pass", "excluded"]
    assert check(span(SIMPLE, PUSH)).load_path().nodes["left"]["status"] == "open"


def test_an_unknown_case_is_refused():
    with pytest.raises(presscheck.InputError, match="nonesuch"):
        check(span(SIMPLE, PUSH)).load_path("nonesuch")


def test_a_plain_check_does_without_networkx():
    code = (
        "import sys, presscheck; presscheck.check(presscheck.load(sys.argv[1])).to_dict();"
        "assert 'networkx' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code, RELEASED / "lever-press.yaml"], check=True)
