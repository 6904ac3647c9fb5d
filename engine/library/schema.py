"""The shape of a file of rules, component types or materials."""

from typing import Any

from pydantic import Field

from ..syntax.validation import Assumed, Block, Flag, Listed, Scalar, Scalars, Schema, Wording


class ConditionSchema(Schema):
    that: Scalar
    text: Wording | None = None


class OmissionSchema(Schema):
    text: Wording
    when: Scalar | None = None


class FormulaSchema(Schema):
    value: Scalar
    title: Wording | None = None


class QuantitySchema(Schema):
    kind: Scalar
    title: Wording | None = None


class ParameterSchema(Schema):
    kind: Scalar | None = None
    options: list[Scalar] | None = None
    catalogue: Scalar | None = None
    title: Wording | None = None
    default: Scalar | None = None
    optional: Flag = False
    signed: Flag = False
    whole: Flag = False
    is_list: Flag = Field(False, alias="list")
    at_least: Scalar | None = None
    at_most: Scalar | None = None
    size: Scalar | None = None
    flat: Flag = False
    is_load: Flag = Field(False, alias="load")


class DefinitionsSchema(Schema):
    title: Wording | None = None
    source: Wording | None = None
    parameters: Block = {}
    formulas: Block = {}
    requires: Listed = []
    valid: Listed = []
    not_checked: list[OmissionSchema] = []
    shows: Scalars = []


class SectionSchema(DefinitionsSchema):
    behaviour: Scalar | None = None
    flat: Flag = True
    outline: list[list[list[Scalar]]] = []


class TypeSchema(DefinitionsSchema):
    extends: Scalar | None = None
    primitive: Scalar | None = None
    behaviour: Scalar | None = None
    provides: Scalars = []
    replaceable: Flag = True
    any_section: Scalar | None = None
    any_host: Scalar | None = None
    abstract: Flag = False
    checked: Flag = True
    holds: Scalars | None = None
    two_parts: Flag | None = None
    section: Block | None = None
    results: Block = {}
    point_results: Block = {}


class ExampleSchema(Schema):
    given: Block
    expect: Scalar
    utilisation: Scalar | None = None
    type: Scalar | None = None


class RuleSchema(Schema):
    title: Wording
    applies_to: Scalars
    demand: Scalar
    limit: Scalar
    source: Wording
    purpose: Scalar | None = None
    when: Scalar | None = None
    let: Block = {}
    valid: Listed = []
    safety: Scalar | None = None
    waivable: Flag = True
    note: Wording | None = None
    hint: Wording | None = None
    examples: Listed = []


class StrengthSchema(Schema):
    E: Any = None
    G: Any = None
    Re: Any = None
    Rm: Any = None
    Rm_max: Any = None
    Re_b: Any = None
    tau_B: Any = None
    rho: Any = None


class MaterialSchema(StrengthSchema):
    base: Scalar | None = None
    title: Wording | None = None
    source: Wording | None = None
    assumed: Assumed = False
    aliases: Scalars = []
    group: Scalar | None = None
    flat: StrengthSchema | None = None


class CatalogueSchema(Schema):
    title: Wording | None = None
    source: Wording
    fields: Block
    entries: Block


class LibrarySchema(Schema):
    format: Scalar | None = None
    decimal: Scalar | None = None
    title: Wording | None = None
    version: Scalar | None = None
    default: Flag = True
    catalogues: Block = {}
    sections: Block = {}
    components: Block = {}
    materials: Block = {}
    rules: Block = {}
