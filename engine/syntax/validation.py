"""Holds a piece of a document against a pydantic schema, and words what is wrong with it."""

from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, PlainValidator, ValidationError
from pydantic_core import ErrorDetails, PydanticCustomError

from ..errors import InputError, Problems, Text, combined, nearest, refusal, unknown
from ..texts import LANGUAGES, Translated
from .document import Items, Mapping, mapping_of

_YES = ("true", "yes", "ja", "on")
_NO = ("false", "no", "nein", "off")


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


def _remark(node: object) -> str:
    if node == "":
        return ""
    return str(_scalar(node))


def _words(node: object) -> Translated:
    """One text for both languages, or `{en: ..., de: ...}`, where either stands in for the other."""
    if isinstance(node, Text):
        text = _scalar(node).strip()
        return Translated(text, text)
    if not isinstance(node, Mapping) or not node or not node.keys() <= set(LANGUAGES):
        raise PydanticCustomError("needs_words", "")
    texts = {lang: _scalar(value).strip() for lang, value in node.items()}
    english = texts["en"] if "en" in texts else texts["de"]
    return Translated(english, texts.get("de", english))


def _flag_or_words(node: object) -> bool | Translated:
    if isinstance(node, Text) and node.lower() in _YES + _NO:
        return _flag(node)
    return _words(node)


def _one_or_more(node: object) -> list[Text]:
    if isinstance(node, Items):
        return [_scalar(item) for item in node]
    return [_scalar(node)]


def _block(node: object) -> Mapping:
    if isinstance(node, Text) and not node:
        return mapping_of((), node.place)
    if not isinstance(node, Mapping):
        raise PydanticCustomError("needs_mapping", "")
    return node


def _listed(node: object) -> list[Any]:
    if isinstance(node, Items):
        return node
    if node == "":
        return []
    return [node]


Scalar = Annotated[Text, PlainValidator(_scalar)]
# Text that may be left blank.
Remark = Annotated[str, PlainValidator(_remark)]
Scalars = Annotated[list[Text], PlainValidator(_one_or_more)]
Flag = Annotated[bool, PlainValidator(_flag)]
Wording = Annotated[Translated, PlainValidator(_words)]
Assumed = Annotated[bool | Translated, PlainValidator(_flag_or_words)]
# A mapping or a list whose entries are validated one by one, so that one fault hides no other.
Block = Annotated[dict[Text, Any], PlainValidator(_block)]
Listed = Annotated[list[Any], PlainValidator(_listed)]


class Schema(BaseModel):
    """The keys that a mapping in a file may have. Any other key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @classmethod
    def keys(cls) -> list[str]:
        """As a file spells them."""
        return [field.alias or name for name, field in cls.model_fields.items()]


S = TypeVar("S", bound=Schema)


def validate(schema: type[S], node: Any, name: str, problems: Problems | None = None) -> S:
    """Given `problems`, faulty keys are reported there and the rest is still returned."""
    try:
        return schema.model_validate(node)
    except ValidationError as error:
        details = error.errors(include_url=False, include_input=False, include_context=False)
    found = combined(_worded(schema, node, name, detail) for detail in _worth_telling(schema, details))
    if problems is None or not isinstance(node, Mapping):
        raise found
    faulty = {detail["loc"][0] for detail in details}
    sound = {key: value for key, value in node.items() if key not in faulty}
    try:
        rest = schema.model_validate(sound)
    except ValidationError:
        raise found from None
    problems.add(found)
    return rest


def _worth_telling(schema: type[Schema], details: list[ErrorDetails]) -> list[ErrorDetails]:
    """A misspelt key is one fault, so the key that was meant is not reported as missing too."""
    meant = set()
    for detail in details:
        if detail["type"] == "extra_forbidden":
            path = detail["loc"]
            meant.add(nearest(str(path[-1]), _keys_at(schema, path)))
    return [detail for detail in details if detail["type"] != "missing" or detail["loc"][-1] not in meant]


def _keys_at(schema: type[Schema], path: tuple[int | str, ...]) -> list[str]:
    """The keys that may stand where the last step of `path` does."""
    for step in path[:-1]:
        if not isinstance(step, str) or step not in schema.model_fields:
            continue
        pending = [schema.model_fields[step].annotation]
        while pending:
            annotation = pending.pop()
            pending += get_args(annotation)
            if isinstance(annotation, type) and issubclass(annotation, Schema):
                schema = annotation
    return schema.keys()


def _worded(schema: type[Schema], node: object, name: str, detail: ErrorDetails) -> InputError:
    """One of pydantic's errors in the program's own words, at the node that it is about."""
    path = detail["loc"]
    for step in path:
        if isinstance(node, Mapping) and step in node:
            name = node.key(str(step))
            node = node[step]
        elif isinstance(node, Items) and isinstance(step, int):
            node = node[step]
    kind = detail["type"]
    if kind == "missing":
        at = name.place if isinstance(name, Text) else node
        return refusal("missing_key", at, key=path[-1], name=name)
    if kind == "extra_forbidden":
        return unknown_key(name, node, _keys_at(schema, path))
    if kind in ("needs_scalar", "needs_flag", "needs_words", "empty_value"):
        return refusal(kind, node, name=name)
    if "list" in kind:
        return refusal("needs_list", node, name=name)
    return refusal("needs_mapping", node, name=name)


def unknown_key(key: str, value: object, known: list[str]) -> InputError:
    """A key without a value that is like no known one is more likely a piece of text that has strayed."""
    if value == "" and nearest(key, known) is None:
        return refusal("stray_text", key)
    return unknown("key", key, known)


def scalar(node: object, name: str) -> Text:
    """The node, which must be a scalar. `name` is its key, for the error."""
    if not isinstance(node, Text):
        raise refusal("needs_scalar", node, name=name)
    return node


def block(node: object, name: str) -> Mapping:
    """The node, which must be a mapping or blank. `name` is its key, for the error."""
    try:
        return _block(node)
    except PydanticCustomError:
        raise refusal("needs_mapping", node, name=name) from None


def subset(node: Mapping, keys: list[str]) -> Mapping:
    """The mapping with only these keys."""
    kept = {key: value for key, value in node.items() if key in keys}
    return mapping_of(kept, node.place)
