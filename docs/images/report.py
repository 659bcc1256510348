"""Redraws the pictures of the examples' pages. Needs Debian's chromium-driver and selenium."""

import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "src/test/python"))

import browser  # noqa: E402

WIDTH = 1100


def draw(example: str, last_shown: str, picture: str) -> None:
    """Saves the top of an example's page, down to the first element that a selector finds."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder) / f"{example}.pvd"
        case = ROOT / f"config/{example}.yaml"
        subprocess.run([ROOT / "gbrisk", "run", case, "--output", output], check=True)
        chromium = browser.start()
        try:
            browser.resize(chromium, WIDTH, 1000)
            browser.load(chromium, output.with_suffix(".html"))
            foot = chromium.execute_script(
                f"return document.querySelector('{last_shown}').getBoundingClientRect().bottom"
            )
            browser.resize(chromium, WIDTH, int(foot) + 6)
            browser.settle(chromium)
            chromium.save_screenshot(str(Path(__file__).with_name(picture)))
        finally:
            chromium.quit()


if __name__ == "__main__":
    draw("screening", ".controls", "report.png")
    draw("nozzle-life", ".cracks", "life.png")
    fit = "config/nozzle-bounds.yaml config/tests-c-rings.csv --hold shape"
    files = "--save outputs/c-rings.json --plot docs/images/c-rings.svg"
    subprocess.run(f"./gbrisk calibrate {fit} {files}".split(), cwd=ROOT, check=True)
    draw("nozzle-bounds", ".bounds", "bounds.png")
