"""JSON Schemas for editors, from the pydantic schemas and the component types.

They tell shape and meaning. Units, names and formulas are for `presscheck check` to judge.
"""

import types
from collections.abc import Iterable
from typing import Any, get_args, get_origin, get_type_hints

from ...library import schema as knowledge
from ...library.contracts import COMPARISON, DIRECTIONS, PLATE
from ...library.definitions import Definitions, Parameter
from ...library.library import Library
from ...library.types import SAFETIES, ComponentType
from ...quantities.dimensions import KINDS
from ...quantities.display import METRIC
from ...syntax import validation
from ...syntax.schema import FORMAT, TableSchema, ValueSchema
from ...syntax.validation import Schema
from ...texts import LANGUAGES, Message, Translated, catalogue, say
from . import schema as model
from .components import HOMES, SCHEMAS

Json = dict[str, Any]
_SCALAR: Json = {"type": ["string", "number", "boolean"]}
_OUTLINE = ("corner_z", "corner_y")


def _ref(name: str) -> Json:
    return {"$ref": f"#/definitions/{name}"}


def _list(item: Json) -> Json:
    return {"type": "array", "items": item}


def _table(item: Json) -> Json:
    return {"type": ["object", "null"], "additionalProperties": item}


def _one_or_list(item: Json) -> Json:
    return {"if": {"type": "array"}, "then": _list(item), "else": item}


def _short_or(full: Json, short: Json = _SCALAR) -> Json:
    """Told apart by type, so that an editor reports the fault within the form that was meant."""
    return {"if": {"type": "object"}, "then": full, "else": short}


def _suggested(names: Iterable[str]) -> Json:
    return {"anyOf": [{"enum": list(names)}, _SCALAR]}


def _closed(properties: Json, required: Iterable[str] = ()) -> Json:
    found = {"type": "object", "properties": properties, "required": [key for key in required if key != "on"]}
    # A reader of YAML 1.1 takes the key `on` for true.
    names = {"propertyNames": {"enum": [*properties, True]}}
    return found | (names if "on" in properties else {"additionalProperties": False})


_PLAIN: dict[Any, Json] = {
    validation.Scalar: _SCALAR,
    validation.Remark: {"type": ["string", "number", "null"]},
    validation.Scalars: _one_or_list(_SCALAR),
    validation.Flag: {"type": ["boolean", "string"]},
    validation.Wording: _ref("text"),
    validation.Assumed: _ref("text"),
}


