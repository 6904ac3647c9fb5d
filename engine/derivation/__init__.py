"""The hand calculation that is printed.

Takes a solved load case. Gives its inputs, its free bodies in the order of the load path, each check
worked step by step, and the numbers for diagrams. It makes no text and no picture.
"""
