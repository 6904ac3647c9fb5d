"""A load's profile from a measured curve.

`layout`, `columns` and `numbers` read the table, `strokes` and `turns` put its rows in order, and `thinning`
keeps those that matter. `reading` joins these steps.
"""
