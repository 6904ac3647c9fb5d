"""The model's text as the page has it, and what comes of it. The page holds all unsaved work."""

from dataclasses import dataclass, field, replace
from pathlib import Path

from ..checking.checks import check
from ..checking.result import Result
from ..errors import InputError, Place, Problem, Source, located, refusal
from ..model.model import Model
from ..model.read.loading import edited, load_bytes
from ..syntax.document import Mapping
from .editing import route_to, with_value
from .fields import text_of
from .folder import Folder, Saved

_MOST_KEPT = 8


@dataclass(frozen=True)
class Draft:
    text: str
    # Values of parameters that come from a table, and so have no place in the text.
    overrides: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Checked:
    """A model that cannot be read has neither. One that cannot be solved has no result."""

    model: Model | None = None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()


@dataclass
class Bench:
    folder: Folder
    _stamp: str = ""
    _saved: tuple[Saved, Checked] | None = None
    _kept: dict[Draft, Checked] = field(default_factory=dict)

    def saved(self) -> tuple[Saved, Checked]:
        """What is on disk. While an editor has the file away, what was there last."""
        if self._saved is None or self._stamp != self.folder.stamp():
            self._kept.clear()
            stamp = self.folder.stamp()
            try:
                saved = self.folder.saved()
            except InputError:
                if self._saved is None:
                    raise
                saved = self._saved[0]
            self._saved, self._stamp = (saved, self.checked(Draft(saved.text))), stamp
        return self._saved

    def checked(self, draft: Draft, after: tuple[Model, Mapping] | None = None) -> Checked:
        """`after` is the model that the draft was made from, and the draft's own document."""
        if draft not in self._kept:
            self._kept[draft] = self._check(draft, after)
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
        return self._kept[draft]

    def _check(self, draft: Draft, after: tuple[Model, Mapping] | None) -> Checked:
        model, data = None, draft.text.encode(errors="replace")
        overrides = {name: located(text, Place(Source(name))) for name, text in draft.overrides}
        try:
            model = (
                edited(after[0], data, after[1], overrides)
                if after
                else load_bytes(data, Path(self.folder.name), overrides, read=self.folder.read)
            )
            return Checked(model, check(model))
        except InputError as error:
            return Checked(model, None, error.problems)

    def changed(self, draft: Draft, name: str, case: str, value: str) -> Draft:
        """With another value for a parameter, or for a size such as `boom.h`."""
        before, value = self.checked(draft), " ".join(value.split())
        if before.model is None:
            raise InputError(before.problems)
        if not value:
            raise refusal("empty_value", name=name)
        document = before.model.origin.document
        route = route_to(document, name, case)
        if found := route and with_value(draft.text, document, route, value):
            draft, document = replace(draft, text=found[0]), found[1]
        else:
            others = tuple(pair for pair in draft.overrides if pair[0] != name)
            plain = self.checked(draft := replace(draft, overrides=others)).model
            if not plain or value != text_of(plain, name, case):
                draft = replace(draft, overrides=(*others, (name, value)))
        if problems := self.checked(draft, (before.model, document)).problems:
            raise InputError(problems)
        return draft

    def save(self, draft: Draft, version: str) -> Saved:
        if draft.overrides:
            raise refusal("not_in_text", names=[name for name, _ in draft.overrides])
        return self.folder.save(draft.text, version)
