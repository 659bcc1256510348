"""The benchmarks of studies as users run them."""

import json
import random
from functools import partial
from typing import Any, Iterator

from bench.inputs import ORDER, SIDE, Mesh, gbrisk, in_pieces, pipe_bend
from bench.measure import ROOT, WORK, Cost, in_turn, run
from bench.table import Row, sized, timed, vtk_copy

MODEL: dict[str, Any] = {"material": "316L", "model": {"type": "aggregate"}}
GENERAL = {"law": "weibull", "scale": 520, "shape": 8}
TWIN = {"law": "constant", "value": 900}
STEEL: dict[str, Any] = MODEL | {
    "boundaries": [
        {"name": "general", "fraction": 0.6, "planes": "random", "strength": GENERAL},
        {"name": "twin", "fraction": 0.4, "planes": "coherent-twin", "strength": TWIN},
    ]
}
SCREENING: dict[str, Any] = {"surface": "all", "length_unit": "mm", "grain_size_um": 50}
COUNTING = SCREENING | {"cracks": {"length_um": 200}}
MINER = {"law": "miner", "range": 300, "cycles": 12000, "slope": 3, "floor": 0.7}
FADING = {"law": "weibull", "scale": 700, "shape": 10, "degradation": [MINER]}

# Points along a side, for 104,000 in all.
SMALL_SIDE = 47


def fatigue(mesh: Mesh, steps: int = 11, written: str = "last", **keys: Any) -> Cost:
    """A residual stress and two loads out of phase, under Miner's rule."""
    return gbrisk(
        mesh,
        ".pvd",
        input={"unit": "MPa", "stress": "S", "order": ORDER},
        boundaries=[{"planes": "random", "strength": FADING}],
        loads=[
            {"name": "residual", "factor": 0.7},
            {"name": "a", "stress": "S_a", "cycle": [0, 1, 1, 0.6, 0.2, 0]},
            {"name": "b", "stress": "S_b", "cycle": [0, -0.3, 0, 1, 0.7, 0.1]},
        ],
        time={"unit": "cycles", "steps": {"to": 20000, "count": steps}},
        threshold=0.001,
        output={"steps": written},
        **MODEL,
        **keys,
    )


def studies(repeats: int) -> Iterator[Row]:
    mesh, small = pipe_bend(SIDE, "zlib"), pipe_bend(SMALL_SIDE, "loads")
    unordered: dict[str, Any] = {"input": {"unit": "MPa"}, "threshold": 0.01}
    theirs, last, every, surface, bulk, counted = in_turn(
        repeats,
        partial(vtk_copy, mesh, "zlib"),
        partial(fatigue, small),
        partial(fatigue, small, written="all"),
        partial(
            fatigue,
            pipe_bend(SIDE, "loads"),
            mapped=SIDE**3 - (SIDE - 2) ** 3,
            screening={"surface": "all", "map": "surface"},
        ),
        partial(gbrisk, mesh, **STEEL, **unordered),
        partial(steel, screening=COUNTING, **unordered),
    )
    yield timed("Fatigue, 104,000 points, the last step written", last, theirs, "1.2×")
    yield timed("The same with all 11 steps written", every, theirs)
    yield timed("Fatigue on the surface of 2.0 million points, screened", surface, theirs, "3×")
    yield timed("Steel, 2.0 million points, without `input.order`", bulk, theirs, "0.25×")
    yield timed("The same with screening and cracks", counted, theirs, "1.0×")
    yield sized("Its peak memory", counted.peak_mb, theirs.peak_mb, "1.5×")


def growth(repeats: int) -> Iterator[Row]:
    """Each runs once, in one small heap."""
    piece = pipe_bend(SMALL_SIDE, "loads")
    small = fatigue(piece, heap="256m")
    for work, large in (
        ("ten times the points, in ten pieces", fatigue(in_pieces(piece, 10), heap="256m")),
        ("ten times the steps", fatigue(piece, 110, heap="256m")),
    ):
        yield timed(f"Fatigue at {work}, `-Xmx256m`", large, small, "10×")
        yield sized("Its peak memory", large.peak_mb, small.peak_mb)


def calibration(repeats: int) -> Iterator[Row]:
    """Every test has a stress of its own. Its share of cracked boundaries is a power of that."""

    def fit(rows: int) -> Cost:
        chance = random.Random(1)
        lines = ["stress,inspected,cracked"]
        for _ in range(rows):
            stress = chance.uniform(150, 300)
            cracked = sum(chance.random() < (stress / 520) ** 6 for _ in range(200))
            lines.append(f"{stress:.4f},200,{cracked}")
        table = WORK / "tests.csv"
        table.write_text("\n".join(lines))
        cost = run(ROOT / "gbrisk", "calibrate", ROOT / "config/c-ring.yaml", table, "--json")
        if len(json.loads(cost.printed)["tests"]) != rows:
            raise SystemExit("error: the fit has lost rows")
        return cost

    small, large = in_turn(repeats, partial(fit, 1000), partial(fit, 10_000))
    yield timed("`calibrate` on 10,000 rows, against 1000", large, small, "10×")


def steel(**keys: Any) -> Cost:
    """With the grains at the surface, which counting cracks implies."""
    return gbrisk(pipe_bend(SIDE, "zlib"), grains={"at_surface": True}, **STEEL, **keys)


def cracks(repeats: int) -> Iterator[Row]:
    limiting = SCREENING | {"cracks": {"length_um": 200, "limit": 0.01}}
    screened, counted, limited = in_turn(
        repeats,
        partial(steel, threshold=0.01, screening=SCREENING),
        partial(steel, threshold=0.01, screening=COUNTING),
        partial(steel, screening=limiting),
    )
    yield timed("Cracks, against the screened run of a steel", counted, screened, "1.5×")
    yield timed("The same with a limit in place of the threshold", limited, screened)


def uncertainty(repeats: int) -> Iterator[Row]:
    ranges = {
        "boundaries.general.strength.scale": (450, 600),
        "boundaries.general.strength.shape": (6, 10),
        "boundaries.twin.strength.value": (700, 1100),
        "boundaries.twin.fraction": (0.3, 0.5),
        "screening.grain_size_um": (40, 60),
    }
    vary = [
        {"key": key, "law": "uniform", "min": least, "max": most}
        for key, (least, most) in ranges.items()
    ]
    nominal = partial(steel, threshold=0.01)
    uncertain = partial(nominal, uncertainty={"vary": vary})
    screened, sampled, counted = in_turn(
        repeats,
        partial(nominal, screening=SCREENING),
        partial(uncertain, screening=SCREENING),
        partial(uncertain, screening=COUNTING),
    )
    yield timed("Five uncertain inputs, against the screened run", sampled, screened, "10×")
    yield timed("The same with cracks", counted, screened, "10×")
