"""Builds the package's wheel for pip, as PEP 517 describes.

pip would download any other builder, and this one must work offline. It also records where the
launcher is, since the installed package no longer lies beside it.
"""

import base64
import hashlib
import runpy
import zipfile
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent / "gbrisk"
METADATA = """Metadata-Version: 2.1
Name: gbrisk
Version: {}
Summary: Where and when the grain boundaries of a component will crack
Requires-Python: >=3.9
Requires-Dist: numpy
"""
WHEEL = "Wheel-Version: 1.0\nGenerator: gbrisk\nRoot-Is-Purelib: true\nTag: py3-none-any\n"


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    launcher = runpy.run_path(str(PACKAGE / "_launcher.py"))
    name = f"gbrisk-{launcher['VERSION']}"
    files = {f"gbrisk/{file.name}": file.read_bytes() for file in sorted(PACKAGE.glob("*.py"))}
    files["gbrisk/py.typed"] = b""
    files["gbrisk/launcher.txt"] = bytes(launcher["find"]())
    files[f"{name}.dist-info/METADATA"] = METADATA.format(launcher["VERSION"]).encode()
    files[f"{name}.dist-info/WHEEL"] = WHEEL.encode()
    record = f"{name}.dist-info/RECORD"
    lines = [f"{file},sha256={digest(data)},{len(data)}\n" for file, data in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    wheel = f"{name}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for file, data in files.items():
            archive.writestr(file, data)
    return wheel


def digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
