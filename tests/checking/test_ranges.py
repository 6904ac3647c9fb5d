"""Thin walls, twisting, bends, corners and shear: each against a closed form, with a sound twin."""

import math

import numpy as np
import pytest

from presscheck.formulas.stress_peaks import flat_peak, round_peak
from support import check, find, mm, newtons, values

E, G = 210e3, 81e3
# In MPa: times k (t / c)², the stress at which a plate buckles.
PLATE = math.pi**2 * E / (12 * 0.91)


def shape(name, **sizes):
    return {"shape": name} | {key: f"{size} mm" for key, size in sizes.items()}


def flanged(name, b, h, t_web, t_flange):
    return shape(name, b=b, h=h, t_web=t_web, t_flange=t_flange)


def polygon(*corners, **more):
    return {"shape": "polygon", "points": [mm(*corner) for corner in corners], **more}


def arm(section, load, *corners, **more):
    """A beam of S355 that is clamped at the origin and loaded at its last point."""
    corners = corners or ((300, 0),)
    origin = (0,) * len(corners[0])
    points = {name: mm(*place) for name, place in zip("ABCDE", (origin, *corners), strict=False)}
    part = {"type": "beam", "path": list(points), "material": "S355", "section": section}
    return {
        "points": points,
        "parts": {"b": part | more},
        "joints": {"fix": {"type": "weld", "at": "A", "between": ["b", "ground"]}},
        "loads": {"end": {"part": "b", "at": list(points)[-1], **load}},
    }


def push(force):
    return {"force": newtons(-force, 0)}


def bend(moment):
    return {"moment": f"{moment} N*mm"}


def open_modes(model):
    return {item.mode for item in check(model).coverage.open if item.component == "b"}


def screened(model, mode):
    (found,) = [each for each in check(model).coverage.screened if each.mode == mode]
    return found


def critical_moment(model):
    """The peak moment that the screening takes to tip it."""
    moment = values(model, "b.M_max")
    return 3 * moment / screened(model, "lateral_buckling").utilisation


IPE_300 = flanged("I", 150, 300, 7.1, 10.7)


@pytest.mark.parametrize(
    ("section", "critical"),
    [
        (shape("box", b=204, h=100, t=2), 4 * PLATE / 100**2),
        (flanged("I", 100, 420, 4, 10), 4 * PLATE / 100**2),
        (flanged("I", 310, 100, 10, 5), 0.43 * PLATE / 30**2),
        (flanged("channel", 160, 100, 10, 5), 0.43 * PLATE / 30**2),
        (flanged("T", 100, 160, 5, 10), 0.43 * PLATE / 30**2),
        (shape("angle", b=152.5, h=100, t=5), 0.43 * PLATE / 30**2),
        (shape("tube", D=401, d=399), 0.2 * 0.605 * E / 200),
    ],
)
def test_a_thin_wall_in_compression(section, critical):
    area = values(arm(section, push(1)), "b.A")
    found = find(check(arm(section, push(area * critical))), "b.local_buckling")
    assert (found.status, found.utilisation) == ("fail", pytest.approx(1.5))
    assert check(arm(section, push(area * critical / 4))).passed


def test_a_thin_web_in_bending_and_in_shear():
    girder = flanged("I", 300, 1040, 4, 20)
    I = (300 * 1040**3 - 296 * 1000**3) / 12
    moment = 23.9 * PLATE / 250**2 * I / 500
    assert find(check(arm(girder, bend(moment))), "b.local_buckling").utilisation == pytest.approx(1.5)
    Q = 300 * 20 * 510 + 4 * 500**2 / 2
    force = 5.34 * PLATE / 250**2 * I * 4 / Q
    sheared = arm(girder, {"force": newtons(0, force)})
    assert find(check(sheared), "b.local_buckling").utilisation == pytest.approx(1.5, rel=0.002)


@pytest.mark.parametrize(
    "section",
    [
        IPE_300,
        flanged("I", 300, 290, 8.5, 14),
        flanged("channel", 75, 200, 8.5, 11.5),
        flanged("T", 80, 80, 9, 9),
        shape("box", b=100, h=200, t=5),
        shape("angle", b=80, h=80, t=8),
        shape("tube", D=168.3, d=160.3),
        polygon((0, 0), (60, 0), (40, 80), (20, 80)),
        {"shape": "custom", "A": "5381 mm^2", "I": "8356e4 mm^4", "e_top": "150 mm", "e_bottom": "150 mm"},
    ],
)
def test_a_stocky_section_has_no_row_and_nothing_open(section):
    area, modulus = values(arm(section, push(1)), "b.A", "b.W")
    for load in (push(150 * area), bend(150 * modulus), bend(-150 * modulus)):
        model = arm(section, load)
        assert "local_buckling" not in {each.rule for each in check(model).checks}
        # Without I_y nothing says how it buckles sideways.
        is_unknown = section["shape"] == "custom" and "force" in load
        assert open_modes(model) == ({"out_of_plane"} if is_unknown else set())


