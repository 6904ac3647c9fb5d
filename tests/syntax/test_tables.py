"""Load cases and parameters from tables, as spreadsheets save them."""

import openpyxl
import pytest

import presscheck
from support import crane, write

EXCEL = (
    "Lastfälle Kran;;\r\n;;\r\nLastfall;F [kN];reach [mm]\r\nleicht;1,5;900\r\n;;\r\nschwer;2,5;1.200,0\r\n"
)


def forces(folder, **changes):
    result = presscheck.check(presscheck.load(write(folder, crane(**changes))))
    return {name: round(case.outputs["stay_force"].value, 6) for name, case in result.cases.items()}


@pytest.mark.parametrize(
    "data",
    [
        EXCEL.encode("cp1252"),
        EXCEL.encode("utf-8-sig"),
        EXCEL.replace(";", "\t").encode("utf-16"),
        b"REACH [mm];F [kN];Lastfall;Remarks\n900;1,5;leicht;x\n1200;2,5;schwer;\n",
        b"sep=;\ncase;F;reach\n;kN;mm\nleicht;1,5;900\nschwer;2,5;1200\n",
        b'case,F (N),reach in m\nleicht,"1,500.0",0.9\nschwer,2.5 kN,1.2\n',
    ],
)
def test_load_cases_from_csv(tmp_path, data):
    (tmp_path / "cases.csv").write_bytes(data)
    assert forces(tmp_path, load_cases="cases.csv") == {"leicht": 3750, "schwer": 8333.333333}


def test_load_cases_from_xlsx(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Crane"], [], [None, "case", "F / kN"], [None, "light", 1.125], [], [None, "heavy", "2,5"]):
        book.active.append(row)
    book.save(tmp_path / "cases.xlsx")
    assert forces(tmp_path, load_cases="cases.xlsx") == {"light": 2812.5, "heavy": 6250}


def test_parameters_from_csv(tmp_path):
    (tmp_path / "p.csv").write_text("Name;Wert;Einheit\nF;1,5;kN\nreach;0,9;m\nstay_d;12;mm\n")
    assert forces(tmp_path, parameters="p.csv") == {"default": 3750}


@pytest.mark.parametrize(
    ("table", "line", "says"),
    [
        ("case;F [kN]\na;\n", 2, "empty"),
        ("case,F [kN]\na,1,5\n", 2, "more than the 2 cells"),
        ("case;F [N]\na;1.250\n", 2, "two readings"),
        ("case;F\na;200\n", 2, "no unit"),
        ("case;F [kN];raech [mm]\na;1;900\n", 1, "'reach'"),
        ("case;F [kN]\na;1\na;2\n", 3, "twice"),
    ],
)
def test_a_faulty_table_is_refused_at_its_line(tmp_path, table, line, says):
    (tmp_path / "cases.csv").write_text(table)
    with pytest.raises(presscheck.InputError, match=says) as caught:
        forces(tmp_path, load_cases="cases.csv")
    assert (caught.value.problems[0].file, caught.value.problems[0].line) == (
        str(tmp_path / "cases.csv"),
        line,
    )
