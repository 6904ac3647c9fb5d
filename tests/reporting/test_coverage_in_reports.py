"""What a report says of coverage, factors and pins' holes, and its picture of the load path."""

import html
import re
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest

from presscheck.quantities.display import display_for
from presscheck.reporting.figures.path_map import path_map
from presscheck.reporting.house_style import HouseStyle
from presscheck.reporting.report import report_html
from support import ROOT, SIMPLE, beam, check, hinge, mm, newtons, read_model, span, support

RELEASED = ROOT / "tests/released/0.1.0/examples"
PUSH = {"push": {"part": "b", "at": "B", "force": newtons(0, -1000)}}
SVG = "{http://www.w3.org/2000/svg}"


def page_of(model, lang="en", **options):
    result = check(model)
    return report_html(result, display_for(result.model.units, lang), HouseStyle(), **options)


def text_of(page):
    bare = re.sub(r"<style.*?</style>|<[^>]+>", "", page, flags=re.S)
    return re.sub(r"\s+", " ", html.unescape(bare))


def first_page(page):
    return text_of(page.partition('class="signatures"')[0])


def map_of(model, lang="en"):
    result = check(model)
    return path_map(result.load_path(), result.model, display_for(result.model.units, lang))


def truss(bays):
    """A Warren truss of 4 · bays − 1 bars, loaded in the middle."""
    points = {f"P{index}": mm(200 * index, 300 * (index % 2)) for index in range(2 * bays + 1)}
    names = list(points)
    pairs = [*pairwise(names), *zip(names, names[2:], strict=False)]
    parts = {f"{start}_{end}": beam(start, end) for start, end in pairs}
    at = {point: [name for name, part in parts.items() if point in part["path"]] for point in points}
    joints = {f"at_{point}": hinge(point, *bars) for point, bars in at.items()}
    joints["left"] = support("P0_P1", "P0", "x", "y")
    joints["right"] = support(at[names[-1]][0], names[-1], "y")
    load = {"part": at[names[bays]][0], "at": names[bays], "force": newtons(0, -100)}
    return {"points": points, "parts": parts, "joints": joints, "loads": {"push": load}}


@pytest.mark.parametrize(
    ("lang", "summary", "lenient"),
    [
        ("en", "1 of 3 loaded components checked, 2 open", "do not affect the verdict"),
        ("de", "1 von 3 belasteten Komponenten nachgewiesen, 2 offen", "nichts am Ergebnis"),
    ],
)
def test_page_one_has_the_coverage_and_groups_what_is_alike(lang, summary, lenient):
    text = first_page(page_of(span(SIMPLE, PUSH), lang))
    assert summary in text
    assert "left, right ·" in text
    assert lenient in text
    assert lenient not in first_page(page_of(span(SIMPLE, PUSH) | {"format": 2}, lang))


def test_reasons_and_titles_stay_text():
    marked = "<u>&</u>"
    model = span(SIMPLE, PUSH, title=marked) | {"excluded": [{"of": ["left", "right"], "reason": marked}]}
    page = page_of(model)
    assert f"left, right · Strength Reason: {marked}" in first_page(page)
    assert "<u>" not in page
    assert marked in ElementTree.fromstring(map_of(model).picture).itertext()


def test_what_page_one_has_no_room_for_follows_even_in_a_short_report():
    page = page_of(truss(8), short=True)
    assert "at_P16" not in first_page(page)
    assert "cut short" in first_page(page)
    assert "at_P16" in text_of(page)


def test_a_factor_is_printed_only_with_its_checks():
    text = text_of(page_of(span(SIMPLE, PUSH)))
    assert re.search(r"against yield, default\) Used by: b \(bending", text)
    assert "safety against buckling" not in text
    stated = text_of(page_of(span(SIMPLE, PUSH) | {"safety": {"buckling": 4}}))
    assert "against buckling) No check uses it." in stated


def test_a_hole_is_worked_under_a_title_and_is_no_input():
    page = page_of(read_model(RELEASED / "lever-press.yaml"))
    text = text_of(page)
    assert "arc@pin21 Arc pieces 5 at Clevis pin 21" in text
    assert "<td>arc@pin21</td>" not in page.partition('class="signatures"')[2]
    assert 'data-component="arc@pin21"' not in page
    assert not re.search(r"has_value|\bnan\b|ispushed", text)
    assert "Modes that cannot govern" in text


@pytest.mark.parametrize("name", ["lever-press", "deep-drawing-press"])
def test_the_picture_has_all_that_carries_and_no_boxes_overlap(name):
    model = read_model(RELEASED / f"{name}.yaml")
    picture = ElementTree.fromstring(map_of(model, "de").picture)
    drawn = {group.get("data-component") for group in picture.iter(f"{SVG}g")}
    assert drawn >= set(check(model).coverage.loaded_components)
    boxes = [[float(box.get(key)) for key in ("x", "y", "width")] for box in picture.iter(f"{SVG}rect")]
    for (x1, y1, width1), (x2, y2, width2) in combinations(boxes, 2):
        assert y1 != y2 or x1 + width1 < x2 or x2 + width2 < x1


def test_a_large_model_shows_routes_through_its_worst_components_and_counts_the_rest():
    drawn = map_of(truss(50))
    assert 5 < drawn.picture.count("<rect") <= 70
    assert re.search(r"is large.*Not drawn: \d+ ", " ".join(map(str, drawn.remarks)))