class _Builder:
    def __init__(self, library: Library, lang: str) -> None:
        self.library, self.lang = library, lang
        self.definitions: Json = {"text": _short_or(_closed(dict.fromkeys(LANGUAGES, _SCALAR)))}
        self.definitions["value"] = _short_or(self.of(ValueSchema, value=_SCALAR))
        self._add_knowledge()

    def described(self, shape: Json, text: object) -> Json:
        # Draft 7 ignores whatever stands beside a reference.
        return ({"allOf": [shape]} if "$ref" in shape else shape) | {"description": say(text, self.lang)}

    def _annotated(self, hint: Any) -> Json:
        if hint in _PLAIN:
            return _PLAIN[hint]
        if isinstance(hint, type) and issubclass(hint, Schema):
            return self.of(hint)
        inner = [each for each in get_args(hint) if each is not types.NoneType]
        if get_origin(hint) is list:
            return _list(self._annotated(inner[0]))
        return self._annotated(inner[0]) if len(inner) == 1 else {}

    def keys(self, schema: type[Schema], **shapes: Json) -> tuple[Json, list[str]]:
        """`shapes` gives those that pydantic leaves to our own readers."""
        hints, properties = get_type_hints(schema, include_extras=True), {}
        topic = schema.__name__.removesuffix("Schema").lower()
        for name, field in schema.model_fields.items():
            key = field.alias or name
            text = f"{topic}_{key}" if f"{topic}_{key}" in catalogue("schema") else key
            shape = shapes.get(key) or self._annotated(hints[name])
            properties[key] = self.described(shape, Message(f"schema.{text}"))
        return properties, [
            field.alias or name for name, field in schema.model_fields.items() if field.is_required()
        ]

    def of(self, schema: type[Schema], **shapes: Json) -> Json:
        return _closed(*self.keys(schema, **shapes))

    def _add_knowledge(self) -> None:
        formula = _short_or(self.of(knowledge.FormulaSchema))
        condition = _one_or_list(_short_or(self.of(knowledge.ConditionSchema)))
        type_names = _suggested(self.library.types)
        parameter = self.of(
            knowledge.ParameterSchema,
            kind={"enum": list(KINDS)},
            catalogue=_suggested(self.library.catalogues),
        )
        results = _table(self.of(knowledge.QuantitySchema))
        shared = {
            "parameters": _table(parameter),
            "formulas": _table(formula),
            "requires": condition,
            "valid": condition,
        }
        example = self.of(
            knowledge.ExampleSchema,
            given={"type": "object"},
            expect={"enum": ["pass", "fail", "not_evaluated", "not_applicable"]},
        )
        names = _suggested(self.library.materials.by_name)
        self.definitions |= {
            "rule": self.of(
                knowledge.RuleSchema,
                applies_to=_one_or_list(type_names),
                let=_table(formula),
                valid=condition,
                examples=_one_or_list(example),
            ),
            "type": self.of(
                knowledge.TypeSchema, extends=type_names, results=results, point_results=results, **shared
            ),
            "shape": self.of(knowledge.SectionSchema, **shared),
            "catalogue": self.of(
                knowledge.CatalogueSchema, fields=results, entries=_table({"type": "object"})
            ),
            "material": self.of(knowledge.MaterialSchema, base=names),
            "material_name": names,
        }

    def _parameter(self, name: str, parameter: Parameter) -> Json:
        spec, notes = parameter.spec, []
        if spec.options:
            flags = [each == "true" for each in spec.options if each in ("true", "false")]
            shape = _short_or(_ref("value"), {"enum": [*map(str, spec.options), *flags]})
        elif spec.catalogue == "materials":
            inline = {"if": {"required": ["value"]}, "then": _ref("value"), "else": _ref("material")}
            shape = _short_or(inline, _ref("material_name"))
        else:
            shape = _list(_ref("value")) if spec.is_list else _ref("value")
        if parameter.dimension and (unit := METRIC.unit(parameter.dimension)) != "1":
            notes.append(Message("schema.in_unit", unit=unit))
        if spec.default:
            notes.append(Message("schema.by_default", value=spec.default))
        return self.described(shape, "; ".join(say(each, self.lang) for each in (spec.title or name, *notes)))

    def _with_parameters(self, properties: Json, required: list[str], definitions: Definitions) -> Json:
        own = {name: each for name, each in definitions.parameters.items() if name not in _OUTLINE}
        properties = properties | {name: self._parameter(name, each) for name, each in own.items()}
        if len(own) < len(definitions.parameters):
            ring = _list(_list(_SCALAR))
            properties["points"] = self.described(ring, Message("schema.outline_points"))
            properties["holes"] = self.described(_list(ring), Message("schema.holes"))
        return _closed(properties, [*required, *(name for name, each in own.items() if each.required)])

    def _component(self, of_type: ComponentType) -> Json:
        holds = _one_or_list({"enum": list(DIRECTIONS)})
        properties, required = self.keys(SCHEMAS[of_type.primitive], safety=_ref("safety"), holds=holds)
        if of_type.primitive == "beam" and not of_type.section:
            properties["section"] = self.described(_ref("section"), Message("schema.section"))
            required.append("section")
        if of_type.behaves_as(PLATE):
            properties["dxf"] = self.described(_SCALAR, Message("schema.dxf"))
        return self._with_parameters(properties, required, of_type.definitions)

    def _by_key(self, key: str, choices: dict[str, tuple[Translated, Json]]) -> Json:
        """An entry whose `key` says which of the choices holds. A model may bring others of its own."""
        known = [
            {"const": name, "description": say(title, self.lang)} for name, (title, _) in choices.items()
        ]
        return {
            "type": "object",
            "required": [key],
            "properties": {
                key: self.described({"anyOf": [*known, {"type": "string"}]}, Message(f"schema.{key}"))
            },
            "allOf": [
                {"if": {"properties": {key: {"const": name}}, "required": [key]}, "then": shape}
                for name, (_, shape) in choices.items()
            ],
        }

    def model(self) -> Json:
        value, library = _ref("value"), self.library
        factors = {key: self.described(value, Message(f"notes.safety_{key}")) for key in SAFETIES}
        sections = {
            name: (each.title, self._with_parameters({"shape": _SCALAR}, [], each.definitions))
            for name, each in library.sections.items()
        }
        self.definitions |= {"safety": _closed(factors), "section": self._by_key("shape", sections)}
        usable = [
            each for each in library.types.values() if not each.abstract and not each.behaves_as(COMPARISON)
        ]
        homes = {home: [each for each in usable if HOMES[each.primitive] == home] for home in HOMES.values()}
        parameters = _table(_short_or(self.of(model.ParameterValueSchema, value=_SCALAR)))

        def or_file(inline: Json) -> Json:
            table = {
                "if": {"required": ["file"], "properties": {"file": {"type": "string"}}},
                "then": self.of(TableSchema),
                "else": inline,
            }
            return _one_or_list(_short_or(table, {"type": ["string", "null"]}))

        vector = _list(value)
        found = self.of(
            model.ModelSchema,
            format={"enum": [FORMAT, str(FORMAT)]},
            decimal=_suggested(("point", "comma")),
            units=_short_or(_closed(dict.fromkeys(KINDS, _SCALAR)), _suggested(("metric", "inch"))),
            parameters=or_file(parameters),
            load_cases=or_file(_table(parameters)),
            readings=or_file(_table({"type": "object"})),
            safety=_ref("safety"),
            materials=or_file(_table(_ref("material"))),
            components=or_file(_table(_ref("type"))),
            rules=or_file(_table(_ref("rule"))),
            rule_sets=_list(
                {"enum": ["default", *(name for name, each in library.rule_sets.items() if each.shipped)]}
            ),
            points=_table(
                _short_or(
                    self.of(model.ConstructionSchema, side={"enum": ["left", "right"]}),
                    vector | {"minItems": 2, "maxItems": 3},
                )
            ),
            loads=_table(
                self.of(
                    model.LoadSchema,
                    force=vector,
                    line=vector,
                    line_end=vector,
                    moment=_one_or_list(value),
                    over={"enum": ["angle", "travel"]},
                )
            ),
            motion=self.of(model.MotionSchema, turning={"enum": ["anticlockwise", "clockwise"]}),
            duty=self.of(model.DutySchema, over={"enum": ["stroke"]}),
            outputs=_table(value),
            comparisons=_table(self.of(model.ComparisonSchema)),
            sizing=_table(self.of(model.SizingSchema, goal={"enum": ["smallest", "largest"]})),
            waivers=_one_or_list(self.of(model.WaiverSchema)),
            **{
                home: _table(
                    self._by_key("type", {each.name: (each.title, self._component(each)) for each in own})
                )
                for home, own in homes.items()
            },
        )
        only_these = {
            home: {"additionalProperties": {"properties": {"type": {"enum": [each.name for each in own]}}}}
            for home, own in homes.items()
        }
        brings_own = {"anyOf": [{"required": ["components"]}, {"required": ["rules"]}]}
        return found | {"if": brings_own, "else": {"properties": only_these}}

    def rules(self) -> Json:
        tables = {
            "catalogues": "catalogue",
            "sections": "shape",
            "components": "type",
            "materials": "material",
            "rules": "rule",
        }
        return self.of(knowledge.LibrarySchema, **{key: _table(_ref(name)) for key, name in tables.items()})


def json_schema(library: Library, lang: str, *, for_rules: bool = False) -> Json:
    builder = _Builder(library, lang)
    root = builder.rules() if for_rules else builder.model()
    title = say(Message("schema.rule_file" if for_rules else "schema.model_file"), lang)
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": title}
    return head | root | {"definitions": builder.definitions}
