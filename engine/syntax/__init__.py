"""Files as text with lines.

Takes the bytes of YAML, CSV and xlsx. Gives mappings, lists and `Text` that know their place, holds them
against pydantic schemas, and reads a value into an `Entry`. It knows nothing of machines.
"""