def test_a_section_of_unknown_walls_is_open_until_they_are_given():
    box = {"shape": "custom", "A": "2384 mm^2", "I": "35.29e6 mm^4", "e_top": "150 mm", "e_bottom": "150 mm"}
    box["I_y"] = box["I"]
    assert open_modes(arm(box, push(300e3))) == {"local_buckling"}
    assert not open_modes(arm(box, push(50e3)))
    assert check(arm(box | {"ct_web": "148"}, push(300e3))).verdict == "fail"
    assert not open_modes(arm(box | {"ct_web": "30"}, push(300e3)))


@pytest.mark.parametrize("sense", [1, -1])
def test_the_walls_of_a_polygon_are_measured(sense):
    corners = [(0, 0), (100, 0), (100, 20), (52, 20), (52, 420), (100, 420), (100, 440), (0, 440)]
    corners += [(0, 420), (48, 420), (48, 20), (0, 20)]
    section = polygon(*corners[::sense])
    assert values(arm(section, push(1)), "b.ct_outline") == pytest.approx(400 / 4)
    assert open_modes(arm(section, push(5600 * 100))) == {"local_buckling"}
    assert not open_modes(arm(section, push(5600 * 40)))


def test_a_channel_buckles_by_bending_and_twisting():
    """N_T = 185 kN, N_x = 1089 kN and x_0 = 75 mm give 165 kN, by a model-made hand calculation."""
    strut = arm(flanged("channel", 100, 100, 4, 4), push(40e3), (1000, 0))
    assert screened(strut, "torsional_buckling").limit.value == pytest.approx(165e3 / 3, rel=0.005)


def test_a_cantilever_tips_later_than_the_screening_says():
    blade = arm(shape("rectangle", b=5, h=150), {"force": newtons(0, -20)}, (1500, 0))
    prandtl = 4.013 * math.sqrt(E * 1563 * G * 6119) / 1500
    assert 0.5 * prandtl < critical_moment(blade) < prandtl


def test_a_T_tips_sooner_with_its_stem_in_compression():
    """Under even bending between forks, with Wagner's term. Thin walls, from their middle lines."""
    e_top = 1200 * 100 / (1200 + 800)
    I = 800 * e_top**2 + 6 * (e_top**3 + (200 - e_top) ** 3) / 3
    I_y, I_t = 8 * 100**3 / 12, (100 * 8**3 + 200 * 6**3) / 3
    integral = e_top * (I_y + 800 * e_top**2) + 6 * (e_top**4 - (200 - e_top) ** 4) / 4
    z_j = e_top - integral / (2 * I)
    F_z = math.pi**2 * E * I_y / 2000**2
    exact = F_z * (math.sqrt(G * I_t / F_z + z_j**2) - z_j)
    tee = flanged("T", 100, 204, 6, 8)
    hogging = critical_moment(arm(tee, bend(-1e5), (1000, 0)))
    assert 0.4 * exact < hogging < exact
    assert critical_moment(arm(tee, bend(1e5), (1000, 0))) > hogging


def test_an_equal_angle_can_tip():
    assert "lateral_buckling" in open_modes(arm(shape("angle", b=60, h=60, t=3), bend(4e5), (4000, 0)))


def knee(section, moment, **more):
    return arm(section, bend(moment), (1000, 0), (1000, 1000), **more)


def test_the_web_holds_the_flange_on_its_radius():
    """The inner flange carries 1100 kN round r = 180 mm, by a model-made hand calculation."""
    frame = knee(flanged("I", 200, 400, 12, 30), -400e6, corner_radius="150 mm")
    assert values(frame, "b.sigma_radial(B)") == pytest.approx(1.1e6 / (12 * 180), rel=0.01)


def test_a_flange_curls_by_bleichs_factors():
    """For c² / (r t) = 1, the strip on an elastic bed has 0.693 and 1.68."""
    frame = knee(flanged("I", 110, 200, 10, 10), 1e6, corner_radius="245 mm")
    assert values(frame, "b.alpha_curl(B)", "b.beta_curl(B)") == pytest.approx([0.693, 1.68], rel=0.002)


def test_a_thin_tube_turns_oval():
    tube = shape("tube", D=102, d=98)
    moment = 100 * math.pi * 50**2 * 2
    tight = check(knee(tube, moment, corner_radius="100 mm"))
    assert (find(tight, "b.curved").status, find(tight, "b.curved_walls").status) == ("pass", "fail")
    assert check(knee(tube, moment, corner_radius="900 mm")).passed


