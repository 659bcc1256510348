"""A thin plate in the xy plane, with a hole at the origin and tension along x."""

import math
from pathlib import Path

from .calculix import Loading, X, Y, Z, solve
from .checks import Check, volume_checks
from .grid import Grid, near
from .sketch import Point, Sketch

LENGTH = 240.0
WIDTH = 100.0
THICKNESS = 1.0
HOLE_RADIUS = 10.0
TENSION = 100.0


def build(folder: Path) -> Grid:
    grid = _outline().extrude(THICKNESS, 1, folder)
    solve(grid, _loading(grid), folder)
    return grid


def check(grid: Grid) -> list[Check]:
    # Heywood's correction for a finite width; it tends to Kirsch's factor 3 for a small hole.
    ligament = 1 - 2 * HOLE_RADIUS / WIDTH
    peak = TENSION * (2 + ligament**3) / ligament
    at_hole = grid.stress("XX")[grid.node_at(0, HOLE_RADIUS, 0)]
    at_end = grid.stress("XX")[grid.node_at(LENGTH / 2, 0, 0)]
    return volume_checks(grid, (LENGTH * WIDTH - math.pi * HOLE_RADIUS**2) * THICKNESS) + [
        Check("the stress at the side of the hole", at_hole, peak, 0.01),
        Check("the peak principal stress", grid.max_principal_stress().max(), peak, 0.01),
        Check("the stress at the end", at_end, TENSION, 0.01),
    ]


def _outline() -> Sketch:
    def cut(x: float) -> list[Point]:
        return [(x, -WIDTH / 2), (x, WIDTH / 2)]

    across = 16
    sketch = Sketch()
    sketch.square_with_hole(0, WIDTH, [(HOLE_RADIUS, 18)], across, growth=1.18)
    for side in (-1, 1):
        sketch.strip(cut(side * WIDTH / 2), cut(side * LENGTH / 2), 7, across)
    return sketch


def _loading(grid: Grid) -> Loading:
    # The two ends balance each other, so these six supports carry no force.
    left, right = (grid.node_at(side * LENGTH / 2, 0, 0) for side in (-1, 1))
    top = grid.node_at(0, WIDTH / 2, 0)
    return Loading(
        supports=[(top, X), (left, Y), (right, Y), (left, Z), (right, Z), (top, Z)],
        pressures=[(near(abs(grid.points[:, 0]), LENGTH / 2), -TENSION)],
    )
