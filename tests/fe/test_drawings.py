"""Every entity of a drawing is used, or named as left out, or refused. Areas come from closed forms."""

import io
import math
from itertools import pairwise

import ezdxf
import numpy as np
import pytest
import shapely

import presscheck
from presscheck.checking.result import evaluation_of
from presscheck.fe.drawing import contents, records
from presscheck.fe.drawing.edges import Edge
from presscheck.fe.flat_part import FlatPartReader
from support import ROOT, STEEL, find, mm, newtons, support, write

FIXTURES = ROOT / "tests/fixtures/drawings"
CORNERS = [(0, -30), (200, -30), (200, 30), (0, 30)]
HOLE = math.pi * 10**2
AREA = 200 * 60 - HOLE
# Heywood's fit to Howland's solution, for 40 kN on 60 x 10 mm with a hole of 20 mm.
PEAK = 40e3 / (40 * 10) * (2 + (1 - 20 / 60) ** 3)


def strap(dxf="part.dxf", *, body=False, force=40e3, **plate):
    part = {"type": "beam", "path": ["A", "B"], "section": {"shape": "rectangle", "b": "10 mm", "h": "60 mm"}}
    if body:
        part = {"type": "body", "points": ["A", "B"]}
    return {
        "points": {"A": mm(0, 0), "B": mm(200, 0)},
        "parts": {"strap": part | {"material": STEEL}},
        "joints": {"foot": support("strap", "A", "x", "y", "rz")},
        "loads": {"pull": {"part": "strap", "at": "B", "force": newtons(force, 0)}},
        "details": {"mesh": {"type": "plate", "on": "strap", "dxf": dxf, "t": "10 mm"} | plate},
    }


class Sheet:
    """A drawing in the making, which starts as the strap with its hole."""

    def __init__(self, folder, version="R2010", units=4, outline=True, hole=True):
        self.folder = folder
        self.document = ezdxf.new(version, setup=["linetypes"])
        self.document.header["$INSUNITS"] = units
        self.space = self.document.modelspace()
        if outline:
            self.space.add_polyline2d(CORNERS, close=True)
        if hole:
            self.space.add_circle((70, 0), 10)

    def lines(self, *places, **attributes):
        for start, end in pairwise(places):
            self.space.add_line(start, end, attributes)

    def box(self, left, bottom, right, top, **attributes):
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        self.space.add_polyline2d(corners, close=True, dxfattribs=attributes)

    def block(self, name="H", radius=2, centre=(0, 0), **attributes):
        self.document.blocks.new(name).add_circle(centre, radius, attributes)

    def data(self):
        stream = io.StringIO()
        self.document.write(stream)
        return self.document.encode(stream.getvalue())

    def checked(self, model=None):
        return checked(self.folder, self.data(), model)


def checked(folder, data, model=None):
    (folder / "part.dxf").write_bytes(data)
    return presscheck.check(presscheck.load(write(folder, model or strap())))


def warnings(result):
    """Those about the drawing, which must also have German words."""
    found = [each for each in result.warnings if each.message.key.startswith("drawings.")]
    assert all("Zeichnung" in each.summary("de") for each in found)
    return " ".join(each.summary() for each in found)


def refusal(result):
    assert not result.drawings
    return warnings(result)


def loops(result):
    assert result.drawings, warnings(result)
    face = result.drawings["mesh"].face
    return [shapely.Polygon(np.concatenate([Edge(edge, None).chain for edge in loop])) for loop in face]


def assert_area(result, expected):
    outline, *holes = loops(result)
    assert outline.difference(shapely.union_all(holes)).area == pytest.approx(expected, abs=0.3)


def left_out(result):
    counts = {}
    for account in result.to_dict()["drawings"]["mesh"]["left_out"]:
        counts[account["reason"]] = counts.get(account["reason"], 0) + sum(account["entities"].values())
    return counts


def centres(result):
    return sorted((round(hole.centroid.x, 3), round(hole.centroid.y, 3)) for hole in loops(result)[1:])


@pytest.fixture
def sheet(tmp_path):
    return Sheet(tmp_path)


@pytest.fixture
def bare(tmp_path):
    """With the hole alone."""
    return Sheet(tmp_path, outline=False)


def fixture(folder, name, **options):
    return checked(folder, (FIXTURES / f"dxf-{name}.dxf").read_bytes(), strap(**options))


