from xml.etree import ElementTree

import networkx as nx
import openpyxl
import pytest

from presscheck.library.examples import example_names
from support import CRANE, EXAMPLES, LEVER, crane, write

HOSTILE = '=1+1 <img src=x> | "a" & \x01'


def test_several_models_are_summed_up(cli, tmp_path):
    failing, faulty = EXAMPLES / "screw-press.yaml", write(tmp_path, "parts: 3")
    run = cli("check", LEVER, failing, "--report", "all.html")
    assert (
        run.status == 1
        and "1 of 2 models pass." in run.out
        and "die.blanking" in (tmp_path / "all.html").read_text("utf-8")
    )
    run = cli(
        "check",
        LEVER,
        faulty,
        failing,
        "--json",
        "--junit",
        "j.xml",
        "--markdown",
        "m.md",
        "--xlsx",
        "x.xlsx",
    )
    assert (run.status, [each["verdict"] for each in run.json["models"]]) == (
        2,
        ["pass_with_waivers", "invalid", "fail"],
    )
    suites = ElementTree.parse(tmp_path / "j.xml").getroot()
    assert [suites.get(key) for key in ("failures", "errors")] == ["1", "1"]
    assert suites.find(".//testcase[@name='pin21.deflection [max]']/skipped") is not None


def test_exports_keep_numbers_as_numbers_and_text_as_text(cli, tmp_path):
    model = write(tmp_path, crane(title=HOSTILE, load_cases={HOSTILE: {"F": "2 kN"}}))
    cli("check", model, "--junit", "j.xml", "--markdown", "m.md", "--xlsx", "x.xlsx")
    row = next(
        row for row in openpyxl.load_workbook(tmp_path / "x.xlsx").active if row[1].value == "boom.bending"
    )
    assert (row[3].data_type, row[3].value[:-1], row[4].value, row[5].value) == (
        "s",
        HOSTILE[:-1],
        pytest.approx(72),
        150,
    )
    assert HOSTILE[:-1] in ElementTree.parse(tmp_path / "j.xml").find(".//testcase").get("name")
    text = (tmp_path / "m.md").read_text(encoding="utf-8")
    assert "<img" not in text and "\\|" in text


def test_watch_checks_again_after_a_change_and_survives_an_error(cli, tmp_path, monkeypatch):
    edits = [CRANE.replace("2 kN", "2"), CRANE.replace("2 kN", "20 kN")]

    def sleep(_):
        if not edits:
            raise KeyboardInterrupt
        write(tmp_path, edits.pop(0))

    monkeypatch.setattr("presscheck.cli.watching.time.sleep", sleep)
    run = cli("check", write(tmp_path, CRANE), "--watch")
    assert run.out.index("PASS") < run.out.index("FAIL") and "no unit" in run.err


def test_explain_reaches_loads_and_inputs(cli):
    out = cli("explain", LEVER, "pin21.deflection").out
    for words in (
        "0.071039 mm",
        "pin_d = 8 mm",
        "38Cr2",
        "198.75 mm",
        "S_arc = 2741.4 N",
        "F = 800 N",
        "l_rod",
    ):
        assert words in out
    assert "screws" not in out
    assert "pin21.M_b = 19 875" in cli("explain", LEVER, "pin21_moment", "--case", "max").out
    assert "pin21.deflection" in cli("explain", LEVER, "pin21.deflecton").err


@pytest.mark.parametrize("name", example_names())
def test_review_runs_on_each_example(cli, tmp_path, name):
    model = EXAMPLES / f"{name}.yaml"
    checks = cli("check", model, "--json", "--junit", "j.xml", "--markdown", "m.md", "--xlsx", "x.xlsx").json[
        "checks"
    ]
    names = [test.get("name") for test in ElementTree.parse(tmp_path / "j.xml").iter("testcase")]
    assert len([name for name in names if not name.endswith(("[open]", "[excluded]"))]) == len(checks)
    assert checks[0]["id"] in cli("explain", model, checks[0]["id"], "--lang", "de").out
    assert cli("graph", model, "--out", "g.svg", "--out", "g.graphml").status == 0
    node = checks[0]["component"].partition("@")[0]
    assert nx.read_graphml(tmp_path / "g.graphml").nodes[node]["utilisation"] == checks[0]["utilisation"]
    assert node in "".join(ElementTree.parse(tmp_path / "g.svg").getroot().itertext())
