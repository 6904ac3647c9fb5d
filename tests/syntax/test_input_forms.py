"""Values as people write them are read correctly, or refused with file, line, cause and remedy."""

import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import presscheck
from presscheck.quantities.units import EVERYDAY, from_pint
from support import CRANE, check, crane, outputs, refused, values

LINE_THAT_USES_F = 28
LBF = 4.4482216152605
READINGS = {
    "mm": {
        "6,8 mm": 6.8,
        "6.8mm": 6.8,
        "0,125 mm": 0.125,
        ".5 mm": 0.5,
        "8 MM": 8,
        "1/2 in": 12.7,
        "1 1/2 in": 38.1,
        '0.5"': 12.7,
        "200 µm": 0.2,
        "200 μm": 0.2,
        "200 um": 0.2,
        "Ø8 mm": 8,
        "⌀8 mm": 8,
        "3 dm": 300,
        "1½ in": 38.1,
    },
    "N": {
        "1.250,5 N": 1250.5,
        "1,250.5 N": 1250.5,
        "17 KN": 17e3,
        "17 kn": 17e3,
        "5 kp": 49.03325,
        "5 kgf": 49.03325,
        "2 kip": 2000 * LBF,
        "−200 N": -200,
        "1 000 N": 1000,
        "3 daN": 30,
        "75 mN": 0.075,
        "75 MN": 75e6,
        "1.000.000 N": 1e6,
        "2 tf": 19613.3,
    },
    "N*mm": {
        **{f"4{space}966,3 Nmm": 4966.3 for space in " \u00a0\u2009\u202f\u2007"},
        "4'966.3 Nmm": 4966.3,
        "150 Nm": 15e4,
        "150 N m": 15e4,
        "150 N·m": 15e4,
        "150 N*m": 15e4,
        "5,1 kNm": 5.1e6,
        "20 Ncm": 200,
        "110 lbf·ft": 110 * LBF * 304.8,
        "110 ft-lbf": 110 * LBF * 304.8,
    },
    "MPa": {
        "2.1e5 MPa": 2.1e5,
        "2,1·10^5 N/mm²": 2.1e5,
        "235 N/mm2": 235,
        "235 N/mm²": 235,
        "235 N/mm^2": 235,
        "235 Mpa": 235,
        "34 ksi": 34e3 * LBF / 25.4**2,
        "6 bar": 0.6,
        "24 kp/mm²": 24 * 9.80665,
    },
    "deg": {"30°": 30, "30 deg": 30, "30 Grad": 30, "0.5236 rad": math.degrees(0.5236)},
    "1": {"0,02 %": 2e-4},
}


def understood(text, head=""):
    return check(f"{head}parameters:\n  x: {text}\noutputs:\n  y: x\n").cases["default"].outputs["y"]


@pytest.mark.parametrize(
    ("text", "unit"), [(text, unit) for unit, texts in READINGS.items() for text in texts]
)
def test_is_read_correctly(text, unit):
    found = understood(text)
    assert (found.value, found.unit) == (pytest.approx(READINGS[unit][text], rel=1e-12), unit)


@pytest.mark.parametrize(
    "speed", ["710 rpm", "710 1/min", "710 /min", "710 min^-1", "710 min⁻¹", "710 U/min"]
)
def test_one_speed(speed):
    assert values({"parameters": {"n": speed}}, "2 * pi * n * 225 Nm") == pytest.approx(16729, rel=1e-4)


@pytest.mark.parametrize("name", ["S235JR", "s235 jr", "S 235", "St 37-2", "1.0038", "St37"])
def test_one_steel(name):
    assert check(CRANE.replace("S235JR", name)).checks == check(CRANE).checks


@pytest.mark.parametrize(
    ("name", "strength"), [("8.8", 640), ('"8.8"', 640), ("10.9", 940), ("St 52-3", 355)]
)
def test_other_material_names(name, strength):
    assert outputs(check(CRANE.replace("S235JR", name) + "  strength: stay.Re\n"))["strength"] == strength


@pytest.mark.parametrize(
    ("name", "core"), [("Tr 52 x 8", 43), ("Tr52×8", 43), ("m24", 20.319), ("M 24", 20.319)]
)
def test_threads(name, core):
    model = crane()
    model["parts"]["stay"] = {"type": "threaded_rod", "path": ["B", "D"], "material": "S235", "thread": name}
    assert values(model, "stay.thread.d3") == pytest.approx(core, rel=1e-4)


