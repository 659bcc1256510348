"""Real pvpython runs the ParaView scripts that ./gbrisk writes."""

import json
import tempfile
import unittest
from pathlib import Path

import numpy as np
from PIL import Image

from samples import gbrisk, pvpython, write_case, write_plate, write_series, write_study

ODD_NAME = "Prüfung \"1\" 'a' \\n {x} 🔧"

# Runs each script as pvpython would, and says what ParaView then holds.
OBSERVER = """
import json, runpy, sys
from paraview import servermanager, simple

seen = {}
for name, script in json.loads(sys.argv[1]).items():
    if name == "renamed":
        # As from ParaView 6.1 on. Built-in presets cannot be removed, so the old name gives grey.
        presets = servermanager.vtkSMTransferFunctionPresets.GetInstance()
        names = [presets.GetPresetName(i) for i in range(presets.GetNumberOfPresets())]
        if "Viridis" not in names:
            preset = presets.GetPresetAsString(names.index("Viridis (matplotlib)"))
            assert presets.AddPreset("Viridis", preset)
        servermanager.Proxy.ApplyPreset = lambda table, preset, rescale: table.SMProxy.ApplyPreset(
            "Grayscale" if preset == "Viridis (matplotlib)" else preset, rescale
        )
    simple.GetColorTransferFunction("P_overload").ApplyPreset("Grayscale", True)
    sys.argv = [script, name + ".png"]
    view = runpy.run_path(script, run_name="__main__")["VIEW"]
    display = simple.GetDisplayProperties(simple.GetActiveSource(), view)
    table = display.LookupTable
    seen[name] = {
        "array": list(display.ColorArrayName),
        "log": table.UseLogScale,
        "range": [table.RGBPoints[0], table.RGBPoints[-4]],
        "ends": [table.RGBPoints[1:4], table.RGBPoints[-3:]],
        "time": view.ViewTime,
    }
    for key, source in [("line", "Threshold line"), ("above", "Above the threshold")]:
        source = simple.FindSource(source)
        if source:
            source.UpdatePipeline(view.ViewTime)
            data = source.GetDataInformation()
            seen[name][key] = {"cells": data.GetNumberOfCells(), "x": data.GetBounds()[:2]}
    for source in sorted(simple.GetSources().items(), key=lambda item: -int(item[0][1])):
        simple.Delete(source[1])
json.dump(seen, open("seen.json", "w"))
"""


class ParaViewTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.folder = Path(folder.name)
        written = cls.folder / "written"
        written.mkdir()
        plate = write_plate(cls.folder / "in.vtu")
        cells = write_plate(cls.folder / "cells.vtu", cells=True, gap=True)
        series = write_series(cls.folder / "in.pvd", [0.5, 1.0, 0.8])
        case = write_case(plate, written / "points.vtu")
        gbrisk("run", case, "--output", written / f"{ODD_NAME}.vtu")
        gbrisk("run", write_case(cells, written / "cells.vtm"))
        gbrisk("run", write_case(plate, written / "bare.vtk", threshold=None))
        gbrisk("run", write_case(series, written / "series.pvd"))
        gbrisk("run", write_study(plate, written / "study.pvd"))
        moved = written.rename(cls.folder / "moved here")
        stems = {name: name for name in ["cells", "bare", "series", "study"]}
        scripts = {
            name: str(moved / f"{stem}.paraview.py")
            for name, stem in {"points": ODD_NAME, **stems, "renamed": "bare"}.items()
        }
        (cls.folder / "observer.py").write_text(OBSERVER)
        cls.printed = pvpython(cls.folder, "observer.py", json.dumps(scripts))
        cls.seen = json.loads((cls.folder / "seen.json").read_text())

    def test_runs_without_a_complaint_from_a_moved_folder(self):
        self.assertEqual(self.printed, "")

    def test_colours_on_a_logarithmic_scale(self):
        arrays = {"cells": ["CELLS", "P_overload"], "study": ["POINTS", "P_ever"]}
        for name, seen in self.seen.items():
            with self.subTest(name):
                self.assertEqual(seen["array"], arrays.get(name, ["POINTS", "P_overload"]))
                self.assertEqual(seen["log"], 1)
                np.testing.assert_allclose(seen["range"], [1e-5, 1])

    def test_colours_are_viridis_under_its_old_name_and_its_new_one(self):
        for name in ["bare", "renamed"]:
            with self.subTest(name):
                # The ends of matplotlib's table are #440154 and #fde725.
                ends = 255 * np.array(self.seen[name]["ends"])
                np.testing.assert_allclose(ends, [[68, 1, 84], [253, 231, 37]], atol=1)

    def test_draws_the_threshold_where_the_closed_form_has_it(self):
        # P = 0.01 at a tension of 300 / 0.99², which each bump has at this distance from its peak.
        radii = np.sqrt((np.array([400, 350]) - 300 / 0.99**2) / 2)
        for name in ["points", "cells", "series", "study"]:
            with self.subTest(name):
                line = self.seen[name]["line"]["x"]
                np.testing.assert_allclose(line, [10 - radii[0], 30 + radii[1]], atol=0.35)
        self.assertEqual(self.seen["cells"]["above"]["cells"], 216)
        self.assertNotIn("line", self.seen["bare"])

    def test_opens_a_study_at_its_end_and_a_series_at_its_worst(self):
        self.assertEqual(self.seen["study"]["time"], 300)
        self.assertEqual(self.seen["series"]["time"], 10)

    def test_saves_a_picture_with_the_hot_spots_in_sight(self):
        for name in self.seen:
            with self.subTest(name):
                image = np.asarray(Image.open(self.folder / f"{name}.png").convert("RGB"))
                _, green, blue = np.moveaxis(image[:, :1000].astype(int), -1, 0)
                self.assertGreater(((green > 130) & (green > blue + 40)).mean(), 0.02)
