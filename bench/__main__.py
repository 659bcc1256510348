"""Runs each baseline beside gbrisk, and prints the ratios as a Markdown table."""

import argparse
import os
import re
import sys
from pathlib import Path

from bench.measure import ROOT, WORK, run
from bench.rows import DEFAULT, JAVA, LARGE
from bench.table import Row


def machine() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 1e9
    java = " ".join(run(JAVA, "--version").printed.split()[:2])
    versions = "import numpy, vtk; print(f'VTK {vtk.__version__}, NumPy {numpy.__version__}')"
    return (
        f"{len(os.sched_getaffinity(0))} cores{f' of {model[1]}' if model else ''}, "
        f"{memory:.0f} GB; {java}, {run(sys.executable, '-c', versions).printed.strip()}."
    )


def line(row: Row) -> None:
    print("| " + " | ".join(row) + " |", flush=True)


def main() -> None:
    known = {benchmark.__name__: benchmark for benchmark in DEFAULT + LARGE}
    parser = argparse.ArgumentParser(
        prog="python3 -m bench",
        description=__doc__,
        epilog=f"The inputs stay in {WORK.relative_to(ROOT)}; remove that folder to free the disk.",
    )
    parser.add_argument(
        "names",
        nargs="*",
        metavar="NAME",
        help=f"by default {', '.join(each.__name__ for each in DEFAULT)}; "
        f"the large ones are {', '.join(each.__name__ for each in LARGE)}",
    )
    parser.add_argument("--repeats", type=int, default=3, help="runs of which the median counts")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(known):
        parser.error(f"{min(unknown)} is none of: {', '.join(known)}")
    if arguments.repeats < 1:
        parser.error("--repeats must be at least 1")
    if os.getloadavg()[0] > 0.5 * len(os.sched_getaffinity(0)):
        print("warning: the machine is busy, so the times will be too long.", file=sys.stderr)

    run(ROOT / "gbrisk", "--version")  # Builds it, which no run must pay for.
    print(machine() + "\n")
    line(Row("Work", "gbrisk", "Baseline", "Ratio", "Target"))
    print("|---" * len(Row._fields) + "|")
    for benchmark in [known[name] for name in arguments.names] or DEFAULT:
        for row in benchmark(arguments.repeats):
            line(row)


main()
