"""A quarter of a branch nozzle under pressure and heat: run pipe along z, branch along +y.

The planes of symmetry are x = 0 and z = 0. Temperatures are in degrees Celsius, and heat flows in
mW, which goes with mm and MPa.
"""

import math
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from . import programs, tetrahedra
from .calculix import POISSONS_RATIO, YOUNGS_MODULUS, nodal_block
from .checks import Check, line_integral
from .grid import Array, Grid, near
from .tetrahedra import Faces
from .weld_loads import EXPANSION_PER_KELVIN

RUN_INNER_RADIUS = 60.0
RUN_OUTER_RADIUS = 74.0
RUN_LENGTH = 180.0
BRANCH_INNER_RADIUS = 24.0
BRANCH_TOP = 170.0
CORNER_RADIUS = 6.0
OUTER_FILLET_RADIUS = 10.0

PRESSURE = 15.5
RUN_WATER = 325.0
BRANCH_WATER = 290.0
# The heights between which the water in the branch cools from the one to the other.
MIXING_ZONE = (66.0, 130.0)
AIR = 50.0
WATER_FILM = 10.0
AIR_FILM = 0.01
CONDUCTIVITY = 19.0
STRESS_FREE_TEMPERATURE = 20.0

# The size of the cells at the crotch, their growth with the distance from it, and their limit.
SMALLEST_CELL = 1.2
CELL_GROWTH = 0.27
LARGEST_CELL = 14.0

# Each design with the outer radius of its branch, and a factor on the size of its cells.
DESIGNS = {"nozzle": (36.0, 1.0), "nozzle-thick": (44.0, 0.85)}

# The middle of the rounded corner in the plane x = 0, as y and z.
_CROTCH = tuple(
    radius + CORNER_RADIUS * (1 - 0.5**0.5) for radius in (RUN_INNER_RADIUS, BRANCH_INNER_RADIUS)
)
# The stretch of the run pipe that feels neither the branch nor the cut end.
_PLAIN_PIPE = (100.0, 140.0)


def files(design: str) -> tuple[str, str]:
    return f"{design}.inp", f"{design}.frd"


def build(design: str, folder: Path, cell_scale: float = 1) -> Grid:
    """Leaves the `files` in the folder, and returns the stress `S` and the temperature `T`."""
    branch_radius, own_scale = DESIGNS[design]
    grid = tetrahedra.mesh(_script(own_scale * cell_scale, branch_radius), folder)
    # Adding zero drops the sign of a negative zero.
    grid.points = grid.points.round(4) + 0.0
    deck, result = (folder / name for name in files(design))
    deck.write_text("\n".join(_deck(grid, branch_radius)) + "\n", encoding="ascii")
    programs.run(folder, "ccx", design)
    lines = result.read_text(encoding="ascii").splitlines()
    grid.point_data["S"] = nodal_block(lines, "STRESS", len(grid.points), components=6)
    grid.point_data["T"] = nodal_block(lines, "NDTEMP", len(grid.points), components=1)[:, 0]
    return grid


def check(grid: Grid) -> list[Check]:
    x, y, z = grid.points.T
    faces = tetrahedra.outer_faces(grid)
    wetted = _wetted(grid, faces)
    plain = (z > _PLAIN_PIPE[0]) & (z < _PLAIN_PIPE[1])
    bore, outside = wetted.within(plain), _in_air(grid, faces).within(plain)

    def mean(over: Faces, values: Array) -> float:
        return over.integral(grid.points, values) / over.area(grid.points)

    angle = np.arctan2(y, x)
    hoop = (
        grid.stress("XX") * np.sin(angle) ** 2
        + grid.stress("YY") * np.cos(angle) ** 2
        - grid.stress("XY") * np.sin(2 * angle)
    )
    temperature, principal = grid.point_data["T"], grid.max_principal_stress()
    drop = mean(bore, temperature) - mean(outside, temperature)
    span = np.ptp(temperature[wetted.nodes])
    lame = _end_stress(RUN_INNER_RADIUS, RUN_OUTER_RADIUS) * 2 + PRESSURE
    corner = np.hypot(y - _CROTCH[0], np.hypot(x, z - _CROTCH[1])) < CORNER_RADIUS
    corner_peak = principal[wetted.within(corner).nodes].max()
    along, across = (
        faces.within(near(position, 0)).integral(grid.points, grid.stress(component))
        for position, component in ((x, "XX"), (z, "ZZ"))
    )
    return [
        Check("the wetted area", wetted.area(grid.points), _wetted_area(), 0.001),
        Check("the temperature drop through the wall", drop, _wall_drop(), 0.01),
        Check("the span of the wetted temperature", span, RUN_WATER - BRANCH_WATER, 0.02),
        Check("the hoop stress in the bore", mean(bore, hoop), lame + _thermal_stress(), 0.02),
        Check("the force through the plane x = 0", along, PRESSURE * _water_along(), 0.01),
        Check("the force through the plane z = 0", across, PRESSURE * _water_across(), 0.01),
        Check("the peak principal stress", principal.max(), corner_peak, 0),
    ]


