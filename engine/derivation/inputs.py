"""Each input of a model as it was understood, for the report to echo."""

from collections.abc import Mapping
from typing import NamedTuple

from ..formulas.evaluate import evaluate
from ..formulas.tree import Number, constant, names_in
from ..library.hiding import BASE
from ..library.materials import PROPERTIES, Material
from ..library.threads import Thread
from ..library.types import SAFETIES
from ..model.model import Component, Load
from ..model.values import ComponentValues
from ..quantities.arrays import Value, of_variant, spread
from ..quantities.dimensions import LENGTH, NUMBER
from ..quantities.display import Quantity
from ..syntax.entries import Entry
from ..texts import Message, Translated, Words, catalogue


class Given(NamedTuple):
    name: str
    value: Quantity | str
    # The text, where it is a formula.
    formula: str = ""
    assumed: bool | Translated = False


class ParameterRow(NamedTuple):
    name: str
    title: Words | None
    # One for all cases, or one for each.
    values: list[tuple[str, Quantity | str]]
    assumed: bool | Translated
    overridden: bool


class MaterialRow(NamedTuple):
    material: Material
    users: list[str]
    # The pins that sit in it.
    seats: list[str]
    # Each value, and the catalogue's where the model overrides it.
    values: list[tuple[Given, Quantity | None]]
    sources: list[Words]


