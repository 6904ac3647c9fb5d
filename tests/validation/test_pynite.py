"""Seeded random frames, planar and spatial, against PyNiteFEA."""

import itertools

import numpy as np
import pytest
from Pynite import FEModel3D

from presscheck.checking.result import evaluation_of
from support import STEEL, check, mm, newtons, outputs, values

WAYS = ("x", "y", "z", "rx", "ry", "rz")
MOVES = dict(zip(("ux", "uy", "uz", "rx", "ry", "rz"), ("DX", "DY", "DZ", "RX", "RY", "RZ"), strict=True))
REACTIONS = ("Fx", "Fy", "Fz", "Mx", "My", "Mz")


def frames(seed, spatial, pieces=1, areas=(200, 3000)):
    """Our model, the peer's with each member in so many pieces, and the member that stands for each point."""
    random, size, active = np.random.default_rng(seed), 2 + spatial, range(6) if spatial else (0, 1, 5)
    places = random.uniform(0, 2000, (random.integers(4, 8), 3)) * [1, 1, spatial]
    pairs = [(int(random.integers(k)), k) for k in range(1, len(places))]
    spare = [pair for pair in itertools.combinations(range(len(places)), 2) if pair not in pairs]
    pairs += [spare[k] for k in random.choice(len(spare), 3, replace=False)]
    ours = {
        "points": {f"P{k}": mm(*place[:size]) for k, place in enumerate(places)},
        "parts": {},
        "joints": {},
        "loads": {},
    }
    peer = FEModel3D()
    peer.add_material("steel", 210_000, 81_000, 0.3, 0)
    for k, place in enumerate(places):
        peer.add_node(f"P{k}", *place)
        peer.def_support(f"P{k}", *(way not in active for way in range(6)))
    for n, (i, j) in enumerate(pairs):
        area, (weak, strong, twist) = random.uniform(*areas), random.uniform(1e4, 1e6, 3).tolist()
        peer.add_section(f"s{n}", area, weak, strong, twist)
        # PyNite's own way of dividing a member changes a line load that varies.
        nodes = [f"P{i}", *(f"m{n}:{k}" for k in range(1, pieces)), f"P{j}"]
        for k, node in enumerate(nodes[1:-1], start=1):
            peer.add_node(node, *(places[i] + (places[j] - places[i]) * k / pieces))
            peer.def_support(node, *(way not in active for way in range(6)))
        for k, ends in enumerate(itertools.pairwise(nodes)):
            peer.add_member(f"m{n}.{k}", *ends, "steel", f"s{n}")
        section = {"shape": "custom", "A": f"{area!r} mm^2", "e_top": "9 mm", "e_bottom": "9 mm"}
        section |= {key: f"{value!r} mm^4" for key, value in (("I", strong), ("I_y", weak), ("I_t", twist))}
        ours["parts"][f"m{n}"] = {
            "type": "beam",
            "path": [f"P{i}", f"P{j}"],
            "material": STEEL,
            "section": section,
        }
        if spatial:
            ours["parts"][f"m{n}"]["up"] = [repr(float(each)) for each in peer.members[f"m{n}.0"].T()[1, :3]]
        if random.random() < 0.4:
            start, end = random.uniform(-3, 3, (2, size)).tolist()
            lines = {"line": [f"{q!r} N/mm" for q in start], "line_end": [f"{q!r} N/mm" for q in end]}
            ours["loads"][f"q{n}"] = {"part": f"m{n}", "from": f"P{i}", "to": f"P{j}"} | lines
            for axis, first, last in zip("XYZ", start, end, strict=False):
                for k, on_piece in enumerate(itertools.pairwise(np.linspace(first, last, pieces + 1))):
                    peer.add_member_dist_load(f"m{n}.{k}", f"F{axis}", *on_piece)
    hosts = {}
    for k in range(len(places)):
        members = [f"m{n}" for n, pair in enumerate(pairs) if k in pair]
        hosts[k], force, moment = (
            members[0],
            random.uniform(-2e3, 2e3, size),
            random.uniform(-4e5, 4e5, 3).tolist(),
        )
        if len(members) > 1:
            ours["joints"][f"j{k}"] = {"type": "weld", "at": f"P{k}", "between": members}
        moments = [f"{each!r} N*mm" for each in moment]
        ours["loads"][f"F{k}"] = {
            "part": hosts[k],
            "at": f"P{k}",
            "force": newtons(*force),
            "moment": moments if spatial else moments[2],
        }
        for way in active:
            peer.add_node_load(f"P{k}", REACTIONS[way].upper(), moment[way - 3] if way > 2 else force[way])
    for k, held in ((0, list(active)), (1, [w for w in active if random.random() < 0.6] or [1])):
        ours["joints"][f"g{k}"] = {
            "type": "joint",
            "at": f"P{k}",
            "between": [hosts[k], "ground"],
            "holds": [WAYS[w] for w in held],
        }
        peer.def_support(f"P{k}", *(way in held or way not in active for way in range(6)))
    return ours | {"rule_sets": []}, peer, hosts


