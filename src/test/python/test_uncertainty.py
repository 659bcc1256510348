"""Bounds and indices, judged by OpenTURNS on a closed form; and the example, from tests to life."""

import json
import math
import re
import shlex
import shutil

import openturns as ot

import test_main_job
from test_vtk_formats import ROOT

SQUARE = (
    """# vtk DataFile Version 3.0
A tension of 300 MPa
ASCII
DATASET POLYDATA
POINTS 4 double
0 0 0 9 0 0 9 9 0 0 9 0
POLYGONS 1 5
4 0 1 2 3
POINT_DATA 4
TENSORS S double
"""
    + 4 * "300 0 0 0 0 0 0 0 0\n"
)

INPUTS = {
    "boundaries.weak.strength.value": (
        {"law": "lognormal", "median": 120, "sigma": 0.1},
        ot.LogNormal(math.log(120), 0.1),
    ),
    "loads.first.factor": (
        {"law": "normal", "mean": 1, "sd": 0.25, "min": 0.6},
        ot.TruncatedDistribution(ot.Normal(1, 0.25), 0.6, ot.TruncatedDistribution.LOWER),
    ),
    "loads.second.factor": (
        {"law": "triangular", "min": 0.1, "mode": 0.3, "max": 0.9},
        ot.Triangular(0.1, 0.3, 0.9),
    ),
    "boundaries.weak.fraction": (
        {"law": "uniform", "min": 0.45, "max": 0.6},
        ot.Uniform(0.45, 0.6),
    ),
}

# With no fluctuation the stress on a boundary is Σ cos²θ, so a share 1 − √(σc/Σ) is overloaded.
FORMULAS = {
    "max_surface_P": "share * (1 - sqrt(strength / (300 * (first + second))))",
    "load_margin": "strength / (300 * (first + second) * (1 - 0.25 / share)^2)",
}


def function(formula):
    return ot.SymbolicFunction(["strength", "first", "second", "share"], [formula])


class UncertaintyTest(test_main_job.RunningTest):
    def test_openturns_agrees_on_quantiles_and_indices(self):
        (self.folder / "in.vtk").write_text(SQUARE)
        case = {
            "input": {"file": "in.vtk", "unit": "MPa"},
            "material": "gamma-Fe",
            "model": {"type": "isotropic"},
            "fluctuation": {"scale": 0},
            "boundaries": [
                {
                    "name": name,
                    "fraction": 0.5,
                    "planes": "random",
                    "strength": {"law": "constant", "value": value},
                }
                for name, value in (("weak", 120), ("strong", 1e5))
            ],
            "loads": [{"name": "first", "factor": 1}, {"name": "second", "factor": 0.3}],
            "threshold": 0.25,
            "screening": {"surface": "all"},
            "uncertainty": {
                "samples": 1024,
                "vary": [{"key": key} | ours for key, (ours, _) in INPUTS.items()],
            },
            "output": {"file": "out.pvd"},
        }
        (self.folder / "case.yaml").write_text(json.dumps(case))
        done = self.gbrisk("run", "case.yaml", "--json")
        self.assertEqual(done.returncode, 0, done.stderr)
        found = json.loads(done.stdout)["uncertainty"]

        ot.RandomGenerator.SetSeed(1)
        joint = ot.ComposedDistribution([theirs for _, theirs in INPUTS.values()])
        sample = joint.getSample(400_000)
        for name, formula in FORMULAS.items():
            values = function(formula)(sample)
            for key, share in (("p05", 0.05), ("p50", 0.5), ("p95", 0.95)):
                expected = values.computeQuantile(share)[0]
                self.assertAlmostEqual(found[name][key], expected, delta=0.01 * expected)
            logarithm = function(f"log({formula})")
            indices = ot.JansenSensitivityAlgorithm(joint, 400_000, logarithm)
            ours = {entry["input"]: entry for entry in found[name]["sobol"]}
            for index, key in enumerate(INPUTS):
                first = indices.getFirstOrderIndices()[index]
                total = indices.getTotalOrderIndices()[index]
                self.assertAlmostEqual(ours[key]["first_order"], first, delta=0.015)
                self.assertAlmostEqual(ours[key]["total"], total, delta=0.015)
        exceeded = function(FORMULAS["load_margin"])(sample).computeEmpiricalCDF([1])
        self.assertAlmostEqual(found["chance_of_exceedance"], exceeded, delta=0.01)

    def test_the_example_bounds_the_life_that_its_tests_were_drawn_with(self):
        shutil.copytree(ROOT / "config", self.folder / "config")
        (self.folder / "meshes").symlink_to(ROOT / "meshes")
        example = (ROOT / "config" / "nozzle-bounds.yaml").read_text()
        calibrate, run = re.findall(r"\./gbrisk (.*)", example)
        answers = []
        for command in (calibrate, run, "run config/nozzle-life.yaml"):
            done = self.gbrisk(*shlex.split(command), "--json")
            self.assertEqual(done.returncode, 0, done.stderr)
            answers.append(json.loads(done.stdout))
        fit, summary, truth = answers
        pasted = float(re.search(r"scale: ([\d.]+)", example)[1])
        self.assertAlmostEqual(fit["parameters"]["scale"]["estimate"], pasted, delta=0.5)
        life = summary["uncertainty"]["life"]
        self.assertTrue(life["p05"] < truth["lives"][1]["time"] < life["p95"])
        self.assertEqual(life["sobol"][0]["input"], "c-rings.json")
        self.assertIn("was tested from 360 °C", " ".join(summary["warnings"]))
