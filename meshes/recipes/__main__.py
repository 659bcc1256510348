"""Rebuilds the example results. A file is replaced only by one that passes its checks."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from . import nozzle
from .checks import Check
from .grid import read_vtu, write_vtu
from .parts import PARTS
from .programs import ProgramError


def rebuild(name: str, destination: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, f"{name}.vtu")
        write_vtu(PARTS[name].build(Path(folder)), result)
        checks = PARTS[name].check(read_vtu(result))
        return _deliver(result.name, checks, [result], destination)


def rebuild_nozzle(design: str, destination: Path, cell_scale: float = 1) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        grid = nozzle.build(design, Path(folder), cell_scale)
        title = f"{' and '.join(nozzle.files(design))}: {nozzle.summary(grid)}"
        files = [Path(folder, name) for name in nozzle.files(design)]
        return _deliver(title, nozzle.check(grid), files, destination)


def _deliver(title: str, checks: list[Check], files: list[Path], destination: Path) -> bool:
    print(title, *checks, sep="\n  ", flush=True)
    if not all(check.passed for check in checks):
        return False
    # A rename is atomic only within one file system.
    staged = [shutil.copyfile(file, destination / f"{file.name}.part") for file in files]
    for copy in staged:
        copy.replace(copy.with_suffix(""))
    return True


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m meshes.recipes", description=__doc__)
    names = [*PARTS, *nozzle.DESIGNS]
    parser.add_argument("part", nargs="?", choices=names, help="default: all of them")
    parser.add_argument(
        "--fine",
        type=Path,
        metavar="FOLDER",
        help="solve the nozzle with cells of half the size, and put its files in this folder",
    )
    arguments = parser.parse_args()
    part, fine = arguments.part, arguments.fine
    if fine and part not in nozzle.DESIGNS:
        parser.error("--fine needs a nozzle as the part")
    meshes = Path(__file__).resolve().parents[1]

    def rebuilt(name: str) -> bool:
        if fine:
            fine.mkdir(parents=True, exist_ok=True)
            return rebuild_nozzle(name, fine, cell_scale=0.5)
        return rebuild_nozzle(name, meshes) if name in nozzle.DESIGNS else rebuild(name, meshes)

    try:
        failed = [name for name in ([part] if part else names) if not rebuilt(name)]
    except (ProgramError, OSError) as error:
        sys.exit(str(error))
    if failed:
        sys.exit(f"Not replaced, since a check failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