def summary(grid: Grid) -> str:
    principal = grid.max_principal_stress()
    node = principal.argmax()
    place = ", ".join(f"{value:.2f}" for value in grid.points[node])
    return (
        f"{len(grid.points)} nodes; the peak is {principal[node]:.1f} MPa at ({place}),"
        f" at {grid.point_data['T'][node]:.1f} C"
    )


def _script(cell_scale: float, branch_radius: float) -> str:
    distance = f"Sqrt(x^2 + (y - {_CROTCH[0]})^2 + (z - {_CROTCH[1]})^2)"
    # The second term keeps the cells small all along the corner, and not only at the crotch.
    to_corner = (
        f"Sqrt((Sqrt(x^2 + y^2) - {_CROTCH[0]})^2 + (Sqrt(x^2 + z^2) - {_CROTCH[1]})^2"
        " + Min(y, 0)^2)"
    )
    size = (
        f"Min({LARGEST_CELL}, Min({SMALLEST_CELL} + {CELL_GROWTH} * {distance},"
        f" {0.75 * CORNER_RADIUS} + {2 * CELL_GROWTH} * {to_corner}))"
    )
    reach = 2 * RUN_OUTER_RADIUS
    lines = [
        'SetFactory("OpenCASCADE");',
        *_tee("steel", RUN_OUTER_RADIUS, branch_radius, OUTER_FILLET_RADIUS),
        *_tee("water", RUN_INNER_RADIUS, BRANCH_INNER_RADIUS, CORNER_RADIUS),
        f"box = newv; Box(box) = {{0, {-reach}, 0, {reach}, {reach + BRANCH_TOP}, {RUN_LENGTH}}};",
        "quarter() = BooleanIntersection{Volume{steel()}; Delete;}{Volume{box}; Delete;};",
        "BooleanDifference{Volume{quarter()}; Delete;}{Volume{water()}; Delete;}",
        f'Field[1] = MathEval; Field[1].F = "{cell_scale} * {size}";',
        "Background Field = 1;",
        "Mesh.MeshSizeExtendFromBoundary = 0;",
    ]
    return "\n".join(lines) + "\n"


def _tee(name: str, run_radius: float, branch_radius: float, fillet: float) -> list[str]:
    """Two solid cylinders with a rounded joint, which reach beyond the quarter on every side."""
    end, side = RUN_LENGTH + 1, branch_radius + 1
    return [
        f"run = newv; Cylinder(run) = {{0, 0, {-end}, 0, 0, {2 * end}, {run_radius}}};",
        f"branch = newv; Cylinder(branch) = {{0, 0, 0, 0, {BRANCH_TOP + 1}, 0, {branch_radius}}};",
        # The seams of the cylinders would otherwise lie in the quarter, and force edges on it.
        "Rotate {{0, 0, 1}, {0, 0, 0}, Pi} {Volume{run};}",
        "Rotate {{0, 1, 0}, {0, 0, 0}, -3 * Pi / 4} {Volume{branch};}",
        "tee() = BooleanUnion{Volume{run}; Delete;}{Volume{branch}; Delete;};",
        f"joint() = Curve In BoundingBox{{{-side}, 0, {-side}, {side}, {run_radius + 1}, {side}}};",
        f"{name}() = Fillet{{tee()}}{{joint()}}{{{fillet}}};",
    ]


def _deck(grid: Grid, branch_radius: float) -> Iterator[str]:
    x, y, z = grid.points.T
    faces = tetrahedra.outer_faces(grid)
    wetted = _wetted(grid, faces)
    yield "** A quarter of a branch nozzle in mm, MPa, mW and degrees C. Values are illustrative."
    yield "*NODE, NSET=NALL"
    for node, point in enumerate(grid.points, 1):
        yield f"{node},{','.join(f'{value:.7g}' for value in point)}"
    yield "*ELEMENT, TYPE=C3D10, ELSET=EALL"
    for element, nodes in enumerate(grid.cells + 1, 1):
        yield f"{element},{','.join(map(str, nodes))}"
    for name, position in (("SYMX", x), ("SYMZ", z)):
        yield f"*NSET, NSET={name}"
        yield from map(str, np.flatnonzero(near(position, 0)) + 1)
    yield "*SURFACE, NAME=WETTED, TYPE=ELEMENT"
    yield from (f"{element},S{face}" for element, face in wetted.labels)
    yield from ("*MATERIAL, NAME=STEEL", "*ELASTIC", f"{YOUNGS_MODULUS}, {POISSONS_RATIO}")
    yield from (f"*EXPANSION, ZERO={STRESS_FREE_TEMPERATURE}", f"{EXPANSION_PER_KELVIN}")
    yield from ("*CONDUCTIVITY", f"{CONDUCTIVITY}", "*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL")
    yield from ("*INITIAL CONDITIONS, TYPE=TEMPERATURE", f"NALL, {STRESS_FREE_TEMPERATURE}")
    # The pull on the branch balances the pressure along y, so the last support carries no force.
    anchor = grid.node_at(0, -RUN_OUTER_RADIUS, 0) + 1
    yield from ("*BOUNDARY", "SYMX, 1", "SYMZ, 3", f"{anchor}, 2")
    yield from ("*STEP", "*UNCOUPLED TEMPERATURE-DISPLACEMENT, STEADY STATE", "1., 1.", "*DLOAD")
    for loaded, pressure in (
        (wetted, PRESSURE),
        (faces.within(near(z, RUN_LENGTH)), -_end_stress(RUN_INNER_RADIUS, RUN_OUTER_RADIUS)),
        (faces.within(near(y, BRANCH_TOP)), -_end_stress(BRANCH_INNER_RADIUS, branch_radius)),
    ):
        yield from (f"{element},P{face},{pressure:.6g}" for element, face in loaded.labels)
    yield "*FILM"
    water = np.interp(y[wetted.nodes].mean(axis=1), MIXING_ZONE, (RUN_WATER, BRANCH_WATER))
    for (element, face), temperature in zip(wetted.labels, water):
        yield f"{element},F{face},{temperature:.5g},{WATER_FILM:g}"
    for element, face in _in_air(grid, faces).labels:
        yield f"{element},F{face},{AIR:g},{AIR_FILM:g}"
    # NOE leaves out the error estimate that otherwise comes with the stress.
    yield from ("*NODE FILE", "NT", "*EL FILE", "S, NOE", "*END STEP")


