"""What rests on an overridden value, the bolt classes, and the conditions of a material.

Expected values are ratios worked by hand from the tables of EN 10025-2, EN 10083 and ISO 898-1.
"""

import math

import pytest

import presscheck
from presscheck.certificates.departures import departures
from presscheck.certificates.errata import Models
from presscheck.certificates.given import AllCases
from presscheck.checking.result import evaluation_of, values_of
from support import ROOT, check, find, load, mm, newtons, read_model, write

FAULTS = ROOT / "tests/released/0.1.0/faults"
OWN = {
    "bent": {"base": "S235", "Re": "240 MPa", "Re_b": "336 MPa"},
    "hard": {"base": "S235", "Rm": "900 MPa"},
    "soft": {"base": "S235", "Rm": "300 MPa"},
    "sheared": {"E": "210 GPa", "tau_B": "400 MPa"},
    "tested": {"base": "sheared", "Rm": "500 MPa"},
}
GREY_IRON = {"E": "110 GPa", "Rm": "250 MPa"}


def rod(material, size=10, flat=False, **more):
    section = {"shape": "circle", "d": f"{size} mm"}
    if flat:
        section = {"shape": "rectangle", "b": f"{size} mm", "h": "400 mm"}
    return {
        "materials": OWN,
        "points": {"A": mm(0, 0), "B": mm(500, 0)},
        "parts": {"rod": {"type": "bar", "path": ["A", "B"], "material": material, "section": section}},
        "joints": {"fix": {"type": "weld", "at": "A", "between": ["rod", "ground"]}},
        "loads": {"pull": {"part": "rod", "at": "B", "force": newtons(1000, 0)}},
    } | more


def asked(model, key):
    components = evaluation_of(check(model), "default").machine.components
    return float(components.of("rod", f"material.{key}"))


def sample(name):
    return read_model(FAULTS / f"{name}.yaml")


def warnings_of(model):
    return [" ".join(each.summary().split()) for each in load(model).warnings]


@pytest.mark.parametrize(
    ("material", "size", "flat", "key", "expected"),
    [
        ({"base": "S235", "Rm": "900 MPa"}, 10, False, "Rm_max", 510 * 900 / 360),
        ({"base": "S235", "Rm": "900 MPa"}, 120, False, "Rm_max", 500 * 900 / 350),
        ({"base": "S235", "Rm": "300 MPa"}, 10, False, "Rm_max", 510),
        ({"base": "S235", "Re": "235 MPa", "Rm": "360 MPa"}, 10, False, "Rm_max", 510),
        ({"base": "S235", "Rm": "900 MPa", "Rm_max": "950 MPa"}, 10, False, "Rm_max", 950),
        ({"base": "S235", "Rm": "900 MPa", "Rm_max": "600 MPa"}, 10, False, "Rm_max", 900),
        ({"base": "S235", "Re": "700 MPa"}, 10, False, "Rm_max", 700),
        ({"base": "hard"}, 10, False, "Rm_max", 510 * 900 / 360),
        ({"base": "hard", "Rm": "360 MPa"}, 10, False, "Rm_max", 510),
        ({"base": "soft", "Rm": "360 MPa"}, 10, False, "Rm_max", 510),
        ({"base": "C45E", "Rm": "910 MPa"}, 10, False, "Rm_max", 850 * 910 / 700),
        ({"base": "C45E", "Rm": "910 MPa"}, 10, True, "Rm_max", 800 * 910 / 650),
        ({"base": "S235", "flat": {"Rm": "720 MPa"}}, 10, True, "Rm_max", 1020),
        ({"base": "S235", "flat": {"Rm": "720 MPa"}}, 10, False, "Rm_max", 510),
        ({"base": "S235", "Rm_max": "400 MPa", "flat": {"Rm": "720 MPa"}}, 10, True, "Rm_max", 800),
        ({"base": "S235", "Rm": {"12 mm": "720 MPa", "30 mm": "540 MPa"}}, 20, False, "Rm_max", 765),
        ({"base": "S235", "Rm": {"12 mm": "720 MPa"}}, 20, False, "Rm_max", math.nan),
        ({"base": "E295", "Rm": "500 MPa"}, 2, True, "Rm_max", math.nan),
        ({"base": "12.9", "Rm": "1000 MPa"}, 10, False, "tau_B", 600),
        ({"base": "4.6", "Rm": "420 MPa"}, 10, False, "tau_B", 280),
        ({"base": "4.6", "Rm": "1200 MPa"}, 10, False, "tau_B", 0.6 * 1200),
        ({"base": "10.9", "Rm": "1000 MPa"}, 48, False, "tau_B", 620),
        ({"base": "S235", "tau_B": "500 MPa"}, 10, False, "tau_B", 360),
        ({"base": "S235", "tau_B": "500 MPa"}, 300, False, "tau_B", 340),
        ({"base": "E295", "tau_B": "300 MPa"}, 2, False, "tau_B", 300),
        ({"base": "C45E", "tau_B": "490 MPa"}, 10, True, "tau_B", 490),
        ({"base": "tested", "Rm": "450 MPa"}, 10, False, "tau_B", 360),
        ({"base": "bent", "Re": "200 MPa"}, 10, False, "Re_b", 280),
        ({"base": "bent", "Re": "300 MPa"}, 10, False, "Re_b", 336),
        ({"base": "bent", "Re": "350 MPa"}, 10, False, "Re_b", 350),
        ({"base": "S235", "E": "70 GPa"}, 10, False, "G", 27000),
        ({"base": "S235", "E": "70 GPa", "G": "26 GPa"}, 10, False, "G", 26000),
    ],
)
def test_what_rests_on_a_value_follows_it(material, size, flat, key, expected):
    assert asked(rod(material, size, flat), key) == pytest.approx(expected, nan_ok=True)