@pytest.mark.parametrize("section", [flanged("channel", 75, 200, 8.5, 11.5), shape("angle", b=80, h=80, t=8)])
def test_a_bend_of_another_shape_is_open_unless_its_stress_is_low(section):
    modulus = values(arm(section, push(1)), "b.W")
    assert "bend_shape" in open_modes(knee(section, 100 * modulus, corner_radius="100 mm"))
    assert "bend_shape" not in open_modes(knee(section, 15 * modulus, corner_radius="100 mm"))


def test_what_closes_a_sharp_corner():
    bar = shape("rectangle", b=30, h=20)
    assert "sharp_corner" in open_modes(knee(bar, 220 * 2000))
    assert "sharp_corner" not in open_modes(knee(bar, 170 * 2000))
    assert "sharp_corner" not in open_modes(arm(bar, bend(220 * 2000), (1000, 0), (2000, 100)))
    notch = {"type": "notch", "on": "b", "at": "B", "Kt": "2", "rotating": "false"}
    notched = knee(bar, 220 * 2000) | {"details": {"root": notch}}
    assert "sharp_corner" not in open_modes(notched)
    assert check(notched).verdict == "fail"


def test_the_peaks_agree_with_a_fine_search():
    rng = np.random.default_rng(1)
    a, b, t, p, q = rng.random((5, 500)) ** 3 * 100 * (rng.random((5, 500)) > 0.25)
    angle = np.linspace(0, 2 * np.pi, 4001)[:, None]
    cosine, sine = np.cos(angle), np.sin(angle)
    around = np.sqrt((a + b * cosine) ** 2 + 3 * (t + p * cosine + q * sine) ** 2).max(axis=0)
    assert round_peak(a, b, t, p, q) == pytest.approx(around, rel=1e-5)
    along = np.sqrt((a + b * cosine) ** 2 + 3 * (t + p * sine**2) ** 2).max(axis=0)
    assert flat_peak(a, b, t, p) == pytest.approx(along, rel=1e-5)


def test_von_mises_peaks_inside_a_short_rectangle():
    stub = arm(shape("rectangle", b=10, h=60), {"force": newtons(60e3, 30e3)}, (10, 0))
    s = np.linspace(0, 1, 2001)
    peak = np.sqrt((100 + 50 * s) ** 2 + 3 * (75 * (1 - s * s)) ** 2).max()
    assert values(stub, "b.sigma_v") == pytest.approx(peak, rel=1e-6)


def test_shear_across_a_round_bar_meets_the_bending_about_its_direction():
    load = {"force": newtons(0, 30e3, 0), "moment": ["0 Nm", "600 Nm", "0 Nm"]}
    stub = arm(shape("circle", d=40), load, (0.001, 0, 0))
    sigma, tau = 600e3 / (math.pi * 40**3 / 32), 4 * 30e3 / (3 * math.pi * 400)
    assert values(stub, "b.sigma_v") == pytest.approx(math.hypot(sigma, math.sqrt(3) * tau), rel=1e-5)


def test_shear_deformation_is_open_where_it_would_fail_a_stiffness():
    model = arm(IPE_300, {"force": newtons(0, -1e3)}, (600, 0))
    I = values(model, "b.I")
    bent, sheared = 600**3 / (3 * E * I), 600 / (G * 7.1 * 289.3)

    def needing(give):
        tip = {"type": "stiffness", "on": "b", "at": "B", "direction": ["0", "1"]}
        return model | {"details": {"tip": tip | {"k_needed": f"{1 / give} N/mm"}}}

    assert open_modes(needing(bent + 0.95 * sheared)) == {"shear_deformation"}
    assert not open_modes(needing(bent + 1.05 * sheared))


def test_shear_deformation_is_open_where_it_would_overload_a_prop():
    def propped(rating):
        model = arm(IPE_300, {"at": "B", "force": newtons(0, -16e3)}, (300, 0), (600, 0))
        prop = {"type": "rated_joint", "holds": ["y"], "at": "C", "between": ["b", "ground"]}
        model["joints"]["prop"] = prop | {"rating": rating}
        return model

    # The prop takes 5/16 of the load by bending alone, and would take half by shear alone.
    assert check(propped("5.5 kN")).passed
    assert open_modes(propped("5.5 kN")) == {"shear_deformation"}
    assert not open_modes(propped("8 kN"))


def test_a_hard_case_has_no_plastic_reserve():
    """The course task "MEL1 2024W 2", as the tests of hanslhansl/din743 state it."""
    load = {"moment": [f"{1.8 * 1336.902} Nm", "0 Nm", f"{1.8 * 1402.294} Nm"]}
    steel = {"E": "210 GPa", "Rm": "750 MPa", "Re": "520 MPa", "group": "tempered"}
    shaft = arm(shape("circle", d=60), load, (200, 0, 0), (400, 0, 0), material=steel)
    seat = {"type": "keyway", "on": "b", "at": "B", "d_eff": "80 mm", "hard_case": "true"}
    assert values(shaft | {"details": {"seat": seat}}, "1 / seat.u_static") == pytest.approx(2.568, rel=4e-4)
