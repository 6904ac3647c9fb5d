"""The first stage: every value of one load case that needs no mechanics."""

from .case import Case, Fixed
from .model import Model
from .values import ComponentValues, FamilyValues


class Design(Case):
    """A load case with the given values of its components."""

    def __init__(self, model: Model, name: str, fixed: Fixed | None = None, *, moving: bool = False) -> None:
        super().__init__(model, name, fixed, moving=moving)
        families = [FamilyValues(family, members, self) for family, members in model.families.items()]
        self.components = ComponentValues(self, families)
