"""`load` and `check` leave the calling program as it is."""

import gc
import os

import presscheck
from support import LEVER


def test_the_collector_and_the_environment_are_left_alone(monkeypatch):
    calls, environment = [], dict(os.environ)
    for name in ("disable", "enable", "freeze", "collect", "set_threshold"):
        monkeypatch.setattr(gc, name, lambda *_, name=name: calls.append(name))
    presscheck.check(presscheck.load(LEVER), {"pin_d": "14 mm"})
    assert calls == [] and dict(os.environ) == environment
