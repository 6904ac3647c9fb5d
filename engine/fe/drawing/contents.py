"""Lists the entities of a drawing and counts their edges, before any of them is worked out."""

from typing import NamedTuple

from .ledger import Entity, Fate, UnusableError
from .records import HANDLE, NAME, Record
from .styles import Style, Styles, refuse_unknown_layers

# gmsh takes too long over more.
MOST_EDGES = 2000
MOST_SPLINE_POINTS = 5000
# With those of a block counted for each reference to it. An array is one reference.
MOST_ENTITIES = 30_000
DEEPEST_NESTING = 20
# A drawing is read once for all load cases, and a model has few.
KEPT_DRAWINGS = 4

_CURVES = frozenset(("LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"))
# A hole may be drawn as nothing but one of these, or as an island in it.
HATCHES = ("HATCH", "MPOLYGON")
_ANNOTATIONS = frozenset(
    (
        *("TEXT", "MTEXT", "RTEXT", "ARCALIGNEDTEXT", "ATTDEF", "ATTRIB", "ACAD_TABLE", "SHAPE"),
        *("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION", "TOLERANCE"),
        *("LEADER", "MLEADER", "MULTILEADER", "POINT", "XLINE", "RAY", "VIEWPORT"),
        *HATCHES,
        *("SOLID", "TRACE", "WIPEOUT", "IMAGE", "OLEFRAME", "OLE2FRAME"),
        *("PDFUNDERLAY", "DWFUNDERLAY", "DGNUNDERLAY"),
    )
)
_IN_PAPER_SPACE, _COLUMNS, _ROWS, _EXTENSIONS = 67, 70, 71, 360
_X, _FIT_X, _BULGE, _KEY, _SPLINE_DEGREE = 10, 11, 42, 3, 94
# The flags of a block that lies in another file, of a closed polyline, and of one that is a surface.
_EXTERNAL, _CLOSED, _MESH = 4 | 8, 1, 16 | 64


class Reference(NamedTuple):
    """An INSERT, and the head of its block."""

    insert: Record
    block: Record

    @property
    def grid(self) -> tuple[int, int]:
        """Its columns and rows."""
        columns, rows = self.insert.number(_COLUMNS, 1), self.insert.number(_ROWS, 1)
        return max(int(columns), 1), max(int(rows), 1)


class Curve(NamedTuple):
    """An entity that has edges."""

    entity: Entity
    record: Record
    # Those that it lies in, the outermost first.
    references: tuple[Reference, ...]


class Size(NamedTuple):
    """What it takes to work out some curves. An arc or a free curve is two edges."""

    edges: int = 0
    spline_points: int = 0


def _size_of(record: Record) -> Size:
    if record.kind == "SPLINE":
        return Size(2, max(record.count(_X), record.count(_FIT_X)))
    if record.kind in HATCHES:
        points = record.count(_X)
        return Size(2 * points, points if record.count(_SPLINE_DEGREE) else 0)
    if record.kind == "LWPOLYLINE":
        corners = record.count(_X)
        bulges = record.numbers(_BULGE) if corners <= MOST_EDGES else []
    elif record.kind == "POLYLINE":
        corners, bulges = len(record.vertices), [vertex.number(_BULGE, 0) for vertex in record.vertices]
    else:
        return Size(1 if record.kind == "LINE" else 2)
    segments = corners if record.has_flag(_CLOSED) else corners - 1
    return Size(max(segments + sum(map(bool, bulges)), 1))


class _Block(NamedTuple):
    head: Record
    records: list[Record]


def _blocks(records: list[Record]) -> dict[str, _Block]:
    """By name, which knows no case."""
    blocks: dict[str, _Block] = {}
    current = None
    for record in records:
        if record.kind == "BLOCK":
            current = _Block(record, [])
            name = record.text(NAME).casefold()
            if name in blocks and blocks[name].records:
                raise record.damaged()
            blocks[name] = current
        elif current is None:
            raise record.damaged()
        elif record.kind == "ENDBLK":
            current = None
        else:
            current.records.append(record)
    return blocks


def _clipping(objects: list[Record]) -> set[str]:
    """The handles of the dictionaries that clip a block's reference."""
    dictionaries = [record for record in objects if record.kind == "DICTIONARY"]
    return {record.text(HANDLE, "?") for record in dictionaries if "ACAD_FILTER" in record.texts(_KEY)}


