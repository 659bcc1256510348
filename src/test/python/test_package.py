"""The Python package, as a script or a notebook uses it. test_install.py installs it."""

import contextlib
import json
import pickle
import sys
import tempfile
import unittest
import warnings
from pathlib import Path

import numpy as np

import browser
import samples
from test_vtk_formats import ROOT

sys.path.insert(0, str(ROOT / "src/main/python"))

import gbrisk  # noqa: E402


def family(strength, **more):
    return [{"planes": "random", "strength": {"law": "constant", "value": strength, **more}}]


CASE = {
    "material": "gamma-Fe",
    "model": {"type": "isotropic"},
    "fluctuation": {"scale": 0},
    "boundaries": family(np.float32(300)),
}


def tension(values):
    return np.outer(values, [1, 0, 0, 0, 0, 0])


class PackageTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(prefix="Prüfung 🔧 ")))
        self.enterContext(contextlib.chdir(self.folder))
        self.warned = self.enterContext(warnings.catch_warnings(record=True))
        warnings.simplefilter("always", gbrisk.GbriskWarning)

    def test_stresses_in_any_layout_give_the_closed_form(self):
        values = np.arange(400, 900)
        for stress in (tension(values), np.asfortranarray(tension(values), "f4")):
            found = gbrisk.Study(CASE).probabilities(stress)
            np.testing.assert_allclose(found, samples.probability(values), atol=1e-3)

    def test_an_unknown_stress_has_no_probability_and_a_warning_at_the_callers_line(self):
        stress = np.ma.masked_equal(tension([1200, 7, np.nan]), 7)
        np.testing.assert_allclose(
            gbrisk.Study(CASE).probabilities(stress), [0.5, np.nan, np.nan], 2e-3
        )
        warning = next(one for one in self.warned if "not finite" in str(one.message))
        self.assertEqual((warning.category, warning.filename), (gbrisk.GbriskWarning, __file__))

    def test_rows_have_regions_and_factors(self):
        weld = family(600, factors={"array": "dose", "table": np.array([[0, 1], [10, 0.125]])})
        regions = [{"name": "base", "ids": [1]}, {"name": "Naht ü", "ids": [3], "boundaries": weld}]
        study = gbrisk.Study(CASE | {"regions": {"array": "zone", "list": regions}})
        stress = tension([1200, 1200])
        found = study.evaluate(stress, region=["base", "Naht ü"], arrays={"dose": 10})
        np.testing.assert_allclose(found["P_general"], [0.5, 0.75], atol=1e-3)
        np.testing.assert_allclose(found["mises_MPa"], 1200)
        by_id = study.probabilities(stress, region=3, arrays={"dose": [10, 0]})
        np.testing.assert_allclose(by_id, [0.75, 1 - 0.5**0.5], atol=1e-3)

    def test_a_normal_weights_the_boundaries_by_their_traces(self):
        study = gbrisk.Study(CASE | {"grains": {"at_surface": True}})
        normals = np.random.default_rng(1).normal(size=(3, 400_000))
        x, _, z = normals / np.linalg.norm(normals, axis=0)
        expected = np.average(1200 * x**2 > 300, weights=np.sqrt(1 - z**2))
        found = study.probabilities(tension([1200]), normal=[0, 0, 5])
        self.assertAlmostEqual(found[0], expected, delta=0.005)

    def test_errors_are_exceptions_with_gbrisks_message(self):
        study = gbrisk.Study(CASE)
        for call, words in [
            (lambda: gbrisk.Study("absent.yaml").run(), "absent.yaml: no such file"),
            (lambda: gbrisk.Study(CASE | {"treshold": 1}).run(), "treshold.*threshold"),
            (lambda: study.probabilities(np.zeros((6, 3))), "^needs an array 'stress'"),
            (lambda: study.probabilities(tension([1j])), "real numbers"),
            (lambda: study.probabilities(tension([1, 2]), normal=[0, 1]), "shape"),
        ]:
            self.assertRaisesRegex(gbrisk.BadInputError, words, call)

    def test_a_run_gives_its_summary_and_a_notebook_shows_its_report(self):
        samples.write_plate(self.folder / "in.vtu")
        more = {"input": {"file": Path("in.vtu"), "unit": "MPa"}, "threshold": 1e-2}
        summary = gbrisk.Study(CASE | more | {"screening": {"surface": "all"}}).run(output="a.vtu")
        self.assertEqual(summary, json.loads(Path("a.summary.json").read_text()))
        self.assertEqual(pickle.loads(pickle.dumps(summary)).verdict, "above")
        self.assertAlmostEqual(summary.hot_spots[0].max_P, samples.probability(400), delta=1e-3)
        self.assertIsNone(gbrisk.Study(CASE | more).run(output="b.vtu")._repr_html_())

        Path("notebook.html").write_text(summary._repr_html_())
        chromium = browser.start()
        self.addCleanup(chromium.quit)
        chromium.get(Path("notebook.html").absolute().as_uri())
        chromium.switch_to.frame(0)
        self.assertEqual(browser.await_view(chromium), "live")
        self.assertIn("Threshold exceeded", chromium.page_source)

    def test_compares_and_calibrates(self):
        samples.write_plate(self.folder / "in.vtu")
        study = gbrisk.Study(CASE | {"input": {"unit": "MPa"}, "threshold": 0.01})
        sweep = {"boundaries.general.strength.value": np.array([300.0, 500.0])}
        ranking = study.compare("in.vtu", sweep=sweep)
        self.assertEqual([design.verdict for design in ranking.designs], ["below", "above"])
        self.assertIn("Ranking", ranking._repr_html_())
        Path("tests.csv").write_text("stress,inspected,cracked\n1000,1000,500\n")
        fit = study.calibrate("tests.csv", confidence=0.9)
        self.assertAlmostEqual(fit.strength.value, 250, delta=0.5)
