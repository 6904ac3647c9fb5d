"""No view shows a verdict without its coverage."""

from xml.etree import ElementTree

import networkx as nx
import openpyxl
import pytest
import yaml
from jsonschema import Draft7Validator
from with_pins import linked

import presscheck
from presscheck.cli import completion
from support import CRANE, check, crane, find, write

HOSTILE = "=1+1 <img src=x> | [a](b) & \x01"
SUMMARY = "2 of 5 loaded components checked, 1 excluded, 2 open"
HOLE = "link@pin.eye_tear_out"


def partly(**changes):
    return crane(excluded=[{"of": "anchor", "reason": HOSTILE}], **changes)


@pytest.mark.parametrize("options", [[], ["--short"], ["--all"]])
def test_the_terminal_groups_open_items_and_gives_reasons(cli, tmp_path, options):
    run = cli("check", write(tmp_path, partly()), *options)
    assert run.status == 0 and run.out.splitlines()[:2] == ["Wall crane: PASS", SUMMARY]
    assert "foot, eye [strength]" in run.out and run.out.count("To close:") == 1
    assert HOSTILE[:-2] in run.out and "\x01" not in run.out and "--strict" in run.out
    assert ("boom.bending" in run.out) == (options != ["--short"])


def test_strict_and_german(cli, tmp_path):
    run = cli("check", write(tmp_path, CRANE), "--strict", "--lang", "de")
    assert run.status == 3 and "3 offen" in run.out and "Abhilfe:" in run.out and "--strict" not in run.out


def test_the_line_to_paste_works_once_it_has_a_reason(cli, tmp_path):
    text = CRANE
    for left in (3, 2, 1):
        out = cli("check", write(tmp_path, text)).out
        assert f"{left} open" in out
        pasted = out.partition("fill in the reason:\n")[2]
        assert cli("check", write(tmp_path, text + pasted)).status == 2
        text += pasted.replace('""', "Bought")
    assert cli("check", write(tmp_path, text), "--strict").status == 0


def test_findings_are_in_the_units_that_are_asked_for(cli, tmp_path):
    out = cli("check", write(tmp_path, linked()), "--set", "h=14 mm", "--units", "inch").out
    assert "Open items" in out and "MPa" not in out


def test_several_models_take_advice_and_short(cli, tmp_path):
    models = write(tmp_path, partly(), "a.yaml"), write(tmp_path, CRANE.replace("12 mm", "6 mm"), "b.yaml")
    out = cli("check", *models, "--advice").out
    assert SUMMARY in out and "stay_d" in out and "Demand" in out and out.count("fill in the reason") == 1
    short = cli("check", *models, "--short", "--report", "all.html").out
    page = (tmp_path / "all.html").read_text(encoding="utf-8")
    assert "Demand" not in short + page and SUMMARY in page and "<img src=x" not in page
    assert cli("check", *models, "--advice", "--json").json["models"][1]["advice"]["cures"]["stay.tension"]


@pytest.mark.parametrize(("options", "errors", "skipped"), [([], "0", "3"), (["--strict"], "2", "1")])
def test_exports(cli, tmp_path, options, errors, skipped):
    files = ["--junit", "j.xml", "--markdown", "m.md", "--xlsx", "x.xlsx"]
    cli("check", write(tmp_path, partly()), *files, *options)
    suites = ElementTree.parse(tmp_path / "j.xml").getroot()
    assert (suites.get("errors"), suites.get("skipped")) == (errors, skipped)
    assert suites.find(".//property[@name='coverage']").get("value") == SUMMARY
    assert HOSTILE[:-1] in suites.find(".//testcase[@name='anchor.strength [excluded]']/skipped").get(
        "message"
    )
    text = (tmp_path / "m.md").read_text(encoding="utf-8")
    assert text.count(SUMMARY) == 2 and "To close:" in text and "<img" not in text and "[a](b)" not in text
    checks, verdicts = openpyxl.load_workbook(tmp_path / "x.xlsx")
    rows = {row[1].value: row for row in checks}
    reason = rows["anchor.strength"][9]
    assert (reason.data_type, reason.value[:-1]) == ("s", HOSTILE[:-1])
    assert rows["foot.strength"][8].value == "open" and verdicts["C2"].value == SUMMARY


def test_notebooks():
    result = check(partly())
    for subject in (result, presscheck.advise(result), presscheck.compare(result, result)):
        html = subject._repr_html_()
        assert SUMMARY in html and html.count("To close:") == 1 and "&lt;img src=x" in html


def test_compare_sees_a_difference_in_coverage_alone(cli, tmp_path):
    models = write(tmp_path, CRANE, "a.yaml"), write(tmp_path, partly(), "b.yaml")
    out = cli("compare", *models, "--strict").out
    assert f"INCOMPLETE; {SUMMARY}" in out and "do not differ" not in out
    assert len(cli("compare", *models, "--json").json["coverage"]["after"]["open"]) == 2


def test_the_check_of_a_hole_is_explained_completed_and_drawn(cli, tmp_path, monkeypatch):
    model = write(tmp_path, linked())
    out = cli("explain", model, HOLE).out
    assert out.startswith(HOLE) and "35.714 MPa" in out and "F = 10" in out
    assert cli("graph", model, "--out", "g.graphml", "--out", "g.svg").status == 0
    graph = nx.read_graphml(tmp_path / "g.graphml")
    assert "link@pin" not in graph and graph.nodes["link"]["check"] == HOLE
    assert graph.nodes["link"]["coverage"] == "checked"
    monkeypatch.setenv("COMP_WORDS", "presscheck explain model.yaml")
    assert HOLE in completion.results()


def test_the_check_of_a_hole_is_cured_and_waived():
    pressure = "link@pin.eye_pressure"
    model = linked(eye="60 mm")
    model["details"]["eye"]["t"] = "5 mm"
    model["joints"]["pin"]["t_rod"] = "10 mm"
    assert "pin.d" in {cure.name for cure in presscheck.advise(check(model)).cures[pressure]}
    waived = check(model | {"waivers": [{"check": pressure, "up_to": "2", "reason": "Tested"}]})
    assert find(waived, pressure).status == "waived"


def test_explain_says_how_to_close_an_item(cli, tmp_path):
    assert "To close:" in cli("explain", write(tmp_path, CRANE), "foot.strength").out


def test_rules_show_what_they_cover(cli):
    assert "(screening)" in cli("rules").out and "makes no check" in cli("rules", "light_link").out
    out = cli("rules", "clevis_pin").out
    assert "retention: Force along the pin" in out and "one of its parts" in out and "To close:" in out
    listing = cli("rules", "light_link", "clevis_pin", "--json").json
    assert (listing["rules"][0]["covers"], listing["rules"][0]["screening"]) == (["inertia"], True)
    assert listing["types"][0]["part_parameters"] == ["held_in"]


def test_the_schema_knows_format_2(cli):
    validator = Draft7Validator(cli("schema").json)
    model = linked(eye="30 mm", format=2, excluded=yaml.safe_load("[{of: [a, b], mode: wear, reason: Why}]"))
    model["joints"]["pin"]["held_in"] = "ground"
    assert not list(validator.iter_errors(model))
    assert list(validator.iter_errors(model | {"excluded": [{"of": "a"}]}))
