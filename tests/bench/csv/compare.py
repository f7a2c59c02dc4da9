"""Times opening a 125 Hz CSV against pandas.read_csv, at 2.4 h and at 24 h: compare.py build/bin/bench_csv

Our time covers all of the import: layout, parsing, rate, gaps and polarity. Each figure is the best of three runs.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

RATE = 125


def write_csv(path: Path, hours: float, timed: bool) -> int:
    """Ten seconds of a made-up pulse, over and over."""
    phase = np.arange(10 * RATE) % 100 / 100
    values = np.exp(-(((phase - 0.2) / 0.1) ** 2)) + np.random.default_rng(1).normal(0, 0.01, phase.size)
    block = "".join(f"@{i / RATE:.3f},{v:.5f}\n" if timed else f"{v:.5f}\n" for i, v in enumerate(values))
    blocks = round(hours * 360)
    with path.open("w") as file:
        file.write("time,ppg\n" if timed else "ppg\n")
        for index in range(blocks):
            file.write(block.replace("@", str(index or "")))
    return blocks * phase.size


def run_ours(program: str, path: Path, rows: int) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    # A child starts out as large as its parent, so GNU time, which is small, starts and measures it.
    output = subprocess.run(["/usr/bin/time", "-f", "%M", program, path], capture_output=True, text=True, check=True)
    seconds, samples = output.stdout.split()
    assert int(samples) == rows
    return float(seconds), int(output.stderr) / 1000


def run_pandas(path: Path, rows: int) -> float:
    start = time.perf_counter()
    assert len(pd.read_csv(path)) == rows
    return time.perf_counter() - start


def main(program: str) -> None:
    print(f"pandas {pd.__version__}\ncolumns     hours  file MB  ours s  pandas s  ours peak MB")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / f"pulse_{RATE}Hz.csv"
        for timed in (True, False):
            for hours in (2.4, 24):
                rows = write_csv(path, hours, timed)
                seconds, memory = min(run_ours(program, path, rows) for _ in range(3))
                peer = min(run_pandas(path, rows) for _ in range(3))
                print(f"{'time, ppg' if timed else 'ppg':10} {hours:6} {os.path.getsize(path) / 1e6:8.0f} "
                      f"{seconds:7.3f} {peer:9.3f} {memory:13.0f}")


if __name__ == "__main__":
    main(sys.argv[1])
