"""A linear elastic solve of austenitic steel with CalculiX."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from . import programs
from .grid import Array, Grid

YOUNGS_MODULUS = 195200.0
POISSONS_RATIO = 0.282

Direction = tuple[float, float, float]
X, Y, Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)

# The corners of the faces that CalculiX calls P1 to P6.
_FACES = ((0, 1, 2, 3), (4, 7, 6, 5), (0, 4, 5, 1), (1, 5, 6, 2), (2, 6, 7, 3), (3, 7, 4, 0))


@dataclass
class Loading:
    # A node, and a direction in which it cannot move.
    supports: list[tuple[int, Direction]] = field(default_factory=list)
    # A mask of nodes, and the pressure on the faces that they span. Tension is negative.
    pressures: list[tuple[Array, float]] = field(default_factory=list)
    # The linear strain that the material at each node would take if it were free.
    free_strain: Array | None = None


def solve(grid: Grid, loading: Loading, folder: Path) -> None:
    """Adds the stress `S` and the displacement `U` to the points of the grid."""
    (folder / "job.inp").write_text("\n".join(_deck(grid, loading)) + "\n", encoding="ascii")
    programs.run(folder, "ccx", "job")
    results = (folder / "job.frd").read_text(encoding="ascii").splitlines()
    grid.point_data["S"] = nodal_block(results, "STRESS", len(grid.points), components=6)
    grid.point_data["U"] = nodal_block(results, "DISP", len(grid.points), components=3)


def _deck(grid: Grid, loading: Loading) -> Iterator[str]:
    yield "*NODE, NSET=NALL"
    for node, point in enumerate(grid.points, 1):
        yield f"{node}, {', '.join(map(_real, point))}"
    yield "*ELEMENT, TYPE=C3D20R, ELSET=EALL"
    for element, nodes in enumerate(grid.cells + 1, 1):
        # A line holds at most 16 entries.
        yield f"{element}, {', '.join(map(str, nodes[:15]))},"
        yield ", ".join(map(str, nodes[15:]))
    yield from ("*MATERIAL, NAME=STEEL", "*ELASTIC", f"{YOUNGS_MODULUS}, {POISSONS_RATIO}")
    # With a unit expansion coefficient, the temperature is the free strain.
    yield from ("*EXPANSION", "1.", "*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL")
    yield from ("*INITIAL CONDITIONS, TYPE=TEMPERATURE", "NALL, 0.")
    yield from _supports(loading.supports)
    yield from ("*STEP", "*STATIC", "*DLOAD")
    for mask, pressure in loading.pressures:
        for element, face in np.argwhere(mask[grid.cells[:, _FACES]].all(axis=2)) + 1:
            yield f"{element}, P{face}, {_real(pressure)}"
    if loading.free_strain is not None:
        yield "*TEMPERATURE"
        for node, strain in enumerate(loading.free_strain, 1):
            yield f"{node}, {_real(strain)}"
    yield from ("*NODE FILE", "U", "*EL FILE", "S", "*END STEP")


def _supports(supports: Iterable[tuple[int, Direction]]) -> Iterator[str]:
    for node, direction in supports:
        terms = [(axis, weight) for axis, weight in enumerate(direction, 1) if weight]
        if len(terms) == 1:
            yield from ("*BOUNDARY", f"{node + 1}, {terms[0][0]}")
        else:
            yield from ("*EQUATION", str(len(terms)))
            yield ", ".join(f"{node + 1}, {axis}, {_real(weight)}" for axis, weight in terms)


def _real(value: float) -> str:
    # CalculiX reads only the first 20 characters of a number.
    return f"{value:.12e}"


def nodal_block(lines: list[str], name: str, nodes: int, components: int) -> Array:
    """Reads one block of an .frd file, whose columns have fixed widths and may touch."""
    values = np.full((nodes, components), np.nan)
    inside = False
    for line in lines:
        if line.startswith(" -4"):
            inside = line.split()[1] == name
        elif inside and line.startswith(" -1"):
            starts = range(13, 13 + 12 * components, 12)
            values[int(line[3:13]) - 1] = [float(line[start : start + 12]) for start in starts]
    if not np.isfinite(values).all():
        raise programs.ProgramError(f"ccx left nodes without {name}")
    return values
