"""Drawings and charts.

Takes the plain numbers of a solved design or a study. Gives SVG.
"""
