"""A catalogue that is a plain table needs no Python."""

import pytest

import presscheck
from support import crane, find, write

FLATS = """
catalogues:
  flats:
    source: Made up for this test
    fields: {b: {kind: length}, h: {kind: length}}
    entries:
      FL 10x40: {b: 10 mm, h: 40 mm}
      FL 20x50: {b: 20 mm, h: 50 mm, aliases: [Flach 50]}
      FL 30x60: {b: 30 mm, h: 60 mm}
      FL 99: {h: 99 mm}
sections:
  flat:
    parameters: {size: {catalogue: flats}}
    formulas:
      A: size.b * size.h
      I: size.b * size.h^3 / 12
      I_y: size.h * size.b^3 / 12
      e_top: size.h / 2
      e_bottom: size.h / 2
      A_v: 2 * A / 3
      thickness: size.b
"""


@pytest.fixture
def model(tmp_path):
    write(tmp_path, FLATS, "flats.yaml")
    source = crane(components=["flats.yaml"])
    source["parameters"]["flat"] = "flach50"
    source["parts"]["boom"]["section"] = {"shape": "flat", "size": "flat"}
    return presscheck.load(write(tmp_path, source))


def test_a_section_takes_its_sizes_from_a_table(model, tmp_path):
    result = presscheck.check(model)
    assert find(result, "boom.bending").demand.value == pytest.approx(2000 * 300 / (20 * 50**2 / 6))
    assert "FL 20x50" in presscheck.write_report(result, tmp_path / "r.html").read_text(encoding="utf-8")


def test_size_chooses_from_it(model):
    assert presscheck.size(model, vary="flat")["flat"].chosen == "FL 20x50"


def test_a_missing_value_gives_no_pass(model):
    assert presscheck.check(model, {"flat": "FL 99"}).verdict == "incomplete"


def test_an_unknown_entry_names_the_nearest(model):
    with pytest.raises(presscheck.InputError, match="FL 20x50"):
        presscheck.check(model, {"flat": "FL 20x55"})