def _wetted(grid: Grid, faces: Faces) -> Faces:
    return _uncut(grid, faces).within(_inside_mid_wall(grid))


def _in_air(grid: Grid, faces: Faces) -> Faces:
    return _uncut(grid, faces).within(~_inside_mid_wall(grid))


def _uncut(grid: Grid, faces: Faces) -> Faces:
    """Without the planes of symmetry and the two cut ends."""
    x, y, z = grid.points.T
    for cut in (near(x, 0), near(z, 0), near(z, RUN_LENGTH), near(y, BRANCH_TOP)):
        faces = faces.where(~cut[faces.nodes].all(axis=1))
    return faces


def _inside_mid_wall(grid: Grid) -> Array:
    x, y, z = grid.points.T
    in_run = np.hypot(x, y) < (RUN_INNER_RADIUS + RUN_OUTER_RADIUS) / 2
    in_branch = np.hypot(x, z) < (BRANCH_INNER_RADIUS + DESIGNS["nozzle"][0]) / 2
    return np.asarray(in_run | (in_branch & (y > 0)))


def _end_stress(inner_radius: float, outer_radius: float) -> float:
    """The axial stress in a pipe with closed ends."""
    return PRESSURE * inner_radius**2 / (outer_radius**2 - inner_radius**2)


def _wall_drop() -> float:
    """The wall's share of the drop from the water to the air, by three resistances in series."""
    wall = math.log(RUN_OUTER_RADIUS / RUN_INNER_RADIUS) / CONDUCTIVITY
    films = 1 / (WATER_FILM * RUN_INNER_RADIUS) + 1 / (AIR_FILM * RUN_OUTER_RADIUS)
    return (RUN_WATER - AIR) * wall / (wall + films)


def _thermal_stress() -> float:
    """The hoop stress in the bore of a long tube in steady conduction."""
    ratio = RUN_OUTER_RADIUS / RUN_INNER_RADIUS
    share = 1 / (1 - ratio**-2) - 1 / (2 * math.log(ratio))
    return -_wall_drop() * EXPANSION_PER_KELVIN * YOUNGS_MODULUS / (1 - POISSONS_RATIO) * share


def _water_along() -> float:
    """The area of the water in the plane x = 0."""
    bores = 2 * RUN_INNER_RADIUS * RUN_LENGTH + BRANCH_INNER_RADIUS * (
        BRANCH_TOP - RUN_INNER_RADIUS
    )
    return bores + CORNER_RADIUS**2 * (1 - math.pi / 4)


def _water_across() -> float:
    """The area of the water in the plane z = 0, but for about 2 mm² in the blunt corner."""
    x = np.linspace(0, BRANCH_INNER_RADIUS, 1001)
    branch = line_integral(x, BRANCH_TOP - np.sqrt(RUN_INNER_RADIUS**2 - x**2))
    return math.pi * RUN_INNER_RADIUS**2 / 2 + branch


def _wetted_area() -> float:
    """Two bores that meet at a sharp edge, less what an arc saves over its two tangents."""
    angle = np.linspace(0, math.pi / 2, 1001)
    x, z = BRANCH_INNER_RADIUS * np.sin(angle), BRANCH_INNER_RADIUS * np.cos(angle)
    y = np.sqrt(RUN_INNER_RADIUS**2 - x**2)
    run = math.pi * RUN_INNER_RADIUS * RUN_LENGTH - line_integral(x, z * RUN_INNER_RADIUS / y)
    branch = BRANCH_INNER_RADIUS * line_integral(angle, BRANCH_TOP - y)
    turn = np.arccos(x**2 / (RUN_INNER_RADIUS * BRANCH_INNER_RADIUS))
    edge = np.hypot(BRANCH_INNER_RADIUS, x * z / y)
    return run + branch - CORNER_RADIUS * line_integral(angle, edge * (2 * np.tan(turn / 2) - turn))
