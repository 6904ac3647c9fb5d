"""Holds a piece of a document against a pydantic schema, and words what is wrong with it."""

from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationError
from pydantic_core import ErrorDetails, PydanticCustomError

from ..errors import InputError, Problems, Text, nearest, refusal, unknown
from ..texts import LANGUAGES, Translated
from .document import Items, Mapping, mapping_of

_YES, _NO = ("true", "yes", "ja", "on"), ("false", "no", "nein", "off")


def _scalar(node: object) -> Text:
    if not isinstance(node, Text):
        raise PydanticCustomError("needs_scalar", "")
    if not node.strip():
        raise PydanticCustomError("empty_value", "")
    return node


def _flag(node: object) -> bool:
    word = _scalar(node).lower()
    if word not in _YES + _NO:
        raise PydanticCustomError("needs_flag", "")
    return word in _YES


def _words(node: object) -> Translated:
    if isinstance(node, Mapping) and node and all(key in LANGUAGES for key in node):
        texts = {str(key): str(_scalar(value)).strip() for key, value in node.items()}
        return Translated(texts.get("en") or texts["de"], texts.get("de") or texts["en"])
    if not isinstance(node, Text):
        raise PydanticCustomError("needs_words", "")
    return Translated(str(_scalar(node)).strip(), str(node).strip())


def _flag_or_words(node: object) -> bool | Translated:
    return _flag(node) if isinstance(node, Text) and node.lower() in _YES + _NO else _words(node)


def _one_or_more(node: object) -> list[Text]:
    return [_scalar(item) for item in node] if isinstance(node, Items) else [_scalar(node)]


def _block(node: object) -> Mapping:
    if isinstance(node, Text) and not node:
        return mapping_of((), node.place)
    if not isinstance(node, Mapping):
        raise PydanticCustomError("needs_mapping", "")
    return node


def _listed(node: object) -> list[Any]:
    return node if isinstance(node, Items) else [] if node == "" else [node]


Scalar = Annotated[Text, PlainValidator(_scalar)]
# Text that may be left blank.
Remark = Annotated[str, PlainValidator(lambda node: "" if node == "" else str(_scalar(node)))]
Scalars = Annotated[list[Text], PlainValidator(_one_or_more)]
Flag = Annotated[bool, PlainValidator(_flag)]
Wording = Annotated[Translated, PlainValidator(_words)]
Assumed = Annotated[bool | Translated, PlainValidator(_flag_or_words)]
# A mapping or a list whose entries are validated one by one, so that one fault hides no other.
Block = Annotated[dict[Text, Any], PlainValidator(_block)]
Listed = Annotated[list[Any], PlainValidator(_listed)]


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def keys(cls) -> list[str]:
        return [field.alias or name for name, field in cls.model_fields.items()]


S = TypeVar("S", bound=Schema)


def validate(schema: type[S], node: Any, name: str, problems: Problems | None = None) -> S:
    """Given `problems`, faulty keys are reported there and the rest is still returned."""
    try:
        return schema.model_validate(node)
    except ValidationError as error:
        details = error.errors(include_url=False, include_input=False, include_context=False)
    meant = {nearest(str(d["loc"][-1]), _keys_at(schema, d["loc"])) for d in details if _is_extra(d)}
    told = [d for d in details if d["type"] != "missing" or d["loc"][-1] not in meant]
    found = InputError(each for detail in told for each in _worded(schema, node, name, detail).problems)
    if problems is None or not isinstance(node, Mapping):
        raise found
    faulty = {detail["loc"][0] for detail in details}
    try:
        rest = schema.model_validate({key: value for key, value in node.items() if key not in faulty})
    except ValidationError:
        raise found from None
    problems.add(found)
    return rest


def _is_extra(detail: ErrorDetails) -> bool:
    return detail["type"] == "extra_forbidden"


def _keys_at(schema: type[Schema], path: tuple[int | str, ...]) -> list[str]:
    for step in path[:-1]:
        pending = [field.annotation for name, field in schema.model_fields.items() if name == step]
        while pending:
            annotation = pending.pop()
            pending += get_args(annotation)
            if isinstance(annotation, type) and issubclass(annotation, Schema):
                schema = annotation
    return schema.keys()


def _worded(schema: type[Schema], node: Any, name: str, detail: ErrorDetails) -> InputError:
    kind, owner = detail["type"], name
    for step in detail["loc"]:
        if isinstance(node, Mapping) and step in node:
            name, node = node.key(str(step)), node.get(step)
            owner = name
        elif isinstance(node, Items) and isinstance(step, int):
            node = node[step]
    if kind == "missing":
        at = owner.place if isinstance(owner, Text) else node
        return refusal("missing_key", at, key=detail["loc"][-1], name=owner)
    if kind == "extra_forbidden":
        return unknown_key(name, node, _keys_at(schema, detail["loc"]))
    if kind in ("needs_scalar", "needs_flag", "needs_words", "empty_value"):
        return refusal(kind, node, name=name)
    return refusal("needs_list" if "list" in kind else "needs_mapping", node, name=name)


def unknown_key(key: str, value: object, known: list[str]) -> InputError:
    if value == "" and nearest(key, known) is None:
        return refusal("stray_text", key)
    return unknown("key", key, known)


def scalar(node: object, name: str) -> Text:
    if not isinstance(node, Text):
        raise refusal("needs_scalar", node, name=name)
    return node


def block(node: object, name: str) -> Mapping:
    try:
        return _block(node)
    except PydanticCustomError:
        raise refusal("needs_mapping", node, name=name) from None


def subset(node: Mapping, keys: list[str]) -> Mapping:
    return mapping_of(((key, value) for key, value in node.items() if key in keys), node.place)
