"""An independent validator judges the schema of a case, on every case that the project shows."""

import json
import re
import subprocess
import unittest
from urllib.parse import unquote, urlparse

import jsonschema
import yaml

from test_vtk_formats import ROOT

SCHEMA = json.loads((ROOT / "config/case.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)


class Loader(yaml.SafeLoader):
    """Editors follow YAML 1.2, in which 1e5 is a number."""


Loader.add_implicit_resolver(
    "tag:yaml.org,2002:float", re.compile(r"[\d.]+[eE][-+]?\d+$"), list("0123456789")
)


def faults(text):
    return [error.message for error in VALIDATOR.iter_errors(yaml.load(text, Loader))]


class SchemaTest(unittest.TestCase):
    def test_is_a_schema_with_help_on_every_key(self):
        jsonschema.Draft7Validator.check_schema(SCHEMA)
        for block in [SCHEMA, *SCHEMA["definitions"].values()]:
            for own in [case["then"] for case in block.get("allOf", [])] or [block]:
                for key, shape in own["properties"].items():
                    self.assertTrue(shape["description"], key)

    def test_takes_the_examples_and_the_cases_of_the_manual(self):
        texts = [file.read_text() for file in (ROOT / "config").glob("*.yaml")]
        for page in set((ROOT / "docs").glob("*.md")) - {ROOT / "docs/plugins.md"}:
            texts += re.findall("```yaml\n(.*?)```", page.read_text(), re.DOTALL)
        self.assertGreater(len(texts), 20)
        for text in texts:
            self.assertEqual(faults(text), [], text)

    def test_marks_what_gbrisk_would_refuse(self):
        for text in [
            "treshold: 0.01",
            "input: {unit: bar}",
            "screening: {cracks: {length: 200}}",
            "boundaries: [{strength: {law: weibull, scale: 300}}]",
            "boundaries: [{strength: {law: constant, value: 300, shape: 8}}]",
            "model: {type: isotropic, ln: 2}",
            "regions: {list: [{grains: {elongation: long}}]}",
        ]:
            self.assertNotEqual(faults(text), [], text)

    def test_init_points_to_it_and_leaves_only_its_blanks_to_mark(self):
        text = subprocess.check_output(
            [ROOT / "gbrisk", "init", ROOT / "meshes/c-ring.vtu"], text=True
        )
        address = re.match(r"# yaml-language-server: \$schema=(.*)", text)[1]
        self.assertTrue(
            (ROOT / "config/case.schema.json").samefile(unquote(urlparse(address).path))
        )
        self.assertEqual(len(faults(text)), 2)
        self.assertEqual(
            faults(text.replace("unit: ", "unit: MPa").replace("value:", "value: 9")), []
        )
