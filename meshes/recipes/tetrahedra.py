"""Meshes of 10-node tetrahedra, which gmsh makes of any solid, and their outer faces."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOLegacy import vtkUnstructuredGridReader

from . import programs
from .grid import Array, Grid

# The faces that CalculiX numbers 1 to 4: three corners, then the middles of the edges after them.
_FACES = np.array([(0, 1, 2, 4, 5, 6), (0, 3, 1, 7, 8, 4), (1, 3, 2, 8, 9, 5), (2, 3, 0, 9, 7, 6)])
# The area coordinates of three points of equal weight, which integrate a quadratic exactly.
_GAUSS_POINTS = (1 + 3 * np.eye(3)) / 6


@dataclass(frozen=True)
class Faces:
    """Each row of `labels` is an element and its face, counted from 1 as a deck does."""

    labels: Array
    nodes: Array

    def where(self, chosen: Array) -> "Faces":
        return Faces(self.labels[chosen], self.nodes[chosen])

    def within(self, mask: Array) -> "Faces":
        """The faces whose nodes are all in the mask."""
        return self.where(mask[self.nodes].all(axis=1))

    def area(self, points: Array) -> float:
        return self.integral(points, np.ones(len(points)))

    def integral(self, points: Array, values: Array) -> float:
        """Integrates values at the nodes over the curved faces."""
        total = 0.0
        for a, b, c in _GAUSS_POINTS:
            corners = [share * (2 * share - 1) for share in (a, b, c)]
            shapes = np.array(corners + [4 * a * b, 4 * b * c, 4 * c * a])
            along_b = np.array([1 - 4 * a, 4 * b - 1, 0, 4 * (a - b), 4 * c, -4 * c])
            along_c = np.array([1 - 4 * a, 0, 4 * c - 1, -4 * b, 4 * b, 4 * (a - c)])
            normals = np.cross(along_b @ points[self.nodes], along_c @ points[self.nodes])
            total += float(np.linalg.norm(normals, axis=1) @ (values[self.nodes] @ shapes)) / 6
        return total


def mesh(script: str, folder: Path) -> Grid:
    """Meshes the solid of a gmsh script."""
    ending = "Physical Volume(1) = Volume{:};\nMesh.ElementOrder = 2;\n"
    (folder / "mesh.geo").write_text(script + ending, encoding="ascii")
    programs.run(folder, "gmsh", "-3", "mesh.geo", "-o", "mesh.vtk")
    reader = vtkUnstructuredGridReader()
    reader.SetFileName(str(folder / "mesh.vtk"))
    reader.Update()
    source = reader.GetOutput()
    return Grid(
        vtk_to_numpy(source.GetPoints().GetData()).astype(float),
        vtk_to_numpy(source.GetCells().GetConnectivityArray()).reshape(-1, 10).copy(),
    )


def outer_faces(grid: Grid) -> Faces:
    nodes = grid.cells[:, _FACES].reshape(-1, 6)
    _, first, uses = np.unique(np.sort(nodes[:, :3]), axis=0, return_index=True, return_counts=True)
    outer = np.sort(first[uses == 1])
    return Faces(np.column_stack(np.divmod(outer, len(_FACES))) + 1, nodes[outer])
