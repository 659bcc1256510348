"""Real Chromium judges the pages that ./gbrisk writes."""

import base64
import io
import json
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np
from PIL import Image
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.common.by import By

import browser
from samples import gbrisk, probability, write_case, write_plate, write_series, write_study
from test_vtk_formats import CORPUS

NOZZLE = CORPUS.parent / "nozzle"
TOP_FACE = {"surface": {"seed": [20, 10, 2]}, "length_unit": "mm"}
MARKUP = "<img src=x onerror=document.title=1><b>'\"&amp;"
FAMILY = "</script></svg>" + MARKUP


def setUpModule():
    global FOLDER, CHROMIUM
    folder = tempfile.TemporaryDirectory(prefix="Prüfung ")
    unittest.addModuleCleanup(folder.cleanup)
    FOLDER = Path(folder.name)
    plate = write_plate(FOLDER / "in.vtu")
    cells = write_plate(FOLDER / f"{MARKUP}.vtu", cells=True, gap=True)
    series = write_series(FOLDER / "in.pvd", [0.5, 1.0, 0.8])
    case = write_case(plate, FOLDER / "plate.vtu", screening=TOP_FACE)
    gbrisk("run", case)
    gbrisk("run", write_case(cells, FOLDER / "cells.vtu", FAMILY, screening=TOP_FACE))
    gbrisk("run", write_case(series, FOLDER / "series.pvd", screening=TOP_FACE))
    gbrisk("run", write_study(plate, FOLDER / "study.pvd", screening=TOP_FACE))
    designs = [cells, FOLDER / "absent.vtu", FOLDER / "load-0.5.vtu", FOLDER / "load-0.8.vtu"]
    gbrisk("compare", case, *designs, "--output", FOLDER / "designs", status=2)
    nozzle = FOLDER / "nozzle.yaml"
    heading = f"report: {{title: {json.dumps(MARKUP)}, author: Integrity group, revision: 2.10}}"
    nozzle.write_text((NOZZLE / "four-seeds.yaml").read_text() + heading)
    gbrisk("run", nozzle, "--input", NOZZLE / "elastic.frd", "--output", FOLDER / "nozzle.pvd")
    CHROMIUM = browser.start()
    unittest.addModuleCleanup(CHROMIUM.quit)


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(png)).convert("RGB")).astype(int)


def hot(image):
    """Green to yellow: above the threshold, on these pages' scale."""
    red, green, blue = np.moveaxis(image, -1, 0)
    return (green > 130) & (green > blue + 40) & (green > red)


def pink(image):
    red, green, blue = np.moveaxis(image, -1, 0)
    return (red > 170) & (red > green + 40) & (blue > green)


class PageTest(unittest.TestCase):
    def setUp(self):
        self.chromium = CHROMIUM

    def open(self, name, width=1200, view="live"):
        browser.resize(self.chromium, width, 1000)
        self.assertEqual(browser.load(self.chromium, FOLDER / f"{name}.html"), view)

    def tearDown(self):
        log = self.chromium.get_log("browser")
        self.assertEqual([entry for entry in log if entry["level"] == "SEVERE"], [])

    def one(self, selector):
        return self.chromium.find_element(By.CSS_SELECTOR, selector)

    def texts(self, selector):
        return [found.text for found in self.chromium.find_elements(By.CSS_SELECTOR, selector)]

    def press(self, *keys):
        ActionChains(self.chromium).send_keys(*keys).perform()
        browser.settle(self.chromium)

    def drawn(self, index=0):
        browser.settle(self.chromium)
        address = self.chromium.execute_script(
            f"return document.querySelectorAll('canvas')[{index}].toDataURL()"
        )
        return pixels(base64.b64decode(address.split(",")[1]))

    def read_centre(self):
        self.one("canvas").send_keys(Keys.ENTER)
        found = re.fullmatch(r"P . (\S+) at \((.*)\)", self.one(".readout").text)
        return float(found[1]), [float(value) for value in found[2].split(",")]

    def printed(self):
        """The text and the first page of the PDF."""
        browser.settle(self.chromium)
        pdf = FOLDER / "printed.pdf"
        pdf.write_bytes(
            base64.b64decode(self.chromium.execute_cdp_cmd("Page.printToPDF", {})["data"])
        )
        text = subprocess.check_output(["pdftotext", pdf, "-"], encoding="utf-8")
        return text, pixels(
            subprocess.check_output(["pdftoppm", "-png", "-r", "60", "-l", "1", pdf])
        )


