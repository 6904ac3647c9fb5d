"""The exams HP 1979/80-2, 1985/86-2 and 2005/06-2, and the data sheet after Dittrich and Müller."""

import math

import numpy as np
import pytest
import yaml

import presscheck
from presscheck.checking.result import evaluation_of
from support import EXAMPLES, ROOT, outputs

PUBLISHED = yaml.safe_load((ROOT / "tests/validation/presses.yaml").read_text())
NAMES = ["screw-press", "crank-press", "eccentric-drive", "deep-drawing-press"]


def result_of(name, **overrides):
    return presscheck.check(presscheck.load(EXAMPLES / f"{name}.yaml", overrides))


@pytest.mark.parametrize("name", NAMES)
def test_outputs(name):
    found = result_of(name).cases["default"].outputs
    for key, (value, unit) in PUBLISHED[name]["cases"]["default"].items():
        assert (found[key].value, found[key].unit) == (pytest.approx(value, rel=2e-3), unit), key


@pytest.mark.parametrize("name", NAMES[:3])
def test_sizing(name):
    sizing = presscheck.size(presscheck.load(EXAMPLES / f"{name}.yaml"))
    for question, answers in PUBLISHED[name]["sizing"].items():
        for key, value in answers.items():
            found = getattr(sizing[question], key)
            assert found == value if isinstance(value, str) else found.value == pytest.approx(value, rel=2e-3)


def test_the_screw_press_fails_on_blanking_alone():
    assert [each.id for each in result_of("screw-press").checks if each.status != "pass"] == ["die.blanking"]
    assert result_of("screw-press", disc_d="19 mm").verdict == "pass"


def test_the_screw_press_follows_its_parameters():
    found = outputs(result_of("screw-press", F="50 kN", friction_angle="7 deg"))
    assert found["thread_torque"] == pytest.approx(
        50e3 * 24 * math.tan(math.atan(8 / (48 * math.pi)) + math.radians(7))
    )


def test_the_crank_press_follows_its_parameters():
    found, slant = (
        outputs(result_of("crank-press", F="500 kN", crank_r="45 mm", mu="0.2")),
        math.atan(45 / 220),
    )
    rod = 500e3 / (math.cos(slant) - 0.2 * math.sin(slant))
    assert (found["rod_force"], found["guide_force"]) == pytest.approx((rod, rod * math.sin(slant)))


def test_the_eccentric_drive_follows_its_parameters():
    found, across, along = (
        outputs(result_of("eccentric-drive", F="10 kN", alpha="40 deg")),
        6427.876,
        7660.444,
    )
    assert (found["force_B"], found["force_D"]) == pytest.approx(((1400 * across + 300 * along) / 800, along))


def ram_position(phi, rod):
    """The data sheet's own equations."""
    a, b = 40 * np.exp(-1j * phi), 156 + 50 * np.exp(-1j * (phi + math.radians(154)))
    base = abs(b - a)
    c = a + 130 * (b - a) / base * np.exp(1j * np.arccos((130**2 + base**2 - 170**2) / (260 * base)))
    turned = c * np.exp(1j * math.radians(-11.09))
    return turned.real + np.sqrt(rod**2 - (turned.imag - 100) ** 2)


@pytest.mark.parametrize(("phi", "rod"), [(218, 250), (40, 280)])
def test_the_deep_drawing_press_moves_as_its_equations_say(phi, rod):
    result = result_of("deep-drawing-press", phi=f"{phi} deg", rod_l=f"{rod} mm")
    stroke = evaluation_of(result, "default").machine.kinematics.stroke
    slid, rate, second = stroke.slide("guide")
    before, here, after = (ram_position(stroke.angle + step, rod) for step in (-1e-4, 0, 1e-4))
    assert slid == pytest.approx(here - here[0], abs=1e-8)
    assert rate == pytest.approx((after - before) / 2e-4, abs=1e-4)
    assert second == pytest.approx((after - 2 * here + before) / 1e-8, abs=1e-3)
    assert outputs(result)["stroke"] == pytest.approx(
        np.ptp(ram_position(np.linspace(0, 2 * np.pi, 200_000), rod))
    )
