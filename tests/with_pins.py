"""A small model whose pin makes a hole in its part."""


def linked(eye=None, **changes):
    """A link that hangs from a pin, in format 2. `eye` is the diameter of a boss there."""
    section = {"shape": "rectangle", "b": "t", "h": "h"}
    pin = {"d": "12 mm", "material": "42CrMo4", "t_fork": "8 mm", "seat_material": "S355JR"}
    model = {
        "format": "2",
        "parameters": {"t": "10 mm", "h": "40 mm", "F": "10 kN"},
        "points": {"A": ["0 mm", "0 mm"], "B": ["200 mm", "0 mm"]},
        "parts": {"link": {"type": "beam", "path": ["A", "B"], "material": "S235JR", "section": section}},
        "joints": {
            "pin": {"type": "clevis_pin", "at": "A", "between": ["link", "ground"]} | pin,
            "rest": {"type": "joint", "at": "B", "between": ["link", "ground"], "holds": ["y"]},
        },
        "loads": {"pull": {"part": "link", "at": "B", "force": ["F", "0 N"]}},
    }
    if eye:
        model["details"] = {"eye": {"type": "boss", "on": "link", "at": "A", "D": eye, "t": "10 mm"}}
    return model | changes
