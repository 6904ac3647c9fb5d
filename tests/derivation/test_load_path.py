"""The hand calculation of the forces: its order, and that a reader can work it with the printed numbers."""

import re
from functools import cache

import numpy as np
import pytest

import presscheck
from presscheck.checking.result import evaluation_of
from presscheck.derivation.load_path import LoadPath
from presscheck.quantities.display import METRIC
from presscheck.reporting.equations import EquationPrinter
from support import EXAMPLES, LEVER, ROOT

TEXTBOOK = [
    ROOT / f"tests/validation/models/{name}.yaml"
    for name in ("frame-with-link", "bolt-cutter", "overhanging-truss")
]
MODELS = [*TEXTBOOK, *sorted(EXAMPLES.glob("*.yaml"))]
# In N or N·mm, for the numbers before they are rounded.
ROUND_OFF = 1e-5
# A term has two numbers of five digits, and each is off by up to half of its last digit.
PRINTING_ERROR = 1e-4

KNOWN = re.compile(r'<span class="named"><span>(.*?)</span><span>.*?</span></span>')
NUMBER = re.compile(r"(-?[\d.]+(?:e-?\d+)?)(N·mm|N|mm|)")
PLAIN_DIGITS = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789")


def stem(model):
    return model.stem


@cache
def load_paths(model):
    """By load case and position: each case as drawn, and in each position in which a check is worst."""
    result = presscheck.check(presscheck.load(model))
    paths = {}
    for case in result.cases:
        evaluation = evaluation_of(result, case)
        governing = {check.variant for check in result.checks if check.case == case and check.angle}
        for variant in sorted({evaluation.drawn, *governing}):
            with np.errstate(all="ignore"):
                paths[case, variant] = LoadPath(evaluation.machine, variant)
    return paths


def blocks_of(path):
    for step in path.steps:
        yield from step.blocks


def read_number(text):
    """In N and mm. Any other unit fails."""
    plain = re.sub(r"\s", "", text).replace("·10", "e").translate(PLAIN_DIGITS)
    match = NUMBER.fullmatch(plain)
    assert match, text
    return float(match[1])


def read_terms(printed, results):
    """The value of each term of a printed sum. `results` has the printed value of each symbol sought."""
    printed = KNOWN.sub(r"\1", printed)
    signed = f" − {printed[1:]}" if printed.startswith("−") else f" + {printed}"
    pieces = re.split(r" ([+−]) ", signed)[1:]
    terms = []
    for sign, term in zip(pieces[::2], pieces[1::2], strict=True):
        force, *scaling = re.split(r" ([·/]) ", term)
        value = read_number(results.get(force, force))
        if scaling:
            operator, factor = scaling
            value = value * read_number(factor) if operator == "·" else value / read_number(factor)
        terms.append(-value if sign == "−" else value)
    return terms


def test_the_load_path_runs_from_the_rod_to_the_bolt():
    path = next(iter(load_paths(LEVER).values()))
    assert [step.bodies[0].name for step in path.steps][:3] == ["rod", "fork", "bolt"]
    assert list(path.links) == ["arc"]


@pytest.mark.parametrize("model", TEXTBOOK, ids=stem)
def test_a_determinate_frame_needs_no_stiffness(model):
    for path in load_paths(model).values():
        assert {step.kind for step in path.steps} <= {"single", "together"}


@pytest.mark.parametrize("model", MODELS, ids=stem)
def test_each_equation_balances_and_uses_only_what_is_known(model):
    for where, path in load_paths(model).items():
        assert path.steps
        known = set()
        for equations, unknowns in blocks_of(path):
            known.update(unknowns)
            for equation in equations:
                total = sum(term.factor * term.size for term in equation.terms)
                assert total == pytest.approx(0, abs=ROUND_OFF), (where, equation.body.name)
                assert all(isinstance(term.source, str) or term.source in known for term in equation.terms)


@pytest.mark.parametrize("model", MODELS, ids=stem)
def test_each_printed_equation_holds_with_its_printed_numbers(model):
    for where, path in load_paths(model).items():
        crowded = {name for name, joint in path.model.joints.items() if len(joint.between) > 2}
        printer = EquationPrinter(METRIC, crowded, path.model.spatial)
        for equations, unknowns in blocks_of(path):
            results = {str(printer.symbol(unknown)): printer.value(unknown) for unknown in unknowns}
            for equation in equations:
                printed = str(printer.sum(equation, unknowns))
                terms = read_terms(printed, results)
                allowed = PRINTING_ERROR * np.abs(terms).sum() + ROUND_OFF
                assert abs(sum(terms)) <= allowed, (where, equation.body.name, printed, results)