@pytest.mark.parametrize("name", ["no", "on", "Y", "1", "Bogenstück", "null"])
def test_names_of_parts_and_points(name):
    text = (
        CRANE.replace("boom_", "b_").replace("boom", name).replace("C:", f"{name}:").replace("C,", f"{name},")
    )
    result = check(text.replace("C]", f"{name}]"))
    assert outputs(result) == pytest.approx({"stay_force": 5000, "b_stress": 72})
    assert name in {each.component for each in result.checks}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text", [CRANE.replace("\n", "\r\n"), json.dumps(crane(), indent="\t"), json.dumps(crane())]
)
def test_encodings_and_json(tmp_path, encoding, text):
    (tmp_path / "m.yaml").write_bytes(text.replace("Wall crane", "Kran für Säcke").encode(encoding))
    result = presscheck.check(presscheck.load(tmp_path / "m.yaml"))
    assert (result.model.title.en, result.checks) == ("Kran für Säcke", check(CRANE).checks)


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("2 kN", "1,000 N", 4, "two readings"),
        ("2 kN\n  reach: 900 mm", "1.250 N\n  reach: 900,5 mm", 4, "decimal: comma"),
        ("[600 mm, 0 mm]", "[0,5 mm, 0 mm]", 9, "both separator and decimal mark"),
        ("d: stay_d}", "d: 6,8 mm}", 22, "both separator and decimal mark"),
        ("2 kN", "max(1,5) * 1 kN", 4, "both separator and decimal mark"),
        ("-F]", "-200]", 28, "no unit"),
        ("2 kN", "200", 4, "no unit"),
        ("[boom, ground]}", "[boom, ground], angle: 30}", 24, "no unit"),
        ("2 kN", "200 kg", 4, "kgf, tf"),
        ("2 kN", "5 t", 4, "kgf, tf"),
        ("2 kN", "5 ton", 4, "unclear"),
        ("12 mm", "3 mil", 6, "unclear"),
        ("force: [0 N, -F]", "moment: 150 J", 28, "Wrong kind"),
        ("2 kN", "8 mm", 4, "Wrong kind"),
        ("12 mm", "10 mm + 2", 6, "Wrong kind"),
        ("path: [B, D]", "paht: [B, D]", 20, "'path'"),
        ("part: boom", "part: bom", 28, "'boom'"),
        ("at: A,", "at: AA,", 24, "'A'"),
        ("S235JR\n    section: {shape: c", "S253\n    section: {shape: c", 21, "'S235'"),
        ("d: stay_d", "d: stay_D", 22, "'stay_d'"),
        ("  stay_d: 12 mm", "  stay_d: 12 mm\n  F: 3 kN", 7, "line 4 and line 7"),
        ("  reach:", "\treach:", 5, "tab"),
        ("900 mm\n  stay_d: 12 mm", "75 * stay_d\n  stay_d: reach / 75", 5, "reach → stay_d → reach"),
        ("12 mm", "0 mm", 6, "greater than 0"),
        ("b: 20 mm", "b: -20 mm", 17, "−20"),
        ("circle, d: stay_d", "tube, D: stay_d, d: 14 mm", 22, "d < D"),
        ("2 kN", "nan", 4, "no finite number"),
        ("2 kN", ".inf", 4, "no finite number"),
        ("2 kN", "2 kN / 0", 4, "division by zero"),
        ("2 kN", "9^9^9 * 1 N", 4, "too large"),
        ("at: D, between", "at: A, between", 26, "'A' is not on the part 'stay'"),
        ("joints:", "  idle: {type: body, points: [A]}\njoints:", 23, "'idle' is joined to nothing"),
        ("outputs:", "waivers: [{check: boom.bendin, up_to: 2, reason: x}]\noutputs:", 29, "'boom.bending'"),
        ("format: 1", "format: 3", 1, "format 3"),
        ("2 kN", "__import__('os')", 4, "Unknown function"),
        ("2 kN", "reach.__class__", 4, "Unknown parameter"),
    ],
)
def test_is_refused(old, new, line, says):
    assert CRANE.count(old) == 1
    error = refused(CRANE.replace(old, new))
    assert (error.problems[0].file, error.problems[0].line) == ("model.yaml", line)
    assert {each.line for each in error.problems} <= {line, LINE_THAT_USES_F}
    assert says in str(error) and "Remedy:" in str(error) and f"{line} | " in str(error)
    assert "Abhilfe:" in error.render("de")


