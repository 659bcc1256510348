"""Runs ./gbrisk as a user does. Real VTK and the corpus's manifest judge what it writes."""

import json
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np
import vtk

from test_vtk_formats import CORPUS, ROOT, cells, coordinates, named, read, unstructured
from test_vtk_formats import values, write, xml_encodings, xml_writer

# What only the user can say about a corpus file.
SETTINGS = {
    "abaqus_odb2vtk/Job-11/Job-11.pvd": {"stress": "S_Centroid"},
    "dolfinx/output_05000001.pvtu": {"plane": "stress"},
    "ferrite/linear_elasticity.vtu": {"stress": "stress field", "plane": "stress"},
    "kratos/Structure_0_1.vtk": {"plane": "stress"},
    "opengeosys/parallel_2d/mesh.pvd": {"stress": "sigma"},
    "opengeosys/serial_2d/mesh.pvd": {"stress": "sigma"},
}


class RunningTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="Prüfung ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.log = vtk.vtkStringOutputWindow()
        vtk.vtkOutputWindow.SetInstance(self.log)

    def gbrisk(self, *arguments, **environment):
        return subprocess.run(
            [ROOT / "gbrisk", *arguments],
            cwd=self.folder,
            env={**os.environ, "LC_ALL": "C", **environment},
            capture_output=True,
            encoding="utf-8",
        )

    def run_on(self, source, output, **settings):
        case = {
            "input": {"file": str(source), "unit": "MPa", **settings},
            "material": "gamma-Fe",
            "model": {"type": "upgraded-chain"},
            "boundaries": [{"planes": "random", "strength": {"law": "constant", "value": 300}}],
            "output": {"file": output},
        }
        (self.folder / "case.yaml").write_text(json.dumps(case))
        return self.gbrisk("run", "case.yaml", "--json")

    def opened(self, name):
        logged = self.log.GetOutput()
        meshes = read(self.folder / name)
        self.assertEqual(self.log.GetOutput(), logged)
        return meshes


