"""Finds the gbrisk program, and runs one command of it."""

import json
import os
import shutil
import subprocess
from pathlib import Path
from typing import Any, Optional, Sequence

VERSION = "0.6.0"
BAD_INPUT = 2


class GbriskError(RuntimeError):
    """gbrisk gave no result. The text is its own message."""


class BadInputError(GbriskError, ValueError):
    """A fault in the case, a file or an argument. The text says where, and how to mend it."""


class GbriskWarning(UserWarning):
    """A reason to doubt a result."""


def find() -> Path:
    """The launcher that is named, or else the one that this package came with, or any other."""
    named = os.environ.get("GBRISK_LAUNCHER")
    if named:
        if not Path(named).is_file():
            raise GbriskError(f"GBRISK_LAUNCHER names {named}, which is no file. Mend or unset it.")
        return Path(named).absolute()
    package = Path(__file__).resolve().parent
    found = [
        home / ("gbrisk.cmd" if os.name == "nt" else "gbrisk")
        for home in package.parents
        if package.parent in (home / "python", home / "src" / "main" / "python")
    ]
    if (package / "launcher.txt").is_file():
        found.append(Path(os.fsdecode((package / "launcher.txt").read_bytes())))
    found.append(Path(shutil.which("gbrisk") or ""))
    for launcher in found:
        if launcher.is_file():
            return launcher
    raise GbriskError(
        "The gbrisk program was not found. Put its folder on the PATH, or name its launcher in"
        " the environment variable GBRISK_LAUNCHER."
    )


def call(arguments: Sequence[str], case_text: Optional[str]) -> tuple[dict[str, Any], list[str]]:
    """Returns what the command printed as JSON, and its warnings."""
    try:
        done = subprocess.run(
            [str(find()), *arguments],
            input=case_text or "",
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise GbriskError(f"{find()} cannot be started: {error.strerror}.") from None
    if done.returncode != 0:
        message = "\n".join(_lines(done.stderr, "error: ")) or done.stderr.strip()
        raise (BadInputError if done.returncode == BAD_INPUT else GbriskError)(
            message or f"gbrisk ended with the status {done.returncode}."
        )
    return json.loads(done.stdout), _lines(done.stderr, "warning: ")


def _lines(text: str, start: str) -> list[str]:
    return [line.removeprefix(start) for line in text.split("\n") if line.startswith(start)]
