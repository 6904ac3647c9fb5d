"""The mechanical behaviours that a type can have, one in each module.

An element takes the inputs of its contract for one family. It gives the solver its unknowns, and formulas
its results. `registry` lists them.
"""
