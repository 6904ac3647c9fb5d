"""The machine as it was described, and its values.

`read` gives an immutable `Model`. A `Design` takes that, a load case and perhaps many variants, and gives
every value that needs no mechanics.
"""
