"""`presscheck rules`: lists and explains rules and types, and runs the rules' examples."""

import math
from pathlib import Path
from typing import Annotated

import typer

from ..checking.examples import run_example
from ..errors import unknown
from ..library.library import Library, shipped_library
from ..library.rules import Rule, RuleSet
from ..library.types import ComponentType
from ..model.read.loading import load_library
from ..quantities.display import METRIC
from ..texts import say
from . import options
from .terminal import show, show_json, show_table, tell, words


def rules_command(
    arguments: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[test] [NAME|FILE]...", help="Rules or types to explain; rule files or models to read."
        ),
    ] = None,
    types: Annotated[
        bool, typer.Option("--types", help="List the types of parts and joints instead.")
    ] = False,
    as_json: options.Json = False,
    lang: options.Language = "en",
) -> None:
    """List the rules, explain one by its name, or run their examples with 'rules test'."""
    verb = arguments[0] if arguments and arguments[0] in ("test", "list", "show", "explain") else ""
    rest = (arguments or [])[bool(verb) :]
    files = [Path(each) for each in rest if "." in each or "/" in each]
    names = [each for each in rest if Path(each) not in files]
    library = load_library(files) if files else shipped_library()
    sets = [each for each in library.rule_sets.values() if not (files and each.shipped and verb == "test")]
    rules = {rule.id: rule for each in sets for rule in each.rules.values()}
    for name in names:
        if name not in rules and (verb == "test" or name not in library.types):
            raise unknown("rule", name, [*rules, *library.types])
    chosen = [rule for each in sets for rule in each.rules.values() if not names or rule.id in names]
    if verb == "test":
        raise typer.Exit(_test(chosen, library, lang))
    if as_json:
        show_json({"rules": [_as_dict(rule, lang) for rule in chosen]})
    elif names:
        for rule in chosen:
            _explain_rule(rule, lang)
        for name in (name for name in names if name in library.types):
            _explain_type(
                library.types[name], [r for each in sets for r in each.rules_for(library.types[name])], lang
            )
    elif types:
        usable = [each for each in library.types.values() if not each.abstract]
        show_table([words("type", lang), ""], ([each.name, say(each.title, lang)] for each in usable))
    else:
        for each in sets:
            _list(each, lang)


def _as_dict(rule: Rule, lang: str) -> dict[str, object]:
    spec = rule.spec
    return {
        "id": rule.id,
        "set": rule.rule_set,
        "title": say(rule.title, lang),
        "applies_to": spec.applies_to,
        "demand": spec.demand,
        "limit": spec.limit,
        "source": say(spec.source, lang),
    }


def _list(rule_set: RuleSet, lang: str) -> None:
    optional = "" if rule_set.default else f" {words('optional_set', lang)}"
    show(f"\n{rule_set.name}: {say(rule_set.title, lang)}.{optional}", "bold")
    rows = (
        [rule.id, say(rule.title, lang), ", ".join(rule.spec.applies_to)] for rule in rule_set.rules.values()
    )
    show_table([words("rule", lang), "", words("applies_to", lang)], rows)


def _explain_rule(rule: Rule, lang: str) -> None:
    spec = rule.spec
    show(f"{rule.id}: {say(rule.title, lang)}", "bold")
    rows: list[tuple[str, object]] = [
        (words("applies_to", lang), spec.applies_to),
        (words("when", lang), spec.when),
    ]
    rows += [(words("valid", lang), each.typed) for each in rule.valid]
    rows += [("", f"{name} = {entry.text.strip()}") for name, entry in rule.steps.items()]
    rows += [(words(key, lang), getattr(spec, key)) for key in ("demand", "limit", "source", "hint")]
    rows.append(("", spec.note))
    for example in rule.examples:
        given = {name: entry.text for name, entry in example.values.items()} | example.choices
        rows.append(
            (
                words("examples", lang),
                f"{', '.join(f'{k} = {v}' for k, v in given.items())} → {example.expect}",
            )
        )
    for label, text in rows:
        if text:
            show(f"  {label:<14} {say(text, lang)}")
    show()


def _explain_type(of: ComponentType, rules: list[Rule], lang: str) -> None:
    declared = of.definitions
    show(f"{of.name}: {say(of.title, lang)}", "bold")
    show(f"{words('extends', lang)}: {', '.join(of.lineage[1:]) or '–'}")
    show(f"{words('rule', lang)}: {', '.join(rule.id for rule in rules) or '–'}")

    def title(name: str) -> str:
        return say(declared.titles.get(name, ""), lang)

    rows = []
    for name, parameter in declared.parameters.items():
        spec = parameter.spec
        takes = (
            METRIC.unit(parameter.dimension)
            if parameter.dimension
            else say(spec.options or spec.catalogue, lang)
        )
        rows.append([name, title(name), takes, spec.default or words("optional", lang) * spec.optional])
    show_table([words("parameters", lang), "", "", words("origin_default", lang)], rows)
    rows = [[name, title(name), ""] for name in sorted(of.results | of.point_results)]
    rows += [[name, title(name), entry.text.strip()] for name, entry in declared.formulas.items()]
    show_table([words("results", lang), "", words("formulas", lang)], rows)


def _test(rules: list[Rule], library: Library, lang: str) -> int:
    trials = [run_example(rule, example, library) for rule in rules for example in rule.examples]
    for rule in (rule for rule in rules if not rule.examples):
        tell(f"{words('warning', lang)}: {words('no_examples', lang, rule=rule.id)}")
    wrong = [trial for trial in trials if not trial.holds]
    for trial in wrong:
        wanted, place = trial.example.utilisation, trial.example.expect.place
        expected = trial.example.expect + (f" ({wanted:.4g})" if wanted is not None else "")
        found = trial.status + ("" if math.isnan(trial.utilisation) else f" ({trial.utilisation:.4g})")
        text = words("example_wrong", lang, rule=trial.rule.id, expected=expected, found=found)
        show(f"{place.source.name}:{place.line}: {text} {say(trial.reason or '', lang)}", "red")
    show(words("examples_tally", lang, good=len(trials) - len(wrong), count=len(trials)))
    return 1 if wrong else 0