@pytest.mark.parametrize(
    ("mark", "text", "value"),
    [
        ("comma", "1,000 N", 1),
        ("point", "1,000 N", 1000),
        ("comma", "1.250 N", 1250),
        ("point", "1.250 N", 1.25),
    ],
)
def test_a_declared_mark_settles_it(mark, text, value):
    assert understood(text, f"decimal: {mark}\n").value == value


def test_a_declared_comma_holds_inside_brackets():
    text = "decimal: comma\n" + CRANE.replace("d: stay_d}", "d: 6,8 mm}").replace(
        "[600 mm, 0 mm]", "[0,6 m, 0 mm]"
    )
    assert outputs(check(text + "  d: stay.d\n")) == pytest.approx(
        {"stay_force": 5000, "boom_stress": 72, "d": 6.8}
    )


def test_a_parameter_may_be_called_like_a_unit():
    parameters = {"m": "2", "s": "3 mm", "t": "4 mm", "N": "5 N"}
    assert values({"parameters": parameters}, "m * 1 m", "12 mm / t", "N / s * 3 mm") == [2000, 3, 5]


def test_all_errors_come_in_one_run():
    text = CRANE.replace("2 kN", "1,000 N").replace("b: 20 mm", "b: 20").replace("part: boom", "part: bom")
    assert [each.line for each in refused(text).problems] == [4, 17, 28]


def test_an_unknown_override():
    assert "'stay_d'" in str(refused(CRANE, stay_dd="3 mm"))


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"materials": {"odd": {"base": "S235", "E": "210 MPa"}}}, "far from any real material"),
        ({"materials": {"odd": {"base": "S235", "Re": "235 GPa"}}}, "far from any real material"),
        (
            {"materials": {"odd": {"base": "S235"}}, "parameters": crane()["parameters"] | {"x": "1 mm"}},
            "Nothing uses",
        ),
    ],
)
def test_warns_of_a_plausible_slip(change, says):
    model = crane(**change)
    model["parts"]["stay"]["material"] = "odd"
    assert any(says in warning.summary() for warning in check(model).warnings)


@settings(max_examples=300)
@given(
    st.integers(0, 10**9),
    st.text("0123456789", max_size=6),
    st.sampled_from(
        [
            ("", "."),
            ("", ","),
            (" ", ","),
            ("\u202f", "."),
            ("\u00a0", ","),
            ("'", "."),
            (".", ","),
            (",", "."),
        ]
    ),
    st.sampled_from(["", "-", "−", "+"]),
    st.sampled_from(["{}", "e{}", "·10^{}", " x 10^{}"]),
    st.integers(-4, 4),
    st.booleans(),
)
def test_numbers_round_trip_or_are_refused_as_ambiguous(
    whole, fraction, marks, sign, notation, power, declared
):
    group, mark = marks
    power = 0 if notation == "{}" else power
    digits = f"{whole:,}".replace(",", group) + (mark + fraction if fraction else "")
    text = f"{sign}{digits}{notation.format(power) if notation != '{}' else ''} N"
    head = f"decimal: {'comma' if mark == ',' else 'point'}\n" if declared else ""
    one_mark_and_three_digits = (
        not declared and digits[-4:-3] in (".", ",") and len(digits) <= 7 and digits[0] != "0"
    )
    if one_mark_and_three_digits and digits[-4] == ",":
        assert "two readings" in str(refused(f"parameters:\n  x: {text}\n"))
    elif not (one_mark_and_three_digits and group == "."):
        expected = float(f"{'-' if sign in ('-', '−') else ''}{whole}.{fraction or 0}e{power}")
        assert understood(text, head).value == expected


@pytest.mark.parametrize("symbol", EVERYDAY)
def test_the_ready_units_agree_with_pint(symbol):
    assert from_pint(symbol).dimension == EVERYDAY[symbol].dimension
    assert from_pint(symbol).factor == pytest.approx(EVERYDAY[symbol].factor, rel=1e-14)
