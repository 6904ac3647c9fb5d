import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from presscheck.library.examples import example_names
from support import CRANE, LEVER, crane, write

RULE = """\
rules:
  works_tension:
    title: Tension in stays
    applies_to: beam
    when: N_max > 0 N
    let: {sigma_z: N_max / A}
    demand: sigma_z
    limit: 0,25 * Re
    source: Works standard 12
    examples:
      - {given: {N_max: 5 kN, A: 100 mm^2, Re: 235 MPa}, expect: pass}
"""


def test_json_result(cli, tmp_path):
    write(tmp_path, RULE, "works.yaml")
    run = cli("check", write(tmp_path, crane(rules=["works.yaml"])), "--json", "--units", "inch")
    found = next(each for each in run.json["checks"] if each["id"] == "stay.works_tension")
    assert (run.status, run.json["format"], run.json["verdict"]) == (0, 1, "pass")
    assert run.json["cases"]["default"]["outputs"]["stay_force"] == {
        "value": pytest.approx(5000),
        "unit": "N",
    }
    assert (found["component"], found["rule"], found["case"], found["status"]) == (
        "stay",
        "works_tension",
        "default",
        "pass",
    )
    assert found["utilisation"] == pytest.approx(0.7525, abs=1e-4)
    assert found["limit"] == {"value": 58.75, "unit": "MPa"}


@pytest.mark.parametrize(
    ("arguments", "status", "verdict"),
    [
        ((), 0, "pass_with_waivers"),
        (("--no-waivers",), 1, "fail"),
        (("--set", "pin_d=120 mm"), 3, "incomplete"),
    ],
)
def test_exit_status(cli, arguments, status, verdict):
    run = cli("check", LEVER, "--json", *arguments)
    assert (run.status, run.json["verdict"]) == (status, verdict)


def test_set_wins_over_load_cases(cli):
    cases = cli("check", LEVER, "--json", "--set", "F=0,1 kN").json["cases"]
    assert cases["min"] == cases["max"]


def test_the_table_lists_the_worst_first(cli):
    out = cli("check", LEVER, "--lang", "de").out
    assert "BESTANDEN MIT AUSNAHMEN" in out and "5,46" in out
    assert out.index("pin21.deflection") < out.index("pin21.bending") < out.index("arc.tension")


def test_inch_on_request(cli, tmp_path):
    assert "1124 lbf" in cli("check", write(tmp_path, CRANE), "--units", "inch").out


def test_errors_go_to_standard_error_in_the_chosen_language(cli, tmp_path):
    run = cli("check", write(tmp_path, CRANE.replace("2 kN", "1,000 N")), "--json", "--lang", "de")
    assert (run.status, run.out) == (2, "")
    assert "model.yaml:4" in run.err and "zwei Lesarten" in run.err


@pytest.mark.parametrize(
    "arguments",
    [("missing.yaml",), (".",), (LEVER, "--report", "nowhere/r.html"), (LEVER, "--report", "r.docx")],
)
def test_trouble_with_a_file_is_one_line(cli, arguments):
    run = cli("check", *arguments)
    assert (run.status, len(run.err.splitlines())) == (2, 1)


@pytest.mark.parametrize(
    ("method", "error", "status"),
    [
        ("replace", PermissionError(errno.EACCES, "in use"), 2),
        ("replace", KeyboardInterrupt(), 130),
        ("chmod", OSError(errno.ENOSPC, "full"), 2),
    ],
)
def test_a_failed_write_leaves_the_earlier_report(cli, tmp_path, monkeypatch, method, error, status):
    def fail(*_):
        raise error

    (tmp_path / "r.html").write_text("earlier")
    monkeypatch.setattr(Path, method, fail)
    run = cli("check", LEVER, "--report", "r.html")
    assert (run.status, len(run.err.strip().splitlines())) == (status, 1)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("r.html", "earlier")]


def test_a_folder_without_write_access(cli, monkeypatch):
    real = Path.open

    def deny(path, mode="r", *more, **named):
        if "x" in mode:
            raise PermissionError(errno.EACCES, "Permission denied")
        return real(path, mode, *more, **named)

    monkeypatch.setattr(Path, "open", deny)
    run = cli("check", LEVER, "--report", "r.html")
    assert (run.status, run.err.count("\n")) == (2, 1) and "Cannot write" in run.err


def test_without_pango_the_remedy_is_one_line_and_html_works(tmp_path):
    write(tmp_path, "print('advice'); raise OSError('cannot load library')", "weasyprint.py")

    def run(report):
        command = [sys.executable, "-m", "presscheck", "check", LEVER, "--report", tmp_path / report]
        return subprocess.run(
            command, capture_output=True, text=True, env=os.environ | {"PYTHONPATH": str(tmp_path)}
        )

    failed = run("r.pdf")
    assert (failed.returncode, failed.stdout, failed.stderr.count("\n")) == (
        2,
        "",
        1,
    ) and "pango" in failed.stderr
    assert run("r.html").returncode == 0


def test_init_writes_a_passing_model_and_replaces_nothing(cli):
    assert [cli("init").status, cli("check", "model.yaml").status, cli("init").status] == [0, 0, 2]


@pytest.mark.parametrize("name", example_names())
@pytest.mark.parametrize("lang", ["en", "de"])
def test_each_example_is_complete_and_reports(cli, tmp_path, name, lang):
    cli("init", "--example", name)
    run = cli("check", f"{name}.yaml", "--json", "--report", "r.html", "--lang", lang)
    assert run.status == (1 if name == "screw-press" else 0)
    assert not [each for each in run.json["checks"] if each["status"] == "not_evaluated"]
    assert run.json["warnings"] == []
    assert all(each["id"] in (tmp_path / "r.html").read_text(encoding="utf-8") for each in run.json["checks"])


def test_rules_are_listed_and_explained(cli):
    assert "bearing_pressure" in cli("rules").out
    assert "0.35 * Rm_weak" in cli("rules", "bearing_pressure").out
    assert "t_fork" in cli("rules", "clevis_pin").out


def test_a_users_examples_are_run(cli, tmp_path):
    assert cli("rules", "test").status == 0
    assert cli("rules", "test", write(tmp_path, RULE, "good.yaml")).status == 0
    run = cli("rules", "test", write(tmp_path, RULE.replace("5 kN", "6 kN"), "bad.yaml"))
    assert run.status == 1 and "bad.yaml:11" in run.out


def test_a_plain_check_imports_nothing_heavy():
    command = [sys.executable, "-X", "importtime", "-m", "presscheck", "check", LEVER]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    imported = {line.rpartition("|")[2].strip() for line in lines}
    assert "numpy" in imported and not imported & {"pint", "scipy", "weasyprint", "gmsh", "starlette"}
