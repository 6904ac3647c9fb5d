"""The pieces that the JSON Schemas are made of, and the shape that follows from a pydantic schema."""

from collections.abc import Iterable
from types import NoneType
from typing import Annotated, Any, NamedTuple, get_args, get_origin, get_type_hints

from ...syntax import validation
from ...syntax.choices import Choices
from ...syntax.validation import Schema
from ...texts import Message, catalogue, say

Json = dict[str, Any]
SCALAR: Json = {"type": ["string", "number", "boolean"]}


def reference(name: str) -> Json:
    return {"$ref": f"#/definitions/{name}"}


def list_of(item: Json) -> Json:
    return {"type": "array", "items": item}


def table_of(item: Json) -> Json:
    """A mapping with any keys, which may be left empty."""
    return {"type": ["object", "null"], "additionalProperties": item}


def one_or_list(item: Json) -> Json:
    return {"if": {"type": "array"}, "then": list_of(item), "else": item}


def short_or(full: Json, short: Json = SCALAR) -> Json:
    """Told apart by type, so that an editor reports the fault within the form that was meant."""
    return {"if": {"type": "object"}, "then": full, "else": short}


def suggested(words: Iterable[str | int]) -> Json:
    """Any scalar, for which an editor offers these."""
    return {"anyOf": [{"enum": list(words)}, SCALAR]}


def closed(properties: Json, required: Iterable[str] = ()) -> Json:
    """A mapping with no other keys than these."""
    # A reader of YAML 1.1 takes the key `on` for true.
    shape = {"type": "object", "properties": properties, "required": [key for key in required if key != "on"]}
    if "on" in properties:
        return shape | {"propertyNames": {"enum": [*properties, True]}}
    return shape | {"additionalProperties": False}


_PLAIN: dict[object, Json] = {
    validation.Scalar: SCALAR,
    validation.Remark: {"type": ["string", "number", "null"]},
    validation.Scalars: one_or_list(SCALAR),
    validation.Flag: {"type": ["boolean", "string"]},
    validation.Wording: reference("text"),
    validation.Assumed: reference("text"),
}


class Keys(NamedTuple):
    """The shape under each key of a mapping, and the keys that must be there."""

    properties: Json
    required: list[str]


class Describer:
    """Gives shapes with descriptions in one language."""

    def __init__(self, lang: str) -> None:
        self.lang = lang

    def described(self, shape: Json, text: object) -> Json:
        if "$ref" in shape:
            # Draft 7 ignores whatever stands beside a reference.
            shape = {"allOf": [shape]}
        return shape | {"description": say(text, self.lang)}

    def shape_of(self, schema: type[Schema], **shapes: Json) -> Json:
        """`shapes` gives those of the keys that pydantic leaves to our own readers."""
        keys = self.keys_of(schema, **shapes)
        return closed(keys.properties, keys.required)

    def keys_of(self, schema: type[Schema], **shapes: Json) -> Keys:
        hints = get_type_hints(schema, include_extras=True)
        keys = Keys({}, [])
        for name, field in schema.model_fields.items():
            key = field.alias or name
            shape = shapes[key] if key in shapes else self._shape_of_hint(hints[name])
            keys.properties[key] = self.described(shape, _meaning(schema, key))
            if field.is_required():
                keys.required.append(key)
        return keys

    def _shape_of_hint(self, hint: object) -> Json:
        """Where the hint does not tell, the empty shape, which allows anything."""
        if hint in _PLAIN:
            return _PLAIN[hint]
        if isinstance(hint, type) and issubclass(hint, Schema):
            return self.shape_of(hint)
        arguments = [argument for argument in get_args(hint) if argument is not NoneType]
        if get_origin(hint) is Annotated and isinstance(arguments[-1], Choices):
            return _shape_of_choices(arguments[0], arguments[-1])
        if get_origin(hint) is list:
            return list_of(self._shape_of_hint(arguments[0]))
        is_optional = len(arguments) == 1
        if is_optional:
            return self._shape_of_hint(arguments[0])
        return {}


def _shape_of_choices(value_type: object, choices: Choices) -> Json:
    word: Json = {"enum": list(choices.words)}
    if choices.others_allowed:
        word = suggested(choices.words)
    if get_origin(value_type) is list:
        return one_or_list(word)
    return word


def _meaning(schema: type[Schema], key: str) -> Message:
    """The text for this key in this schema, such as `load_over`, or else that for the key anywhere."""
    topic = schema.__name__.removesuffix("Schema").lower()
    if f"{topic}_{key}" in catalogue("schema"):
        return Message(f"schema.{topic}_{key}")
    return Message(f"schema.{key}")
