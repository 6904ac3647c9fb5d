"""From a DXF file to the outline of a part, with a ledger of what became of each entity.

`records` splits the file, and `contents` lists its entities without expanding an array. `curves` gives
their edges, `overlaps` and `joining` make loops of them, and `sheet` holds all that the file says by itself.
`selection` finds the part among the loops, by `fit`. What comes out is a `Reading`.

Only `ledger` and `reading` can be imported without the extra `fe`.
"""