@pytest.mark.parametrize(
    ("name", "named"),
    [
        ("reference", {}),
        ("binary", {}),
        ("double-circle", {"duplicate": 1}),
        ("layer-off", {"layer_frozen": 1}),
        ("centre-line", {"centre_line": 1}),
        ("second-shape", {"beside": 1}),
    ],
)
def test_untidy_drawings_of_one_strap_give_its_outline(tmp_path, name, named):
    result = fixture(tmp_path, name)
    assert_area(result, AREA)
    assert left_out(result) == named
    assert ("is not cut out" in warnings(result)) == (name == "layer-off")


@pytest.mark.parametrize(("force", "verdict"), [(40e3, "fail"), (20e3, "pass")])
def test_a_hole_drawn_twice_is_cut(tmp_path, force, verdict):
    result = fixture(tmp_path, "double-circle", check="true", force=force)
    assert find(result, "mesh.fe_peak").demand.value == pytest.approx(PEAK * force / 40e3, rel=0.02)
    assert result.verdict == verdict


def test_all_holes_of_an_array_are_cut(tmp_path):
    assert centres(fixture(tmp_path, "block-array")) == [(70, 0), (140, 0), (140, 18)]


@pytest.mark.parametrize("body", [False, True])
def test_a_wrong_unit_gives_no_pass_until_the_model_states_the_right_one(tmp_path, body):
    result = fixture(tmp_path, "wrong-units", check="true", body=body)
    reason = find(result, "mesh.fe_peak").to_dict()["reason"]
    assert result.verdict == "incomplete"
    assert "does not fit" in reason and "unit: mm" in reason and "//" not in reason
    assert_area(fixture(tmp_path, "wrong-units", dxf={"file": "part.dxf", "unit": "mm"}, body=body), AREA)


def test_a_crossing_is_refused_with_its_place(tmp_path):
    assert "crosses itself at (110\u00a0mm; 30\u00a0mm)" in refusal(fixture(tmp_path, "crossing"))


def test_unit_and_size_are_stated_everywhere(cli, tmp_path):
    fixture(tmp_path, "layer-off")
    for command in (["check"], ["fe", "--part", "strap"]):
        run = cli(*command, "model.yaml", "--report", "page.html")
        page = (tmp_path / "page.html").read_text(encoding="utf-8").replace("\u00a0", " ")
        for text in (run.out + run.err, page):
            assert "read in mm (as the file says): outline 200 mm × 60 mm" in text
            assert "OLD" in text and "If it is a hole" in text
    found = cli("check", "model.yaml", "--json").json
    stated = found["drawings"]["mesh"]
    assert (stated["unit"], stated["width"]["value"], stated["height"]["value"]) == ("mm", 200, 60)
    assert any("another reading" in each["text"] for each in found["not_checked"])


def test_a_missing_unit_is_said_to_be_assumed(tmp_path):
    assert Sheet(tmp_path, "R12").checked().to_dict()["drawings"]["mesh"]["unit_from"] == "assumed"
    assert "unit code 18" in refusal(Sheet(tmp_path, units=18).checked())


def test_an_array_turns_with_its_block_and_is_not_scaled(sheet):
    sheet.block()
    sheet.space.add_blockref("H", (120, -20), {"rotation": 90, "xscale": 2, "yscale": 2}).grid(
        (2, 3), (15, 20)
    )
    assert centres(sheet.checked()) == [(70, 0), *((x, y) for x in (105, 120) for y in (-20, 0, 20))]


def test_nested_blocks_scale_the_arrays_in_them(sheet):
    sheet.block()
    row = sheet.document.blocks.new("ROW", base_point=(5, 0))
    row.add_blockref("h", (5, 0)).grid((1, 3), (0, 10))
    sheet.space.add_blockref("ROW", (180, 10), {"xscale": -2, "yscale": 2})
    result = sheet.checked()
    assert centres(result) == [(70, 0), (140, 10), (160, 10), (180, 10)]
    assert_area(result, AREA - 3 * math.pi * 4**2)


def test_a_turned_block_in_a_stretched_one_is_sheared(sheet):
    sheet.block(radius=5)
    sheet.document.blocks.new("OUTER").add_blockref("H", (0, 0), {"rotation": 45})
    sheet.space.add_blockref("OUTER", (140, 0), {"xscale": 3})
    hole = min(loops(sheet.checked()), key=lambda loop: loop.area)
    assert hole.bounds == pytest.approx((125, -5, 155, 5), abs=0.03)


