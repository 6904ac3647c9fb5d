"""What Windows does otherwise: code pages for redirected output, and wildcards left to the program."""

import io
import json
import sys
from xml.etree import ElementTree

import pytest

from presscheck.cli import run
from presscheck.cli.code_pages import RESPELL, respelt
from support import CRANE, ROOT, crane, write

TITLE = "Kran σ ≤ τ Łódź 起"


@pytest.fixture(params=["cp1252", "cp850"])
def redirected(request, tmp_path, monkeypatch):
    model = crane(title=TITLE, outputs={"sag": "-19.42 mm", "big": "123456 N", "inertia": "boom.I"})
    model["parts"]["boom"]["title"] = TITLE
    path = write(tmp_path, model)

    def call(command, *arguments):
        stream = io.TextIOWrapper(io.BytesIO(), request.param, errors=RESPELL)
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", stream)
            assert run([command, str(path), *arguments]) == 0
        return stream.buffer.getvalue(), request.param

    return call


def test_signs_are_respelt_and_columns_stay_in_line(redirected):
    text = bytes.decode(*redirected("check"))
    rows = [line for line in text.splitlines() if line.startswith(("sag", "big", "inertia"))]
    assert "?" not in text and "Kran sigma <= tau Lódz \\u8d77: PASS" in text
    assert rows[0].endswith("-19.42 mm") and rows[2].endswith("mm^4") and len(set(map(len, rows))) == 1


def test_an_explanation_loses_no_sign(redirected):
    text = bytes.decode(*redirected("explain", "boom.bending", "--lang", "de"))
    assert "sigma" in text and "?" not in text and "\\" not in text.replace("\\u8d77", "")


def test_json_and_graphml_keep_every_letter(redirected):
    assert json.loads(redirected("check", "--json")[0])["title"] == TITLE
    assert TITLE in ElementTree.fromstring(redirected("graph")[0]).itertext()


@pytest.mark.parametrize(
    ("text", "encoding", "expected"),
    [
        ("1\u202f250\u2009N", "cp1252", "1 250 N"),
        ("60 min⁻¹, 5 mm²", "cp1252", "60 min^-1, 5 mm²"),
        ("10¹⁴", "cp850", "10^14"),
        ("1⅜ in", "cp850", "1 3/8 in"),
        ("„Größe“ – Δ…", "cp850", '"Größe" - Delta...'),
        ("σ − 1", "utf-8", "σ − 1"),
    ],
)
def test_respelling(text, encoding, expected):
    assert respelt(text, encoding) == expected


def test_every_sign_that_presscheck_prints_has_a_spelling():
    paths = [*ROOT.glob("engine/**/*.py"), *ROOT.glob("reports/texts/*"), *ROOT.glob("rules/*.yaml")]
    # These hold the letters and words of other languages, which are read and never printed.
    paths = [path for path in paths if path.name not in ("code_pages.py", "sums.py", "cells.py")]
    signs = set(
        "".join(path.read_text(encoding="utf-8") for path in [*paths, *ROOT.glob("components/*.yaml")])
    )
    assert [sign for sign in signs if not sign.isascii() and "\\" in respelt(sign, "ascii")] == []


def test_wildcards(cli, tmp_path):
    (tmp_path / "job [1]").mkdir()
    write(tmp_path, CRANE, "job [1]/a.yaml")
    write(tmp_path, CRANE.replace("2 kN", "200 kN"), "job [1]/b.yaml")
    both = cli("check", "job [1]/*.yaml", "--json")
    assert both.status == 1 and [each["verdict"] for each in both.json["models"]] == ["pass", "fail"]
    assert cli("explain", "*/a.y?ml", "stay.tension").status == cli("compare", "*/*.yaml").status == 0
    several = cli("graph", "*/*.yaml")
    assert several.status == 2 and "a.yaml" in several.err and "b.yaml" in several.err


def test_a_pattern_without_a_file_is_no_pass(cli, tmp_path):
    write(tmp_path, CRANE)
    ended = cli("check", "model.yaml", "*.yml")
    assert ended.status == 2 and "No file matches *.yml" in ended.err
