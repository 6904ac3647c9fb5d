"""How each part and joint stands in the proof, with the details on it: the nodes of the load path."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from ..model.model import Model, owners_of
from ..quantities.arrays import members_where
from .coverage import Coverage
from .proof import Proof, exclusion_for

if TYPE_CHECKING:
    import networkx as nx

# The worst first.
STATES = ("fail", "not_evaluated", "open", "waived", "excluded", "pass", "unloaded")
# Of one check: its component, status and utilisation.
Finding = tuple[str, str, float | None]


def _bearers(model: Model, component: str) -> list[str]:
    """The parts and joints that answer for a component: for a detail its host, for a hole its pin too."""
    if component not in model.details:
        return [component] if component in model.components else []
    detail = model.details[component]
    if detail.made_by:
        return owners_of(component)
    return _bearers(model, detail.between[0])


def unproved_holes(proof: Proof) -> Iterator[Finding]:
    """Coverage counts them for the pin alone, but a part whose hole is in doubt must not look sound."""
    for claim in proof.claims:
        for member in members_where(claim.unproved):
            hole = claim.values.members[member]
            if hole.made_by:
                is_excluded = exclusion_for(proof.model, hole.name, claim.mode.name)
                yield hole.name, "excluded" if is_excluded else "open", None


def add_standing(flow: "nx.DiGraph", model: Model, findings: Iterable[Finding], coverage: Coverage) -> None:
    """Gives each node a `status` and a `utilisation`, which are None for a load and for the ground."""
    for name, node in flow.nodes(data=True):
        status = "unloaded" if name in model.components else None
        node.update(status=status, utilisation=None)
    all_findings = list(findings)
    for name in coverage.loaded_components:
        state = coverage.state_of(name)
        if state != "checked":
            all_findings.append((name, state, None))
        elif name in flow and flow.degree(name):
            all_findings.append((name, "pass", None))
    for component, status, utilisation in all_findings:
        for name in _bearers(model, component):
            node = flow.nodes[name]
            node["status"] = min(node["status"], status, key=STATES.index)
            if utilisation is not None and (node["utilisation"] is None or utilisation > node["utilisation"]):
                node["utilisation"] = utilisation
