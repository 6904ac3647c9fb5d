"""The constraints of a planar linkage, and its poses for any driving angle.

A pose is a part's shift and rotation from where it is drawn. Arrays are [variant, position, ...].
"""

from typing import NamedTuple

import numpy as np

from ...model.design import Design
from ...model.model import GROUND, hub_of
from ...quantities.arrays import Array, Value, spread
from ..linalg.rank import independent
from ..linalg.sparse import Sparse
from ..numbering import Geometry

_STRIDES = 36
_HALVINGS = 9


class Track(NamedTuple):
    """Poses along the way from the drawn position, and the turn at which a variant got stuck, if it did."""

    turns: Array
    poses: Array
    rates: Array
    stuck: Array
    is_dead_point: Array


def _quarter(vectors: Array) -> Array:
    return np.stack([-vectors[..., 1], vectors[..., 0]], axis=-1)


def rotated(vectors: Array, angles: Array) -> Array:
    turned: Array = vectors * np.cos(angles)[..., None] + _quarter(vectors) * np.sin(angles)[..., None]
    return turned


def _solved(matrices: Array, sides: Array) -> Array:
    usable = abs(np.linalg.det(matrices)) > 0
    safe = np.where(usable[..., None, None], matrices, np.eye(matrices.shape[-1]))
    return np.where(usable[..., None], np.linalg.solve(safe, sides[..., None])[..., 0], np.nan)


