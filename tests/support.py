"""Small models and helpers for the tests."""

import copy
import json
import re
import subprocess
import unicodedata
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import presscheck
from presscheck.checking.result import evaluation_of
from presscheck.model.read.loading import load_bytes
from presscheck.texts import YamlLoader

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "examples"
RELEASES = sorted(path.parent for path in (ROOT / "tests/released").glob("*/SHA256SUMS"))
LEVER = EXAMPLES / "lever-press.yaml"
DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
STEEL = {"E": "210 GPa", "G": "81 GPa", "Re": "235 MPa", "Rm": "360 MPa", "rho": "7850 kg/m^3"}
FLAT = {"shape": "rectangle", "b": "20 mm", "h": "50 mm"}
A, I, E = 1000.0, 20 * 50**3 / 12, 210000.0

CRANE = """\
format: 1
title: Wall crane
parameters:
  F: 2 kN
  reach: 900 mm
  stay_d: 12 mm
points:
  A: [0 mm, 0 mm]
  B: [600 mm, 0 mm]
  C: [reach, 0 mm]
  D: [0 mm, 450 mm]
parts:
  boom:
    type: beam
    path: [A, B, C]
    material: S235JR
    section: {shape: rectangle, b: 20 mm, h: 50 mm}
  stay:
    type: beam
    path: [B, D]
    material: S235JR
    section: {shape: circle, d: stay_d}
joints:
  foot: {type: hinge, at: A, between: [boom, ground]}
  eye: {type: hinge, at: B, between: [boom, stay]}
  anchor: {type: hinge, at: D, between: [stay, ground]}
loads:
  hook: {part: boom, at: C, force: [0 N, -F]}
outputs:
  stay_force: eye.F
  boom_stress: boom.sigma_max
"""


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def text_of(source):
    if isinstance(source, str):
        return source
    return yaml.dump(source, Dumper=DUMPER, sort_keys=False, allow_unicode=True)


def load(source, **overrides):
    return load_bytes(text_of(source).encode(), Path("model.yaml"), overrides)


def check(source, **overrides):
    return presscheck.check(load(source, **overrides))


def write(folder, source, name="model.yaml"):
    path = folder / name
    path.write_text(text_of(source), encoding="utf-8")
    return path


def outputs(result, case=None):
    values = result.cases[case or next(iter(result.cases))].outputs
    return {name: quantity.value for name, quantity in values.items()}


def values(source, *formulas):
    """The formulas as outputs of a model."""
    named = {f"out{index}": formula for index, formula in enumerate(formulas)}
    found = list(outputs(check(source | {"outputs": named})).values())
    return found[0] if len(found) == 1 else found


def find(result, check_id, case=None):
    return next(each for each in result.checks if each.id == check_id and case in (None, each.case))


def refused(source, **overrides):
    with pytest.raises(presscheck.InputError) as caught:
        check(source, **overrides)
    return caught.value


def crane(**changes):
    return yaml.load(CRANE, YamlLoader) | changes


def mm(*coordinates):
    return [f"{float(value)!r} mm" for value in coordinates]


def newtons(*components):
    return [f"{float(value)!r} N" for value in components]


def beam(*path, **more):
    return copy.deepcopy({"type": "beam", "path": list(path), "material": STEEL, "section": FLAT} | more)


def support(part, at, *holds, **more):
    return {"type": "joint", "at": at, "between": [part, "ground"], "holds": list(holds)} | more


def span(joints, loads, **more):
    """A beam `b` of 1000 mm through A, B (at 400 mm) and C."""
    points = {"A": mm(0, 0), "B": mm(400, 0), "C": mm(1000, 0)}
    return {"points": points, "parts": {"b": beam("A", "B", "C", **more)}, "joints": joints, "loads": loads}


SIMPLE = {"left": support("b", "A", "x", "y"), "right": support("b", "C", "y")}
CLAMPED = {"left": support("b", "A", "x", "y", "rz")}


def pdf_text(path):
    text = subprocess.run(
        ["pdftotext", "-layout", path, "-"], capture_output=True, check=True
    ).stdout.decode()
    return re.sub(r"\s+", " ", unicodedata.normalize("NFKC", text))


def steps(result, check_id, names):
    """The values of a rule's steps, in N and mm."""
    found = find(result, check_id)
    design = evaluation_of(result, found.case).machine.components
    return {name: float(design.of(found.component, f"{found.rule}:{name}")) for name in names}


def hinge(at, *between):
    return {"type": "hinge", "at": at, "between": list(between)}


def slider_crank(rod="200 mm", guide=None, **motion):
    return {
        "parameters": {"phi": "20 deg"},
        "points": {
            "O": mm(0, 0),
            "K": {"from": "O", "distance": "50 mm", "angle": "phi"},
            "S": {"from": "K", "distance": rod, "line": "O", "angle": "0 deg"},
        },
        "parts": {
            "motor": {"type": "motor", "torque": "1 kNm", "speed": "60 rpm"},
            "crank": {"type": "body", "points": ["O", "K"]},
            "rod": {"type": "body", "points": ["K", "S"]},
            "ram": {"type": "body", "points": ["S"]},
        },
        "joints": {
            "hub": {"type": "transmission", "between": ["motor", "crank"], "at": "O"},
            "o": hinge("O", "crank", "ground"),
            "k": hinge("K", "crank", "rod"),
            "s": hinge("S", "rod", "ram"),
            "guide": {"type": "guide", "at": "S", "between": ["ram", "ground"]} | (guide or {}),
        },
        "motion": {"drive": "crank", "angle": "phi", "ram": "guide"} | motion,
        "loads": {"F": {"part": "ram", "at": "S", "force": newtons(-1000, 0)}},
    }


def unshared(node):
    """A copy in which merge keys are spelt out, so that no two places share a mapping."""
    if isinstance(node, list):
        return [unshared(each) for each in node]
    if not isinstance(node, dict):
        return node
    own = {key: unshared(value) for key, value in node.items()}
    return own.pop("<<", {}) | own


def read_model(path):
    return unshared(yaml.load(path.read_text(encoding="utf-8"), YamlLoader))


def example(name):
    return read_model(EXAMPLES / f"{name}.yaml")
