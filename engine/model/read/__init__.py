"""From documents to a model.

Takes a model file, the files that it names, and overrides. `loading` gives a `Model`, or raises one
`InputError` with every fault. `building` has the order in which the blocks of a file are read; each
block has a module of its own.

What has a fault is left out, and what refers to it raises no second error: an `InputError` without
problems gives up on an entry whose cause is already noted.
"""
