"""What programs can see of presscheck: commands, flags, routes and the Python API.

It uses nothing but the public side, so the same code describes a release and today's program.
"""

import dataclasses
import http.client
import inspect
import json
import shutil
from urllib.parse import urlsplit

import typer

import presscheck
from presscheck.cli import app
from workbench import serving


def commands():
    """For each command, its arguments in order, and its options by each of their spellings."""
    root = typer.main.get_command(app)
    found = {}
    for name, command in {"": root, **root.commands}.items():
        arguments, options = [], {}
        for parameter in command.params:
            described = {
                "required": parameter.required,
                "several": parameter.multiple or parameter.nargs == -1,
                "default": repr(parameter.default),
            }
            if parameter.param_type_name == "argument":
                arguments.append(described)
            else:
                options |= {flag: described | {"is_flag": parameter.is_flag} for flag in parameter.opts}
        found[name] = {"arguments": arguments, "options": options}
    return found


def routes(model, folder):
    """The status of each of the workbench's addresses, and the keys of its answer."""
    model = shutil.copy(model, folder)
    with serving(model) as address:

        def ask(path, body=None):
            connection = http.client.HTTPConnection(urlsplit(address).netloc)
            method = "GET" if body is None else "POST"
            connection.request(method, path, body and json.dumps(body), {"Content-Type": "application/json"})
            response = connection.getresponse()
            kind, data = response.getheader("Content-Type").partition(";")[0], response.read()
            return response.status, kind, json.loads(data) if kind == "application/json" else {}

        saved = ask("/file")[2]["saved"]
        body = saved | {"component": "stay", "check": "stay.tension"}
        answers = {path: ask(path) for path in ("/", "/file", "/examples/starter", "/scripts/workbench.js")}
        for path in ("/view", "/lists", "/detail", "/size", "/report", "/save"):
            answers[path] = ask(path, body)
    return {
        path: {"status": status, "type": kind, "keys": sorted(answer)}
        for path, (status, kind, answer) in answers.items()
    }


def _signature(function):
    return [
        {
            "name": each.name,
            "kind": each.kind.name,
            "default": None if each.default is each.empty else repr(each.default),
        }
        for each in inspect.signature(function).parameters.values()
    ]


def _members(example):
    """The signature of each method, and None for each other attribute."""
    kind = type(example)
    names = {*dir(kind), *getattr(example, "__dict__", ())} - {*dir(tuple), *dir(Exception)}
    if dataclasses.is_dataclass(kind):
        names |= {each.name for each in dataclasses.fields(kind)}
    found = {}
    for name in sorted(name for name in names if not name.startswith("_")):
        member = getattr(kind, name, None)
        found[name] = _signature(member) if inspect.isfunction(member) else None
    return {"members": found, "tuple": list(getattr(kind, "_fields", ()))}


def _returned(release):
    """One of each kind of object that the public functions give or raise."""
    lever = release / "examples/lever-press.yaml"
    model = presscheck.load(lever)
    result, thicker = presscheck.check(model), presscheck.check(model, {"pin_d": "14 mm"})
    advice, comparison = presscheck.advise(result), presscheck.compare(result, thicker)
    sizing = presscheck.size(model, "direct_link")
    verification = presscheck.verify(release / "certificates/lever-press-signed.pdf")
    try:
        presscheck.load(lever, {"pin_d": "3 N"})
    except presscheck.InputError as caught:
        error = caught
    return {
        "Model": model,
        "Result": result,
        "case": result.cases["max"],
        "Check": result.checks[0],
        "Quantity": result.mass,
        "omission": result.not_checked[0],
        "InputError": error,
        "problem": error.problems[0],
        "advice": advice,
        "cure": advice.cures["pin21.deflection"][0],
        "comparison": comparison,
        "changed check": comparison.checks[0],
        "sizing": sizing,
        "answer": sizing["direct_link"],
        "sweep": presscheck.sweep(model, {"pin_d": "6 mm:14 mm:3"}),
        "optimum": presscheck.optimize(model, {"pin_d": "5 mm:20 mm:R10"}),
        "tolerances": presscheck.tolerances(presscheck.load(lever, {"pin_d": "10 h11"}), samples=100),
        "finite elements": presscheck.finite_elements(model, "arc"),
        "verification": verification,
        "signature": verification.signatures[0],
    }


def python_api(release):
    public = {name: getattr(presscheck, name) for name in presscheck.__all__}
    return {
        "names": sorted(public),
        "functions": {name: _signature(each) for name, each in public.items() if inspect.isfunction(each)},
        "objects": {name: _members(each) for name, each in _returned(release).items()},
    }
