"""The rows of the table, each with its ratio to a baseline."""

from typing import NamedTuple

from bench.inputs import Mesh
from bench.measure import OUTPUTS, Cost, python


class Row(NamedTuple):
    work: str
    gbrisk: str
    baseline: str = "none"
    ratio: str = ""
    target: str = ""


def timed(work: str, ours: Cost, theirs: Cost, target: str = "") -> Row:
    return Row(work, ours.time(), theirs.time(), f"{ours.seconds / theirs.seconds:.2f}×", target)


def sized(work: str, ours: float, theirs: float, target: str = "") -> Row:
    return Row(work, f"{ours:.0f} MB", f"{theirs:.0f} MB", f"{ours / theirs:.2f}×", target)


def vtk_copy(mesh: Mesh, encoding: str) -> Cost:
    return python("baselines", "copy", mesh.path, OUTPUTS / "copy.vtu", encoding)