class Inputs:
    """The inputs in one load case. `cases` holds the values of every case, solved or not."""

    def __init__(
        self, cases: Mapping[str, ComponentValues], case: str, variant: tuple[int, ...] = ()
    ) -> None:
        self.cases, self.values, self.case = cases, cases[case], cases[case].case
        self.model = self.case.model
        self.variant = variant or (0,) * self.case.axes

    def number(self, value: Value) -> float:
        return float(of_variant(spread(value, (), len(self.variant)), self.variant))

    def of(self, component: str, name: str) -> float:
        return self.number(self.values.of(component, name))

    def given(self, name: str, entry: Entry) -> Given:
        number = self.number(self.case.value(entry.tree))
        value = Quantity(round(number, 9) + 0.0 if entry.constructed else number, entry.dimension or NUMBER)
        return Given(
            name,
            value,
            "" if isinstance(entry.tree, Number) or entry.constructed else entry.text,
            entry.assumed,
        )

    def parameters(self) -> list[ParameterRow]:
        parameters, rows = self.model.parameters, []
        for name in parameters.keys:
            if chosen := parameters.designations.get(name):
                text = chosen.entry.text
                rows.append(
                    ParameterRow(
                        name, chosen.entry.title, [(text, text)], chosen.entry.assumed, chosen.overridden
                    )
                )
                continue
            values: list[tuple[str, Quantity | str]] = []
            for case in self.cases:
                value = self.number(self.cases[case].case.parameters[name])
                values.append(
                    (
                        parameters.entry(name, case).text,
                        Quantity(value, parameters.dimensions[name] or NUMBER),
                    )
                )
            layers = [entry for case in self.cases for entry in parameters.layers(name, case)]
            in_force = [parameters.entry(name, case) for case in self.cases]
            title = next((entry.title for entry in layers if entry.title), None)
            assumed = next((entry.assumed for entry in in_force if entry.assumed), False)
            rows.append(
                ParameterRow(
                    name,
                    title,
                    values if len(set(values)) > 1 else values[:1],
                    assumed,
                    name in parameters.overrides,
                )
            )
        return rows

    def safety(self) -> list[tuple[str, Given]]:
        given = {key: self.given(key, entry) for key, entry in self.model.safety.items()}
        return [
            (name, given.get(f"S_{name}") or Given(f"S_{name}", Quantity(value, NUMBER)))
            for name, value in SAFETIES.items()
        ]

    def assumed(self) -> list[str]:
        """The names of all that is marked as assumed."""
        model = self.model
        names = [row.name for row in self.parameters() if row.assumed] + [
            key for key, entry in model.safety.items() if entry.assumed
        ]
        for name, component in model.components.items():
            names += [name] * ("" in component.assumed) + [
                f"{name}.{item.name}" for item in self.data(component) if item.assumed
            ]
        for row in self.materials(list(model.components.values())):
            names += [
                f"{(row.users or row.seats)[0]}.{item.name}"
                for item, _ in row.values
                if item.assumed or row.material.assumed
            ]
        return names

    def vector(self, entries: tuple[Entry, ...]) -> list[Given]:
        return [self.given("", entry) for entry in entries]

    def load(self, load: Load) -> list[tuple[str, list[Given]]]:
        vectors = {"F": load.force, "M": load.moment, "q": load.line, "q_end": load.line_end}
        return [(name, self.vector(entries)) for name, entries in vectors.items() if entries]

    def data(self, component: Component) -> list[Given]:
        rows = [Given("dxf", component.drawing)] if component.drawing else []
        for name, choice in component.family.choices.items():
            if choice != "false":
                text = choice if isinstance(choice, str) else choice.name or "–"
                rows.append(Given(name, text, assumed=component.assumed.get(name, False)))
        own = {
            name: entry
            for name, entry in component.inputs.items()
            if self.model.safety.get(name.removeprefix(BASE)) is not entry
        }
        return rows + [self.given(name, entry) for name, entry in own.items()]

    def option(self, choice: str) -> Words:
        return Message(f"options.{choice}") if choice in catalogue("options") else choice

    def meanings(self, components: list[Component]) -> dict[str, dict[Translated, None]]:
        """What each symbol in their data stands for."""
        found: dict[str, dict[Translated, None]] = {}
        for component in (each for each in components if each.name not in self.model.comparisons):
            for name in component.inputs:
                if name in component.family.titles and name not in self.model.safety:
                    found.setdefault(name, {})[component.family.titles[name]] = None
        return found

    def materials(self, components: list[Component]) -> list[MaterialRow]:
        rows: dict[object, MaterialRow] = {}
        for component in components:
            for name, material in component.family.choices.items():
                if isinstance(material, Material):
                    row = self._material(component, name, material)
                    row = rows.setdefault((material, repr(row.values)), row)
                    (row.seats if name == component.family.key("seat_material") else row.users).append(
                        component.name
                    )
        return list(rows.values())

    def governing_size(self, component: Component, name: str) -> float:
        """The thickness in mm that sets the strength of the material which a parameter names."""
        tree = component.family.declared.parameters[name].size
        return float(evaluate(tree, lambda key: self.of(component.name, key))) if tree else float("nan")

    def _material(self, component: Component, name: str, material: Material) -> MaterialRow:
        family, (own_values, _) = component.family, self.values.find(component.name)
        size = self.governing_size(component, name)
        flat = family.is_flat(name)
        listed = material.base.properties(flat) if material.base else {}
        values, properties = [], material.properties(flat)
        own = () if material is self.model.origin.base.materials.by_name.get(material.name) else material.own
        for key in (key for key in PROPERTIES if key in properties and key in ("E", "Re", "Rm", *own)):
            value, replaced = Quantity(self.of(component.name, f"{name}.{key}"), PROPERTIES[key]), None
            if key in material.own and key in listed:
                tree = listed[key].tree(constant(size, LENGTH))
                replaced = (
                    Quantity(float(evaluate(tree, own_values)), PROPERTIES[key])
                    if not names_in(tree)
                    else None
                )
            assumed = next((band.entry.assumed for band in properties[key].bands if band.entry), False)
            values.append((Given(key, value, assumed=assumed), None if replaced == value else replaced))
        sources = dict.fromkeys(each.source for each in properties.values() if each.source)
        return MaterialRow(material, [], [], values, list(sources))

    def thread_sources(self) -> list[Words]:
        choices = (choice for family in self.model.families for choice in family.choices.values())
        return list(
            dict.fromkeys(
                self.model.library.threads.profiles[choice.profile].source
                for choice in choices
                if isinstance(choice, Thread)
            )
        )
