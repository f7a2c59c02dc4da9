#!/usr/bin/env python3
"""A generator to hold retrieval against: trains a small 1-D U-Net from PPG to lead II on the heartbeats in a model's
memory, and writes what it draws for other WFDB records in the layout of `p2evq infer`. tests/results/remake.py runs and
scores it. Needs PyTorch, SciPy, h5py and wfdb."""
import argparse
from pathlib import Path

import h5py
import numpy as np
import torch
import wfdb
from scipy import ndimage, signal
from torch import nn

RATE_HZ = 125
WINDOW = 768
WIDTHS = (24, 32, 48, 64, 64)
FOLD = 4  # Samples to a step of the first level. The filtered PPG needs no finer one, and training is quicker.
LONGEST_DELAY = 150


def band(samples: np.ndarray, low_hz: float, high_hz: float) -> np.ndarray:
    return signal.sosfiltfilt(signal.butter(2, (low_hz, high_hz), "bandpass", output="sos", fs=RATE_HZ), samples)


def prepared(record: wfdb.Record, channel: str, high_hz: float) -> np.ndarray:
    """Band-passed, and scaled by its own level over the 8 s around each sample."""
    raw = record.p_signal[:, [name.strip(", ") for name in record.sig_name].index(channel)]
    samples = band(signal.resample_poly(np.nan_to_num(raw - np.nanmean(raw)), RATE_HZ, round(record.fs)), 0.5, high_hz)
    level = np.sqrt(np.abs(ndimage.uniform_filter1d(samples**2, 8 * RATE_HZ)))
    return (samples / np.maximum(level, 0.1 * np.median(level) + 1e-9)).astype(np.float32)


def qrs_strength(ecg: np.ndarray) -> np.ndarray:
    return np.sqrt(np.abs(ndimage.uniform_filter1d(band(ecg, 5, 22) ** 2, 9)))


def without_delay(ecg: np.ndarray, pulse_samples: np.ndarray) -> np.ndarray:
    """Moves a record's R peaks onto its pulses. The delay is mostly the monitor's, which no PPG can tell."""
    earlier = pulse_samples[:, None] - np.arange(LONGEST_DELAY)
    delay = qrs_strength(ecg).take(earlier, mode="clip").mean(axis=0).argmax()
    return np.pad(ecg, (delay, 0))[: len(ecg)]


