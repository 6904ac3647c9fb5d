"""Each cell of a table is used, or named as left out, or refused."""

import datetime
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

import presscheck
from presscheck.errors import Problems
from presscheck.model.read.loading import load_bytes
from presscheck.syntax.ledger import Ledger
from presscheck.syntax.sheets import read_sheet
from support import CRANE, ROOT, write

FIXTURES = ROOT / "tests/fixtures/tables"
CASES = "parameters: {F: 2 kN, k: 1}\nload_cases: table\noutputs: {force: F * k}\n"
PARAMETERS = "parameters: table\noutputs: {force: F * k}\n"
HEADER = ["case", "F [kN]"]
LBF = 4.4482216152605


def loaded(table, model=CASES):
    data = table.encode() if isinstance(table, str) else table
    return load_bytes(model.encode(), Path("model.yaml"), read=lambda _: data)


def read(table, model=CASES):
    """The force in each case, and the table's warnings."""
    result = presscheck.check(loaded(table, model))
    forces = {name: round(case.outputs["force"].value, 6) for name, case in result.cases.items()}
    warnings = [each for each in result.warnings if each.file == "table"]
    assert all(each.render("de") != each.render("en") for each in warnings)
    return forces, " ".join(each.summary() for each in warnings)


def refusal(table, model=CASES):
    with pytest.raises(presscheck.InputError) as caught:
        loaded(table, model)
    assert {each.file for each in caught.value.problems} == {"table"}
    assert caught.value.render("de") != caught.value.render("en")
    return str(caught.value)


