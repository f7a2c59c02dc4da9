"""Prints the encoders' speed table: the tuned path beside LibTorch, eager PyTorch and ONNX Runtime, on all cores.

    compare.py build/bin/bench_encoders [path/to/eager_encoders.py]

eager_encoders.py is the PyTorch baseline, and also writes the checkpoints that are timed. It comes with the optional
test data, in ../shared/tools beside the checkout. Each contender runs in a process of its own, and they take turns, so
that a change in the machine's load reaches all of them.
It needs a current torch, onnx and onnxruntime from PyPI in the Python that runs it, and Debian's python3-torch.
"""

import argparse
import json
import os
import runpy
import statistics
import subprocess
import sys
import tempfile
import timeit
import warnings
from pathlib import Path

BASELINE = Path(__file__).resolve().parents[4] / "shared/tools/eager_encoders.py"
DEBIAN_PYTHON = "/usr/bin/python3"

# Label, encoder, its name in the baseline script, length, batch.
CASES = (
    ("PaPaGei-S, 1200 patches", "papagei-s", "papagei_s", 125, 1200),
    ("PaPaGei-S, 12 patches", "papagei-s", "papagei_s", 125, 12),
    ("PaPaGei-S, 48 windows", "papagei-s", "papagei_s", 1250, 48),
    ("ECGFounder, 12 windows", "ecgfounder", "ecgfounder_1lead", 5000, 12),
    ("ECGFounder, 1 window", "ecgfounder", "ecgfounder_1lead", 5000, 1),
)


def export_onnx(baseline: Path, model: str, shape: tuple[int, int, int], path: Path) -> None:
    import torch

    eager = runpy.run_path(str(baseline))
    weights = eager["synthetic_weights"](model)
    forward = eager["papagei" if model.startswith("papagei") else "ecgfounder"]

    def conv(w: dict[str, torch.Tensor], name: str, x: torch.Tensor, stride: int = 1, groups: int = 1) -> torch.Tensor:
        """With constant padding: the exporter turns the baseline's floor division of traced sizes into truncation."""
        kernel, length = w[name + ".conv.weight"], int(x.shape[2])
        missing = max(0, int(kernel.shape[2]) - 1 - (length - 1) % stride)
        padded = torch.nn.functional.pad(x, (missing // 2, (missing + 1) // 2)) if missing else x
        return torch.nn.functional.conv1d(padded, kernel, w[name + ".conv.bias"], stride, groups=groups)

    forward.__globals__["conv"] = conv
    module = torch.nn.Module()
    module.forward = lambda x: forward(weights, x)
    torch.onnx.export(module, torch.randn(shape), str(path), input_names=["x"], opset_version=13, dynamo=False)


def time_onnx(path: str) -> float:
    import numpy as np
    import onnxruntime

    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = len(os.sched_getaffinity(0))
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(path, options, providers=["CPUExecutionProvider"])
    inputs = np.random.default_rng(1).standard_normal(session.get_inputs()[0].shape, dtype=np.float32)
    seconds = timeit.repeat(lambda: session.run(None, {"x": inputs}), number=1, repeat=8)
    return len(inputs) / statistics.median(seconds[1:])


def output_of(*command: object) -> str:
    return subprocess.run([str(word) for word in command], check=True, stdout=subprocess.PIPE, text=True).stdout


def measure(bench: Path, baseline: Path, case: int, rounds: int, folder: Path) -> str:
    label, encoder, model, length, batch = CASES[case]
    checkpoint, graph = folder / "weights.pt", folder / "graph.onnx"
    output_of(sys.executable, baseline, "checkpoint", model, checkpoint)
    export_onnx(baseline, model, (batch, 1, length), graph)
    results = []
    for _ in range(rounds):
        tuned, libtorch = (
            json.loads(output_of(bench, path, encoder, checkpoint, length, batch)) for path in ("tuned", "libtorch")
        )
        eager = [
            float(output_of(python, baseline, "time", model, length, batch))
            for python in (DEBIAN_PYTHON, sys.executable)
        ]
        onnx = float(output_of(sys.executable, __file__, "--time-onnx", graph))
        share = tuned["inputs_per_s"] * tuned["multiply_adds_per_input"] / tuned["peak_multiply_adds_per_s"]
        results.append((tuned["inputs_per_s"], share, *eager, libtorch["inputs_per_s"], onnx))
    speed, share, *peers = (statistics.median(column) for column in zip(*results))
    return " | ".join((f"| {label}", f"{speed:,.1f}", *(f"{speed / peer:.2f}x" for peer in peers), f"{share:.0%} |"))


def version_of(python: str, package: str) -> str:
    return output_of(python, "-c", f"import {package}; print({package}.__version__.split('+')[0])").strip()


def main() -> None:
    if sys.argv[1:2] == ["--time-onnx"]:
        print(time_onnx(sys.argv[2]))
        return
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("bench", type=Path)
    parser.add_argument("baseline", type=Path, nargs="?", default=BASELINE)
    parser.add_argument("--rounds", type=int, default=3, help="the table gives their median")
    parser.add_argument("--case", type=int, choices=range(len(CASES)), help="only this row")
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")  # The ONNX export warns that shapes are fixed, which they are meant to be.
    if not arguments.baseline.exists():
        print(f"Skipped: {arguments.baseline} is not there.")
        return
    peers = [f"Eager PyTorch {version_of(python, 'torch')}" for python in (DEBIAN_PYTHON, sys.executable)]
    peers += ["Plain LibTorch", f"ONNX Runtime {version_of(sys.executable, 'onnxruntime')}"]
    print(" | ".join(("| Input", "Ours, per second", *peers, "Of the FMA peak |")))
    print("|---" * (len(peers) + 3) + "|")
    with tempfile.TemporaryDirectory() as folder:
        for case in range(len(CASES)) if arguments.case is None else [arguments.case]:
            print(measure(arguments.bench, arguments.baseline, case, arguments.rounds, Path(folder)), flush=True)


if __name__ == "__main__":
    main()
