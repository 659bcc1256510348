"""Drives a headless Chromium, for the tests of the pages and for the README's picture."""

import os
import shutil
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.support.wait import WebDriverWait

FLAGS = [
    "--headless",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
    "--hide-scrollbars",
]
SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]


def installed(program: str) -> str:
    path = shutil.which(program)
    if path is None:
        raise FileNotFoundError(f"{program} is not on PATH. Install chromium and chromium-driver.")
    return path


def start(webgl: bool = True) -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = installed("chromium")
    as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
    for flag in FLAGS + as_root + (SOFTWARE_WEBGL if webgl else ["--disable-3d-apis"]):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service(installed("chromedriver")), options=options)


def resize(browser: webdriver.Chrome, width: int, height: int) -> None:
    browser.execute_cdp_cmd(
        "Emulation.setDeviceMetricsOverride",
        {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False},
    )


def load(browser: webdriver.Chrome, page: Path) -> str:
    """Waits for the page's scripts, and returns whether its view is "live" or "still"."""
    browser.get(page.resolve().as_uri())
    return await_view(browser)


def await_view(browser: webdriver.Chrome) -> str:
    view = WebDriverWait(browser, 60, 0.05).until(
        lambda _: browser.execute_script("return document.body.dataset.view")
    )
    settle(browser)
    return str(view)


def settle(browser: webdriver.Chrome) -> None:
    """Waits until what was asked for has been drawn."""
    browser.execute_async_script("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))")


# An A4 page less its margins, in CSS pixels.
A4 = 688
CLIPPED = """
const width = document.documentElement.clientWidth;
const outside = (inner, outer) => inner.left < outer.left - 1 || inner.right > outer.right + 1;
return [...document.body.querySelectorAll("*")].filter((element) => {
  const box = element.getBoundingClientRect();
  if (!element.checkVisibility() || box.width === 0 || element.closest(".stage")) return false;
  const picture = element.ownerSVGElement;
  if (picture) return element.tagName === "text" && outside(box, picture.getBoundingClientRect());
  const table = element.matches("table") && element.parentElement.getBoundingClientRect();
  return outside(box, table || { left: 0, right: width });
}).map((element) => element.tagName + " " + element.textContent.slice(0, 50));
"""


def clipped(browser: webdriver.Chrome, width: int) -> list[str]:
    """What reaches beyond the window, its table's place or its picture. A4 is judged as printed."""
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print" * (width == A4)})
    resize(browser, width, 1000)
    settle(browser)
    found = list(browser.execute_script(CLIPPED))
    browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})
    return found
