"""Follows the manual's examples word for word, in the unpacked archive."""

import re
import sys
import tempfile
import unittest
from pathlib import Path

from test_install import MAVEN, NAME, ROOT, block, built, run


def blocks(page):
    return re.findall("```(\\w+)\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


class ManualTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = cls.enterClassContext(tempfile.TemporaryDirectory())
        run([*MAVEN, "-Dmaven.test.skip=true", "package"], ROOT)
        run(["tar", "-xzf", built("-bin.tar.gz")], folder)
        cls.home = Path(folder, NAME)

    def follow(self, page):
        """Saves each file of a page and runs each command. Returns what the last printed."""
        printed = ""
        for language, text in blocks(page):
            if language == "sh":
                printed = run(["sh", "-ec", text], self.home).stdout
            elif language == "text":
                for line in text.splitlines():
                    self.assertIn(line, printed)
            elif language == "java":
                name = re.search(r"public (?:class|record) (\w+)", text)[1]
                (self.home / f"{name}.java").write_text(text)
            elif text.startswith("# outputs/"):
                (self.home / text.split()[1]).write_text(text)
        return printed

    def test_the_tutorial_prints_what_it_shows(self):
        ranking = [re.split(r"  +", row) for row in self.follow("docs/tutorial.md").splitlines()]
        page = (ROOT / "docs/tutorial.md").read_text()
        for row in ranking[1:5]:
            self.assertIn(f"| {' | '.join([*row[1:4], row[-1]])} |", page)
        self.assertEqual([row[-1] for row in ranking[1:5]], ["below", "above", "above", "above"])

    def test_the_python_example_ranks_the_larger_fillet_first(self):
        script = block("docs/python.md", "python")
        printed = run([sys.executable, "-c", script], self.home, PYTHONPATH="python").stdout
        self.assertRegex(printed, r"above 23\.6\d*\n\[\('fillet-4mm.vtu'")

    def test_the_java_example_runs_and_the_plugin_is_built(self):
        self.assertIn("ABOVE", self.follow("docs/java.md"))
        self.assertIn("amplified", self.follow("docs/plugins.md"))

    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in self.home.rglob("*.md"):
            for file, anchor in re.findall(r"]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / file if file else page
                self.assertTrue(target.exists(), (page.name, file))
                if anchor:
                    headings = re.findall("^#+ (.*)", target.read_text(), re.MULTILINE)
                    anchors = [re.sub(r"[^\w -]", "", one).replace(" ", "-") for one in headings]
                    self.assertIn(anchor, map(str.lower, anchors), (page.name, file))
