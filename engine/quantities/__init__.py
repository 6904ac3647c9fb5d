"""Numbers, units and arrays.

Takes digits and unit symbols as text. Gives plain numbers in N, mm, s and rad with their `Dimension`, and
`Quantity` and `Display` to show them. `arrays` says in which order all arrays have their axes.
"""