def test_what_is_drawn_from_below_is_mirrored(sheet):
    below = {"extrusion": (0, 0, -1)}
    sheet.block(centre=(10, 0))
    sheet.space.add_circle((-120, 10), 3, below)
    sheet.space.add_blockref("H", (-150, 0), below)
    sheet.space.add_lwpolyline([(-170, 0, 1), (-180, 0, 1)], "xyb", close=True, dxfattribs=below)
    assert centres(sheet.checked()) == [(70, 0), (120, 10), (140, 0), (175, 0)]


def test_a_mirrored_block_keeps_the_side_of_its_arcs(sheet):
    half = sheet.document.blocks.new("D")
    half.add_arc((0, 0), 10, -90, 90)
    half.add_line((0, -10), (0, 10))
    sheet.space.add_blockref("D", (150, 0), {"xscale": -1})
    assert loops(sheet.checked())[2].bounds == pytest.approx((140, -10, 150, 10), abs=0.01)


def test_a_block_takes_layer_and_line_type_from_its_reference(sheet):
    sheet.document.layers.add("OFF").off()
    sheet.document.layers.add("FROZEN").freeze()
    sheet.block("INHERITS", linetype="BYBLOCK")
    sheet.block("OWN", layer="HOLES")
    sheet.space.add_blockref("INHERITS", (100, 0), {"layer": "off"})
    sheet.space.add_blockref("INHERITS", (110, 0), {"linetype": "DASHED"})
    sheet.space.add_blockref("OWN", (120, 0), {"layer": "OFF"})
    sheet.space.add_blockref("OWN", (130, 0), {"layer": "FROZEN"})
    result = sheet.checked()
    assert centres(result) == [(70, 0), (120, 0)]
    assert left_out(result) == {"layer_off": 1, "layer_frozen": 1, "hidden_line": 1}


def test_overlapping_lines_and_arcs_count_once(bare):
    bare.lines((0, -30), (120, -30))
    bare.lines((80, -30), (200, -30), (200, 30), (0, 30), (0, -30), (0, 30))
    bare.lines((50, 30), (60, 30))
    bare.space.add_arc((70, 0), 10, 30, 200)
    bare.space.add_arc((140, 0), 10, 0, 270)
    bare.space.add_arc((140, 0), 10, 180, 45)
    result = bare.checked()
    assert_area(result, AREA - HOLE)
    assert left_out(result) == {"duplicate": 3, "overlap": 2} and not warnings(result)


def test_an_outline_drawn_both_as_polyline_and_as_lines_is_one(sheet):
    sheet.lines(*CORNERS, CORNERS[0])
    sheet.space.add_lwpolyline([(70, 10, 1), (70, -10, 1)], "xyb", close=True)
    result = sheet.checked()
    assert_area(result, AREA)
    assert left_out(result) == {"duplicate": 5}


@pytest.mark.parametrize(
    ("attributes", "reason"),
    [
        ({"layer": "OFF"}, "layer_off"),
        ({"layer": "HELP"}, "layer_not_plotted"),
        ({"layer": "Defpoints"}, "layer_not_plotted"),
        ({"layer": "BEHIND"}, "hidden_line"),
        ({"linetype": "CENTER"}, "centre_line"),
        ({"linetype": "VERDECKT"}, "hidden_line"),
        ({"invisible": 1}, "invisible"),
    ],
)
def test_a_circle_that_is_left_out_is_a_warning_where_it_may_be_a_hole(sheet, attributes, reason):
    sheet.document.layers.add("OFF").off()
    sheet.document.layers.add("HELP", plot=False)
    sheet.document.layers.add("BEHIND", linetype="DASHED")
    sheet.space.add_circle((140, 100), 20, attributes)
    assert not warnings(sheet.checked())
    sheet.space.add_circle((140, 0), 20, attributes)
    result = sheet.checked()
    assert_area(result, AREA)
    assert left_out(result) == {reason: 2} and "at (140\u00a0mm; 0\u00a0mm)" in warnings(result)


