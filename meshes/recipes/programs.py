"""Runs the mesher and the solver."""

import subprocess
from pathlib import Path


class ProgramError(Exception):
    """An outside program is missing, or it failed."""


def run(folder: Path, program: str, *arguments: str) -> None:
    try:
        done = subprocess.run(
            [program, *arguments], cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
        )
    except FileNotFoundError:
        raise ProgramError(f"{program} is not on the PATH; see meshes/README.md") from None
    log = done.stdout.decode("utf-8", errors="replace")
    # CalculiX can report an error and still exit with 0.
    if done.returncode or "*ERROR" in log:
        raise ProgramError(f"{program} failed:\n{log}")
