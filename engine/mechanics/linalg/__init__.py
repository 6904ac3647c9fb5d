"""Vectors and sparse linear systems, for many variants at once.

Takes matrices and loads as numbers. Gives forces, displacements and free motions. It knows no component.
"""