def test_chosen_layers_are_read_whatever_their_state(sheet):
    sheet.document.layers.add("Holes", linetype="DASHED").freeze()
    sheet.space.add_circle((140, 0), 10, {"layer": "Holes"})
    sheet.lines((10, 5), (30, 5), (30, 20), layer="Notes")
    assert "is open at" in refusal(sheet.checked())
    result = sheet.checked(strap({"file": "part.dxf", "layers": ["0", "HOLES"]}))
    assert_area(result, AREA - HOLE)
    assert left_out(result) == {"layer_not_chosen": 2} and not warnings(result)
    assert "is not cut out" in warnings(sheet.checked(strap({"file": "part.dxf", "layers": "0"})))
    assert "Choose from: 0, Holes" in refusal(sheet.checked(strap({"file": "part.dxf", "layers": "Hole"})))


@pytest.mark.parametrize("body", [False, True])
def test_a_whole_sheet_gives_the_part(sheet, body):
    sheet.box(-100, -150, 320, 147)
    sheet.lines((-80, -140), (130, -140), (310, -140), (310, -100), (310, 137), (-80, 137), (-80, -140))
    sheet.lines((130, -140), (130, -100), (310, -100))
    sheet.lines((130, -120), (310, -120))
    sheet.box(0, -80, 200, -70)
    sheet.lines((60, -80), (60, -70), linetype="DASHED")
    sheet.lines((-5, 0), (205, 0), linetype="CENTER")
    sheet.space.add_mtext("Lasche")
    sheet.space.add_linear_dim((0, 50), (0, 30), (200, 30), dimstyle="Standard").render()
    sheet.space.add_hatch().paths.add_polyline_path(CORNERS)
    sheet.document.paperspace().add_circle((140, 0), 20)
    sheet.document.layouts.new("Second").add_circle((140, 0), 20)
    result = sheet.checked(strap(body=body))
    assert_area(result, AREA)
    named = {"frame": 9, "beside": 2, "hidden_line": 1, "centre_line": 1, "annotation": 3, "paper_space": 2}
    assert left_out(result) == named


def test_a_frame_is_not_taken_for_a_plate_with_a_window(tmp_path):
    sheet = Sheet(tmp_path, hole=False)
    sheet.box(-50, -100, 237, 100)
    assert_area(sheet.checked(), 200 * 60)
    model = strap(body=True)
    assert "may be a frame" in refusal(sheet.checked(model))
    model["points"]["C"] = mm(100, 80)
    model["parts"]["strap"]["points"].append("C")
    assert_area(sheet.checked(model), 287 * 200 - 200 * 60)


def test_a_closed_frame_keeps_its_window(tmp_path):
    sheet = Sheet(tmp_path, outline=False, hole=False)
    sheet.box(-30, -30, 230, 330)
    sheet.box(30, 30, 170, 270)
    model = strap()
    model["points"] |= {"C": mm(200, 300), "D": mm(0, 300)}
    model["parts"]["strap"]["path"] = ["A", "B", "C", "D", "A"]
    assert_area(sheet.checked(model), 260 * 360 - 140 * 240)


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([*CORNERS, (0, -29.9)], "gap of 0.1\u00a0mm"),
        ([(0, -30), (201, -30), (200, -31), (200, 30), (0, 30), (0, -30)], "crosses itself"),
        ([*CORNERS, (0, -30), (200, 30)], "branches at"),
    ],
)
@pytest.mark.parametrize("framed", [False, True])
def test_a_faulty_outline_is_refused_with_its_fault(bare, places, expected, framed):
    bare.lines(*places)
    if framed:
        bare.box(-100, -150, 320, 147, layer="FRAME")
    assert expected in refusal(bare.checked(strap(body=framed)))


@pytest.mark.parametrize("layer", ["0", "HOLES"])
def test_a_hole_with_a_gap_is_never_dropped(sheet, layer):
    sheet.space.add_arc((140, 0), 20, 0, 359, dxfattribs={"layer": layer})
    assert "with a gap of" in refusal(sheet.checked())


def test_round_off_is_no_gap_and_a_far_stray_closes_no_hole(bare):
    bare.lines(*CORNERS, (0, -29.9995))
    bare.space.add_circle((140, 0), 2)
    bare.lines((1e6, 0), (1e6, 5))
    assert_area(bare.checked(), AREA - math.pi * 4)


