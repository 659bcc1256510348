"""A C-ring in the style of ASTM G38: axis along z, bolt along x, apex at +y and gap at -y."""

import math
from pathlib import Path

import numpy as np

from .calculix import Loading, X, Y, Z, solve
from .checks import Check, line_integral, volume_checks
from .grid import Array, Grid, near
from .sketch import Point, Sketch

OUTER_RADIUS = 16.0
WALL = 2.5
WIDTH = 19.0
GAP = math.radians(60)
HOLE_RADIUS = 3.25
WASHER_RADIUS = 6.0
BOLT_FORCE = 390.0

INNER_RADIUS = OUTER_RADIUS - WALL
MEAN_RADIUS = OUTER_RADIUS - WALL / 2
# Arc lengths from the apex, at the mean radius.
_TO_HOLE = MEAN_RADIUS * math.pi / 2
_TO_TIP = MEAN_RADIUS * (math.pi - GAP / 2)


def build(folder: Path) -> Grid:
    grid = _unrolled().extrude(WALL, 3, folder)
    grid.points = _rolled_up(grid.points)
    solve(grid, _loading(grid), folder)
    return grid


def check(grid: Grid) -> list[Check]:
    x, y, z = grid.points.T
    apex = near(x, 0) & near(y, OUTER_RADIUS)
    # Beam theory knows nothing of the variation across the width, so it gives the mean.
    mean_hoop = line_integral(z[apex], grid.stress("XX")[apex]) / WIDTH
    apex_peak = grid.stress("XX")[apex].max()
    return volume_checks(grid, _volume()) + [
        Check("the mean hoop stress at the apex", mean_hoop, _curved_beam_stress(), 0.01),
        Check("the peak hoop stress at the apex", apex_peak, 300, 0.02),
        Check("the peak principal stress", grid.max_principal_stress().max(), apex_peak, 0.001),
    ]


def _unrolled() -> Sketch:
    def cut(arc: float) -> list[Point]:
        return [(arc, -WIDTH / 2), (arc, WIDTH / 2)]

    across = 16
    sketch = Sketch()
    for side in (-1, 1):
        sketch.strip(cut(0), cut(side * (_TO_HOLE - WIDTH / 2)), 14, across)
        rings = [(HOLE_RADIUS, 3), (WASHER_RADIUS, 4)]
        sketch.square_with_hole(side * _TO_HOLE, WIDTH, rings, across, growth=1)
        sketch.strip(cut(side * (_TO_HOLE + WIDTH / 2)), cut(side * _TO_TIP), 3, across)
    return sketch


def _rolled_up(flat: Array) -> Array:
    arc, z, height = flat.T
    radius = INNER_RADIUS + height
    past_hole = np.abs(arc) - _TO_HOLE
    # Under a washer the mesh lines follow the bolt, so that the hole is a drilled cylinder.
    # Further out they turn radial.
    drilled = np.arcsin(np.clip(past_hole / radius, -1, 1))
    turn = np.clip((np.abs(past_hole) - WASHER_RADIUS) / (_TO_HOLE / 2 - WASHER_RADIUS), 0, 1)
    radial_share = np.sin(turn * math.pi / 2) ** 2
    angle = math.pi / 2 + radial_share * past_hole / MEAN_RADIUS + (1 - radial_share) * drilled
    return np.column_stack([np.sign(arc) * radius * np.sin(angle), radius * np.cos(angle), -z])


def _loading(grid: Grid) -> Loading:
    x, y, z = grid.points.T
    from_bolt = np.hypot(y, z)
    under_washer = (from_bolt < WASHER_RADIUS) | near(from_bolt, WASHER_RADIUS)
    pressure = BOLT_FORCE / (math.pi * (WASHER_RADIUS**2 - HOLE_RADIUS**2))
    # The washers balance each other, so these six supports carry no force.
    front, back = (grid.node_at(0, OUTER_RADIUS, side * WIDTH / 2) for side in (1, -1))
    inside = grid.node_at(0, INNER_RADIUS, 0)
    return Loading(
        supports=[(front, X), (back, X), (inside, X), (front, Y), (back, Y), (inside, Z)],
        pressures=[(under_washer & near(np.hypot(x, y), OUTER_RADIUS), pressure)],
    )


def _curved_beam_stress() -> float:
    """Winkler's bending stress at the outer fibre, less the direct compression."""
    neutral_radius = WALL / math.log(OUTER_RADIUS / INNER_RADIUS)
    eccentricity = MEAN_RADIUS - neutral_radius
    bending = MEAN_RADIUS * (OUTER_RADIUS - neutral_radius) / (eccentricity * OUTER_RADIUS)
    return BOLT_FORCE / (WIDTH * WALL) * (bending - 1)


def _volume() -> float:
    y = np.linspace(-HOLE_RADIUS, HOLE_RADIUS, 2001)
    depth = np.sqrt(OUTER_RADIUS**2 - y**2) - np.sqrt(INNER_RADIUS**2 - y**2)
    hole = line_integral(y, 2 * np.sqrt(HOLE_RADIUS**2 - y**2) * depth)
    return 2 * (_TO_TIP * WALL * WIDTH - hole)