def workbook(*rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def patched(data, *changes, method=zipfile.ZIP_DEFLATED):
    """With pairs of an old and a new text in its XML."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for old, new in changes:
        (name,) = [name for name, xml in parts.items() if old in xml]
        parts[name] = parts[name].replace(old, new)
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, xml in parts.items():
            archive.writestr(name, xml)
    return file.getvalue()


def formatted(heading, value, code):
    return workbook(
        ["case", heading], ["a", value], change=lambda sheet: setattr(sheet["B2"], "number_format", code)
    )


@pytest.mark.parametrize(
    ("table", "forces", "warns"),
    [
        ("case;F [kN]\n#1 setup;1\n# 2 coining;200\n", {"#1 setup": 1e3, "# 2 coining": 2e5}, "has values"),
        ("# exported, today\n# case;F [kN]\na;1\n# end\n", {"a": 1e3}, ""),
        ("# case;F [N]\ncase;F [kN]\na;1\n", {"a": 1e3}, ""),
        ("case,F [kN]\n# light, then heavy\na,1\n", {"a": 1e3}, "taken for a comment"),
        ("case;F [kN];note\na;1;#BEZUG!\n", {"a": 1e3}, "error #BEZUG! in C2"),
        ("case,F [kN],note\na,1,5\n", {"a": 1e3}, "left out: C2"),
        ("early;50\ncase;F [kN]\na;1\n", {"a": 1e3}, "left out: B1"),
        ("F;50\ncase;F [kN]\na;1\n", {"a": 1e3}, "left out: B1"),
        ("case;F [kN];Operator\na;1;Miller\n", {"a": 1e3}, "C1:C2 is left out"),
        ("Lastfall;F [kN];k\na;4;1\nb;5;1\nSumme;9;\n", {"a": 4e3, "b": 5e3}, "A4:B4 is the sum"),
        (
            "case;F\na;1 kN\nb;2 kN\nSubtotal;3 kN\nc;4 kN\nTotal:;7 kN\n",
            {"a": 1e3, "b": 2e3, "c": 4e3},
            "sum",
        ),
        ("case;F [kN]\na;4\nb;5\nTotal;12\n", {"a": 4e3, "b": 5e3, "Total": 12e3}, "is not the sum"),
        ("case;F [kN]\na;4\nb;5\nboth;9\n", {"a": 4e3, "b": 5e3, "both": 9e3}, ""),
        (";a;b;Summe\nF [kN];1,5;2,5;4\n", {"a": 1500, "b": 2500}, "D1:D2 is the sum"),
        (";a;b\nF [kN];1,5;2,5\nk;2;3\n", {"a": 3000, "b": 7500}, ""),
        ("Loads\nGröße;Einheit;a;b\nF;kN;1;2\nk;-;2;2\n", {"a": 2000, "b": 4000}, ""),
        ("F [kN];1;2\n", {"1": 1000, "2": 2000}, ""),
        ("Nr;Lastfall;F [kN]\n10;a;1,5\n20;b;2,5\n", {"a": 1500, "b": 2500}, ""),
        ("Nr;case;F [kN]\n1;a;1\n2;b;2\nSumme;;3\n", {"a": 1000, "b": 2000}, "is the sum"),
        ("#;case;F [kN]\n1;a;1\n", {"a": 1000}, ""),
        (",case,F [kN]\n0,a,1\n1,b,2\n", {"a": 1000, "b": 2000}, ""),
        ("Nr.;F [kN]\n1;3\n2;4\n", {"1": 3000, "2": 4000}, ""),
        ("Winkel [°];F [kN]\n30;3\n60;4\n", {"30": 3000, "60": 4000}, "only name the cases"),
        ("case;F;note\n;kN;free text\na;1;x\n", {"a": 1000}, ""),
        ("case;F [kN]\n-;-\na;1\n", {"a": 1000}, ""),
        ("case;F\nhere;kN\na;1\n", {"a": 1000}, "Nothing reads A2"),
        ("case;F [N]\na;2 kN\n", {"a": 2000}, "keeps its own"),
        ("Lastfall;F [kN];k\nA;1,5;1,125\n", {"A": 1687.5}, ""),
        ("case\tF [N]\tk\nA\t12.500\t1,5\n", {"A": 18750}, "read as 12500"),
        ("case\tF [N]\tk\nA\t12.500\t0.5\n", {"A": 6.25}, "read as 12.5"),
        ("case\tF [N]\nA\t1.250E+03\n", {"A": 1250}, ""),
        ('case,F [lbf]\nA,"1,250"\n', {"A": round(1250 * LBF, 6)}, "read as 1250"),
        ("case,F [kN]\nA,1.125\n", {"A": 1125}, ""),
    ],
)
def test_cases_are_read(table, forces, warns):
    found, warnings = read(table)
    assert found == forces
    assert warns in warnings if warns else not warnings


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("case\tF [N]\na\t12.500\n", "two readings"),
        ("F [N]\n12.500\n", "two readings"),
        ("case;F [N];k\na;1,5;1.5\nb;1.250;1\n", "two readings"),
        ("case;F [kN]\n;N\na;1\n", "gives the unit N"),
        ("Kraft [kN];k\n200;1\n", "Unknown parameter 'Kraft'"),
        ("case;F [kN]\na;1;7\n", "C2 has no heading"),
        ("case;;F [kN]\na;7;1\n", "B2 has no heading"),
        ("case;F [kN];peak load [kN]\na;1;7\n", "not understood"),
        ("case;F [N];unit\na;1;kN\n", "units in cells"),
        ("case;F [100 N]\na;2\n", "starts with a number"),
        ("case;k\na;2024-01-05\n", "date"),
        ("case;k\na;(2)\n", "negative"),
        ("case;k\na;n/a\n", "no value"),
        ("case;F [kN]\nidle;-\na;1\n", "no value"),
        ('case;F [kN]\n"a;1\nb;2\n', "table:2: A cell in this row has a quotation mark"),
    ],
)
def test_cases_are_refused(table, says):
    assert says in refusal(table)


@pytest.mark.parametrize(
    "error", ["#REF!", "#N/A", "#NV", "#DIV/0!", "#¡VALOR!", "#¿NOMBRE?", "#ССЫЛКА!", "#N/D!", "Err:502"]
)
@pytest.mark.parametrize(
    "table",
    ["case;F [kN]\na;1\n{};300\n", "case;F [kN]\na;{}\n", "case;F [kN];{}\na;1;2\n", "case;F [kN]\n{};\n"],
)
def test_an_error_value_is_refused(table, error):
    assert "an error of the spreadsheet" in refusal(table.format(error))


def test_the_models_mark_settles_only_what_the_file_does_not_contradict():
    point = "decimal: point\n" + CASES
    assert read("case;F [kN];k\na;1.5;1.125\n", point) == ({"a": 1687.5}, "")
    assert read("case\tF [N]\na\t12.500\n", "decimal: comma\n" + CASES) == ({"a": 12500}, "")
    assert read("case\tF [N]\na\t1.250\n", point) == ({"a": 1.25}, "")
    for table in ("case\tF [N]\tk\na\t12.500\t1,5\n", "case;F [N];k\na;1.125;1,5\nb;1;1.5\n"):
        assert "The model says 'decimal: point', but" in refusal(table, point)
    beside = point.replace("table", "{file: table, decimal: comma}")
    assert read("case;F [N]\na;12.500\n", beside) == ({"a": 12500}, "")
    forces, warnings = read("case;F [N]\na;12.500\nb;1.5\n", beside)
    assert forces == {"a": 12500, "b": 1.5} and "have the other decimal mark" in warnings


@pytest.mark.parametrize(
    ("mark", "table", "force", "says"),
    [
        ("point", "case;F [kN]\na;1.125\n", 1125, "often means 1125"),
        ("point", "case;F [N]\na;1,125\n", 1125, "since the model says"),
        ("comma", 'case,F [kN]\na,"1,125"\n', 1125, "since the model says"),
        ("comma", "case,F [kN]\na,1.125\n", 1125, "going by the rest of the file"),
    ],
)
def test_a_mark_that_is_unusual_for_the_delimiter_gets_a_warning(mark, table, force, says):
    model = f"decimal: {mark}\n{CASES}"
    forces, warnings = read(table, model)
    assert forces == {"a": force} and says in warnings
    assert read(table, model.replace("table", "{file: table, decimal: point}"))[1] == ""


@pytest.mark.parametrize(
    ("table", "warns"),
    [
        ("Größe;Formelzeichen;Wert;Einheit\nKraft;F;2;kN\nFaktor;k;1,5;-\n", ""),
        ("Name;Symbol;Wert;Einheit\nKraft;F;2;kN\nFaktor;k;1,5;\n", ""),
        ("Nr;Kürzel;Wert\n1;F [kN];2\n2;k;1,5\n", ""),
        ("Name;F;k\nWert;2;1,5\nEinheit;kN;\n", ""),
        ("F;k\nkN;-\n2;1,5\n", ""),
        ("F [kN];k\n2;1,5\n", ""),
        ("F;2;kN\nk;1,5\n", ""),
        ("F;2;kN\n# F;3;kN\nk;1,5\n", "A2:C2 is left out"),
        ("name;value;unit\nLoads of the press\nF;2;kN\nk;1,5\n", "A2 is left out"),
        ("name;value;unit;max\nF;2;kN;300\nk;1,5\n", "D1:D2 is left out"),
        ("7;value;unit\nF;2;kN\nk;1,5\n", "left out: A1"),
        ("highest force;9;kN\nF;2;kN\nk;1,5\n", "left out: B1"),
    ],
)
def test_parameters_are_read(table, warns):
    found, warnings = read(table, PARAMETERS)
    assert found == {"default": 3000}
    assert warns in warnings if warns else not warnings


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("Nazwa;Wartość;Jednostka\nF;2,5;kN\n", "name, value, unit and note"),
        ("name;value;unit\nF [N];2;kN\nk;1\n", "gives the unit kN"),
        ("name;value [N];Maß\nF;2;kN\n", "Did you mean 'unit'"),
        ("name;value;unit\nF\n", "is empty"),
        ("name;value;unit\n;2;kN\n", "should name the parameter"),
        ("#NAME?;2;kN\nk;1\n", "error of the spreadsheet"),
        ("F,2 kN\nk,1,250\n", "starts with a number"),
        ("F;2 kN\nk;50 %;7\n", "starts with a number"),
        ("F;12.500;N\ngrade;10.9\n", "two readings"),
    ],
)
def test_parameters_are_refused(table, says):
    assert says in refusal(table, PARAMETERS)


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1252", ["Prägen", "Überlast", "Ø8 mm³"]),
        ("cp1252", ["Découpage à froid", "Poinçonnage"]),
        ("cp1250", ["Gięcie", "Tłoczenie"]),
        ("cp1250", ["Stříhání", "Přetížení"]),
        ("cp1251", ["Вырубка", "Гибка"]),
        ("cp1253", ["Κοπή", "Κάμψη"]),
        ("cp1254", ["Bükme", "Aşırı yük"]),
        ("cp850", ["Prägen", "Überlast"]),
        ("mac-roman", ["Prägen", "Größte"]),
    ],
)
def test_the_code_pages_of_europe(page, names):
    table = "case;F [kN]\n" + "".join(f"{name};1\n" for name in names)
    forces, warnings = read(table.encode(page))
    assert list(forces) == names
    assert not warnings if page == "cp1252" else page in warnings


def test_a_stray_byte_garbles_nothing_else():
    data = CRANE.replace("Wall crane", "Stößel").encode() + b"# Tr\xe4ger\n"
    model = load_bytes(data, Path("model.yaml"))
    assert model.title.en == "Stößel"
    assert [each.line for each in model.warnings] == [CRANE.count("\n") + 1]


@pytest.mark.parametrize(
    ("name", "forces", "warns"),
    [
        ("strict", {"A": 1500}, ""),
        ("empty-fill", {"A": 1500}, ""),
        ("blank-formula", {"A": 1500}, "A3:C3"),
        (
            "hidden-row",
            {"A": 1500, "old": 200_000, "B": 2000},
            "Hidden cells are read like the others: A3:C3",
        ),
    ],
)
def test_workbooks_of_other_programs(name, forces, warns):
    found, warnings = read((FIXTURES / f"{name}.xlsx").read_bytes())
    assert found == forces
    assert warns in warnings if warns else not warnings


def test_a_formula_counts_only_once_it_is_calculated():
    uncalculated = (FIXTURES / "never-calculated.xlsx").read_bytes()
    assert "B3 was never calculated" in refusal(uncalculated)
    assert "B2 was never calculated" in refusal(workbook(HEADER, ["a", "=1+1"]))
    forces, warnings = read(patched(uncalculated, (' fullCalcOnLoad="1"', ""), ("B2*10", "B2*0")))
    assert (list(forces.values()), warnings) == ([2000, 0], "")
    assert "out of date" in read(patched(uncalculated, ('fullCalcOnLoad="1"', 'calcMode="manual"')))[1]


@pytest.mark.parametrize(
    ("heading", "value", "code", "force"),
    [
        ("F", 1.5, '0.0 "kN"', 1500),
        ("F", -1.5, r"0.0\ \k\N;[Red]\-0.0\ \k\N", -1500),
        ("F [kN]", 1.5, '#,##0.0" kN"', 1500),
        ("F [N]", 1500, '0.0,"kN"', 1500),
        ("F", 1500, '[>=1000]0.0,"kN";0" N"', 1500),
        ("F [kN]", 1.5, "0.00E+00", 1500),
        ("F [kN]", 1.5, '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', 1500),
        ("F", 1.5, '"F = "0.0" kN"', 1500),
        ("k", 0.5, "0%", 1000),
    ],
)
def test_a_number_format_may_give_the_unit(heading, value, code, force):
    assert read(formatted(heading, value, code)) == ({"a": force}, "")


def test_a_number_format_must_not_contradict_the_heading():
    assert "shows 1.5 kN, but" in refusal((FIXTURES / "unit-format.xlsx").read_bytes())
    assert "shows 12, but" in refusal(formatted("F [kN]", 12000, "#,##0,"))
    assert "holds a date" in refusal(formatted("k", 45413, "d-mmm"))
    assert "no known unit" in read(formatted("F [N]", 12, '0 "Tonnen"'))[1]


def test_merged_cells():
    def merged(cells, *rows):
        return workbook(*rows, change=lambda sheet: [sheet.merged_cells.add(each) for each in cells.split()])

    header = [*HEADER, "k"]
    forces, warnings = read(merged("A1:C1 B3:B4", ["Loads"], header, ["a", 3, 1], ["b", None, 2]))
    assert forces == {"a": 3000, "b": 6000} and "B3:B4" in warnings
    assert read(merged("A1:A2 C1:C2", ["case", "F", "k"], [None, "kN"], ["a", 3, 1])) == ({"a": 3000}, "")
    assert "merged with B2" in refusal(merged("B2:C2", header, ["a", 3, None]))
    assert "beneath a merged cell" in refusal(merged("B2:B3", HEADER, ["a", 300], ["b", 1]))


def test_hidden_columns_and_sheets():
    def hide(sheet):
        sheet.column_dimensions["B"].hidden = True
        old = sheet.parent.create_sheet("old")
        old["A70"] = 5
        old.sheet_state = "hidden"

    data = workbook(HEADER, ["a", 3], change=hide)
    forces, warnings = read(data)
    assert forces == {"a": 3000} and "B1:B2" in warnings and "left out: old" in warnings
    assert "Several sheets" in refusal(patched(data, ('state="hidden"', "")))


def test_a_row_without_a_name_is_a_sum_by_its_formula():
    data = workbook(HEADER, ["a", 4], ["b", 5], [None, 9])
    assert list(read(data)[0]) == ["a", "b", "3"]
    assert list(read(patched(data, ("<v>9</v>", "<f>SUM(B2:B3)</f><v>9</v>")))[0]) == ["a", "b"]


def test_what_no_reader_claims_is_reported():
    problems = Problems()
    ledger = Ledger(read_sheet(b"a;1\nb;2\n", "table", None, lambda rows: None), problems)
    ledger.value(ledger.sheet.rows[0][1], "F", "kN")
    account = ledger.close("table", "load_cases", None).to_dict()
    assert account["left_out"] == [{"cells": ["A1:A2", "B2"], "reason": "unclaimed"}]
    assert "Nothing reads A1:A2, B2" in problems.warnings[0].summary()


SOUND = workbook(HEADER, ["a", 3])


@pytest.mark.parametrize(
    ("make", "says"),
    [
        (lambda: patched(SOUND, ("<sheetData>", "<sheetData>" + " " * 21_000_000)), "20 MB"),
        (
            lambda: patched(SOUND, ("</sheetData>", "<row>" + "<c/>" * 1_000_001 + "</row></sheetData>")),
            "cells",
        ),
        (lambda: patched(SOUND, ("<worksheet ", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet ')), "damaged"),
        (lambda: patched(SOUND, method=zipfile.ZIP_BZIP2), "damaged"),
        (lambda: SOUND[:-30], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "password"),
        (lambda: "case;F [kN]" + ";x" * 16_384, "16384"),
        (lambda: ";" * 1_000_001, "1000000"),
    ],
)
def test_a_huge_or_damaged_file_is_refused(make, says):
    assert says in refusal(make())


def test_every_view_says_what_was_read(tmp_path, cli):
    rows = (["Crane"], ["Nr", *HEADER], [1, "light", 1], [2, "heavy", 2])
    data = workbook(*rows, change=lambda sheet: sheet.parent.create_sheet("spare"))
    (tmp_path / "cases.xlsx").write_bytes(data)
    model = write(tmp_path, CRANE + "load_cases: cases.xlsx\n")
    (table,) = cli("check", model, "--json").json["tables"]
    assert (table["file"], table["sheet"], table["rows"], table["columns"]) == (
        "cases.xlsx",
        "Sheet",
        [3, 4],
        ["C"],
    )
    assert table["quantities"] == [{"name": "F", "units": ["kN"], "cells": ["C3:C4"]}]
    assert table["left_out"] == [
        {"cells": ["A1"], "reason": "title"},
        {"cells": ["A2:A4"], "reason": "running_number"},
    ]
    sentence = "Lastfälle aus cases.xlsx (Blatt „Sheet“), Zeilen 3–4: F [kN] (C3:C4). Ausgelassen: A1 ("
    assert sentence in cli("check", model, "--lang", "de", "--report", tmp_path / "r.html").out
    assert sentence in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "table",
    [
        'case;F [kN];note\na;2;"\nb;25;"\nc;3;end\n',
        'case,F [kN],note\na,2,"open\nb,25 kN,x\nc,3,shut"\n',
        'case;F [kN]\n";25\n";3\n',
        'case;F;note\na;k * 2 kN;"\nb;k * 25 kN;"\n',
    ],
)
def test_quotes_cannot_swallow_a_row(table):
    message = refusal(table)
    assert "table:2" in message
    assert "hides a row" in message


@pytest.mark.parametrize("note", ['"two\nlines"', '"see\nsheet, 3"', '"\nleft, right\n"', '""""'])
def test_a_note_may_have_several_lines(note):
    assert read(f"case,F [kN],note\na,2,{note}\nb,25,{note}\n") == ({"a": 2e3, "b": 25e3}, "")


@pytest.mark.parametrize(
    "cell", ["20 kN – 25 kN", "20kN-25kN", "20 - 25", "20-25 kN", "800 N − 1,2 kN", "2,75 kN - 3,5 kN"]
)
def test_a_range_is_not_calculated(cell):
    assert "B2 looks like a range" in refusal(f"case;F [kN]\na;{cell}\n")
    assert "looks like a range" in refusal(f"name;value;unit\nF;{cell};kN\nk;1;\n", PARAMETERS)


@pytest.mark.parametrize(
    ("cell", "force"),
    [
        ("25 kN - 20 kN", 5e3),
        ("1 kN - 200 N", 800),
        ("3 kN - 2,5 kN", 500),
        ("2 kN - 3 kN * k", -1e3),
        ("2e-3", 2),
        ("2e-3 kN", 2),
        ("3/8", 375),
        ("1 1/2", 1500),
    ],
)
def test_formulas_and_fractions_are_calculated(cell, force):
    assert read(f"case;F [kN]\na;{cell}\n") == ({"a": force}, "")


@pytest.mark.parametrize(("cell", "force"), [("20/25", 800), ("30/25 kN", 1200), ("25/32", 781.25)])
def test_two_figures_with_a_slash_get_a_warning(cell, force):
    forces, warnings = read(f"case;F [kN]\na;{cell}\n")
    assert forces == {"a": force}
    assert "divided by the other (B2)" in warnings


def test_fractions_of_an_inch_and_ratios_get_no_warning():
    table = "name;value;unit\nF;1;kN\nk;20/25;\nd;25/32;in\n"
    assert read(table, "parameters: table\noutputs: {force: F * k * d / (1 in)}\n")[1] == ""


@pytest.mark.parametrize(
    ("row", "page", "meant"),
    [
        ("3;N/mm²", "cp850", "N/mm²"),
        ("3;°", "cp850", "°"),
        ("3;°", "mac-roman", "°"),
        ("3 µm;", "cp850", "µm"),
    ],
)
def test_a_garbled_unit_is_laid_to_the_code_page(row, page, meant):
    table = f"name;value;unit\nF;25;kN\nk;1;\nq;{row}\n"
    assert f"in {page} this would be '{meant}'" in refusal(table.encode(page), PARAMETERS)
    assert read(table.encode("cp1252"), PARAMETERS) == read(table, PARAMETERS)


@pytest.mark.parametrize("day", ["2024-03-12", "12.03.2024", "3/12/2024 14:30", datetime.date(2024, 3, 12)])
def test_a_column_of_dates_is_left_out(day):
    forces, warnings = read(workbook([*HEADER, "Datum"], ["a", 25, day], ["b", 2, None]))
    assert forces == {"a": 25e3, "b": 2e3}
    assert "C1:C2 is left out" in warnings
    for heading in ("k", "Reach [mm]"):
        assert "holds a date" in refusal(workbook([*HEADER, heading], ["a", 25, day]))
    assert "holds a date" in refusal(workbook([*HEADER, "kk"], ["a", 25, day], ["b", 2, 1.5]))


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("case;F [kN];F [kN]\na;2;25\n", "twice, in the cells B1 and C1"),
        (workbook(HEADER, ["a", True]), "B2 holds true or false"),
        ("case;F [kN]\na;5*5\n", "as in 2 * 5 kN"),
        ("case;F [kN]\na;25 - 20\n", "as in 2 * 5 kN"),
    ],
    ids=["heading", "truth", "product", "difference"],
)
def test_a_refusal_names_the_cause(table, words):
    assert words in refusal(table)


@pytest.mark.parametrize(("others", "warns"), [("0.765;1", False), ("0.5;1", True), ("7;0.765", True)])
def test_many_values_with_three_decimals_leave_no_doubt(others, warns):
    lines = [f"c{index};{others}" for index in range(12)]
    forces, warnings = read("\n".join(["case;F [kN];k", "a;1.449;1", *lines]))
    assert forces["a"] == 1449
    assert ("is read as" in warnings) == warns
