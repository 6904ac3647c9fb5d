"""Formulas as trees.

Takes a formula's text. Gives one tree, from which come its dimension, its value for floats or arrays,
and the order in which formulas depend on each other.
"""
