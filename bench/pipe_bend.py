"""Writes the benchmark mesh with VTK: a thick pipe bend of hexahedra, with a stress S in MPa.

Arguments: the file, the points along each of its three sides, and zlib, raw or ascii. With loads in
place of those, the file has zlib and two more stress fields, S_a and S_b.
Prints the peak von Mises stress, by which a run on the mesh is checked.
"""

import sys

import numpy as np
from vtkmodules.util.numpy_support import numpy_to_vtk, numpy_to_vtkIdTypeArray
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_HEXAHEDRON, vtkCellArray, vtkUnstructuredGrid
from vtkmodules.vtkIOLegacy import vtkUnstructuredGridWriter

from bench.baselines import write

MEAN_STRESS = (220, 110, 0, 0, 0, 0)


def main(target: str, n: int, encoding: str) -> None:
    positions, stress = np.empty((n, n * n, 3)), np.empty((n, n * n, 6))
    v, w = np.indices((n, n)).reshape(2, -1) / (n - 1)
    peak = 0.0
    # Layer by layer, so that the largest mesh needs no more memory than its own.
    for layer in range(n):
        u = layer / (n - 1)
        radius, around, along = 40 + 10 * w, 6 * u, 1.5 * v
        arm = 150 + radius * np.cos(around)
        positions[layer] = np.c_[arm * np.cos(along), arm * np.sin(along), radius * np.sin(around)]
        for k, mean in enumerate(MEAN_STRESS):
            wave = np.sin((3 + k) * u + 2 * k * v + k) * np.cos((1 + k) * w + v)
            stress[layer, :, k] = mean + 130 * wave
        normal, shear = stress[layer, :, :3], stress[layer, :, 3:]
        peak = max(peak, np.sqrt(4.5 * normal.var(axis=1) + 3 * (shear**2).sum(axis=1)).max())

    first = np.arange(n**3).reshape(n, n, n)[:-1, :-1, :-1].reshape(-1, 1)
    corners = np.array([0, n * n, n * n + n, n, 1, n * n + 1, n * n + n + 1, n + 1])
    offsets, connectivity = np.arange(len(first) + 1) * 8, (first + corners).ravel()
    cells = vtkCellArray()
    cells.SetData(numpy_to_vtkIdTypeArray(offsets), numpy_to_vtkIdTypeArray(connectivity))
    points = vtkPoints()
    points.SetData(numpy_to_vtk(positions.reshape(-1, 3)))
    grid = vtkUnstructuredGrid()
    grid.SetPoints(points)
    grid.SetCells(VTK_HEXAHEDRON, cells)
    fields = {"S": stress.reshape(-1, 6)}
    if encoding == "loads":
        fields["S_a"] = 0.5 * np.roll(fields["S"], 1, 1)
        fields["S_b"] = 0.4 * np.roll(fields["S"][::-1], 2, 1)
        encoding = "zlib"
    for name, values in fields.items():
        array = numpy_to_vtk(values)
        array.SetName(name)
        grid.GetPointData().AddArray(array)

    if target.endswith(".vtk"):
        writer = vtkUnstructuredGridWriter()
        writer.SetFileName(target)
        writer.SetInputData(grid)
        if encoding != "ascii":
            writer.SetFileTypeToBinary()
        writer.Write()
    else:
        write(grid, target, encoding)
    print(peak)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]), sys.argv[3])
