"""Released certificates get all three answers: from this program, and from a later one."""

import json
import os
import shutil
import subprocess
import sys

import pytest

import presscheck
from keys import make_key
from presscheck.certificates import recalculation
from support import LEVER, RELEASES, ROOT

FOLDER = RELEASES[0] / "certificates"
UNSOUND = FOLDER / "unsound-own-type-radius.pdf"
ALL = [path for folder in (ROOT / "tests/fixtures", *RELEASES) for path in sorted(folder.rglob("*.pdf"))]
SOUND = [path for path in ALL if not path.name.startswith("unsound")]
VERIFY_ALL = """
import gc, json, sys, presscheck
gc.set_threshold(100_000)
assert presscheck.__file__.startswith(sys.argv[1])
found = [presscheck.verify(path) for path in sys.argv[2:]]
print(json.dumps([each.to_dict() | {"status": each.exit_status} for each in found]))
"""


class LaterVersion:
    """A copy of the program, to be changed."""

    def __init__(self, folder):
        self.package = folder / "presscheck"
        shutil.copytree(ROOT / "engine", self.package)
        for name in ("rules", "components", "reports", "examples"):
            shutil.copytree(ROOT / name, self.package / name)
        self.replace("version.py", presscheck.__version__, "99.0.0")

    def replace(self, name, old, new):
        text = (self.package / name).read_text(encoding="utf-8")
        assert old in text
        (self.package / name).write_text(text.replace(old, new), encoding="utf-8")

    def verify(self, *paths):
        command = [sys.executable, "-c", VERIFY_ALL, self.package, *paths]
        environment = os.environ | {"PYTHONPATH": str(self.package.parent)}
        run = subprocess.run(command, env=environment, capture_output=True, text=True)
        assert run.returncode == 0, run.stderr
        return json.loads(run.stdout)


@pytest.fixture
def later(tmp_path):
    return LaterVersion(tmp_path)


def status_today(path):
    """Erratum 31 shortens the buckling length of the crane's boom."""
    return "changed_but_passing" if "crane" in path.name else "confirmed"


@pytest.mark.parametrize("path", SOUND, ids=lambda path: path.name)
def test_a_sound_one_verifies(path):
    found = presscheck.verify(path, trust=list(FOLDER.glob("*.pem")) if "signed" in path.name else ())
    assert found.differences == [] and found.intact
    assert (found.reproduction.status, found.reproduction.issued_by) == ("other_version", "0.1.0")
    assert found.today.status == status_today(path)


def test_being_intact_needs_no_mechanics(monkeypatch):
    def refuse(*_, **__):
        raise presscheck.InputError([])

    monkeypatch.setattr(recalculation, "check", refuse)
    found = presscheck.verify(FOLDER / "own-crane.pdf")
    assert (found.intact, found.today.verdict, found.exit_status) == (True, "invalid", 3)


def test_they_outlive_new_wording_and_a_moved_result(later, tmp_path):
    new = presscheck.certify(presscheck.check(presscheck.load(LEVER)), tmp_path / "new.pdf")
    later.replace("reports/texts/certificate.yaml", "Certificate of calculation", "Record")
    later.replace("reports/texts/certificate.yaml", "Berechnungsbescheinigung", "Nachweis")
    later.replace("reports/texts/omissions.yaml", "Static only", "Only at rest")
    later.replace("reports/texts/report.yaml", "PASS WITH WAIVERS", "WAIVED")
    later.replace("reports/templates/certificate.html", "<main>", "<main><p>New</p>")
    later.replace("rules/static.yaml", "en: Tension,", "en: Pull,")
    demand = "evaluate(rule.demand, values)"
    later.replace("checking/rules.py", demand, f"{demand} * (1 + 1e-6)")
    for path, found in zip((*SOUND, new), later.verify(*SOUND, new), strict=True):
        assert (found["status"], found["differences"], found["today"]["status"]) == (
            0,
            [],
            status_today(path),
        )


@pytest.mark.parametrize(
    ("factor", "status", "today"), [("0.34", 0, "changed_but_passing"), ("0.1", 3, "no_longer_passing")]
)
def test_a_stricter_rule_is_judged_today(later, factor, status, today):
    later.replace("rules/static.yaml", "0.35 * Rm_weak", f"{factor} * Rm_weak")
    (found,) = later.verify(FOLDER / "lever-press.pdf")
    assert (found["status"], found["intact"], found["today"]["status"]) == (status, True, today)
    assert "bearing_pressure" in found["today"]["changes"][0]
    assert "rules: bearing_pressure" in found["unlike_shipped"]


def with_erratum(later, models, changes):
    words = {"en": "Made up.", "de": "Erfunden."}
    entry = {"number": 99, "corrected_in": "99.0.0", "models": models, "changes": changes}
    with (later.package / "reports/errata.yaml").open("a") as file:
        file.write(f"- {json.dumps(entry | dict.fromkeys(('wrong', 'touches', 'remedy'), words))}\n")


@pytest.mark.parametrize(
    ("types", "changes", "status"),
    [(["pin"], ["bearing_pressure"], 0), (["pin"], ["tension"], 1), (["motor"], ["bearing_pressure"], 1)],
)
def test_a_corrected_engine_needs_its_erratum(later, types, changes, status):
    demand = "evaluate(rule.demand, values)"
    later.replace("checking/rules.py", demand, f"{demand} * (1.1 if rule.id == 'bearing_pressure' else 1)")
    with_erratum(later, [{"types": types}], changes)
    (found,) = later.verify(FOLDER / "lever-press.pdf")
    assert (found["status"], found["intact"], found["today"]["status"]) == (
        status,
        True,
        "changed_but_passing",
    )


def test_the_unsound_one_no_longer_passes(cli, tmp_path):
    run = cli("verify", UNSOUND)
    assert run.status == 3 and "Intact: yes" in run.out and "strut.buckling fails" in run.out
    found = presscheck.verify(UNSOUND)
    assert [each.number for each in found.today.errata] == [4, 8, 30, 31, 32] and not found.agrees
    assert 4 not in [each.number for each in presscheck.verify(FOLDER / "own-crane.pdf").today.errata]
    make_key(tmp_path, "key")
    assert cli("sign", UNSOUND, "--key", "key.p12", "--out", "signed.pdf").status == 3
    assert not (tmp_path / "signed.pdf").exists()
