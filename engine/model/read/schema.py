"""The shape of a model file. Values stay text here; `entries` reads them."""

from typing import Any

from pydantic import Field

from ...syntax.schema import ValueSchema
from ...syntax.validation import Assumed, Block, Listed, Remark, Scalar, Scalars, Schema, Wording


class ParameterValueSchema(ValueSchema):
    tolerance: Scalar | None = None


class SizingSchema(Schema):
    vary: Scalar
    title: Wording | None = None
    range: list[Scalar] = []
    until: Scalar | None = None
    choose: Scalars = []
    case: Scalar | None = None
    set: Block = {}
    goal: Scalar | None = None


class ComponentSchema(Schema):
    type: Scalar
    title: Wording | None = None
    assumed: Assumed = False
    safety: Block = {}


class BodySchema(ComponentSchema):
    points: list[Scalar]


class BeamSchema(ComponentSchema):
    path: list[Scalar]


class JointSchema(ComponentSchema):
    at: Scalar
    between: list[Scalar]
    holds: Scalars | None = None


class TransmissionSchema(ComponentSchema):
    between: list[Scalar]
    at: Scalars = []


class DetailSchema(ComponentSchema):
    on: Scalar
    at: Scalar | None = None
    against: Scalar | None = None
    against_at: Scalar | None = None


class ConstructionSchema(Schema):
    start: Scalars = Field(alias="from")
    distance: Scalars
    angle: Scalar | None = None
    line: Scalar | None = None
    side: Scalar | None = None


class MotionSchema(Schema):
    drive: Scalar
    angle: Scalar
    turning: Scalar | None = None
    range: list[Scalar] = []
    steps: Scalar | None = None
    ram: Scalar | None = None


class LoadSchema(Schema):
    part: Scalar
    title: Wording | None = None
    at: Scalar | None = None
    force: list[Any] | None = None
    moment: Any = None
    start: Scalar | None = Field(None, alias="from")
    to: Scalar | None = None
    line: list[Any] | None = None
    line_end: list[Any] | None = None
    over: Scalar | None = None
    profile: list[list[Scalar]] = []
    against: Scalar | None = None
    against_at: Scalar | None = None


class ComparisonSchema(Schema):
    of: Scalar
    title: Wording | None = None
    case: Scalar | None = None
    when: Scalar | None = None
    simulated: Any = None
    measured: Any = None
    tolerance: Scalar | None = None
    peak_of: Scalar | None = None
    gauge_factor: Scalar | None = None
    rosette: Scalar | None = None
    take: Scalar | None = None
    E: Scalar | None = None
    nu: Scalar | None = None


class DutySchema(Schema):
    between: Scalars = []
    over: Scalar | None = None
    application_factor: Any = None


class DocumentSchema(Schema):
    owner: Remark = ""
    date: Remark = ""
    number: Remark = ""
    revision: Remark = ""
    author: Remark = ""
    checker: Remark = ""
    approver: Remark = ""


class WaiverSchema(Schema):
    check: Scalar
    up_to: Scalar
    reason: Wording
    case: Scalars | None = None


class ModelSchema(Schema):
    format: Scalar | None = None
    decimal: Scalar | None = None
    title: Wording | None = None
    description: Wording | None = None
    source: Wording | None = None
    document: DocumentSchema | None = None
    assumptions: list[Wording] = []
    units: Any = None
    parameters: Listed = []
    load_cases: Listed = []
    safety: Block = {}
    materials: Listed = []
    components: Listed = []
    gravity: list[Any] | None = None
    points: Block = {}
    parts: Block = {}
    joints: Block = {}
    details: Block = {}
    loads: Block = {}
    motion: Any = None
    duty: Any = None
    rule_sets: list[Scalar] | None = None
    rules: Listed = []
    outputs: Block = {}
    comparisons: Block = {}
    readings: Listed = []
    sizing: Block = {}
    waivers: Listed = []
