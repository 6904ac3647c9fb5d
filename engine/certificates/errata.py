"""The shipped list of what earlier versions got wrong, and the models that each entry touches."""

from collections.abc import Iterable
from functools import cache

import yaml
from pydantic import BaseModel, ConfigDict

from ..library.types import ComponentType
from ..model.model import Model
from ..texts import Translated, YamlLoader, shipped

# In `changes`: any part of a result may differ.
EVERYTHING = "everything"


class Models(BaseModel):
    """Which models an erratum touches: those with a component that meets each condition given."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    # It is of one of these types, or of one that extends them.
    types: frozenset[str] = frozenset()
    # A type or section of the model's own gives it a parameter or formula of one of these names.
    own_names: frozenset[str] = frozenset()

    def include(self, model: Model) -> bool:
        for form, _ in model.families:
            if self.types and self.types.isdisjoint(form.type.lineage):
                continue
            own = _own_names(form.type, model)
            if form.section and form.section.name not in model.origin.base.sections:
                own |= form.section.definitions.names
            if not self.own_names or self.own_names & own:
                return True
        return False


def _own_names(of: ComponentType, model: Model) -> set[str]:
    ancestor = model.origin.base.types[of.lineage[of.own]]
    return of.definitions.names - ancestor.definitions.names


class Erratum(BaseModel):
    """An entry of `reports/errata.yaml`."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    number: int
    corrected_in: str
    wrong: Translated
    touches: Translated
    remedy: Translated
    models: Models = Models()
    # The rules whose checks may differ, and other parts of a result by their key in JSON.
    # An erratum without any changes no result.
    changes: frozenset[str] = frozenset()

    def explains(self, topic: str) -> bool:
        """The verdict follows from the checks."""
        return topic == "verdict" or topic in self.changes or EVERYTHING in self.changes

    def to_dict(self, lang: str) -> dict[str, object]:
        texts = {key: getattr(self, key).render(lang) for key in ("wrong", "touches", "remedy")}
        return {"number": self.number, "corrected_in": self.corrected_in, **texts}


@cache
def errata() -> tuple[Erratum, ...]:
    text = (shipped("reports") / "errata.yaml").read_text(encoding="utf-8")
    return tuple(map(Erratum.model_validate, yaml.load(text, YamlLoader)))


def errata_for(model: Model | None, corrected: int) -> list[Erratum]:
    """Those that may change a result of a version that had `corrected` the first so many.

    Without a model, none can be ruled out.
    """
    later = [each for each in errata() if each.number > corrected and each.changes]
    return [each for each in later if model is None or each.models.include(model)]


def is_explained(topic: str, by: Iterable[Erratum]) -> bool:
    return any(erratum.explains(topic) for erratum in by)
