"""A diagram reaches the extremes that the checks use, wherever they lie between its places."""

import math

import numpy as np
import pytest

import presscheck
from presscheck.checking.result import evaluation_of
from presscheck.derivation.traces import Traces
from support import ROOT, SIMPLE, E, I, check, newtons, span


def traces_of(result):
    return Traces(evaluation_of(result, next(iter(result.cases))))


def largest(traces, name):
    return max(abs(trace.values[name]).max() for trace in traces)


def test_the_moment_under_a_point_load_and_a_line_load():
    result = presscheck.check(presscheck.load(ROOT / "tests/fixtures/curves/diagram-peak.yaml"))
    # Between the point load and the right support, M = R² / 2q where the shear force vanishes.
    reaction = 1.5 * 1000.5 / 2 + 1234.5 * 212.5 / 1000.5
    with np.errstate(all="ignore"):
        traces = traces_of(result)
        in_plane = largest(traces.forces_in_plane("b"), "M")
        named = largest(traces.along("b", ("M",), smooth=True), "M")
    assert [in_plane, named] == pytest.approx([reaction**2 / 3] * 2, rel=1e-9)


def test_the_deflection_under_a_load_off_the_middle():
    result = check(span(SIMPLE, {"p": {"part": "b", "at": "B", "force": newtons(0, -1000)}}))
    expected = 1000 * 400 * (1000**2 - 400**2) ** 1.5 / (9 * math.sqrt(3) * 1000 * E * I)
    with np.errstate(all="ignore"):
        assert largest(traces_of(result).shifts("b"), "u") == pytest.approx(expected, rel=1e-9)
