"""Follows a linkage from where it is drawn, so that it stays on the branch that it is assembled in."""

from typing import NamedTuple

import numpy as np

from ...quantities.arrays import Array
from .linkage import Linkage

# Every 10° of a full turn, which is close enough for a cubic to guess what lies between.
_STRIDES = 36
# A variant is stuck once a stride has been halved more often: within 0.02° for a full turn.
_HALVINGS = 9
# A goal this many steps away is reached in one, lest round-off leave a sliver of a step.
_LAST_STEP = 1.001
# Poses that miss the guess by more than this share of the step may be on another branch.
_LARGEST_CORRECTION = 0.25
# What they may miss it by in a step that moves nothing.
_ROUND_OFF = 1e-9
# A dead point shows in a determinant below this share of the largest so far, or in rates above this.
_LEAST_DETERMINANT = 1e-4
_LARGEST_RATE = 1e7
# So many of the shortest steps lead safely past the place where a variant got stuck.
_STEPS_BEYOND = 8


class Track(NamedTuple):
    """Poses along the way from the drawn position, and the turn at which a variant got stuck, if it did."""

    # [variant, stride]
    turns: Array
    # [variant, stride, coordinate]
    poses: Array
    rates: Array
    # [variant, 1]
    stuck: Array
    is_dead_point: Array


class _Walk:
    """Each variant's progress toward the turn `end`. Its arrays have one position."""

    def __init__(self, linkage: Linkage, end: Array) -> None:
        self.linkage = linkage
        self.stride = end / _STRIDES
        self.turn = np.zeros_like(end)
        self.stuck = np.full_like(end, np.nan)
        self.is_dead_point = np.zeros(end.shape, dtype=bool)
        drawn = linkage.settle(np.zeros((len(end), 1, len(linkage.rows))), self.turn)
        self.poses = drawn.poses
        self.rates = drawn.rates
        # The largest determinant so far, with the sign of the drawn branch.
        self.branch = drawn.determinant

    def go_to(self, goal: Array) -> None:
        """In one stride, or in shorter steps for the variants that need them."""
        step = self.stride
        while True:
            going = (self.turn != goal) & np.isnan(self.stuck) & np.isfinite(goal)
            if not going.any():
                return
            arrives = abs(goal - self.turn) <= abs(step) * _LAST_STEP
            ahead = np.where(arrives, goal, self.turn + step)
            ahead = np.where(going, ahead, self.turn)
            guess = self.poses + self.rates * (ahead - self.turn)[..., None]
            advanced = self._advance(going, ahead, guess)
            step = np.where(advanced, step, step / 2)
            lost = going & ~advanced & (abs(step) < abs(self.stride) / 2**_HALVINGS)
            if lost.any():
                self.is_dead_point |= lost & self._goes_on_beyond(ahead, guess, step)
                self.stuck = np.where(lost, self.turn, self.stuck)

    def _advance(self, going: Array, ahead: Array, guess: Array) -> Array:
        """Moves the variants that reach the turn `ahead` on their own branch, and tells which these are."""
        found = self.linkage.settle(guess, ahead)
        correction = abs(found.poses - guess).max(axis=-1)
        distance = abs(guess - self.poses).max(axis=-1)
        is_near = correction <= _LARGEST_CORRECTION * distance + _ROUND_OFF
        # A stride that ends on a dead point could leave it along either branch.
        growth = found.determinant / self.branch
        is_regular = (growth > _LEAST_DETERMINANT) & (abs(found.rates).max(axis=-1) < _LARGEST_RATE)
        good = going & is_near & is_regular
        self.branch = np.where(good & (growth > 1), found.determinant, self.branch)
        self.poses = np.where(good[..., None], found.poses, self.poses)
        self.rates = np.where(good[..., None], found.rates, self.rates)
        self.turn = np.where(good, ahead, self.turn)
        return good

    def _goes_on_beyond(self, ahead: Array, guess: Array, step: Array) -> Array:
        """Where two branches cross, the linkage can go on, but its way is not decided."""
        further_guess = guess + self.rates * _STEPS_BEYOND * step[..., None]
        beyond = self.linkage.settle(further_guess, ahead + _STEPS_BEYOND * step)
        return np.isfinite(beyond.poses[..., 0])


def follow(linkage: Linkage, end: Array) -> Track:
    """From the drawn position to the turn `end`, in strides short enough to stay on one branch."""
    walk = _Walk(linkage, end)
    turns = [walk.turn]
    poses = [walk.poses]
    rates = [walk.rates]
    # Even a track that goes nowhere needs a stride to interpolate in.
    strides = _STRIDES if end.any() else 1
    for stride in range(1, strides + 1):
        goal = end * stride / _STRIDES
        walk.go_to(goal)
        arrived = np.isnan(walk.stuck)[..., None]
        turns.append(goal)
        poses.append(np.where(arrived, walk.poses, np.nan))
        rates.append(np.where(arrived, walk.rates, np.nan))
    return Track(
        turns=np.concatenate(turns, axis=1),
        poses=np.concatenate(poses, axis=1),
        rates=np.concatenate(rates, axis=1),
        stuck=walk.stuck,
        is_dead_point=walk.is_dead_point,
    )


def between_strides(tracks: tuple[Track, Track], turn: Array) -> Array:
    """A first guess at the poses for any turn, from the track forward or the track back."""
    forward, back = tracks
    return np.where((turn >= 0)[..., None], _interpolated(forward, turn), _interpolated(back, turn))


def _interpolated(track: Track, turn: Array) -> Array:
    """By the cubic that has the poses and the rates at both ends of a stride."""
    first_turn = track.turns[:, 1:2]
    stride = np.where(first_turn != 0, first_turn, 1.0)
    in_strides = turn / stride
    last_index = track.turns.shape[1] - 2
    index = np.clip(np.nan_to_num(in_strides), 0, last_index).astype(np.intp)
    variants = np.arange(len(turn))[:, None]
    start = track.poses[variants, index]
    chord = track.poses[variants, index + 1] - start
    # By how much the tangents at the two ends differ from the chord.
    leaving = track.rates[variants, index] * stride[..., None] - chord
    arriving = track.rates[variants, index + 1] * stride[..., None] - chord
    u = (in_strides - index)[..., None]
    return start + u * chord + u * (1 - u) * ((1 - u) * leaving - u * arriving)
