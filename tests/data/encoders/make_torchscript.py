"""Writes torchscript_tiny.pt, a random network exported as users do it, and its outputs in torchscript_expected.h5.

Last run with PyTorch 2.16 and SciPy 1.17.
"""

import subprocess
import sys
from pathlib import Path

import h5py
import numpy as np
import torch
from scipy import signal, stats
from torch import Tensor, nn

HERE = Path(__file__).parent


class Tiny(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.stem = nn.Sequential(nn.Conv1d(1, 8, 20, stride=10), nn.BatchNorm1d(8), nn.GELU())
        self.attention = nn.TransformerEncoderLayer(8, 2, 16, batch_first=True, norm_first=True)

    def forward(self, signals: Tensor) -> Tensor:
        return self.attention(self.stem(signals).transpose(1, 2)).mean(1)


def build() -> nn.Module:
    torch.manual_seed(1)
    network = Tiny()
    network(3 * torch.randn(4, 1, 500) + 1)  # Gives the batch norm something to fold.
    return network.eval()


def main() -> None:
    subprocess.run([sys.executable, HERE / "../../../packaging/torchscript/export_encoder.py", __file__,
                    *"--signal ecg --rate-hz 250 --samples 500 --preprocessing rank -o".split(),
                    HERE / "torchscript_tiny.pt"], check=True)
    network = build().requires_grad_(False)
    inputs = torch.randn(3, 1, 500)
    window = (np.cumsum(np.random.default_rng(1).normal(size=250)) + 1000).astype(np.float32)
    ranks = stats.rankdata(signal.resample_poly(window.astype(np.float64), 2, 1, padtype="mean"))
    prepared = torch.tensor(2 * (ranks - 1) / 499 - 1, dtype=torch.float32)
    with h5py.File(HERE / "torchscript_expected.h5", "w") as file:
        file["inputs"], file["outputs"] = inputs[:, 0].numpy(), network(inputs).numpy()
        file["window_125_hz"], file["window_output"] = window[None], network(prepared[None, None]).numpy()


if __name__ == "__main__":
    main()
