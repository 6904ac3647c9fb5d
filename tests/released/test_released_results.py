"""Today's results are those of each release, to 1e-9, but for what an erratum explains."""

import json
import math

import pytest

import presscheck
from presscheck.certificates.discrepancies import discrepancies
from presscheck.certificates.errata import errata, errata_for, is_explained
from support import RELEASES

TOLERANCE = 1e-9
# Wording may change, and the version does. The residual is round-off.
FREE = {"title", "text", "reason", "error", "program", "residual", "line"}
RECORDS = [path for release in RELEASES for path in sorted(release.glob("results/*.json"))]


def missing(old, new, where=""):
    """What a release's JSON has and today's lacks. Today's may have more keys."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old:
            if key not in new:
                yield f"{where}/{key}"
            elif key not in FREE:
                yield from missing(old[key], new[key], f"{where}/{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from missing(*pair, f"{where}/{index}")
    elif isinstance(old, float) and isinstance(new, float):
        if not math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=TOLERANCE):
            yield f"{where}: {old} then, {new} today"
    elif old != new:
        yield f"{where}: {old!s:.80} then, {new!s:.80} today"


def of_a_check(old, new):
    """As topics and places. Checks that are equally utilised may come in any order."""
    found = [(each.topic, each) for each in discrepancies(old, new, TOLERANCE, with_words=False)]
    todays = {(check["id"], check["case"]): check for check in new["checks"]}
    for check in old["checks"]:
        found += [
            (check["rule"], each) for each in missing(check, todays.get((check["id"], check["case"]), check))
        ]
    for key in old.keys() - {"checks", "cases"}:
        found += [(key, each) for each in missing({key: old[key]}, new)]
    for name, case in old["cases"].items():
        found += [(key, name) for key in case.keys() - new["cases"][name].keys()]
    return found


def corrected_by(release):
    """How many errata it had."""
    version = tuple(map(int, release.name.split(".")))
    return sum(tuple(map(int, each.corrected_in.split("."))) <= version for each in errata())


@pytest.mark.parametrize("path", RECORDS, ids=lambda path: path.stem)
def test_a_released_result_holds(path, cli, monkeypatch):
    record, release = json.loads(path.read_bytes()), path.parent.parent
    monkeypatch.chdir(release)
    run, old = cli(*record["arguments"], "--json"), record["json"]
    applying = errata_for(presscheck.load(record["arguments"][1]), corrected_by(release))
    if record["arguments"][0] == "check" and "checks" in old:
        found = of_a_check(old, run.json)
    else:
        found = [("verdict", each) for each in missing(old, run.json)]
    if run.status != record["status"]:
        found.append(("verdict", f"status {run.status}"))
    assert [each for topic, each in found if not is_explained(topic, applying)] == []
