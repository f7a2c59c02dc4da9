"""Exports OpenECG's backbone, and compares p2evq's embeddings of real ECG with PyTorch's. Fails beyond 1e-4.

Needs torch, openecg, wfdb, scipy and h5py.
"""

import argparse
import os
import runpy
import subprocess
import sys
import tempfile
from pathlib import Path

import h5py
import numpy as np
import torch
import wfdb
from openecg.dsp import rank_normalize
from scipy.signal import resample_poly

SCRIPTS = Path(__file__).parents[3] / "packaging/torchscript"


def window_of(header: Path) -> np.ndarray:
    """Seconds 10 to 20 of lead II, as OpenECG takes them."""
    record = wfdb.rdrecord(str(header.with_suffix("")), sampfrom=1250, sampto=2500)
    lead = [name.strip(" ,") for name in record.sig_name].index("II")
    return rank_normalize(resample_poly(record.p_signal[:, lead], 4, 1, padtype="mean"))


def seconds_to_encode(program: Path, folder: Path, dataset: str) -> float:
    before = os.times()
    subprocess.run([program, "encode", folder / "in.h5", "--dataset", dataset, "--encoder", "torchscript", "--weights",
                    folder / "openecg.pt", "--threads", "1", "--quiet", "-o", folder / "out.h5"],
                   env=os.environ | {"P2EVQ_HOME": str(folder)}, stdout=subprocess.DEVNULL, check=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("p2evq", type=Path)
    parser.add_argument("bidmc", type=Path, help="the folder of bidmc01.hea")
    arguments = parser.parse_args()
    inputs = np.stack([window_of(header) for header in sorted(arguments.bidmc.glob("bidmc??.hea"))[:48]])[:, None]
    with torch.no_grad():
        expected = runpy.run_path(str(SCRIPTS / "openecg_backbone.py"))["build"]().eval()(torch.tensor(inputs)).numpy()

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        subprocess.run([sys.executable, SCRIPTS / "export_encoder.py", SCRIPTS / "openecg_backbone.py",
                        *"--signal ecg --rate-hz 500 --samples 5000 --preprocessing rank -o".split(),
                        folder / "openecg.pt"], check=True)
        with h5py.File(folder / "in.h5", "w") as file:
            file["first"], file["all"] = inputs[:1], inputs
        start_up = seconds_to_encode(arguments.p2evq, folder, "first")
        each = (seconds_to_encode(arguments.p2evq, folder, "all") - start_up) / (len(inputs) - 1)
        with h5py.File(folder / "out.h5") as file:
            difference = np.abs(file["embedding"][:] - expected).max()
    print(f"{len(inputs)} windows; largest difference {difference:.1e}; {1e3 * each:.0f} ms of CPU time each")
    sys.exit(0 if difference <= 1e-4 else 1)


if __name__ == "__main__":
    main()