class Contents:
    """All that the model space and the layouts show or hide. A block that is never inserted is not drawn."""

    def __init__(self, sections: dict[str, list[Record]], layers: tuple[str, ...]) -> None:
        self.header = sections.get("HEADER", [])
        self._styles = Styles(sections.get("TABLES", []), layers)
        self._blocks = _blocks(sections.get("BLOCKS", []))
        self._clipping = _clipping(sections.get("OBJECTS", []))
        self._sizes: dict[Record, Size] = {}
        self._total = Size()
        self._visited = 0
        # The curves that are to be read, and the other entities with the reason why they are not.
        self.curves: list[Curve] = []
        self.left_out: dict[Entity, Fate] = {}
        # Those of `left_out` that have edges in the model space.
        self.passed_over: list[Curve] = []

        for record in sections.get("ENTITIES", []):
            in_paper_space = record.number(_IN_PAPER_SPACE, 0)
            self._visit(record, Style(concealed=Fate.PAPER_SPACE if in_paper_space else None), (), 1)
        for name, block in self._blocks.items():
            is_layout = name[1:].startswith("paper_space")
            if name.startswith(("*", "$")) and (is_layout or name[1:] == "model_space"):
                for record in block.records:
                    self._visit(record, Style(concealed=Fate.PAPER_SPACE if is_layout else None), (), 1)
        refuse_unknown_layers(layers, list(dict.fromkeys(entity.layer for entity in self.entities)))

    @property
    def entities(self) -> list[Entity]:
        return [*(curve.entity for curve in self.curves), *self.left_out]

    def with_size_of(self, curve: Curve, total: Size) -> Size:
        """The total, with all copies of one more curve."""
        if curve.record not in self._sizes:
            self._sizes[curve.record] = _size_of(curve.record)
        size, copies = self._sizes[curve.record], curve.entity.copies
        return Size(total.edges + copies * size.edges, total.spline_points + copies * size.spline_points)

    def _visit(self, record: Record, outer: Style, references: tuple[Reference, ...], copies: int) -> None:
        self._visited += 1
        if self._visited > MOST_ENTITIES:
            raise UnusableError("too_many_entities", most=MOST_ENTITIES)
        style = self._styles.of(record, outer)
        entity = Entity(record.kind, style.layer, record.line, copies)
        reason = self._styles.reason_to_leave(style)
        is_curve = record.kind in _CURVES and not (record.kind == "POLYLINE" and record.has_flag(_MESH))
        if outer.concealed is Fate.PAPER_SPACE:
            self.left_out[entity] = Fate.PAPER_SPACE
        elif record.kind in _ANNOTATIONS:
            self.left_out[entity] = Fate.ANNOTATION
            if record.kind in HATCHES:
                self.passed_over.append(Curve(entity, record, references))
        elif record.kind == "INSERT":
            self._visit_block(entity, record, style, references)
        elif reason:
            self.left_out[entity] = reason
            if is_curve:
                self.passed_over.append(Curve(entity, record, references))
        elif is_curve:
            self._add(Curve(entity, record, references))
        else:
            raise UnusableError("unknown_kind", entity=entity)

    def _visit_block(
        self, entity: Entity, insert: Record, style: Style, references: tuple[Reference, ...]
    ) -> None:
        name = insert.text(NAME)
        block = self._blocks.get(name.casefold())
        is_missing = block is None or block.head.has_flag(_EXTERNAL)
        if block is None or is_missing or insert.text(_EXTENSIONS) in self._clipping:
            reason = self._styles.reason_to_leave(style)
            if not reason:
                raise UnusableError("no_block" if is_missing else "clipped", entity=entity, block=name)
            self.left_out[entity] = reason
            return
        if len(references) == DEEPEST_NESTING:
            raise UnusableError("too_deep", block=name, most=DEEPEST_NESTING)
        if not block.records:
            self.left_out[entity] = Fate.EMPTY
        reference = Reference(insert, block.head)
        columns, rows = reference.grid
        for record in block.records:
            self._visit(record, style, (*references, reference), entity.copies * columns * rows)

    def _add(self, curve: Curve) -> None:
        self.curves.append(curve)
        self._total = self.with_size_of(curve, self._total)
        if self._total.edges > MOST_EDGES:
            raise UnusableError("too_many_edges", most=MOST_EDGES)
        if self._total.spline_points > MOST_SPLINE_POINTS:
            raise UnusableError("too_many_spline_points", most=MOST_SPLINE_POINTS)
