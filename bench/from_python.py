"""Times the Python package on a million stresses, and prints the seconds."""

import sys
import time

import numpy as np

import gbrisk

if __name__ == "__main__":
    stress = np.random.default_rng(1).normal(0, 100, (1_000_000, 6))
    start = time.perf_counter()
    found = gbrisk.Study(sys.argv[1]).probabilities(stress)
    print(time.perf_counter() - start)
    if np.isfinite(found).sum() != len(stress):
        sys.exit("some stresses have no P")
