"""The highest von Mises stress between a section's outer fibre and the place where its shear peaks.

All stresses count by their size, which is their worst combination.
"""

import math

import numpy as np

from ..quantities.arrays import Value

# Newton's method approaches each root from one side. This many steps leave round-off.
_STEPS = 7
# In MPa². It keeps a section without stress from dividing by zero.
_TINY = 1e-30


def round_peak(normal: Value, bending: Value, torsion: Value, in_step: Value, across: Value) -> Value:
    """Around a circle, of σ = normal + bending cos θ and τ = torsion + in_step cos θ + across sin θ.

    σ² + 3 τ² is a quadratic form of the unit vector x = (cos θ, sin θ). On the principal axes of that
    form its maximum lies at x = (g_1 / shift, g_2 / (shift + gap)), with the shift that makes x a unit
    vector. Any other shift gives more than the maximum, so what is left of the iteration is on the safe side.
    """
    a, b = np.abs(normal), np.abs(bending)
    t, p, q = (math.sqrt(3) * np.abs(tau) for tau in (torsion, in_step, across))
    difference = b * b + p * p - q * q
    gap = np.hypot(difference, 2 * p * q)
    largest_root = (b * b + p * p + q * q + gap) / 2
    turn = np.arctan2(2 * p * q, difference) / 2
    g_cos, g_sin = a * b + t * p, t * q
    g_1 = g_cos * np.cos(turn) + g_sin * np.sin(turn)
    g_2 = g_sin * np.cos(turn) - g_cos * np.sin(turn)

    shift = np.maximum(g_1, np.hypot(g_1, g_2) - gap) + _TINY
    for _ in range(_STEPS):
        first, second = (g_1 / shift) ** 2, (g_2 / (shift + gap)) ** 2
        squared = first + second
        slope = first / shift + second / (shift + gap) + _TINY
        shift = shift + np.maximum(np.sqrt(squared) - 1, 0.0) * squared / slope
    return np.sqrt(a * a + t * t + largest_root + shift - _TINY + g_1**2 / shift + g_2**2 / (shift + gap))


def flat_peak(normal: Value, bending: Value, torsion: Value, shear: Value) -> Value:
    """Along a rectangle's side, of σ = normal + bending s and τ = torsion + shear (1 − s²), s from 0 to 1.

    The slope of σ² + 3 τ² is a cubic in s. The peak lies at its first root, or else at the edge.
    """
    a, b, t, v = np.abs(normal), np.abs(bending), np.abs(torsion), np.abs(shear)
    linear = b * b - 6 * v * (t + v)
    cubic = 6 * v * v
    s: Value = 0.0
    for _ in range(_STEPS):
        slope = a * b + linear * s + cubic * s**3
        fall = np.maximum(-linear - 3 * cubic * s * s, _TINY)
        s = np.clip(s + slope / fall, 0.0, 1.0)
    inside = (a + b * s) ** 2 + 3 * (t + v * (1 - s * s)) ** 2
    return np.sqrt(np.maximum(inside, (a + b) ** 2 + 3 * t * t))
