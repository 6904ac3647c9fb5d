"""A message names its real cause, in the user's terms."""

import pytest

import presscheck
from internal_names import internal_names, messages_of
from presscheck.library.library import shipped_library
from presscheck.texts import Message
from support import check, crane, example, find, load, refused, text_of

CLEVIS = {"type": "clevis_pin", "d": "20 mm", "t_rod": "20 mm", "t_fork": "12 mm", "material": "S235JR"}


def outcome_of(model):
    try:
        return check(model)
    except presscheck.InputError as error:
        return error


def crane_with_a_body(**keys):
    model = crane(outputs={})
    model["parts"]["boom"] = {"type": "body", "points": ["A", "B", "C"], "material": "S355"} | keys
    model["joints"]["eye"] |= CLEVIS
    return model


def test_a_body_without_thickness():
    reason = find(check(crane_with_a_body()), "eye.bearing_pressure").reason
    assert str(reason) == "Of 'boom': Rm of S355 depends on the thickness. Give thickness."
    assert find(check(crane_with_a_body(thickness="20 mm")), "eye.bearing_pressure").status == "pass"


def test_a_loose_rotor():
    model = crane()
    model["parts"]["drive"] = {"type": "motor", "torque": "1 Nm", "speed": "60 rpm"}
    assert "{type: transmission, between: [drive, …]}" in str(refused(model))


@pytest.mark.parametrize(
    ("name", "value", "formula", "warns"),
    [
        ("m", "5 kg", "7850 kg/m^3", False),
        ("m", "4 mm", "7850 kg/m^3", False),
        ("s", "80 mm", "9.81 m/s^2", False),
        ("m", "5 kg", "2 kN*m", False),
        ("m", "4 mm", "2 kN*m", True),
        ("m", "4 mm", "2 kN/m", True),
    ],
)
def test_a_unit_beside_a_parameter_of_its_name(name, value, formula, warns):
    model = load({"parameters": {name: value, "x": formula}, "outputs": {"a": name, "b": "x"}})
    assert any("read as a unit" in each.summary() for each in model.warnings) == warns


@pytest.mark.parametrize(("speed", "warns"), [({"speed": "300 rpm"}, False), ({}, True)])
def test_a_bearing_on_a_turning_shaft_has_a_duty(speed, warns):
    model = crane(duty={"between": ["default"]})
    model["parts"]["boom"] |= speed
    model["joints"]["foot"] |= {
        "type": "rolling_bearing",
        "rolling": "balls",
        "holds": ["x", "y"],
        "C": "20 kN",
        "C_0": "20 kN",
        "shaft": "along_z",
    }
    assert any("no load has an amplitude" in each.summary() for each in check(model).warnings) == warns


def with_rules(**rules):
    common = {"applies_to": "beam", "title": "Own", "source": "Own"}
    return crane(rules={name: common | rule for name, rule in rules.items()})


def test_advice_names_what_no_load_cures():
    model = with_rules(short={"demand": "length", "limit": "890 mm"})
    model["parameters"]["F"] = "4.3 kN"
    advice = presscheck.advise(check(model))
    assert advice.load_factor == 0 and advice.first_to_fail != "boom.short" == advice.beyond_loads


def test_advice_finds_a_narrow_range_of_loads():
    # The stay's force is F · 900 / 600 · 750 / 450 = 5 kN, so from 0.8 to 0.9 times the load passes.
    pulled = {"when": "N_max > 1 N"}
    least, most = {"demand": "4 kN", "limit": "N_max"}, {"demand": "N_max", "limit": "4.5 kN"}
    advice = presscheck.advise(
        check(with_rules(least={"when": "length < 800 mm"} | least, most=pulled | most))
    )
    assert advice.load_factor == pytest.approx(0.9)


def test_a_users_own_names_and_conditions_are_quoted():
    rules = {
        "one": {"demand": "my_step", "limit": "1", "let": {"my_step": "sqrt(-length / 1 mm)"}},
        "two": {"demand": "1", "limit": "2", "valid": [{"that": "sway_unknown > 5", "text": "Mine."}]},
    }
    result = check(with_rules(**rules))
    assert str(find(result, "boom.one").reason) == "my_step has no value."
    assert "(sway_unknown > 5). Mine." in str(find(result, "boom.two").reason)


def lacking_one_key(name):
    """The example without each key that one of its types takes, in turn."""
    seen = set()
    for block in ("parts", "joints", "details"):
        for component, keys in example(name).get(block, {}).items():
            for key in keys.keys() - {"type", "title", "at", "on", "between", "path", "points"}:
                if (keys["type"], key) not in seen:
                    seen.add((keys["type"], key))
                    model = example(name)
                    del model[block][component][key]
                    yield model


def out_of_range():
    toppling = crane()
    toppling["points"]["D"] = ["600 mm", "-450 mm"]
    toppling["joints"]["foot"] = {"type": "joint", "at": "A", "between": ["boom", "ground"], "holds": ["y"]}
    solid_tube = crane()
    solid_tube["parts"]["stay"]["section"] = {"shape": "tube", "D": "12 mm", "t": "-1 mm"}
    bent_bar = crane()
    bent_bar["parts"]["boom"]["type"] = "bar"
    no_modulus = crane()
    no_modulus["parts"]["boom"]["material"] = {"Re": "235 MPa"}
    return [toppling, solid_tube, bent_bar, no_modulus]


def test_no_message_shows_an_internal_name():
    count = 0
    for model in (*out_of_range(), *lacking_one_key("keyed-shaft"), *lacking_one_key("tie-rod-frame")):
        outcome, typed = outcome_of(model), text_of(model)
        for message in (*messages_of(outcome, "en"), *messages_of(outcome, "de")):
            assert not internal_names(message, typed), message
            count += 1
    assert count > 100


def test_the_search_for_internal_names_finds_them():
    for message in ("Rm_joined has no value", "(topples == 0)", "base:d", "bending:step", "KeyError('x')"):
        assert internal_names(message)


def test_whatever_ships_has_words_for_a_message():
    library = shipped_library()
    for owner in (*library.types.values(), *library.sections.values()):
        declared = owner.definitions
        assert all(condition.text for condition in (*declared.requires, *declared.valid)), owner.name
        assert all(name in declared.titles for mode in declared.modes.values() for name in mode.shows)
    for rule_set in library.rule_sets.values():
        assert all(condition.text for rule in rule_set.rules.values() for condition in rule.valid)


def test_pythons_words_reach_no_message():
    assert "/Root" not in str(Message("verify.damaged", detail=KeyError("/Root")))
    denied = Message("errors.cannot_read", path="a", reason=PermissionError(13, "Permission denied"))
    assert "(Zugriff verweigert)" in denied.render("de")
    with pytest.raises(MemoryError):
        Message("errors.bad_table", detail=MemoryError())