class MainJobTest(RunningTest):
    def test_c_ring_keeps_its_mesh_and_gains_a_map(self):
        (original,) = read(ROOT / "meshes" / "c-ring.vtu")
        stress = values(original.GetPointData().GetArray("S")).astype(float)
        principal = np.linalg.eigvalsh(stress[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]])[:, 2]
        for name in ("ring.vtu", "ring.vtk"):
            with self.subTest(name):
                done = self.gbrisk("run", ROOT / "config" / "c-ring.yaml", "--output", name)
                self.assertEqual(done.returncode, 0, done.stderr)
                (mapped,) = self.opened(name)
                data = mapped.GetPointData()
                np.testing.assert_array_equal(coordinates(mapped), coordinates(original))
                self.assertEqual(cells(mapped), cells(original))
                for array in ("S", "U"):
                    before = values(original.GetPointData().GetArray(array))
                    np.testing.assert_array_equal(values(data.GetArray(array)), before)
                self.assertEqual(data.GetScalars().GetName(), "P_overload")
                found = values(data.GetArray("principal_max_MPa"))
                np.testing.assert_allclose(found, principal, atol=1e-9)
                hottest = values(data.GetScalars()).argmax()
                self.assertAlmostEqual(principal[hottest], principal.max(), delta=0.1)

    def test_every_encoding_gives_identical_p(self):
        mesh = unstructured()
        stress = np.random.default_rng(2).integers(-1200, 1200, (64, 6)) / 4
        stress[0] = [300, 0, 0, 0, 0, 0]
        mesh.GetPointData().AddArray(named("S", stress))
        jobs = [(xml_writer("vtu"), settings) for settings in xml_encodings()]
        jobs += [
            (vtk.vtkUnstructuredGridWriter(), {"SetFileType": (kind,), "SetFileVersion": (v,)})
            for kind in (vtk.VTK_ASCII, vtk.VTK_BINARY)
            for v in (42, 51)
        ]
        for number, (writer, settings) in enumerate(jobs):
            write(writer, mesh, self.folder / f"in_{number}.result", **settings)

        done = self.run_on("in_*.result", "out.pvd")

        self.assertEqual(done.returncode, 0, done.stderr)
        maps = [values(step.GetPointData().GetScalars()) for step in self.opened("out.pvd")]
        self.assertEqual(len(maps), len(jobs))
        self.assertAlmostEqual(maps[0][0], 0.0185809261, delta=1e-6)
        for other in maps[1:]:
            np.testing.assert_array_equal(other, maps[0])

    def test_corpus_gives_the_manifests_peaks_or_is_refused(self):
        entries = json.loads((CORPUS / "manifest.json").read_text())
        self.assertGreaterEqual(len(entries), 21)
        for number, entry in enumerate(entries):
            with self.subTest(entry["path"]):
                output = f"{number}.pvd"
                done = self.run_on(
                    CORPUS / entry["path"], output, **SETTINGS.get(entry["path"], {})
                )
                if entry["role"] in ("malformed", "incomplete"):
                    self.assertEqual(done.returncode, 2)
                    self.assertRegex(done.stderr, r"\Aerror: .*\.vt[uk].*\n\Z")
                    self.assertEqual(list(self.folder.glob(f"{number}.*")), [])
                else:
                    self.assertEqual(done.returncode, 0, done.stderr)
                    self.assert_peaks(json.loads(done.stdout), entry, output)

    def assert_peaks(self, summary, entry, output):
        tolerance = 1e-6 * entry["max_von_mises"]
        self.assertAlmostEqual(summary["max_mises_MPa"], entry["max_von_mises"], delta=tolerance)
        self.assertAlmostEqual(
            summary["max_principal_MPa"], entry["max_first_principal"], delta=tolerance
        )
        arrays = [
            data.GetArray("mises_MPa")
            for mesh in self.opened(output)
            for data in (mesh.GetPointData(), mesh.GetCellData())
        ]
        peaks = [np.nanmax(values(array)) for array in arrays if array]
        self.assertIn(summary["max_mises_MPa"], peaks)

    def test_too_little_heap_names_a_size_that_is_enough(self):
        grid = vtk.vtkImageData()
        grid.SetDimensions(100, 100, 100)
        grid.GetPointData().AddArray(named("S", np.ones((10**6, 6), np.float32)))
        write(xml_writer("vti"), grid, self.folder / "large.vti")
        arguments = ["--input", "large.vti", "--output", "out.vti"]

        done = self.gbrisk(
            "run", ROOT / "config" / "c-ring.yaml", *arguments, GBRISK_JAVA_OPTS="-Xmx32m"
        )

        self.assertEqual(done.returncode, 1)
        self.assertRegex(done.stderr, r"\Aerror: .*GBRISK_JAVA_OPTS=-Xmx.*\n\Z")
        self.assertEqual([path.name for path in self.folder.iterdir()], ["large.vti"])
        advice = re.search(r"-Xmx\d+m", done.stderr).group()
        again = self.gbrisk(
            "run", ROOT / "config" / "c-ring.yaml", *arguments, GBRISK_JAVA_OPTS=advice
        )
        self.assertEqual(again.returncode, 0, again.stderr)

    def test_pieces_whose_histories_exceed_the_heap_give_the_same_map(self):
        """A million points remember about 300 MB."""
        entries = ""
        for piece in range(16):
            grid = vtk.vtkImageData()
            grid.SetDimensions(40, 40, 40)
            grid.SetOrigin(40 * piece, 0, 0)
            stress = np.random.default_rng(piece).uniform(-150, 150, (40**3, 6))
            grid.GetPointData().AddArray(named("S", stress))
            write(xml_writer("vti"), grid, self.folder / f"{piece}.vti")
            entries += f'<DataSet timestep="0" part="{piece}" file="{piece}.vti"/>'
        collection = f'<VTKFile type="Collection"><Collection>{entries}</Collection></VTKFile>'
        (self.folder / "in.pvd").write_text(collection)
        miner = {"law": "miner", "range": 300, "cycles": 1000, "slope": 3, "floor": 0.7}
        strength = {"law": "constant", "value": 400, "degradation": [miner]}
        case = {
            "input": {"file": "in.pvd", "unit": "MPa", "order": "xx yy zz xy yz xz".split()},
            "material": "gamma-Fe",
            "model": {"type": "chain"},
            "boundaries": [{"planes": "random", "strength": strength}],
            "time": {"unit": "cycles", "steps": [0, 30, 60], "cycle": [1, -1]},
            "threshold": 0.01,
            "output": {"steps": "last"},
        }
        (self.folder / "case.yaml").write_text(json.dumps(case))
        scratch = self.folder / "scratch"
        scratch.mkdir()

        def run(heap, temporary):
            options = f"-Xmx{heap} -Djava.io.tmpdir={temporary}"
            output = f"{heap}/map.pvd"
            return self.gbrisk("run", "case.yaml", "--output", output, GBRISK_JAVA_OPTS=options)

        maps = []
        for heap in ("4g", "160m"):
            done = run(heap, "scratch")
            self.assertEqual(done.returncode, 0, done.stderr)
            maps.append(
                [file.read_bytes() for file in sorted(self.folder.glob(f"{heap}/**/*.vti"))]
            )
        self.assertEqual(len(maps[0]), 16)
        self.assertTrue(maps[0] == maps[1])
        self.assertEqual(list(scratch.iterdir()), [])
        self.assertRegex(run("160m", "absent").stderr, r"error: absent.*java.io.tmpdir.*\n\Z")
