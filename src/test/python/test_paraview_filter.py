"""Real pvpython loads the plugin, and applies its filter to grids and blocks."""

import json
import tempfile
import unittest
from pathlib import Path

import numpy as np

from samples import gbrisk, probability, pvpython
from samples import write_case, write_plate, write_series, write_study
from test_vtk_formats import ROOT

SCRIPT = """
import inspect, json, sys
from paraview import servermanager
from paraview.simple import *
from vtkmodules.numpy_interface import dataset_adapter
from vtkmodules.vtkCommonCore import vtkOutputWindow, vtkStringOutputWindow

# As the manual says for ParaView 5.11.0 on Python 3.11.
inspect.getargspec = inspect.getfullargspec
plugin, exodus = sys.argv[1:]
LoadPlugin(plugin, ns=globals())
seen = {}


def apply(name, source, time=0, **panel):
    window = vtkStringOutputWindow()
    vtkOutputWindow.SetInstance(window)
    risk = GrainBoundaryRisk(Input=source)
    for key, value in panel.items():
        setattr(risk, key, value)
    risk.UpdatePipeline(time)
    output = risk.GetClientSideObject().GetOutputDataObject(0)
    data = dataset_adapter.WrapDataObject(output)
    verdict = output.GetFieldData().GetAbstractArray("verdict")
    seen[name] = {
        "type": output.GetClassName(),
        "messages": window.GetOutput(),
        "verdict": verdict and verdict.GetValue(0),
        "input": source.PointData.keys() + source.CellData.keys(),
        "meshes": [
            {key: of[key].tolist() for of in (mesh.PointData, mesh.CellData) for key in of.keys()}
            for mesh in (data if output.IsA("vtkCompositeDataSet") else [data])
        ],
    }
    return risk


points, cells = OpenDataFile("in.vtu"), OpenDataFile("cells.vtu")
mapped = apply("grid", points, CaseFile="case.yaml")
apply("again", mapped, CaseFile="renamed.yaml")
apply("blocks", GroupDatasets(Input=[cells, Sphere(), points]), CaseFile="case.yaml")
apply("image", ResampleToImage(Input=points, SamplingDimensions=[41, 21, 2]), CaseFile="case.yaml")
apply("study", points, CaseFile="study.yaml")
series = OpenDataFile("in.pvd")
apply("step", series, 20, CaseFile="case.yaml")
apply("study of a series", series, CaseFile="study.yaml")
apply("no unit", points, Strength=300)
apply("no stress", Sphere(), Unit="MPa", Strength=300)
apply("faulty case", points, CaseFile="faulty.yaml")
panel = {"Unit": "MPa", "Material": "gamma-Fe", "Strength": 280, "WeibullShape": 8}
apply("panel", cells, Stress=["CELLS", "S"], **panel)
apply("exodus", OpenDataFile(exodus), 1, **panel)
json.dump(seen, open("seen.json", "w"))
"""


def expected(mesh):
    return np.maximum(0, probability(np.array(mesh["S"])[:, 0]))


class FilterTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory(prefix="Prüfung ")
        cls.addClassCleanup(folder.cleanup)
        cls.folder = here = Path(folder.name)
        plate = write_plate(here / "in.vtu")
        write_plate(here / "cells.vtu", cells=True)
        write_series(here / "in.pvd", [0.5, 1.0, 0.8])
        write_case("elsewhere.vtu", here / "case.vtu")
        write_case(plate, here / "renamed.vtu", family="other")
        write_case(plate, here / "faulty.vtu", material="cheese")
        write_study(plate, here / "study.pvd")
        (here / "script.py").write_text(SCRIPT)
        plugin = ROOT / "src/main/python/gbrisk_paraview.py"
        pvpython(here, "script.py", plugin, ROOT / "src/test/resources/exodus/sample.e")
        cls.seen = json.loads((here / "seen.json").read_text())

    def test_a_grid_keeps_its_kind_and_gains_the_map_of_the_closed_form(self):
        kinds = {"grid": "vtkUnstructuredGrid", "image": "vtkImageData"}
        for name, kind in kinds.items():
            seen = self.seen[name]
            (mesh,) = seen["meshes"]
            self.assertEqual((seen["type"], seen["verdict"]), (kind, "above"), seen["messages"])
            np.testing.assert_allclose(mesh["P_overload"], expected(mesh), atol=1e-3)
            self.assertNotIn("P_overload", seen["input"])

    def test_each_block_gets_its_own_map_and_one_without_stress_is_doubted(self):
        cells, sphere, points = self.seen["blocks"]["meshes"]
        for mesh in (cells, points):
            np.testing.assert_allclose(mesh["P_overload"], expected(mesh), atol=1e-3)
        self.assertNotIn("P_overload", sphere)
        self.assertRegex(self.seen["blocks"]["messages"], "Grain Boundary Risk: .*no stress")

    def test_a_second_filter_leaves_no_array_of_the_first(self):
        (mesh,) = self.seen["again"]["meshes"]
        self.assertEqual([key for key in mesh if key[:2] == "P_"], ["P_overload", "P_other"])

    def test_shows_the_step_at_hand_and_the_end_of_a_study(self):
        self.assertAlmostEqual(
            max(self.seen["step"]["meshes"][0]["P_overload"]), probability(320), delta=1e-3
        )
        (mesh,) = self.seen["study"]["meshes"]
        np.testing.assert_allclose(mesh["P_ever"], expected(mesh), atol=1e-3)

    def test_the_panel_gives_what_its_case_gives_on_the_command_line(self):
        strength = {"law": "weibull", "scale": 280, "shape": 8}
        case = write_case(
            self.folder / "cells.vtu",
            self.folder / "panel.vtu",
            model={"type": "aggregate"},
            fluctuation=None,
            boundaries=[{"planes": "random", "strength": strength}],
            grains={"at_surface": True},
            screening={"surface": "all"},
        )
        gbrisk("run", case)
        summary = json.loads((self.folder / "panel.summary.json").read_text())
        (mesh,) = self.seen["panel"]["meshes"]
        self.assertEqual(max(mesh["P_overload"]), summary["max_P"])
        self.assertEqual(min(mesh["load_margin"]), summary["load_margin"])

    def test_maps_what_paraviews_own_exodus_reader_gives(self):
        seen = self.seen["exodus"]
        self.assertTrue(any("P_overload" in mesh for mesh in seen["meshes"]), seen["messages"])

    def test_an_error_is_one_message_in_paraviews_window_and_leaves_no_map(self):
        errors = {
            "no unit": "choose the Unit",
            "no stress": "the filter's input",
            "faulty case": "faulty.yaml, line 1, material",
            "study of a series": "one step of its input at a time",
        }
        for name, words in errors.items():
            seen = self.seen[name]
            self.assertIn(words, seen["messages"])
            self.assertNotIn("Traceback", seen["messages"])
            self.assertEqual((seen["meshes"], seen["verdict"]), ([{}], None))
