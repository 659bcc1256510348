"""Small results whose stress is known everywhere, and a way to run ./gbrisk on them."""

import json
import os
import subprocess

import numpy as np
import vtk
from vtk.util.numpy_support import numpy_to_vtk, vtk_to_numpy

from test_vtk_formats import ROOT

STRENGTH = 300
PEAKS = {(10, 10): 400, (30, 10): 350}


def probability(tension, strength=STRENGTH):
    """In tension Σ without fluctuation, σnn = Σ·cos²θ with cos θ uniform."""
    return 1 - np.sqrt(strength / tension)


def write_plate(path, cells=False, load=1.0, gap=False):
    """A plate of 40 × 20 × 2 with two round bumps of tension, and no stress at one end if asked."""
    grid = vtk.vtkImageData()
    grid.SetDimensions(41, 21, 2)
    grid.SetSpacing(1, 1, 2)
    joined = vtk.vtkAppendFilter()
    joined.SetInputData(grid)
    joined.Update()
    mesh = joined.GetOutput()
    centres = vtk.vtkCellCenters()
    centres.SetInputData(mesh)
    centres.Update()
    x, y, _ = vtk_to_numpy((centres.GetOutput() if cells else mesh).GetPoints().GetData()).T
    stress = np.zeros((len(x), 6))
    for (at_x, at_y), peak in PEAKS.items():
        bump = peak - 2.0 * ((x - at_x) ** 2 + (y - at_y) ** 2)
        stress[:, 0] = np.maximum(stress[:, 0], load * np.maximum(bump, 100))
    if gap:
        stress[x > 37] = np.nan
    array = numpy_to_vtk(stress, deep=True)
    array.SetName("S")
    (mesh.GetCellData() if cells else mesh.GetPointData()).AddArray(array)
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetFileName(str(path))
    # With a recent expat, ParaView 5.11 opens only some files with appended data.
    writer.SetDataModeToBinary()
    writer.SetInputData(mesh)
    assert writer.Write()
    return path


def write_series(path, loads):
    members = [write_plate(path.with_name(f"load-{load}.vtu"), load=load) for load in loads]
    steps = [f'<DataSet timestep="{10 * i}" file="{file.name}"/>' for i, file in enumerate(members)]
    path.write_text(
        f'<VTKFile type="Collection"><Collection>{"".join(steps)}</Collection></VTKFile>'
    )
    return path


def write_case(source, output, family="general", degradation=None, **more):
    strength = {"law": "constant", "value": STRENGTH}
    if degradation:
        strength["degradation"] = [degradation]
    case = {
        "input": {"file": str(source), "unit": "MPa"},
        "material": "gamma-Fe",
        "model": {"type": "isotropic"},
        "fluctuation": {"scale": 0},
        "boundaries": [{"name": family, "planes": "random", "strength": strength}],
        "threshold": 0.01,
        "output": {"file": str(output)},
        **more,
    }
    path = output.with_suffix(".yaml")
    path.write_text(json.dumps({key: value for key, value in case.items() if value is not None}))
    return path


def write_study(source, output, **more):
    """The strength falls evenly from 450 to 300 MPa."""
    return write_case(
        source,
        output,
        degradation={"law": "table", "table": [[0, 1.5], [300, 1]]},
        time={"steps": [0, 100, 200, 300], "unit": "h"},
        **more,
    )


def gbrisk(*arguments, status=0):
    done = subprocess.run([ROOT / "gbrisk", *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == status, done.stderr


def pvpython(folder, *arguments):
    """Runs a script in real ParaView, and returns what it printed."""
    program = os.environ.get("PVPYTHON") or subprocess.check_output(
        [ROOT / ".ci/unpack-paraview"], text=True
    )
    # ParaView opens the display more than once, which fails while a server resets.
    display = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x800x24 -noreset"]
    done = subprocess.run(
        [*display, program.strip(), *arguments],
        cwd=folder,
        # ParaView saves an added preset among the user's settings.
        env={**os.environ, "LC_ALL": "C.UTF-8", "XDG_CONFIG_HOME": str(folder)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stdout
    return done.stdout