def test_a_stronger_sheet_needs_more_force():
    model = sample("sheet_override_keeps_rm_max")
    assert check(model).verdict == "fail"
    # 100 mm x 3 mm x 0.8 x 1275 MPa = 306 kN.
    model["loads"]["work"]["force"] = newtons(0, 307000)
    assert check(model).passed


def test_a_sweep_follows_parameters_in_the_material_and_in_its_base():
    model = sample("sheet_override_keeps_rm_max")
    model["parameters"] = {"before": "400 MPa", "after": "400 MPa"}
    model["materials"] = {"sheet": {"Rm": "before", "Rm_max": "500 MPa"}}
    model["parts"]["die"]["sheet_material"] = {"base": "sheet", "Rm": "after"}
    # 125 kN cut up to Rm_max = 520.8 MPa, which is after / before = 1.0417.
    assert presscheck.sweep(load(model), {"after": "380 MPa:440 MPa:7"}).passing == 4
    assert presscheck.sweep(load(model), {"before": "360 MPa:420 MPa:7"}).passing == 4


def test_a_typed_value_that_does_not_count_is_warned_of():
    (warning,) = warnings_of(rod({"base": "S235", "tau_B": "500 MPa"}))
    assert "tau_B = 500 MPa" in warning and "checked with 360 MPa" in warning
    assert warnings_of(rod({"base": "S235", "tau_B": "355 MPa"})) == []
    assert warnings_of(rod({"base": "hard"})) == []


def listed_in_certificate(material):
    (departure,) = departures(AllCases(values_of(check(rod(material)))))
    return {each["name"]: each["value"]["range"][0]["value"] for each in departure["values"]}


def report_of(material, cli, folder):
    cli("check", write(folder, rod(material)), "--report", folder / "report.html")
    return " ".join((folder / "report.html").read_text(encoding="utf-8").split())


def test_report_and_certificate_show_what_counts(cli, tmp_path):
    assert listed_in_certificate({"base": "hard"}) == {"Rm": 900, "Rm_max": 1275}
    assert listed_in_certificate({"base": "S235", "Rm": "360 MPa"}) == {"Rm": 360}
    page = report_of({"base": "hard"}, cli, tmp_path)
    assert "1275 MPa" in page and "Rm_max is adjusted to the other values, from 510 MPa" in page
    assert "is adjusted" not in report_of({"base": "S235", "Rm": "360 MPa"}, cli, tmp_path)


@pytest.mark.parametrize(
    ("name", "ratio"),
    [
        *dict.fromkeys(("4.6", "4.8", "5.6", "5.8", "6.8"), 0.7).items(),
        *{"8.8": 0.65, "9.8": 0.6, "10.9": 0.62, "12.9": 0.6}.items(),
    ],
)
def test_a_bolt_class_has_its_shear_strength_and_ends_at_m39(name, ratio):
    for size in (16, 16 if name == "9.8" else 39):
        assert asked(rod(name, size), "tau_B") == pytest.approx(ratio * asked(rod(name, size), "Rm"))
    assert check(rod(name, 40)).verdict == "incomplete"


def test_a_bolt_class_is_no_bar_stock_unless_its_strength_is_given():
    model = sample("bolt_class_as_bar_stock")
    assert "not known at a thickness of 240" in str(find(check(model), "column.tension").reason)
    model["parts"]["column"]["material"] = {"base": "12.9", "Re": "1100 MPa", "Rm": "1900 MPa"}
    assert find(check(model), "column.tension").status == "pass"


