"""Redraws the pictures of the examples' pages. Needs Debian's chromium-driver and selenium."""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "src/test/python"))

import browser  # noqa: E402

WIDTH = 1100


def gbrisk(arguments: str) -> None:
    subprocess.run(["./gbrisk", *arguments.split()], cwd=ROOT, check=True)


def draw(page: str, last_shown: str, picture: str) -> None:
    """Saves the top of a page in outputs, down to the first element that a selector finds."""
    chromium = browser.start()
    try:
        browser.resize(chromium, WIDTH, 1000)
        browser.load(chromium, ROOT / f"outputs/{page}.html")
        foot = chromium.execute_script(
            f"return document.querySelector('{last_shown}').getBoundingClientRect().bottom"
        )
        browser.resize(chromium, WIDTH, int(foot) + 6)
        browser.settle(chromium)
        chromium.save_screenshot(str(Path(__file__).with_name(picture)))
    finally:
        chromium.quit()


if __name__ == "__main__":
    gbrisk("run config/screening.yaml")
    draw("screening", ".controls", "report.png")

    (first,) = re.findall("```yaml\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.DOTALL)
    (ROOT / "outputs/first.yaml").write_text(first.replace(": nozzle.", ": ../meshes/nozzle."))
    gbrisk("run outputs/first.yaml")
    draw("first", ".controls", "tutorial.png")
    gbrisk("run config/nozzle-life.yaml")
    draw("nozzle-life", ".cracks", "life.png")
    designs = "meshes/nozzle.frd meshes/nozzle-thick.frd --sweep boundaries.twin.fraction=0.3,0.5"
    gbrisk(f"compare config/nozzle-life.yaml {designs}")
    draw("nozzle-life.compare", ".designs", "designs.png")

    files = "--save outputs/c-rings.json --plot docs/images/c-rings.svg"
    gbrisk(f"calibrate config/nozzle-bounds.yaml config/tests-c-rings.csv --hold shape {files}")
    gbrisk("run config/nozzle-bounds.yaml")
    draw("nozzle-bounds", ".bounds", "bounds.png")
