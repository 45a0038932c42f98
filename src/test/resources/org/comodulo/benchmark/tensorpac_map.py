"""Times Tensorpac on the standard map. Arguments: a .npy file, its rate in Hz, and tort or mvl."""

import sys
import time

import numpy as np
from tensorpac import Pac

METHODS = {"mvl": 1, "tort": 2}
TIME_LAG_SURROGATE = 3


def seconds(path: str, rate_hz: float, measure: str) -> float:
    pac = Pac(
        idpac=(METHODS[measure], TIME_LAG_SURROGATE, 0),
        f_pha=[[centre - 1, centre + 1] for centre in range(3, 21)],
        f_amp=[[centre - 20, centre + 20] for centre in range(40, 201, 5)],
        verbose="ERROR",
    )
    signal = np.load(path)[np.newaxis, :]
    # A short run first starts the worker processes, so that this side is warm too.
    pac.filterfit(rate_hz, signal, n_perm=2, n_jobs=2, verbose="ERROR")
    start = time.perf_counter()
    pac.filterfit(rate_hz, signal, n_perm=200, n_jobs=2, verbose="ERROR")
    return time.perf_counter() - start


print(seconds(sys.argv[1], float(sys.argv[2]), sys.argv[3]))
