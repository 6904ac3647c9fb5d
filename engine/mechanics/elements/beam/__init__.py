"""Beams: polylines with a cross-section.

Takes a path, a section and line loads. Gives the forces and the deformation anywhere along it, and the
extremes of any formula of them.
"""
