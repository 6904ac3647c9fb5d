"""Unsound designs of each type are stopped for their own cause, which goes once they are relieved."""

import copy
from pathlib import Path

import pytest

from support import check, read_model

DESIGNS = read_model(Path(__file__).with_name("unsound.yaml"))
# Less load does not mend a contradiction, a weight, a preload or a missing rule.
LASTING = {"size", "bore", "count", "axis", "planes", "wall", "own_weight", "clamped_parts"}
LASTING |= {"strength", "closure", "flank", "side_force"}


def causes(result):
    failing = {("fails", each.id) for each in result.checks if each.status == "fail"}
    return failing | {("open", f"{item.component}.{item.mode}") for item in result.coverage.open}


def relieved(model):
    def scaled(value):
        return [scaled(each) for each in value] if isinstance(value, list) else f"({value}) / 50"

    model = copy.deepcopy(model)
    for load in model["loads"].values():
        load |= {key: scaled(load[key]) for key in ("force", "moment") if key in load}
    return model


@pytest.mark.parametrize("name", DESIGNS)
def test_its_cause_is_found(name):
    cause, (_, model) = DESIGNS[name].items()
    result = check(model)
    assert not result.passed and cause in causes(result)
    is_lasting = cause[1].partition(".")[2] in LASTING or name == "bolts beside their bar"
    assert is_lasting or cause not in causes(check(relieved(model)))