class LivePageTest(PageTest):
    def test_gives_the_verdict_first_and_asks_for_nothing_but_itself(self):
        self.chromium.get_log("performance")
        self.open("plate")
        self.assertEqual(self.texts("h2")[0], "Threshold exceeded")
        self.assertEqual(self.texts(".tiles .figure")[0], f"{probability(400):.3f}")
        self.assertEqual(self.texts(".hot-spot h3")[1], f"Hot spot 2: P = {probability(350):.4f}")
        events = [json.loads(e["message"])["message"] for e in self.chromium.get_log("performance")]
        requests = [
            e["params"]["request"]["url"] for e in events if e["method"].endswith("WillBeSent")
        ]
        self.assertEqual(
            [url for url in requests if not url.startswith(("blob:", "data:"))],
            [(FOLDER / "plate.html").as_uri()],
        )

    def test_has_the_same_bytes_on_every_run(self):
        before = (FOLDER / "plate.html").read_bytes()
        gbrisk("run", FOLDER / "plate.yaml", "--threads", "1")
        self.assertTrue((FOLDER / "plate.html").read_bytes() == before)

    def test_a_click_on_a_hot_spot_brings_it_to_the_centre(self):
        self.open("plate")
        for selector, tension, x in [(".rank[data-spot='1']", 350, 30), (".rank", 400, 10)]:
            self.one(selector).click()
            value, place = self.read_centre()
            self.assertAlmostEqual(value / probability(tension), 1, delta=0.04)
            np.testing.assert_allclose(place, [x, 10, 2], atol=0.02)

    def test_the_colour_of_a_place_is_that_of_its_value_on_the_legend(self):
        self.open("plate")
        self.one(".rank").click()
        image = self.drawn()
        centre = image[image.shape[0] // 2, image.shape[1] // 2]
        self.assertEqual(self.texts(".ramp span")[:6:5], ["1", "≤1e-5"])
        ramp = pixels(self.one(".ramp").screenshot_as_png)[6, 2:-2]
        # Light changes the brightness and leaves the hue.
        hues = np.diff(ramp) / np.maximum(1, np.linalg.norm(np.diff(ramp), axis=1, keepdims=True))
        match = np.argmax(hues @ np.diff(centre))
        self.assertAlmostEqual(5 * match / len(ramp) - 5, np.log10(probability(400)), delta=0.1)

    def test_turns_with_the_mouse_and_from_the_keyboard(self):
        self.open("plate")
        start = self.drawn()
        canvas = self.one("canvas")
        ActionChains(self.chromium).drag_and_drop_by_offset(canvas, 470, 0).perform()
        self.assertFalse(hot(self.drawn()).any(), "the back is not screened")
        self.one("#rest").click()
        self.assertTrue(hot(self.drawn()).any())

        self.open("plate")
        for _ in range(3):
            if self.chromium.switch_to.active_element.tag_name != "canvas":
                self.press(Keys.TAB)
        self.press("+")
        self.assertAlmostEqual(hot(self.drawn()).sum() / hot(start).sum(), 1.4**2, delta=0.1)
        self.press(*[Keys.ARROW_RIGHT] * 18)
        self.assertFalse(hot(self.drawn()).any())
        self.press(Keys.HOME)
        np.testing.assert_array_equal(self.drawn(), start)
        self.press(Keys.TAB, Keys.ENTER)
        self.assertAlmostEqual(self.read_centre()[1][0], 30, delta=0.02)

    def test_cutting_open_removes_the_near_half(self):
        self.open("plate")
        whole = (self.drawn() < 250).any(axis=-1).sum()
        self.one("#cut").click()
        self.assertAlmostEqual((self.drawn() < 250).any(axis=-1).sum() / whole, 0.65, delta=0.2)
        self.assertEqual(self.one(".viewer .cut-label").text, "Cut open")

    def test_the_slider_plays_a_study(self):
        self.open("study")
        self.one(".rank").click()
        self.assertEqual(self.one(".step-label").text, "Step 4 of 4, t = 300 h")
        end = self.one(".cursor").rect["x"]
        self.one("#step").send_keys(Keys.ARROW_LEFT)
        self.assertEqual(self.one(".step-label").text, "Step 3 of 4, t = 200 h")
        self.assertAlmostEqual(self.read_centre()[0] / probability(400, 350), 1, delta=0.02)
        self.assertLess(self.one(".cursor").rect["x"], end - 100)
        self.one("[name=field][value='0']").click()
        self.assertEqual(self.one(".field-label").text, "P overload")
        self.one("#step").send_keys(Keys.HOME)
        self.assertFalse(hot(self.drawn()).any())

    def test_a_series_opens_at_its_worst_step(self):
        self.open("series")
        self.assertEqual(self.one(".step-label").text, "Step 2 of 3, t = 10")
        self.one(".rank").click()
        self.assertAlmostEqual(self.read_centre()[0] / probability(400), 1, delta=0.04)

    def test_shows_missing_values_and_keeps_markup_as_text(self):
        self.open("cells")
        image = self.drawn()
        # Of the 800 cells, 60 have no stress and 216 are above the threshold.
        self.assertAlmostEqual(pink(image).sum() / hot(image).sum(), 60 / 216, delta=0.08)
        self.assertEqual(self.texts(".legend > span"), ["Not screened", "No value"])
        self.assertEqual(self.texts(".hot-spot td")[0], FAMILY)
        self.assertEqual(self.one("header .note").text, f"{MARKUP}.vtu")
        self.assertEqual(self.texts("b, img[src=x]"), [])

    def test_nothing_is_clipped_on_a_screen_a_phone_or_paper(self):
        for name in ["cells", "study", "designs", "nozzle"]:
            self.open(name)
            for width in (1280, 360, browser.A4):
                self.assertEqual(browser.clipped(self.chromium, width), [], (name, width))
        self.assertIn("mesh-dependent", self.texts(".map .tag"))

    def test_takes_a_title_an_author_and_a_revision_as_text(self):
        self.open("nozzle")
        self.assertEqual(self.texts("h1"), [MARKUP])
        self.assertEqual(
            self.texts("header .note"), ["elastic.frd · Integrity group · Revision 2.10"]
        )

    def test_prints_the_view_as_it_stands(self):
        self.open("study")
        text, page = self.printed()
        self.assertGreater(hot(page).sum(), 2500)
        for words in ["Threshold exceeded", "Step 4 of 4", "Hot spot 2", "Assumptions", "SHA-256"]:
            self.assertIn(words, text)
        self.assertNotIn("Whole part", text)
        self.one("#step").send_keys(Keys.HOME)
        self.assertLess(hot(self.printed()[1]).sum(), 1000, "only the legend is left")

    def test_designs_are_ranked_share_a_scale_and_turn_together(self):
        self.open("designs")
        names = [re.sub(r"^\d\s", "", name) for name in self.texts(".designs h3")]
        self.assertEqual(names, ["load-0.5.vtu", "load-0.8.vtu", f"{MARKUP}.vtu"])
        self.assertEqual(self.texts(".tag"), ["below", "above", "above"])
        self.assertIn("absent.vtu", self.one(".pairs").text)
        self.assertEqual(self.texts("b, img[src=x]"), [])
        self.assertEqual(len(self.texts(".ramp")), 1)
        areas = [hot(self.drawn(index)).sum() for index in range(3)]
        self.assertTrue(0 == areas[0] < areas[1] < areas[2], areas)
        self.one("canvas").send_keys(*[Keys.ARROW_DOWN] * 18)
        self.assertFalse(hot(self.drawn(2)).any())


class StillPageTest(PageTest):
    def test_without_webgl_shows_and_prints_the_same_picture(self):
        self.open("cells")
        live = pixels(self.one(".stage").screenshot_as_png)
        self.chromium = browser.start(webgl=False)
        self.addCleanup(self.chromium.quit)
        self.open("cells", view="still")
        still = pixels(self.one(".stage").screenshot_as_png)
        self.assertLess((np.abs(still - live).max(axis=-1) > 30).mean(), 0.02)
        self.assertFalse(self.one("#whole").is_displayed())
        self.assertGreater(hot(self.printed()[1]).sum(), 2500)
        self.one(".rank[data-spot='1']").click()
        self.assertTrue(self.chromium.current_url.endswith("#hot-spot-2"))
