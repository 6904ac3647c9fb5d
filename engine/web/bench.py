"""The model's text as the page has it, and what comes of it. The page holds all unsaved work."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from ..checking.checks import check
from ..checking.result import Result
from ..errors import InputError, Place, Problem, Source, located, refusal
from ..model.model import Model
from ..model.parameters import target
from ..model.read.loading import edited, load_bytes
from ..syntax.document import Mapping
from .editing import Edited, route_to, with_value
from .fields import text_of
from .folder import Folder, Saved

# Enough checked drafts for the requests that follow one change, and for a step back.
_MOST_KEPT = 8


@dataclass(frozen=True)
class Draft:
    """The model as the page has it, saved or not."""

    text: str
    # By `F` or `F@case`, the values that have no place in the text, such as those from a table.
    overrides: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Checked:
    """A model that cannot be read has neither. One that cannot be solved has no result."""

    model: Model | None = None
    result: Result | None = None
    problems: tuple[Problem, ...] = ()


class OnDisk(NamedTuple):
    """The model's file, and what comes of it."""

    file: Saved
    checked: Checked


class Revision(NamedTuple):
    """The model that a draft was made from, and the draft's own document. They spare reading it anew."""

    model: Model
    document: Mapping


@dataclass
class Bench:
    """Checks and changes the drafts of one model, and remembers the latest results."""

    folder: Folder
    _stamp: str = ""
    _on_disk: OnDisk | None = None
    _kept: dict[Draft, Checked] = field(default_factory=dict)

    def saved(self) -> OnDisk:
        """What is on disk. While an editor has the file away, what was there last."""
        stamp = self.folder.stamp()
        if self._on_disk is not None and stamp == self._stamp:
            return self._on_disk
        self._kept.clear()
        try:
            file = self.folder.saved()
        except InputError:
            if self._on_disk is None:
                raise
            file = self._on_disk.file
        self._on_disk = OnDisk(file, self.checked(Draft(file.text)))
        self._stamp = stamp
        return self._on_disk

    def checked(self, draft: Draft, after: Revision | None = None) -> Checked:
        if draft not in self._kept:
            self._kept[draft] = self._check(draft, after)
            if len(self._kept) > _MOST_KEPT:
                oldest = next(iter(self._kept))
                del self._kept[oldest]
        return self._kept[draft]

    def _check(self, draft: Draft, after: Revision | None) -> Checked:
        data = draft.text.encode(errors="replace")
        overrides = {name: located(text, Place(Source(name))) for name, text in draft.overrides}
        model = None
        try:
            if after is None:
                model = load_bytes(data, Path(self.folder.name), overrides, read=self.folder.read)
            else:
                model = edited(after.model, data, after.document, overrides)
            return Checked(model, check(model))
        except InputError as error:
            return Checked(model, None, error.problems)

    def changed(self, draft: Draft, name: str, case: str, value: str) -> Draft:
        """With another value for a parameter, or for a size such as `boom.h`."""
        before = self.checked(draft)
        if before.model is None:
            raise InputError(before.problems)
        value = " ".join(value.split())
        if not value:
            raise refusal("empty_value", name=name)
        document = before.model.origin.document
        route = route_to(document, name, case)
        rewritten = None
        # An override would hide what is written into the text.
        if route and {name, target(name, case)}.isdisjoint(dict(draft.overrides)):
            rewritten = with_value(draft.text, document, route, value)
        if rewritten and not case and self._cuts_off_cases(before.model, name, draft, rewritten):
            rewritten = None
        if rewritten is None:
            draft = self._overridden(draft, name, case, value)
        else:
            draft = replace(draft, text=rewritten.text)
            document = rewritten.document
        problems = self.checked(draft, Revision(before.model, document)).problems
        if problems:
            raise InputError(problems)
        return draft

    def _cuts_off_cases(self, model: Model, name: str, draft: Draft, rewritten: Edited) -> bool:
        """Whether the new text lacks the formula through which load cases set the parameter."""
        if not model.parameters.is_set_indirectly(name):
            return False
        after = self.checked(replace(draft, text=rewritten.text), Revision(model, rewritten.document)).model
        return after is None or not after.parameters.is_set_indirectly(name)

    def _overridden(self, draft: Draft, name: str, case: str, value: str) -> Draft:
        """With the value kept beside the text. One that is set back to what the files have is dropped."""
        key = target(name, case)
        others = tuple(pair for pair in draft.overrides if pair[0] != key)
        without = replace(draft, overrides=others)
        model = self.checked(without).model
        if model is not None and value == text_of(model, name, case):
            return without
        return replace(draft, overrides=(*others, (key, value)))

    def save(self, draft: Draft, version: str) -> Saved:
        """`version` is that of the file which the draft started from."""
        if draft.overrides:
            raise refusal("not_in_text", names=[name for name, _ in draft.overrides])
        return self.folder.save(draft.text, version)
