"""Peaks and means of a slider crank against its closed form, wherever the even steps fall."""

import csv

import numpy as np
import pytest

import presscheck
from support import RELEASES, check, find, load, read_model, refused, values

R, L, F = 100.0, 500.0, 1e6
# The crank's angle before bottom dead centre, which is at 270°.
BEFORE = np.linspace(0, np.pi, 400_001)
ROOT = np.sqrt(L**2 - (R * np.sin(BEFORE)) ** 2)
TRAVEL = R + L - R * np.cos(BEFORE) - ROOT
LEVER = R * np.sin(BEFORE) * (1 + R * np.cos(BEFORE) / ROOT)


def press(profile=None, over="travel", torque="100 Nm", **motion):
    model = read_model(RELEASES[0] / "faults/stroke_peak_between_steps.yaml")
    model["parts"]["motor"]["torque"] = torque
    model["motion"] |= motion
    if profile:
        model["loads"]["work"] |= {"over": over, "profile": profile}
    return model


def peak(travels, shares):
    """The largest F(s) ds/dphi, in N·mm."""
    return (F * np.interp(TRAVEL, travels, shares, left=0, right=0) * LEVER).max()


@pytest.mark.parametrize(("torque", "verdict"), [("7250 Nm", "fail"), ("7330 Nm", "pass")])
def test_a_peak_between_two_corners_decides(torque, verdict):
    result = check(press(torque=torque))
    worst = find(result, "motor.motor_torque")
    assert result.verdict == verdict
    assert worst.demand.value == pytest.approx(peak([0, 1.5], [1, 0]), rel=1e-3)
    assert worst.angle.value == pytest.approx(270 - 5.2, abs=0.2)


@pytest.mark.parametrize("motion", [{"steps": "36"}, {"steps": "360"}, {"turning": "clockwise"}])
@pytest.mark.parametrize(
    ("travels", "shares"),
    [([0, 0.01], [1, 0]), ([0, 6], [1, 1]), ([2, 2.2, 3], [0, 1, 0]), ([0, 200], [1, 0.2])],
)
def test_peak_and_mean_over_the_travel(travels, shares, motion):
    profile = [[f"{travel} mm", str(share)] for travel, share in zip(travels, shares, strict=True)]
    model = press(profile[::-1], **motion)
    if "turning" in motion:
        model["points"]["K"]["angle"] = "-phi"
    work = F * (np.diff(travels) * np.add(shares[1:], shares[:-1]) / 2).sum()
    found = values(model, "stroke_max(motor.T)", "stroke_mean(motor.T)")
    assert found == pytest.approx([peak(travels, shares), work / (2 * np.pi)], rel=1e-3)


def test_a_short_load_over_the_angle():
    model = press([["262 deg", "1"], ["268 deg", "1"]], over="angle")
    start, end = np.interp(np.radians([8, 2]), BEFORE, TRAVEL)
    found = values(model, "stroke_mean(motor.T)", "stroke_mean(motor.T, 255 deg, 275 deg)")
    assert found == pytest.approx(F * (start - end) / np.radians([360, 20]), rel=1e-3)


def test_a_steady_load_peaks_between_coarse_steps():
    model = press()
    model["loads"]["work"] = {"part": "ram", "at": "S", "force": ["0 N", "F"]}
    assert values(model, "stroke_max(motor.T)") == pytest.approx(F * LEVER.max(), rel=1e-3)


def test_a_range_in_which_the_ram_never_turns_back():
    """Travel counts from the end of the range, here 10° before dead centre."""
    model = press(range=["200 deg", "260 deg"])
    model["parameters"]["phi"] = "210 deg"
    end = np.interp(np.radians(10), BEFORE, TRAVEL)
    assert values(model, "stroke_max(motor.T)") == pytest.approx(peak([end, end + 1.5], [1, 0]), rel=1e-3)


def test_a_load_that_the_ram_never_reaches():
    assert "acts nowhere" in str(refused(press([["400 mm", "1"], ["300 mm", "1"]])))


def test_each_variant_of_a_sweep_finds_its_own_peak_and_mean(tmp_path):
    model = press([["depth", "0"], ["0 mm", "1"]], torque="10 kNm")
    model["parameters"]["depth"] = "1 mm"
    model["outputs"]["mean"] = "stroke_mean(motor.T)"
    presscheck.sweep(load(model), {"depth": "0.5 mm:4.5 mm:5"}, csv=tmp_path / "sweep.csv")
    _, *rows = csv.reader((tmp_path / "sweep.csv").read_text().splitlines())
    for depth, row in zip(np.linspace(0.5, 4.5, 5), rows, strict=True):
        expected = [peak([0, depth], [1, 0]), F * depth / 2 / (2 * np.pi)]
        assert [float(value) for value in row[-2:]] == pytest.approx(expected, rel=1e-3)
        assert ("pass" in row) == (expected[0] < 1e7)
