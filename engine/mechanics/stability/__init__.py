"""Whether compressed parts stay upright, and what their deflection adds to the forces.

`turns` gives the ways in which normal forces do work, and `modes` the eigenvalues among them. `analysis` runs
that for a load case and `aside` out of a planar model's plane. `results` puts the findings down to the parts.
"""