def test_a_loose_line_on_the_part_is_refused_or_named(sheet):
    sheet.lines((140, -30), (140, 30), layer="BEND")
    assert "loose line" in warnings(sheet.checked())
    sheet.lines((160, -30), (160, 10))
    assert "is open at" in refusal(sheet.checked())


def test_loops_that_meet_are_cut_and_named(sheet):
    sheet.space.add_circle((140, 30), 10)
    sheet.space.add_circle((70, 0), 6)
    result = sheet.checked()
    assert_area(result, AREA - HOLE / 2)
    assert "as a notch" in warnings(result) and "within a larger one" in warnings(result)
    sheet.box(20, -40, 25, 40)
    assert "into pieces" in refusal(sheet.checked())


def test_a_spline_keeps_its_corners(sheet):
    corners = np.array([(130, -10), (150, -10), (150, 10), (130, 10), (130, -10)])
    points = [start + (end - start) * k / 3 for start, end in pairwise(corners) for k in range(3)]
    knots = [0, *np.repeat(range(5), 3), 4]
    sheet.space.add_open_spline([*points, corners[0]], 3, knots)
    result = sheet.checked()
    assert_area(result, AREA - 400)
    assert [len(edge) for edge in result.drawings["mesh"].face[1]] == [2] * 4


@pytest.mark.parametrize(
    ("box", "expected"),
    [
        ((0, -60, 400, 60), "at least 120\u00a0mm deep"),
        ((0, -20, 200, 20), "at most 40\u00a0mm"),
        ((0, 0, 200, 60), "at most 30\u00a0mm"),
        ((0, -30, 150, 30), "point B"),
        ((500, 500, 700, 560), "point A"),
    ],
)
def test_an_outline_that_is_not_the_part_is_refused(bare, box, expected):
    bare.box(*box)
    assert expected in refusal(bare.checked())


def test_an_outline_may_have_shoulders_but_no_other_thickness(bare):
    bare.lines((0, -50), (40, -30), (200, -30), (200, 30), (40, 30), (0, 50), (0, -50))
    assert_area(bare.checked(), AREA + 800)
    assert "20\u00a0mm thick" in refusal(bare.checked(strap(t="20 mm")))


@pytest.mark.parametrize(
    ("x", "d", "expected"),
    [
        (70, 20, ""),
        (70, 18, "Make both agree"),
        (70, 8, "does not fit"),
        (76, 20, "does not fit"),
        (140, 9, "not drawn"),
    ],
)
def test_drawn_holes_are_held_against_those_of_the_model(sheet, x, d, expected):
    model = strap()
    model["points"]["O"] = mm(x, 0)
    model["parts"]["strap"]["path"] = ["A", "O", "B"]
    model["details"]["bore"] = {"type": "hole", "on": "strap", "at": "O", "d": f"{d} mm"}
    result = sheet.checked(model)
    assert expected in warnings(result) and bool(expected) == bool(warnings(result))
    assert bool(result.drawings) == (expected != "does not fit")


@pytest.mark.parametrize(
    ("version", "page", "name"),
    [
        ("R12", "cp1252", "Maße"),
        ("R2000", "cp1250", "Oś"),
        ("R2000", "cp1252", "Ось"),
        ("R2018", "cp1252", "Ось"),
    ],
)
@pytest.mark.parametrize("form", ["asc", "bin"])
def test_layers_keep_their_letters(tmp_path, version, page, name, form):
    sheet = Sheet(tmp_path, version)
    sheet.document.encoding = page
    sheet.space.add_circle((140, 0), 10, {"layer": name})
    sheet.document.saveas(tmp_path / "saved.dxf", fmt=form)
    model = strap({"file": "part.dxf", "layers": ["0", name]})
    assert_area(checked(tmp_path, (tmp_path / "saved.dxf").read_bytes(), model), AREA - HOLE)


@pytest.mark.parametrize(
    "saved",
    [
        lambda data: data.replace(b"\n", b"\r\n") + b"\x1a",
        lambda data: b"\xef\xbb\xbf999\nA comment\n" + data,
        lambda data: data.decode().encode("utf-16"),
        lambda data: data[
            data.index(b"  0\nSECTION\n  2\nENTITIES") : data.index(b"  0\nSECTION\n  2\nOBJECTS")
        ],
    ],
)
def test_the_forms_in_which_a_file_is_saved(sheet, saved):
    assert_area(checked(sheet.folder, saved(sheet.data())), AREA)