def results_of(peer, hosts, spatial):
    """By kind, and by our formula for each."""
    expected = {}
    for way in range(6) if spatial else (0, 1, 5):
        move, scale = list(MOVES)[way], np.degrees(1) if way > 2 else 1
        expected[f"u{way // 3}"] = expected.get(f"u{way // 3}", {}) | {
            f"{host}.{move}(P{k})": getattr(peer.nodes[f"P{k}"], MOVES[move])["Combo 1"] * scale
            for k, host in hosts.items()
        }
        expected[f"R{way // 3}"] = expected.get(f"R{way // 3}", {}) | {
            f"g{k}.{REACTIONS[way]}": getattr(peer.nodes[f"P{k}"], f"Rxn{REACTIONS[way].upper()}")["Combo 1"]
            for k in (0, 1)
        }
    return expected


@pytest.mark.parametrize("spatial", [False, True])
@pytest.mark.parametrize("first", range(0, 100, 25))
def test_reactions_and_displacements(first, spatial):
    for seed in range(first, first + 25):
        model, peer, hosts = frames(seed, spatial)
        peer.analyze_linear(check_stability=False, sparse=False)
        expected = results_of(peer, hosts, spatial)
        formulas = [formula for kind in expected.values() for formula in kind]
        found = outputs(check(model | {"outputs": {f"o{k}": formula for k, formula in enumerate(formulas)}}))
        by_formula = dict(zip(formulas, found.values(), strict=True))
        for kind in expected.values():
            largest = max(map(abs, kind.values()))
            assert {name: by_formula[name] for name in kind} == pytest.approx(
                kind, rel=1e-6, abs=1e-8 * largest
            ), seed


def p_delta(peer, factor):
    """Solves it, and gives the moment at each member's start.

    PyNite solves with the normal forces of first order, but works its end forces out with those of second,
    so that they are not in equilibrium. Here its matrices get the same forces for both.
    """
    peer.add_load_combo("Combo 1", {"Case 1": factor})
    peer.analyze_linear(check_stability=False)
    first_pieces = {name[:-2]: member for name, member in peer.members.items() if name.endswith(".0")}
    normal_forces = {}
    for name, piece in first_pieces.items():
        moved = piece.d()[:, 0]
        normal_forces[name] = (moved[6] - moved[0]) * piece.section.A * piece.material.E / piece.L()
    peer.analyze_PDelta(check_stability=False)
    moments = {}
    for name, piece in first_pieces.items():
        forces = (piece.ke() + piece.kg(normal_forces[name])) @ piece.d() + piece.fer()
        moments[f"{name}.M_res({piece.i_node.name})"] = np.hypot(forces[4, 0], forces[5, 0])
    return moments


@pytest.mark.parametrize(
    ("seeds", "spatial"), [(range(44), False), (range(44, 88), False), (range(15), True)]
)
@np.errstate(all="ignore")
def test_second_order_at_two_fifths_of_the_critical_load(seeds, spatial):
    growth = []
    for seed in seeds:
        # PyNite also softens a member along its axis by its strain, which large areas keep small.
        model, peer, hosts = frames(seed, spatial, pieces=12, areas=(5e4, 2e5))
        sway = max(values(model, *(f"{name}.sway" for name in model["parts"])))
        if not sway:
            continue
        factor = 0.4 / sway
        moments = p_delta(peer, factor)
        moves = results_of(peer, hosts, spatial)
        formulas = [*moments, *moves["u0"], *moves["u1"]]
        model["outputs"] = {f"o{k}": formula for k, formula in enumerate(formulas)}
        model["safety"] = {"yield": repr(factor), "buckling": repr(factor)}
        first = evaluation_of(check(model), "default")
        second = first.cases.second_order(raised=True)["default"]
        found = dict(zip(formulas, second.outputs.named.values(), strict=True))
        for kind, unit in ((moments, 1), (moves["u0"], 1), (moves["u1"], np.degrees(1))):
            ours = {name: factor * unit * found[name] for name in kind}
            assert ours == pytest.approx(kind, abs=0.01 * max(map(abs, kind.values()))), seed
        changes = [second.outputs(f"o{k}") - first.outputs(f"o{k}") for k in range(len(moments))]
        growth.append(factor * np.abs(changes).max() / max(moments.values()))
    # So the agreement is not that of first order.
    assert np.median(growth) > 0.05 and len(growth) >= len(seeds) - 1
