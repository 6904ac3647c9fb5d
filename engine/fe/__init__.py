"""Plane-stress finite elements for one flat part.

Takes a solved machine and the name of a part. Gives the stresses at its gauges, and its peak.
"""
