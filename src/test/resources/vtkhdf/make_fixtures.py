"""Writes the VTKHDF test files beside this script."""

from contextlib import contextmanager
from pathlib import Path

import h5py
import numpy as np

CORNERS = np.array([[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], "f4")


@contextmanager
def new(name, kind, version=(2, 2), **options):
    with h5py.File(Path(__file__).parent / f"{name}.vtkhdf", "w", **options) as file:
        root = file.create_group("VTKHDF")
        root.attrs["Version"] = version
        if kind:
            root.attrs["Type"] = np.bytes_(kind)
        yield root


def grid(group, last=2):
    """Two partitions: a tetrahedron and a triangle."""
    group["NumberOfPoints"] = [4, 3]
    group["NumberOfCells"] = [1, 1]
    group["NumberOfConnectivityIds"] = [4, 3]
    group["Points"] = np.vstack([CORNERS, CORNERS[:3] + 5])
    group["Connectivity"] = [0, 1, 2, 3, 1, 0, last]
    group["Offsets"] = [0, 4, 0, 3]
    group["Types"] = np.array([10, 5], "u1")


def packed(group, name, values, chunks):
    group.create_dataset(
        name,
        data=values,
        chunks=chunks,
        maxshape=(None, *values.shape[1:]),
        compression="gzip",
        shuffle=True,
    )


with new("grid", None, (1, 0)) as root:
    grid(root)
    packed(root, "PointData/s", np.arange(21.0).reshape(7, 3), (3, 2))
    root["CellData/id"] = np.array([7, 65535], ">u2")
    root["FieldData/note"] = np.array(["weld"], h5py.string_dtype("ascii"))

with new("steps", "UnstructuredGrid", userblock_size=512) as root:
    grid(root)
    packed(root, "PointData/s", np.arange(14.0), (5,))
    root["FieldData/load"] = [10, 20, 30]
    steps = root.create_group("Steps")
    steps.attrs["NSteps"] = 2
    steps["Values"] = [0.5, 1.5]
    for name in "Part", "Point", "Cell", "ConnectivityId":
        steps[name + "Offsets"] = [0, 0]
    steps["PointDataOffsets/s"] = [0, 7]
    steps["FieldDataOffsets/load"] = [0, 1]
    steps["FieldDataSizes/load"] = [[1, 1], [1, 2]]

with new("blocks", "MultiBlockDataSet", libver="latest") as root:
    image = root.create_group("image")
    image.attrs.update(Type="ImageData", WholeExtent=[0, 2, 0, 1, 0, 1])
    image.attrs.update(Origin=[1.0, 0, 0], Spacing=[2.0, 3, 4])
    packed(image, "PointData/s", np.arange(12.0).reshape(2, 2, 3), (1, 2, 2))
    poly = root.create_group("poly")
    poly.attrs["Type"] = "PolyData"
    poly["NumberOfPoints"] = [4]
    poly["Points"] = CORNERS
    for shape, ids in ("Lines", [0, 3]), ("Polygons", [0, 1, 2]):
        poly[shape + "/NumberOfCells"] = [1]
        poly[shape + "/NumberOfConnectivityIds"] = [len(ids)]
        poly[shape + "/Connectivity"] = ids
        poly[shape + "/Offsets"] = [0, len(ids)]
    root["Assembly/a"] = h5py.SoftLink("/VTKHDF/image")
    root["Assembly/b/skin"] = h5py.SoftLink("/VTKHDF/poly")

with new("amr", "OverlappingAMR"):
    pass

with new("index", "UnstructuredGrid") as root:
    grid(root, last=3)

with new("count", "UnstructuredGrid") as root:
    grid(root)
    root["PointData/s"] = np.arange(8.0)

with new("unwritten", "UnstructuredGrid") as root:
    grid(root)
    root.create_dataset("PointData/s", (7,), "f8", chunks=(4,))[:4] = 1
