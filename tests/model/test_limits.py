"""Each limit on load cases refuses just beyond itself, and stands in the manual."""

import openpyxl
import pytest

import presscheck
from presscheck.model.read import extent
from presscheck.syntax import document, sheets, workbooks
from support import CRANE, ROOT, crane, load, refused, slider_crank, write


def cases(count):
    return {f"c{number}": {} for number in range(count)}


def test_load_cases_in_the_file():
    lines = "".join(f"  c{number}: {{}}\n" for number in range(document.MOST_CASES + 1))
    (problem,) = refused(f"{CRANE}load_cases:\n{lines}").problems
    assert "Too many load cases: the limit is 20000" in problem.summary() and problem.line


def test_load_cases_of_several_blocks_add_up(monkeypatch):
    monkeypatch.setattr(extent, "MOST_CASES", 3)
    assert len(load(crane(load_cases=[cases(2), {"d": {}}])).parameters.cases) == 3
    assert "Too many load cases" in str(refused(crane(load_cases=[cases(3), {"d": {}}])))


@pytest.mark.parametrize("table", ["c.csv", {"file": "c.xlsx", "sheet": "long"}])
def test_a_long_table_is_refused_unparsed(tmp_path, monkeypatch, table):
    rows = [("Crane", "A"), ("case", "F [N]"), *((f"c{number}", 1000) for number in range(30))]
    write(tmp_path, "".join(f"{name};{force}\n" for name, force in rows), "c.csv")
    book = openpyxl.Workbook()
    book.create_sheet("long")
    for number, row in enumerate(rows):
        book["long"].append(row)
        if number < 4:
            book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    monkeypatch.setattr(extent, "_ROWS_OF_A_LONG_TABLE", 1)
    monkeypatch.setattr(extent, "MOST_CASES", 29)
    short = write(tmp_path, crane(load_cases={"file": "c.xlsx", "sheet": "Sheet"}))
    assert len(presscheck.load(short).parameters.cases) == 2
    monkeypatch.setattr(extent, "MOST_CASES", 30)
    assert len(presscheck.load(write(tmp_path, crane(load_cases=table))).parameters.cases) == 30
    with pytest.raises(presscheck.InputError, match="Too many load cases"):
        presscheck.load(write(tmp_path, crane(load_cases=[{"first": {}}, table])))
    monkeypatch.setattr(extent, "MOST_CASES", 29)
    monkeypatch.delattr(sheets, "cell_at")
    monkeypatch.delattr(workbooks, "Worksheet")
    with pytest.raises(presscheck.InputError, match="Too many load cases"):
        presscheck.load(write(tmp_path, crane(load_cases=table)))


def test_cases_times_steps():
    assert load(slider_crank(steps=3600) | {"load_cases": cases(277)}).motion.steps == 3600
    assert "278 load cases times 3600 steps" in str(
        refused(slider_crank(steps=3600) | {"load_cases": cases(278)})
    )


def test_cases_times_steps_times_components():
    model = slider_crank(steps=3600) | {"load_cases": cases(277)}
    model["details"] = {name: {"type": "stiffness", "on": "ram", "at": "S"} for name in ("a", "b")}
    assert "times 11 parts, joints and details" in str(refused(model))


def test_cases_times_entries():
    model = crane(load_cases=cases(2000), outputs={f"o{number}": "eye.F" for number in range(988)})
    assert "2000 load cases times 1001" in str(refused(model))


def test_the_manual_has_these_limits():
    table = (ROOT / "docs/input.md").read_text(encoding="utf-8").partition("## Limits")[2]
    limits = [value for name, value in (vars(extent) | vars(document)).items() if name.startswith("MOST_")]
    assert len(limits) == 6 and all(f"{limit:,}" in table for limit in limits)


@pytest.mark.parametrize(
    ("key", "rows"), [("load_cases", 20_000), ("readings", 20_000), ("parameters", 100_000)]
)
def test_a_table_with_one_row_too_many(tmp_path, key, rows):
    write(tmp_path, "name;F [kN]\n" + "a;1\n" * (rows + 1), "long.csv")
    with pytest.raises(presscheck.InputError, match=f"the limit is {rows}"):
        presscheck.load(write(tmp_path, crane() | {key: "long.csv"}))