@pytest.mark.parametrize(
    ("damage", "expected"),
    [
        (lambda data: data[: data.index(b"  0\nCIRCLE")], "breaks off"),
        (lambda data: data.replace(b" 40\n10.0\n", b" 40\n10,5\n"), "CIRCLE in line"),
        (lambda data: data.replace(b" 40\n10.0\n", b" 40\nnan\n"), "CIRCLE in line"),
        (lambda data: data.replace(b"\nCIRCLE\n", b"\nREGION\n"), "REGION on layer '0'"),
        (lambda data: data.replace(b" 40\n10.0\n", b" 40\n10.0\n210\n1\n"), "plane of x and y"),
        (lambda data: data.replace(b" 40\n10.0\n", b" 40\n10.0\n10\n140\n20\n0\n40\n20\n"), "CIRCLE in line"),
        (lambda data: b"AC1032\0\0", "DWG"),
    ],
)
def test_what_cannot_be_read_is_refused(sheet, damage, expected):
    assert expected in refusal(checked(sheet.folder, damage(sheet.data())))


def test_a_block_that_is_missing_or_holds_itself_is_refused(sheet):
    sheet.space.add_blockref("H", (0, 0))
    assert "not in the file" in refusal(sheet.checked())
    sheet.document.blocks.new("H").add_blockref("H", (0, 0))
    assert "holds itself" in refusal(sheet.checked())


def test_edges_are_counted_before_blocks_are_expanded(sheet):
    sheet.block("B0")
    for level in range(1, 12):
        block = sheet.document.blocks.new(f"B{level}")
        block.add_blockref(f"B{level - 1}", (0, 0)).grid((30_000, 30_000), (1, 1))
    reference = sheet.space.add_blockref("B11", (0, 0))
    assert "more than 2000 edges" in refusal(sheet.checked())
    reference.dxf.invisible = 1
    assert "too many" in warnings(sheet.checked())


def test_blocks_without_edges_are_counted_too(sheet):
    sheet.document.blocks.new("B0").add_text("x")
    for level in range(1, 12):
        block = sheet.document.blocks.new(f"B{level}")
        for _ in range(10):
            block.add_blockref(f"B{level - 1}", (0, 0))
    sheet.space.add_blockref("B11", (0, 0))
    assert "more than 30000 entities" in refusal(sheet.checked())


def test_the_manual_has_each_limit():
    table = (ROOT / "docs/input.md").read_text(encoding="utf-8").partition("## Limits")[2]
    rows = " ".join(line for line in table.splitlines() if "drawing" in line)
    limits = [records.MOST_VALUES, records.MOST_BINARY_VALUES, records.MOST_RECORDS, contents.MOST_ENTITIES]
    for limit in (*limits, contents.MOST_EDGES, contents.MOST_SPLINE_POINTS, contents.DEEPEST_NESTING):
        assert f" {limit:,}" in rows


def test_a_callers_gmsh_session_is_left_as_it_was(tmp_path):
    import gmsh

    def state():
        gmsh.model.mesh.clear()
        gmsh.model.mesh.generate(2)
        options = [gmsh.option.getNumber(f"Mesh.{name}") for name in ("ElementOrder", "RecombineAll")]
        return gmsh.model.list(), gmsh.model.getCurrent(), options, len(gmsh.model.mesh.getNodes()[0])

    gmsh.initialize(readConfigFiles=False, interruptible=False)
    try:
        gmsh.option.setNumber("Mesh.RecombineAll", 1)
        gmsh.model.add("own")
        gmsh.model.add("other")
        gmsh.model.setCurrent("own")
        gmsh.model.occ.addRectangle(0, 0, 0, 1, 1)
        gmsh.model.occ.synchronize()
        before = state()
        result = fixture(tmp_path, "reference", check="true")
        assert state() == before
    finally:
        gmsh.finalize()
    assert find(result, "mesh.fe_peak").demand.value == pytest.approx(PEAK, rel=0.02)


