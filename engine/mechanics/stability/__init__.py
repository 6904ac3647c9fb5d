"""Whether compressed parts stay upright.

Takes the solved elements. Gives the sway of the whole structure, and how each strut is held.
"""
