"""A mesh with its arrays, and the passage of 20-node hexahedra to and from VTK."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from vtkmodules.util.numpy_support import numpy_to_vtk, vtk_to_numpy
from vtkmodules.vtkCommonCore import vtkPoints
from vtkmodules.vtkCommonDataModel import VTK_QUADRATIC_HEXAHEDRON, vtkUnstructuredGrid
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter

Array = NDArray[Any]

STRESS_COMPONENTS = ("XX", "YY", "ZZ", "XY", "YZ", "XZ")
NODES_PER_CELL = 20
# Well above the rounding of single-precision coordinates, and well below any node spacing.
_SAME_PLACE = 1e-4


@dataclass
class Grid:
    """Each row of `cells` is in VTK's node order, which is also that of CalculiX's input."""

    points: Array
    cells: Array
    point_data: dict[str, Array] = field(default_factory=dict)
    cell_data: dict[str, Array] = field(default_factory=dict)

    def node_at(self, x: float, y: float, z: float) -> int:
        (node,) = np.flatnonzero(near(self.points, (x, y, z)).all(axis=1))
        return int(node)

    def stress(self, component: str) -> Array:
        return self.point_data["S"][:, STRESS_COMPONENTS.index(component)]

    def max_principal_stress(self) -> Array:
        tensors = self.point_data["S"][:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
        return np.linalg.eigvalsh(tensors)[:, -1]


def near(values: Array, target: ArrayLike) -> Array:
    return np.asarray(np.abs(values - np.asarray(target)) < _SAME_PLACE)


def from_vtk(source: vtkUnstructuredGrid) -> Grid:
    if not source.GetNumberOfCells():
        raise ValueError("the mesh is missing or has no cells")
    if (vtk_to_numpy(source.GetCellTypesArray()) != VTK_QUADRATIC_HEXAHEDRON).any():
        raise ValueError("the mesh has cells other than 20-node hexahedra")
    return Grid(
        vtk_to_numpy(source.GetPoints().GetData()).astype(float),
        vtk_to_numpy(source.GetCells().GetConnectivityArray()).reshape(-1, NODES_PER_CELL).copy(),
        _arrays(source.GetPointData()),
        _arrays(source.GetCellData()),
    )


def read_vtu(path: Path) -> Grid:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(str(path))
    reader.Update()
    return from_vtk(reader.GetOutput())


def write_vtu(grid: Grid, path: Path) -> None:
    target = vtkUnstructuredGrid()
    points = vtkPoints()
    points.SetData(_vtk_array("Points", grid.points))
    target.SetPoints(points)
    for cell in grid.cells.tolist():
        target.InsertNextCell(VTK_QUADRATIC_HEXAHEDRON, NODES_PER_CELL, cell)
    for name, values in grid.point_data.items():
        target.GetPointData().AddArray(_vtk_array(name, values))
    for name, values in grid.cell_data.items():
        target.GetCellData().AddArray(_vtk_array(name, values))
    for index, name in enumerate(STRESS_COMPONENTS):
        target.GetPointData().GetArray("S").SetComponentName(index, name)

    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputData(target)
    writer.SetFileName(str(path))
    writer.SetCompressorTypeToZLib()
    writer.SetCompressionLevel(9)
    writer.EncodeAppendedDataOff()
    if not writer.Write():
        raise OSError(f"cannot write {path}")


def _arrays(data: Any) -> dict[str, Array]:
    names = [data.GetArrayName(index) for index in range(data.GetNumberOfArrays())]
    return {name: vtk_to_numpy(data.GetArray(name)).copy() for name in names}


def _vtk_array(name: str, values: Array) -> Any:
    # CalculiX prints six digits, so single precision loses nothing.
    stored = values.astype(np.float32 if values.dtype.kind == "f" else np.int32)
    array = numpy_to_vtk(stored, deep=True)
    array.SetName(name)
    return array
