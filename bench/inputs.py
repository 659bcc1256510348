"""The meshes and cases of the benchmarks, and a checked run of gbrisk on them."""

import json
import math
import os
import sys
from dataclasses import dataclass
from pathlib import Path

from bench.measure import OUTPUTS, ROOT, WORK, Cost, python, run

# Points along a side, for 2.0 million in all.
SIDE = 126
ORDER = ["xx", "yy", "zz", "xy", "yz", "xz"]
STRENGTH = {"law": "constant", "value": 300}


@dataclass(frozen=True)
class Mesh:
    path: Path
    points: int
    peak_mises: float


def pipe_bend(side: int, encoding: str, suffix: str = ".vtu") -> Mesh:
    """A mesh of side**3 points, which is kept for the next run."""
    path = WORK / f"bend-{side}-{encoding}{suffix}"
    peak = path.with_name(path.name + ".peak")
    if not (path.exists() and peak.exists()):
        print(f"Writing {path.name}", file=sys.stderr)
        peak.unlink(missing_ok=True)
        peak.write_text(python("pipe_bend", path, side, encoding).printed)
        os.sync()
    return Mesh(path, side**3, float(peak.read_text()))


def in_pieces(piece: Mesh, count: int) -> Mesh:
    """A parallel file whose pieces are all hard links to one file."""
    folder = WORK / "pieces"
    folder.mkdir(exist_ok=True)
    names = [f"{number}.vtu" for number in range(count)]
    for name in names:
        (folder / name).unlink(missing_ok=True)
        os.link(piece.path, folder / name)
    entries = "".join(f'<Piece Source="{name}"/>' for name in names)
    tag = "PUnstructuredGrid"
    path = folder / "all.pvtu"
    path.write_text(f'<VTKFile type="{tag}"><{tag}>{entries}</{tag}></VTKFile>')
    return Mesh(path, count * piece.points, piece.peak_mises)


def gbrisk(
    mesh: Mesh, suffix: str = ".vtu", heap: str = "", mapped: int = 0, **changes: object
) -> Cost:
    """Runs the benchmark case, with some keys changed. A run with wrong figures does not count.

    `mapped` is the number of points that get a P, if not all do.
    """
    case = {
        "input": {"unit": "MPa", "order": ORDER},
        "material": "gamma-Fe",
        "model": {"type": "upgraded-chain"},
        "boundaries": [{"name": "general", "planes": "random", "strength": STRENGTH}],
    }
    path = WORK / "case.yaml"
    path.write_text(json.dumps(case | changes))
    files = ("--input", mesh.path, "--output", OUTPUTS / f"map{suffix}")
    options = {"GBRISK_JAVA_OPTS": f"-Xmx{heap}"} if heap else {}
    cost = run(ROOT / "gbrisk", "run", path, *files, "--json", **options)
    summary = json.loads(cost.printed)
    count, mises = summary["computed"], summary["max_mises_MPa"]
    as_stored = "loads" in changes or math.isclose(mises, mesh.peak_mises, rel_tol=1e-9)
    if count != (mapped or mesh.points) or not as_stored:
        sys.exit(f"error: gbrisk found {count} points and {mises} MPa in {mesh}")
    return cost