def test_pins_and_groups_of_bolts_shear_at_their_class():
    model = sample("bolt_shear_strength")
    allowed = 0.6 * 1220 / 2.5
    assert find(check(model), "pin.shear").utilisation == pytest.approx(30000 / (25 * math.pi) / allowed)
    model["joints"]["pin"]["d"] = "12 mm"
    assert find(check(model), "pin.shear").status == "pass"
    model["joints"]["pin"] = {
        "type": "bolt_group",
        "at": "A",
        "between": ["link", "ground"],
        "bolt_x": mm(-20, 20),
        "bolt_y": mm(0, 0),
        "thread": "M10",
        "sheared": "shank",
        "material": "12.9",
        "t_plate": "20 mm",
        "plate_material": "S355",
    }
    assert find(check(model), "pin.shear").utilisation == pytest.approx(30000 / (25 * math.pi) / allowed)


def own(Re, Rm, **more):
    return {"E": "210 GPa", "Re": f"{Re} MPa", "Rm": f"{Rm} MPa"} | more


@pytest.mark.parametrize(
    ("material", "size", "holding"),
    [
        ("S235", 10, "structural steel"),
        ("S235", 300, "structural steel"),
        ("C45E", 10, "tempered steel"),
        ("C45E+N", 10, "normalised steel"),
        ("12.9", 10, "steel"),
        (own(900, 1000), 10, "steel"),
        (own(901, 1000), 10, "steel brittle"),
        (own(950, 1000, group="ductile"), 10, "steel"),
        (own(1000, 1000, group="ductile"), 10, "steel brittle"),
        (own(200, 400, group="brittle"), 10, "steel brittle"),
        (own(200, 400, E="170 GPa"), 10, ""),
        ({"E": "210 GPa", "Re": "900 MPa"}, 10, "steel"),
        ({"E": "70 GPa"}, 10, ""),
        (GREY_IRON, 10, "brittle"),
        (GREY_IRON | {"group": "ductile"}, 10, ""),
        (GREY_IRON | {"group": "cast"}, 10, "brittle"),
        ({"base": "S235", "Re": "690 MPa"}, 300, "structural steel brittle"),
        ({"base": "S235", "Re": "355 MPa"}, 10, "structural steel"),
        ({"base": "S235", "Re": "355 MPa"}, 120, "structural steel brittle"),
        ({"base": "S235", "Re": "355 MPa"}, 300, "structural steel brittle"),
    ],
)
def test_the_conditions_of_a_material(material, size, holding):
    components = evaluation_of(check(rod(material, size)), "default").machine.components
    for name in ("structural", "tempered", "normalised", "steel", "brittle"):
        assert components.of("rod", f"material.{name}") == (name in holding.split()), name


def test_a_condition_is_known_in_a_body_of_unknown_thickness():
    model = rod("S235")
    material = {"base": "S235", "Re": "355 MPa"}
    model["parts"]["rod"] = {"type": "body", "points": ["A", "B"], "material": material}
    assert asked(model, "brittle") == 1


NO_BRITTLE = {
    "title": "Not brittle",
    "applies_to": "bar",
    "when": "material.brittle",
    "demand": "2",
    "limit": "1",
    "source": "Test",
}


def test_a_rule_for_brittle_materials_is_dropped_for_others():
    for material, applies in (("S235", False), (GREY_IRON, True)):
        family = load(rod(material, rules={"mine": NO_BRITTLE})).parts["rod"].family
        assert any(rule.id.endswith("mine") for rule in family.rules) == applies


def test_a_condition_follows_parameters_in_a_sweep():
    material = {"base": "S235", "Re": "strength"}
    model = rod(material, rules={"mine": NO_BRITTLE}, parameters={"strength": "235 MPa"})
    assert presscheck.sweep(load(model), {"strength": "330 MPa:380 MPa:6"}).passing == 3


def test_an_unknown_group_is_warned_of():
    (inline,) = warnings_of(rod(own(200, 400, group="normalized")))
    (named,) = warnings_of(rod("mine", materials={"mine": own(200, 400, group="normalized")}))
    assert inline == named and "'normalized' is unknown" in named and "normalised" in named


def test_a_material_without_a_yield_strength_can_be_in_a_series():
    materials = load(rod("S235", materials={"iron": GREY_IRON | {"group": "brittle"}})).library.materials
    assert "iron" in materials.series("S235")["materials"]


def test_an_erratum_can_name_the_materials_that_it_touches():
    large_bolts = Models(material_groups={"bolt"}, beyond_table=True)
    assert large_bolts.include(load(rod("8.8", 40)))
    assert not large_bolts.include(load(rod("8.8", 39)))
    assert not large_bolts.include(load(rod("S235", 300)))
    assert Models(adjusted={"G"}).include(load(rod({"base": "S235", "E": "70 GPa"})))
    assert not Models(adjusted={"G"}).include(load(rod({"base": "S235", "E": "210 GPa"})))
