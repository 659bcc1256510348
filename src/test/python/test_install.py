"""Builds what a user installs, and uses it outside the checkout as docs/install.md says."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[3]
VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}version")
NAME = f"gbrisk-{VERSION}"
MAVEN = ["mvn", "--batch-mode", "--quiet"]
# The C-ring's peak von Mises stress, from its FE solve.
PEAK_MPA = 300.9
FROM_PYTHON = """
import sys, gbrisk
summary = gbrisk.Study(sys.argv[1] + "/config/c-ring.yaml").run(output="ring.vtu")
print(gbrisk.__version__, gbrisk._launcher.find(), summary.max_principal_MPa, sep="\\n")
"""


def run(command, folder, status=0, **environment):
    done = subprocess.run(
        command, cwd=folder, env={**os.environ, **environment}, capture_output=True, text=True
    )
    if done.returncode != status:
        raise AssertionError(f"{command} gave {done.returncode}:\n{done.stdout}\n{done.stderr}")
    return done


def block(page, language):
    return re.search(f"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL).group(1)


def built(suffix):
    return ROOT / "target" / f"{NAME}{suffix}"


class InstallTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        run([*MAVEN, "-Dmaven.test.skip=true", "package"], ROOT)

    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="Prüfung 1 ")
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def assert_mapped(self, home):
        summary = json.loads((home / "outputs/c-ring.summary.json").read_text())
        self.assertAlmostEqual(summary["max_principal_MPa"], PEAK_MPA, delta=0.5)
        self.assertGreater(summary["max_P"], 0.01)
        return summary

    def test_archive_runs_the_main_job_through_links_and_without_maven(self):
        shutil.copy(built("-bin.tar.gz"), self.folder)
        tools = self.folder / "my bin"
        tools.mkdir()
        (tools / "mvn").symlink_to(shutil.which("false"))
        path = f"{tools}{os.pathsep}{os.environ['PATH']}"

        run(["sh", "-ec", block("docs/install.md", "sh")], self.folder, PATH=path)
        self.assert_mapped(self.folder / NAME)

        (self.folder / "link").symlink_to(self.folder / NAME / "gbrisk")
        (tools / "gbrisk").symlink_to("../link")
        config = self.folder / NAME / "config"
        fit = run(
            ["gbrisk", "calibrate", "c-ring.yaml", "tests-static.csv", "--json"], config, PATH=path
        )
        self.assertEqual(list(json.loads(fit.stdout)["parameters"]), ["scale", "shape"])
        (self.folder / NAME / "plugins/my plugin.jar").write_text("damaged")
        self.assertIn("my plugin.jar", run(["gbrisk", "plugins"], "/", 2, PATH=path).stderr)

    def test_zip_has_both_launchers_the_examples_and_the_licences(self):
        with zipfile.ZipFile(built("-bin.zip")) as archive:
            names = {name.removeprefix(f"{NAME}/") for name in archive.namelist()}
            windows = archive.read(f"{NAME}/gbrisk.cmd").decode("ascii")
            mode = archive.getinfo(f"{NAME}/gbrisk").external_attr >> 16
            libraries = archive.read(f"{NAME}/licenses/LIBRARIES.txt").decode()
            notices = archive.read(f"{NAME}/licenses/NOTICES.txt").decode()
        self.assertEqual(mode & 0o111, 0o111)
        self.assertEqual(windows.count("\r\n"), windows.count("\n"))
        unix = (ROOT / "gbrisk").read_text()
        for flag in re.findall(r"-X(?:X:|log|mn)[^\s\"]+", windows):
            self.assertIn(flag, unix)
        tracked = run(["git", "ls-files", "README.md", "config", "docs", "meshes"], ROOT).stdout
        self.assertLessEqual(set(tracked.splitlines()), names)

        listed = re.findall(r"^\s*\((.*)\) .* \([\w.-]+:([\w.-]+):", libraries, re.MULTILINE)
        self.assertGreater(len(listed), 20)
        for licence, library in listed:
            has_text = any(re.match(f"licenses/{library}/.*LICENSE", name) for name in names)
            needs_none = re.search("Apache|Public Domain|0BSD", licence)
            self.assertTrue(has_text or needs_none or library in notices, library)

    def test_javadoc_has_the_public_api_and_nothing_internal(self):
        members = (ROOT / "src/test/resources/public-api.txt").read_text().splitlines()
        types = {member.split("(")[0].rsplit(".", 1)[0] for member in members}
        with zipfile.ZipFile(built("-javadoc.jar")) as javadoc:
            pages = {
                name.removesuffix(".html").replace("/", "."): javadoc.read(name).decode()
                for name in javadoc.namelist()
                if re.fullmatch(r"org/([a-z]+/)+[A-Z][\w.]*\.html", name)
            }
        # The marker has no members, so the list does not name it.
        api = {name.replace("$", ".") for name in types} | {"org.gbrisk.Internal"}
        self.assertEqual(set(pages), api)
        self.assertNotIn("definition()", pages["org.gbrisk.study.Study"])
        with zipfile.ZipFile(built("-sources.jar")) as sources:
            self.assertIn("org/gbrisk/cli/Main.java", sources.namelist())

    def test_separate_maven_project_uses_the_installed_library(self):
        # A copy, so that the user's own repository stays as it is.
        own = Path.home() / ".m2/repository"
        repository = self.folder / "repository"
        shutil.copytree(own, repository, ignore=shutil.ignore_patterns("gbrisk"))
        maven = [*MAVEN, f"-Dmaven.repo.local={repository}"]
        run([*maven, "-Dmaven.test.skip=true", "-Dquick", "install"], ROOT, LC_ALL="C.UTF-8")
        pom = block("docs/java.md", "xml")
        self.assertIn(f"<version>{VERSION}</version>", pom)
        (self.folder / "pom.xml").write_text(pom)
        (self.folder / "src/main/java").mkdir(parents=True)
        (self.folder / "src/main/java/Example.java").write_text(block("docs/java.md", "java"))

        printed = run([*maven, "compile", "exec:java"], self.folder, LC_ALL="C.UTF-8").stdout

        self.assertAlmostEqual(float(re.search(r"\d\.\d+", printed).group()), 0.1, delta=0.005)

    def test_python_package_installs_offline_and_finds_its_launcher_from_anywhere(self):
        run(["tar", "-xzf", built("-bin.tar.gz")], self.folder)
        for home, source in ((ROOT, "src/main/python"), (self.folder / NAME, "python")):
            environment = self.folder / f"for {source[:3]}"
            run([sys.executable, "-m", "venv", "--system-site-packages", environment], self.folder)
            python = environment / "bin/python"
            run([python, "-m", "pip", "install", "--no-index", f"./{source}"], home)
            printed = run([python, "-c", FROM_PYTHON, home], environment).stdout.splitlines()
            self.assertEqual(printed[:2], [VERSION, str(home / "gbrisk")])
            self.assertAlmostEqual(float(printed[2]), PEAK_MPA, delta=0.5)


if __name__ == "__main__":
    unittest.main()