class Linkage:
    """Lengths are in units of the machine's size, so that shifts and rotations weigh alike."""

    def __init__(self, design: Design, geometry: Geometry) -> None:
        model, numbering = design.model, geometry.numbering
        assert model.motion
        self.design, self.parts = design, {name: k for k, name in enumerate((*model.parts, GROUND))}
        self.size = float(np.nanmax([1.0, *(np.nanmax(abs(values)) for values in geometry.positions)]))
        shifts: list[tuple[int, int, Value, Value, Value]] = []
        turns: list[dict[int, Value]] = [{self.parts[model.motion.drive]: model.motion.sense}]
        for name, rotor in model.parts.items():
            if rotor.primitive == "rotor":
                shifts += [
                    (self.parts[name], self.parts[GROUND], 0.0, 0.0, angle) for angle in (0.0, np.pi / 2)
                ]
        for name, joint in model.joints.items():
            if joint.primitive == "transmission":
                turns.append(
                    {
                        self.parts[joint.between[0]]: -1 / design.components.input(name, "ratio"),
                        self.parts[joint.between[1]]: 1.0,
                    }
                )
                continue
            hub, angle = hub_of(joint), design.components.input_or_zero(name, "angle")
            for part in (each for each in joint.between if each != hub):
                x, y, _ = geometry.at(numbering.slots[part, joint.points[0]])
                pair = (self.parts[part], self.parts[hub])
                shifts += [
                    (*pair, x, y, angle + np.pi / 2 * (way == "y")) for way in joint.holds if way != "rz"
                ]
                turns += [{pair[0]: 1.0, pair[1]: -1.0}] if "rz" in joint.holds else []
        limits = [design.value(entry.tree) for entry in (model.motion.angle, *model.motion.limits)]
        values = [
            *(v for row in shifts for v in row[2:]),
            *(v for row in turns for v in row.values()),
            *limits,
            *(design.value(place.tree) for load in model.loads.values() for place, _ in load.profile),
        ]
        self.shape = np.broadcast_shapes((1,) * design.axes, *map(np.shape, values))[:-1]
        self.own, self.hub = (np.array([row[k] for row in shifts], dtype=np.intp) for k in (0, 1))
        x, y, angle = (np.stack([self.flat(row[k]) for row in shifts], axis=-1) for k in (2, 3, 4))
        self.at, self.along = (
            np.stack([x, y], axis=-1) / self.size,
            np.stack([np.cos(angle), np.sin(angle)], axis=-1),
        )
        self.gearing = np.zeros((len(x), 1, len(turns), len(self.parts)))
        for row, factors in enumerate(turns):
            for part_number, factor in factors.items():
                self.gearing[..., row, part_number] = self.flat(factor)
        self.rows, self.loose = self._independent_rows()

    def flat(self, value: Value) -> Array:
        """A value of the design as [variant, 1]."""
        return np.broadcast_to(spread(value, (), self.design.axes), (*self.shape, 1)).reshape(-1, 1)

    def _independent_rows(self) -> tuple[Array, list[str]]:
        """A frame may be held more often than it needs to be. The parts left free are named."""
        whole = self.equations(
            np.zeros((len(self.at), 1, 3 * len(self.parts) - 3)), np.zeros((len(self.at), 1))
        )[1][:, 0]
        usable = whole[np.isfinite(whole).all(axis=(1, 2))]
        matrix: Array = usable[len(usable) // 2] if len(usable) else np.zeros(whole.shape[1:])
        where = np.nonzero(matrix)
        # Transposed, so that the equation of the drive can be taken first.
        kept, rows = independent(
            Sparse(where[1], where[0], matrix[where], (matrix.shape[1], matrix.shape[0])),
            np.arange(len(matrix)) == 0,
        )
        free = abs(np.linalg.svd(matrix)[2][int(kept.sum()) :]).sum(axis=0).reshape(-1, 3).max(axis=1) > 1e-6
        return np.flatnonzero(rows), [name for name, moves in zip(self.parts, free, strict=False) if moves]

    def equations(self, poses: Array, turn: Array) -> tuple[Array, Array]:
        """By how much each constraint is missed, and its derivatives. The first is that of the drive."""
        full = np.concatenate([poses, np.zeros((*poses.shape[:2], 3))], axis=-1).reshape(
            *poses.shape[:2], -1, 3
        )
        own, hub = full[:, :, self.own], full[:, :, self.hub]
        arm, hub_arm, along = (
            rotated(self.at, own[..., 2]),
            rotated(self.at, hub[..., 2]),
            rotated(self.along, hub[..., 2]),
        )
        gap = own[..., :2] + arm - hub[..., :2] - hub_arm
        count, rows = self.gearing.shape[2], np.arange(len(self.own)) + self.gearing.shape[2]
        slopes = np.zeros((*poses.shape[:2], count + len(rows), len(self.parts), 3), dtype=poses.dtype)
        slopes[:, :, :count, :, 2] = self.gearing
        slopes[:, :, rows, self.own, :2], slopes[:, :, rows, self.hub, :2] = along, -along
        slopes[:, :, rows, self.own, 2] = (along * _quarter(arm)).sum(axis=-1)
        slopes[:, :, rows, self.hub, 2] = (_quarter(along) * gap - along * _quarter(hub_arm)).sum(axis=-1)
        misses = np.concatenate(
            [(self.gearing * full[:, :, None, :, 2]).sum(axis=-1), (along * gap).sum(axis=-1)], axis=-1
        )
        misses[..., 0] -= turn
        return misses, slopes[..., :-1, :].reshape(*misses.shape, -1)

    def settle(self, guess: Array, turn: Array) -> tuple[Array, Array, Array]:
        """Newton's method. Gives the poses, their rates per unit of turn, and a determinant.

        Its sign tells the branch.
        """
        poses = guess
        for _ in range(12):
            misses, slopes = self.equations(poses, turn)
            miss, slopes = abs(misses).max(axis=-1), slopes[:, :, self.rows]
            if not (miss > 1e-13).any():
                break
            poses = poses - _solved(slopes, misses[..., self.rows])
        rates = _solved(slopes, np.broadcast_to(np.eye(len(self.rows))[0], poses.shape))
        good = (miss < 1e-10)[..., None]
        return np.where(good, poses, np.nan), np.where(good, rates, np.nan), np.linalg.det(slopes)

    def second_rates(self, poses: Array, rates: Array) -> Array:
        """The constraints' second derivative comes from a step along the imaginary axis, which is exact."""
        slopes = self.equations(poses + 1e-20j * rates, np.zeros(poses.shape[:2]))[1][:, :, self.rows]
        return _solved(slopes.real, -(slopes.imag * 1e20 * rates[:, :, None]).sum(axis=-1))

    def follow(self, end: Array) -> Track:
        """From the drawn position to the turn `end`, in strides short enough to stay on one branch."""
        turn, stuck, dead = np.zeros_like(end), np.full_like(end, np.nan), np.zeros(end.shape, dtype=bool)
        poses, rates, branch = self.settle(np.zeros((len(end), 1, len(self.rows))), turn)
        way: list[tuple[Array, ...]] = [(turn, poses, rates)]
        for stride in range(1, _STRIDES + 1 if end.any() else 2):
            goal, step = end * stride / _STRIDES, end / _STRIDES
            while (going := (turn != goal) & np.isnan(stuck) & np.isfinite(goal)).any():
                ahead = np.where(
                    going, np.where(abs(goal - turn) <= abs(step) * 1.001, goal, turn + step), turn
                )
                guess = poses + rates * (ahead - turn)[..., None]
                found, found_rates, determinant = self.settle(guess, ahead)
                near = abs(found - guess).max(axis=-1) <= 0.25 * abs(guess - poses).max(axis=-1) + 1e-9
                # A stride that ends on a dead point could leave it along either branch.
                good = going & near & (determinant / branch > 1e-4) & (abs(found_rates).max(axis=-1) < 1e7)
                branch = np.where(good & (determinant / branch > 1), determinant, branch)
                poses, rates = (
                    np.where(good[..., None], found, poses),
                    np.where(good[..., None], found_rates, rates),
                )
                turn, step = np.where(good, ahead, turn), np.where(good, step, step / 2)
                lost = going & ~good & (abs(step) < abs(end) / _STRIDES / 2**_HALVINGS)
                # Where two branches cross, the linkage can go on, but its way is not decided.
                dead |= (
                    lost
                    & np.isfinite(
                        self.settle(guess + rates * 8 * step[..., None], ahead + 8 * step)[0][..., 0]
                    )
                    if lost.any()
                    else False
                )
                stuck = np.where(lost, turn, stuck)
            way.append(
                (goal, *(np.where(np.isnan(stuck)[..., None], each, np.nan) for each in (poses, rates)))
            )
        turns, all_poses, all_rates = (np.concatenate(each, axis=1) for each in zip(*way, strict=True))
        return Track(turns, all_poses, all_rates, stuck, dead)


def between_strides(tracks: tuple[Track, Track], turn: Array) -> Array:
    """A first guess at the poses for any turn, by cubic interpolation on the track forward or back."""
    guesses = []
    for track in tracks:
        stride = np.where(track.turns[:, 1:2] != 0, track.turns[:, 1:2], 1.0)
        index = np.clip(np.nan_to_num(turn / stride), 0, track.turns.shape[1] - 2).astype(np.intp)
        u, rows = (turn / stride - index)[..., None], np.arange(len(turn))[:, None]
        start, end = track.poses[rows, index], track.poses[rows, index + 1]
        first, last = (track.rates[rows, k] * stride[..., None] - (end - start) for k in (index, index + 1))
        guesses.append(start + u * (end - start) + u * (1 - u) * ((1 - u) * first - u * last))
    return np.where((turn >= 0)[..., None], guesses[0], guesses[1])
