"""`presscheck explain` and `graph`."""

from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from ..checking.checks import check
from ..errors import InputError, refusal
from ..files import write_whole
from ..model.read.loading import load
from ..quantities.display import display_for
from . import completion, options
from .terminal import show, tell, tell_written


def explain_command(
    model: options.ModelFile,
    name: Annotated[
        str,
        typer.Argument(
            metavar="CHECK",
            autocompletion=completion.results,
            help="A check such as pin21.deflection, an open item or an output.",
        ),
    ],
    case: Annotated[
        str | None,
        typer.Option(
            metavar="NAME", autocompletion=completion.cases, help="The default is the worst load case."
        ),
    ] = None,
    settings: options.Settings = None,
    lang: options.Language = "en",
    units: options.Units = None,
) -> None:
    """Trace one number back to the loads and inputs that made it."""
    from ..reporting.explanation import explanation

    result = check(load(model, options.named_values("--set", settings)))
    display = display_for(result.model.units, lang, units)
    with np.errstate(all="ignore"):
        show("\n".join(explanation(result, name, case, display)))


def graph_command(
    file: options.ModelFile,
    out: Annotated[
        list[Path] | None,
        typer.Option(metavar="FILE", help="An .svg or .graphml file. Without one, GraphML is printed."),
    ] = None,
    settings: options.Settings = None,
    lang: options.Language = "en",
) -> None:
    """Export the component graph."""
    from ..reporting.graph import full_graph, graph_svg, graphml

    model = load(file, options.named_values("--set", settings))
    try:
        result = check(model)
        checks, coverage = result.checks, result.coverage
    except InputError as error:
        # The graph of a machine that cannot stand is what helps to find out why.
        tell(error.render(lang))
        checks, coverage = (), None
    graph = full_graph(model, checks, coverage, lang)
    if not out:
        # It calls itself UTF-8, which holds under any code page only if it keeps to ASCII.
        print(graphml(graph).decode().encode("ascii", "xmlcharrefreplace").decode())
        return
    for path in out:
        suffix = path.suffix.lower()
        if suffix == ".svg":
            picture = graph_svg(graph, checks, display_for(model.units, lang), model.title.render(lang))
            write_whole(path, picture.encode())
        elif suffix == ".graphml":
            write_whole(path, graphml(graph))
        else:
            raise refusal("report_suffix", path=path, suffixes=[".svg", ".graphml"])
        tell_written(path, lang)
