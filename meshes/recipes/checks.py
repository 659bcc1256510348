"""Comparisons of a result with what theory expects of it."""

from dataclasses import dataclass
from itertools import product

import numpy as np
from vtkmodules.vtkCommonDataModel import vtkQuadraticHexahedron

from .grid import NODES_PER_CELL, Array, Grid

# Places and weights on the interval from 0 to 1.
_GAUSS_RULE = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


@dataclass(frozen=True)
class Check:
    name: str
    found: float
    expected: float
    relative_tolerance: float

    @property
    def passed(self) -> bool:
        return abs(self.found - self.expected) <= self.relative_tolerance * abs(self.expected)

    def __str__(self) -> str:
        return (
            f"{'ok' if self.passed else 'FAILED'}: {self.name} is {self.found:.6g},"
            f" expected {self.expected:.6g} within {100 * self.relative_tolerance:g}%"
        )


def volume_checks(grid: Grid, volume: float) -> list[Check]:
    """Integrates with VTK's own shape functions, so that a wrong node order shows."""
    shares = []
    for rule in product(_GAUSS_RULE, repeat=3):
        place, weight = zip(*rule)
        derivatives = [0.0] * (3 * NODES_PER_CELL)
        vtkQuadraticHexahedron.InterpolationDerivs(place, derivatives)
        jacobians = np.reshape(derivatives, (3, NODES_PER_CELL)) @ grid.points[grid.cells]
        shares.append(np.linalg.det(jacobians) * np.prod(weight))
    return [
        Check("the number of inverted cells", int((np.min(shares, axis=0) <= 0).sum()), 0, 0),
        Check("the volume", float(np.sum(shares)), volume, 1e-4),
    ]


def line_integral(position: Array, values: Array) -> float:
    """Integrates values at the nodes of a line, given in any order."""
    order = np.argsort(position)
    return float(np.trapz(values[order], position[order]))
