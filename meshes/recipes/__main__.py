"""Rebuilds the example results. A file is replaced only by one that passes its checks."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from .grid import read_vtu, write_vtu
from .parts import PARTS
from .programs import ProgramError


def rebuild(name: str, destination: Path) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        result = Path(folder, f"{name}.vtu")
        write_vtu(PARTS[name].build(Path(folder)), result)
        checks = PARTS[name].check(read_vtu(result))
        print(result.name, *checks, sep="\n  ", flush=True)
        if not all(check.passed for check in checks):
            return False
        # A rename is atomic only within one file system.
        staged = destination / f"{result.name}.part"
        shutil.copyfile(result, staged)
        staged.replace(destination / result.name)
        return True


def main() -> None:
    parser = argparse.ArgumentParser(prog="python3 -m meshes.recipes", description=__doc__)
    parser.add_argument("part", nargs="?", choices=list(PARTS), help="default: all of them")
    part = parser.parse_args().part
    meshes = Path(__file__).resolve().parents[1]
    try:
        failed = [name for name in ([part] if part else PARTS) if not rebuild(name, meshes)]
    except (ProgramError, OSError) as error:
        sys.exit(str(error))
    if failed:
        sys.exit(f"Not replaced, since a check failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()
