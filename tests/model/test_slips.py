"""Input that is valid but unusual, and input that is likely not what was meant."""

import json

import pytest

import presscheck
from support import CRANE, check, crane, load, outputs, refused, write


def warnings_of(model):
    return " ".join(each.render() for each in check(model).warnings)


@pytest.mark.parametrize(
    ("typed", "value"), [("50 kg * 9.81 m/s^2", 490.5), ("5 kN.m / 2 m", 2500), ("8 N.mm / s", 0.4)]
)
def test_units_beside_a_parameter_called_s(typed, value):
    model = crane(outputs={"x": typed})
    model["parameters"]["s"] = "20 mm"
    assert outputs(check(model))["x"] == pytest.approx(value)


@pytest.mark.parametrize("steel", ["S235JR+N", "S235JR +AR"])
def test_delivery_conditions_of_structural_steel(steel):
    assert check(CRANE.replace("S235JR", steel)).checks[0].limit == check(CRANE).checks[0].limit
    assert "Unknown material" in str(refused(CRANE.replace("S235JR", "42CrMo4+N")))


def test_plus_minus_without_a_stroke():
    assert load(CRANE, stay_d="12 mm +-0.1").parameters.tolerances["stay_d"].deviations(12) == (-0.1, 0.1)


def test_an_emoji_as_json_writes_it():
    assert load(json.dumps(crane(title="Crane 🏗 \\ud83d"))).title.render("en") == "Crane 🏗 \\ud83d"


def test_grouped_thousands_show_that_the_point_is_no_decimal_mark():
    model = crane(outputs={"many": "1.000.000 N", "few": "1.250 N"})
    assert "two readings" in str(refused(model))


def test_a_point_beside_a_table_with_commas(tmp_path):
    (tmp_path / "cases.csv").write_text("case;reach [mm]\na;900,5\n")
    model = crane(load_cases="cases.csv")
    model["parameters"]["F"] = "1.250 N"
    warnings = presscheck.load(write(tmp_path, model)).warnings
    assert any("cases.csv has decimal commas" in each.render() for each in warnings)


def test_a_refused_value_brings_no_second_error():
    assert len(refused(CRANE, F="1,250 N").problems) == 1


def test_power_from_a_speed_needs_two_pi():
    assert "2 * pi" in warnings_of(crane(outputs={"P": "225 Nm * 710 rpm"}))
    assert "2 * pi" not in warnings_of(crane(outputs={"P": "2 * pi * 225 Nm * 710 rpm"}))


def test_a_section_that_cannot_be():
    model = crane()
    section = {"shape": "custom", "A": "100 mm^2", "I": "1e6 mm^4", "e_top": "5 mm", "e_bottom": "5 mm"}
    model["parts"]["boom"]["section"] = section
    assert "= 2500" in warnings_of(model)


def test_no_output_takes_the_place_of_an_input(cli, tmp_path):
    table = tmp_path / "cases.csv"
    table.write_text("case,F [kN]\na,1\n")
    model, other = write(tmp_path, crane(load_cases="cases.csv")), write(tmp_path, CRANE, "other.yaml")
    assert cli("check", "--junit", other, model).status == 2
    assert cli("sweep", model, "--vary", "stay_d=8 mm:9 mm:2", "--csv", table).status == 2
    assert (other.read_text(), table.read_text()) == (CRANE, "case,F [kN]\na,1\n")


def test_a_character_that_no_font_has_is_named(tmp_path, caplog):
    presscheck.write_report(check(crane(title="Crane \U0010fffd")), tmp_path / "crane.pdf", short=True)
    assert "No font on this computer has \U0010fffd" in caplog.text


def test_a_point_typed_in_german_may_group_thousands(cli, tmp_path):
    model = write(tmp_path, CRANE)
    assert "1300 oder 1.3" in cli("check", model, "--lang", "de", "--set", "F=1.300 N").err
    assert cli("check", model, "--lang", "de", "--set", "F=0.300 kN").status == 0
