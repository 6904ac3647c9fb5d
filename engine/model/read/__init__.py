"""From documents to a model.

Takes a model file, the files that it names, and overrides. `loading` gives a `Model`, or raises one
`InputError` with every fault.
"""