def test_a_drawing_goes_with_its_part_in_a_mechanism(bare):
    bare.box(-30, -30, 230, 30)
    model = strap()
    model["joints"]["foot"] = {"type": "hinge", "at": "A", "between": ["strap", "ground"]}
    model["parts"]["motor"] = {"type": "motor", "power": "3 kW", "speed": "60 rpm"}
    model["joints"]["gears"] = {"type": "transmission", "between": ["motor", "strap"], "at": "A"}
    model["parameters"] = {"phi": "0 deg"}
    model["motion"] = {"drive": "strap", "angle": "phi"}
    result = bare.checked(model)
    assert_area(result, 260 * 60 - HOLE)
    reader = FlatPartReader(evaluation_of(result, "default").machine, "strap", (17,))
    with np.errstate(all="ignore"):
        assert abs(reader.place("B")[1]) > 30
        assert not reader.reading(reader.plate).doubts


def test_each_plate_of_a_part_has_its_own_drawing(sheet):
    (sheet.folder / "other.dxf").write_bytes((FIXTURES / "dxf-crossing.dxf").read_bytes())
    model = strap(force=1e3)
    model["details"]["second"] = model["details"]["mesh"] | {"dxf": "other.dxf", "check": "true"}
    assert find(sheet.checked(model), "second.fe_peak").status == "not_evaluated"


def round_boundary(hatch, kind, x):
    """20 mm wide, about (x, 0)."""
    if kind == "polyline":
        hatch.paths.add_polyline_path([(x - 10, 0, 1), (x + 10, 0, 1)])
        return
    path = hatch.paths.add_edge_path()
    if kind == "circle":
        path.add_arc((x, 0), 10)
    elif kind == "clockwise":
        path.add_arc((x, 0), 10, 0, 180, ccw=False)
        path.add_arc((x, 0), 10, 180, 360, ccw=False)
    elif kind == "ellipse":
        path.add_ellipse((x, 0), (10, 0), 0.5)
    else:
        path.add_line((x - 10, 0), (x + 10, 0))
        path.add_spline(control_points=[(x + 10, 0), (x + 5, 8), (x - 5, 8), (x - 10, 0)])


@pytest.mark.parametrize("kind", ["polyline", "circle", "clockwise", "ellipse", "spline"])
@pytest.mark.parametrize("is_island", [False, True])
def test_a_hatch_on_the_material_may_be_a_hole(sheet, kind, is_island):
    hatch = sheet.space.add_hatch()
    hatch.set_seed_points([(5, 5)])
    if is_island:
        hatch.paths.add_polyline_path(CORNERS)
    round_boundary(hatch, kind, 130)
    result = sheet.checked()
    assert_area(result, AREA)
    assert warnings(result).count("is not cut out") == 1
    assert "A shape of 20 mm" in warnings(result).replace("\u00a0", " ")
    assert "at (130 mm" in warnings(result).replace("\u00a0", " ")


@pytest.mark.parametrize(("kind", "side"), [("polyline", 1), ("circle", 1), ("clockwise", -1)])
def test_a_hatch_that_follows_the_edges_is_harmless(sheet, kind, side):
    hatch = sheet.space.add_hatch(dxfattribs={"extrusion": (0, 0, side)})
    hatch.set_pattern_fill("ANSI31")
    hatch.paths.add_polyline_path([(side * x, y) for x, y in CORNERS])
    round_boundary(hatch, kind, side * 70)
    result = sheet.checked()
    assert left_out(result) == {"annotation": 1}
    assert not warnings(result)


@pytest.mark.parametrize("count", [24, 25])
def test_a_spline_through_points_is_closed_by_its_flag(tmp_path, count):
    sheet = Sheet(tmp_path, hole=False)
    angles = np.radians(15 * np.arange(count))
    sheet.space.add_spline(np.round(np.c_[70 + 10 * np.cos(angles), 10 * np.sin(angles)], 9)).closed = True
    assert_area(sheet.checked(), AREA)


def test_a_tapped_hole_is_cut_at_its_core(sheet):
    sheet.space.add_arc((70, 0), 12, 10, 280)
    result = sheet.checked()
    assert_area(result, AREA)
    assert left_out(result) == {"thread": 1}
    assert "taken for a thread" in warnings(result)


@pytest.mark.parametrize(
    ("x", "radius", "end"), [(70, 20, 270), (71, 12, 270), (70, 12, 355), (130, 12, 270)]
)
def test_another_open_arc_is_no_thread(sheet, x, radius, end):
    sheet.space.add_arc((x, 0), radius, 0, end)
    assert "ARC" in refusal(sheet.checked())
