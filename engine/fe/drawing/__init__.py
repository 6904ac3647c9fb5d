"""From a DXF file to the outline of a part, with a ledger of what became of each entity.

`records` splits the file, and `contents` lists its entities without expanding an array. `curves` gives
their edges, `overlaps` and `joining` make loops of them, and `sheet` holds all that the file says by itself.
`selection` finds the part among the loops, by `fit`. `accounting` makes a `Reading` of that.

`reader` is the way in. It loads the extra `fe` only once the contents are within the limits.
"""
