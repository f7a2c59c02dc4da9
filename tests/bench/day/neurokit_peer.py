"""Prints the time, in seconds, of NeuroKit2's ppg_process on a file of float32 samples at 125 Hz."""
import sys
import time

import neurokit2
import numpy as np


def seconds(path: str) -> float:
    ppg = np.fromfile(path, np.float32).astype(np.float64)
    start = time.perf_counter()
    neurokit2.ppg_process(ppg, sampling_rate=125)
    return time.perf_counter() - start


if __name__ == "__main__":
    print(seconds(sys.argv[1]))