def training_set(model_file: Path) -> tuple[torch.Tensor, torch.Tensor]:
    """[2, samples] of PPG and ECG from all records, and the start of a window around each beat of the memory."""
    with h5py.File(model_file) as model:
        paths = model["records/path"].asstr()[:]
        record_of_beat, seconds = model["memory/record"][:], model["memory/time_s"][:]
    pairs, starts, length = [], [], 0
    for number in np.unique(record_of_beat):
        record = wfdb.rdrecord(str(Path(paths[number]).with_suffix("")))
        pulses = np.rint(seconds[record_of_beat == number] * RATE_HZ).astype(int)
        ppg = prepared(record, "PLETH", 12)
        pairs.append(np.stack([ppg, without_delay(prepared(record, "II", 40), pulses)]))
        starts.append(length + np.clip(np.sort(pulses) - WINDOW // 2, 0, len(ppg) - WINDOW))
        length += len(ppg)
    return torch.from_numpy(np.hstack(pairs)), torch.from_numpy(np.concatenate(starts))


def convolution(inputs: int, outputs: int, taps: int, stride: int, padding: int) -> nn.Module:
    """One-dimensional. As an image of one row it can keep its channels last, which is quicker on a CPU."""
    return nn.Conv2d(inputs, outputs, (1, taps), (1, stride), (0, padding))


def block(inputs: int, outputs: int, stride: int) -> nn.Module:
    return nn.Sequential(convolution(inputs, outputs, 5, stride, 2), nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


class UNet(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        levels = list(zip(WIDTHS, WIDTHS[1:]))
        self.first = nn.Sequential(convolution(1, WIDTHS[0], 3 * FOLD, FOLD, FOLD), nn.ReLU(inplace=True))
        self.down = nn.ModuleList(block(upper, lower, 2) for upper, lower in levels)
        self.up = nn.ModuleList(block(upper + lower, upper, 1) for upper, lower in reversed(levels))
        self.last = convolution(WIDTHS[0], FOLD, 5, 1, 2)
        self.to(memory_format=torch.channels_last)

    def forward(self, ppg: torch.Tensor) -> torch.Tensor:
        """[n, samples] to the same, where the samples are a multiple of 64."""
        skips = [self.first(ppg[:, None, None]).contiguous(memory_format=torch.channels_last)]
        for layer in self.down:
            skips.append(layer(skips[-1]))
        features = skips.pop()
        for layer in self.up:
            features = layer(torch.cat([nn.functional.interpolate(features, scale_factor=(1, 2)), skips.pop()], 1))
        return self.last(features).permute(0, 2, 3, 1).flatten(1)


def train(pairs: torch.Tensor, starts: torch.Tensor, steps: int) -> UNet:
    network = UNet()
    optimiser = torch.optim.AdamW(network.parameters(), foreach=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, max_lr=5e-3, total_steps=steps, pct_start=0.1)
    losses = []
    for _ in range(steps):
        # Without the jitter, a pulse would always lie at the same place in its window.
        firsts = (starts[torch.randint(len(starts), (32, 1))] - torch.randint(64, (32, 1))).clamp(min=0)
        ppg, ecg = pairs[:, firsts + torch.arange(WINDOW)]
        loss = nn.functional.mse_loss(network(ppg), ecg)
        optimiser.zero_grad()
        loss.backward()
        optimiser.step()
        schedule.step()
        losses.append(loss.item())
    print(f"{sum(weights.numel() for weights in network.parameters())} weights. Loss in each tenth of the steps:",
          *(f"{part.mean():.3f}" for part in np.array_split(np.array(losses), 10)))
    return network.eval()


def r_peaks(trace: np.ndarray) -> np.ndarray:
    """The top of each complex that is at least 0.4 times as strong as is usual in this trace."""
    strength = qrs_strength(trace)
    usual = np.median(ndimage.maximum_filter1d(strength, 2 * RATE_HZ))
    around = signal.find_peaks(strength, height=0.4 * usual, distance=RATE_HZ // 4)[0][:, None] + np.arange(-6, 7)
    return around[np.arange(len(around)), trace.take(around, mode="clip").argmax(axis=1)]


def draw(network: UNet, header: Path, output: Path) -> None:
    ppg = prepared(wfdb.rdrecord(str(header.with_suffix(""))), "PLETH", 12)
    with torch.no_grad():
        trace = network(torch.from_numpy(np.pad(ppg, (0, -len(ppg) % 64)))[None])[0, : len(ppg)].numpy()
    peaks = r_peaks(trace)
    with h5py.File(output, "w") as result:
        result.attrs["notice"] = "Generated from a PPG. It is not this person's ECG, and is not for diagnosis."
        result["pseudo_ecg"] = trace
        result["beats/anchor_s"] = peaks / RATE_HZ
        result["beats/quality"] = np.ones(len(peaks))  # A generator leaves nothing blank.


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model", type=Path, help="a `rhythm` or `matched` model whose records are still in their place")
    parser.add_argument("records", type=Path, nargs="+", help="the .hea files to draw")
    parser.add_argument("-o", "--output", type=Path, required=True, help="a folder")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--steps", type=int, default=1200)
    parser.add_argument("--threads", type=int, default=0, help="0 follows the machine")
    options = parser.parse_args()
    if options.threads > 0:
        torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    network = train(*training_set(options.model), options.steps)
    options.output.mkdir(parents=True, exist_ok=True)
    for header in options.records:
        draw(network, header, options.output / f"{header.stem}.h5")


if __name__ == "__main__":
    main()
