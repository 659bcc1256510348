"""The benchmarks. Each takes the number of repeats, and gives its rows of the table."""

import json
import math
import os
import shutil
from functools import cache, partial
from pathlib import Path
from typing import Callable, Iterator

from bench.inputs import ORDER, SIDE, STRENGTH, Mesh, gbrisk, in_pieces, pipe_bend
from bench.measure import OUTPUTS, ROOT, WORK, Cost, in_turn, python, run
from bench.studies import calibration, cracks, growth, studies, uncertainty
from bench.table import Row, sized, timed, vtk_copy

JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"


def figure(cost: Cost) -> float:
    return float(cost.printed)


@cache
def compile_tests() -> str:
    """Returns their class path."""
    libraries = WORK / "class-path.txt"
    # JMH's generator runs only when the tests are compiled anew.
    shutil.rmtree(ROOT / "target" / "test-classes", ignore_errors=True)
    goals = ("test-compile", "dependency:build-classpath")
    run("mvn", "-q", "-Pbench", *goals, f"-Dmdep.outputFile={libraries}")
    return os.pathsep.join(["target/test-classes", "target/classes", libraries.read_text()])


def kernel(repeats: int) -> Iterator[Row]:
    report = WORK / "jmh.json"
    jmh = ("org.openjdk.jmh.Main", "KernelBenchmark", "-foe", "true", "-rf", "json", "-rff", report)
    run(JAVA, "-cp", compile_tests(), *jmh)
    scores = {
        result["benchmark"].rpartition(".")[2]: result["primaryMetric"]["score"]
        for result in json.loads(report.read_text())
    }
    sample = partial(python, "baselines", "sample", OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
    theirs = figure(in_turn(repeats, sample, by=figure)[0])
    for name, work, target in (
        ("constant", "constant strength", 200),
        ("weibull", "Weibull strength", 30),
        ("elongated", "elongated grains", 3),
    ):
        yield Row(
            f"Kernel, {work}, a point",
            f"{scores[name]:.0f} ns",
            f"{theirs:.0f} ns",
            f"{theirs / scores[name]:.1f}× faster",
            f"{target}× faster",
        )
    for name, work, baseline, most in (
        ("surface", "at a surface, against `aggregate` in the bulk", "bulk", "3×"),
        ("surfaceWeibull", "the same with Weibull strength", "weibull", "3×"),
        ("textured", "textured columns, against elongated grains", "elongated", "1.5×"),
        ("texturedWeibull", "the same with Weibull strength", "elongatedWeibull", "1.5×"),
    ):
        own, other = scores[name], scores[baseline]
        yield Row(
            f"Kernel, {work}", f"{own:.0f} ns", f"{other:.0f} ns", f"{own / other:.2f}×", most
        )


def compressed(repeats: int) -> Iterator[Row]:
    mesh = pipe_bend(SIDE, "zlib")
    theirs, ours, assumed, screened = in_turn(
        repeats,
        partial(vtk_copy, mesh, "zlib"),
        partial(gbrisk, mesh),
        partial(gbrisk, mesh, input={"unit": "MPa"}),
        partial(gbrisk, mesh, threshold=0.01, screening={"surface": "all"}),
    )
    yield timed("`run`, 2.0 million points, zlib", ours, theirs, "0.25×")
    yield timed("The same without `input.order`", assumed, theirs, "0.25×")
    yield timed("The same with screening and the report", screened, theirs, "1.0×")
    yield sized("Peak memory of the zlib run", ours.peak_mb, theirs.peak_mb, "1.5×")
    yield sized("Its output, with four more arrays", ours.written_mb, theirs.written_mb)


def raw(repeats: int) -> Iterator[Row]:
    mesh = pipe_bend(SIDE, "raw")
    theirs, ours, assumed = in_turn(
        repeats,
        partial(vtk_copy, mesh, "raw"),
        partial(gbrisk, mesh),
        partial(gbrisk, mesh, input={"unit": "MPa"}),
    )
    yield timed("`run`, 2.0 million points, uncompressed", ours, theirs, "1.0×")
    yield timed("The same without `input.order`", assumed, theirs, "1.0×")


def start(repeats: int) -> Iterator[Row]:
    case = ROOT / "config" / "c-ring.yaml"
    package = str(ROOT / "src" / "main" / "python")
    point, ring, table = in_turn(
        repeats,
        partial(run, ROOT / "gbrisk", "point", case, "--stress", "300,0,0,50,0,0"),
        partial(run, ROOT / "gbrisk", "run", case, "--output", OUTPUTS / "ring.vtu"),
        partial(python, "from_python", case, PYTHONPATH=package),
    )
    yield Row("`point`", point.time(), target="about 1 s")
    yield Row("`run` on the C-ring", ring.time(), target="about 1 s")
    call = figure(table)
    work = "A million stresses from Python, against `point`"
    yield Row(work, f"{call:.2f} s", point.time(), f"{call / point.seconds:.2f}×", "3×")


def reading(repeats: int) -> Iterator[Row]:
    compile_tests()
    for work, mesh in (
        ("binary legacy, 2.0 million points", pipe_bend(SIDE, "raw", ".vtk")),
        ("ASCII legacy, 0.5 million points", pipe_bend(80, "ascii", ".vtk")),
        ("ASCII XML, 0.5 million points", pipe_bend(80, "ascii")),
    ):
        # A main class among the options runs in place of gbrisk's, with the launcher's settings.
        timer = "-cp target/launcher/gbrisk.jar:target/test-classes org.gbrisk.io.ReadTimer"
        options = f"{timer} {mesh.path.relative_to(ROOT)}"
        jobs = (
            partial(run, ROOT / "gbrisk", GBRISK_JAVA_OPTS=options),
            partial(python, "baselines", "read", mesh.path),
        )
        ours, theirs = map(figure, in_turn(repeats, *jobs, by=figure))
        ratio = f"{ours / theirs:.2f}×"
        yield Row(f"Reading {work}", f"{ours:.2f} s", f"{theirs:.2f} s", ratio, "1.0×")


def steps(repeats: int) -> Iterator[Row]:
    """Each study runs once, since it averages over a thousand steps."""
    count = 1000
    fading = {"degradation": [{"law": "exponential", "floor": 0.5, "tau": 3e5}]}
    cycled = {
        "time": {"steps": {"to": 1e6, "count": count}, "unit": "cycles", "cycle": [1, -1]},
        "boundaries": [{"name": "general", "planes": "random", "strength": STRENGTH | fading}],
    }
    # Two stress fields whose histories have unrelated periods, so that no state comes twice.
    history = WORK / "history.csv"
    waves = (f"{t},{math.cos(t / 6):.6f},{math.sin(t / 10):.6f}\n" for t in range(count))
    history.write_text("time,a,b\n" + "".join(waves))
    orders = {"a": ORDER, "b": ["zz", "xx", "yy", "yz", "xz", "xy"]}
    crossed = {
        "input": {"unit": "MPa"},
        "time": {"unit": "s"},
        "loads": [{"name": n, "order": o, "history": history.name} for n, o in orders.items()],
    }
    for work, side, case, written in (
        ("proportional, every step written", 22, cycled, "all"),
        ("proportional, the last step written", 22, cycled, "last"),
        ("non-proportional, the last step written", 10, crossed, "last"),
    ):
        mesh = pipe_bend(side, "zlib")
        cost = gbrisk(mesh, ".pvd", "", 0, **case, output={"steps": written})
        each = cost.seconds / count / mesh.points * 1e6
        yield Row(
            f"{count} steps on {mesh.points:,} points, {work}",
            f"{each:.2f} µs a point and step; {cost.time()}",
        )


def scaled(work: str, mesh: Mesh, unit: Mesh, heap: str, repeats: int) -> Iterator[Row]:
    """One large run, against gbrisk's own on 2.0 million points."""
    (small,) = in_turn(repeats, partial(gbrisk, unit))
    large = gbrisk(mesh, mesh.path.suffix, heap)
    yield timed(f"{work}, `-Xmx{heap}`", large, small, f"{mesh.points / unit.points:.0f}×")
    yield sized("Its peak memory", large.peak_mb, small.peak_mb)


def tenfold(repeats: int) -> Iterator[Row]:
    work = "20 million points in one file, zlib"
    return scaled(work, pipe_bend(272, "zlib"), pipe_bend(SIDE, "zlib"), "2g", repeats)


def arrays(repeats: int) -> Iterator[Row]:
    work = "46 million points, with a stress array of 2.2 GB, uncompressed"
    return scaled(work, pipe_bend(358, "raw"), pipe_bend(SIDE, "raw"), "2g", repeats)


def pieces(repeats: int) -> Iterator[Row]:
    piece = pipe_bend(SIDE, "zlib")
    work = "100 million points in 50 pieces, zlib"
    return scaled(work, in_pieces(piece, 50), piece, "256m", repeats)


Benchmark = Callable[[int], Iterator[Row]]
DEFAULT: list[Benchmark] = [
    kernel,
    compressed,
    studies,
    cracks,
    uncertainty,
    raw,
    start,
    reading,
    steps,
]
LARGE: list[Benchmark] = [tenfold, arrays, pieces, growth, calibration]
