#!/usr/bin/env python3
"""Makes the folder alarms/ that remake.py reads, from Challenge 2015 as downloaded: the records with lead II and PPG,
a table of their subjects and split, and beats and rhythms model-labelled by OpenECG. Labelling takes a few seconds a
record, and goes on where it stopped. Needs openecg, ONNX Runtime, SciPy and wfdb."""
import argparse
import csv
import random
import shutil
from pathlib import Path

import numpy as np
import openecg
import wfdb
from openecg.deploy import OnnxCodec
from openecg.qrs import detect_qrs
from scipy import signal
from scipy.sparse.csgraph import connected_components

RATE_HZ = 500
WINDOW = 10 * RATE_HZ
BEAT = np.arange(-125, 225)  # Samples around an R peak.
SAME_PATIENT_R = 0.99
TEST_SHARE = 0.25
KINDS = {1: "normal", 2: "ventricular", 3: "paced"}
RHYTHMS = ("sinus", "block", "paced", "af", "bundle", "ventricular")  # In the codec's order.


def lead_ii(header: Path) -> np.ndarray:
    record = wfdb.rdrecord(str(header.with_suffix("")), channel_names=["II"])
    lead = record.p_signal[:, 0]
    return signal.resample_poly(np.nan_to_num(lead - np.nanmean(lead)), RATE_HZ, round(record.fs))


def beat_shapes(ecg: np.ndarray, peaks: np.ndarray) -> np.ndarray:
    """Of unit length around their mean, so that a product of two is Pearson's r."""
    smooth = signal.sosfiltfilt(signal.butter(2, (0.5, 40), "bandpass", output="sos", fs=RATE_HZ), ecg)
    shapes = smooth.take(peaks[:, None] + BEAT, mode="clip")
    shapes -= shapes.mean(axis=1, keepdims=True)
    return shapes / (np.linalg.norm(shapes, axis=1, keepdims=True) + 1e-12)


def subjects_of(headers: list[Path]) -> list[str]:
    """There are no patient ids, so records whose median beats are nearly equal count as one patient's."""
    medians = np.zeros((len(headers), len(BEAT)))
    for row, header in enumerate(headers):
        ecg = lead_ii(header)
        if len(peaks := np.asarray(detect_qrs(ecg, RATE_HZ), dtype=int)):
            median = np.median(beat_shapes(ecg, peaks), axis=0)
            medians[row] = (median - median.mean()) / (median.std() * len(BEAT) ** 0.5 + 1e-12)
    groups = connected_components(medians @ medians.T > SAME_PATIENT_R, directed=False)[1].tolist()
    return ["g" + headers[groups.index(group)].stem[1:4] for group in groups]


def label_rows(ecg: np.ndarray, codec: OnnxCodec) -> list[tuple[str, str, str, int]]:
    """A window is clean if a plain detector finds the same beats as the codec, and most of them resemble another."""
    labels = openecg.encode_stream(ecg, fs=RATE_HZ, model=codec)
    complexes = [(begin, end, kind) for begin, end, kind in labels.events("beat", drop_class=0) if end - begin >= 15]
    tops = [begin + int(np.abs(ecg[begin:end] - ecg[begin]).argmax()) for begin, end, _ in complexes]
    # The codec may change its mind on a beat's kind within one complex.
    beats = [(top, kind) for top, before, (_, _, kind) in zip(tops, [-RATE_HZ, *tops], complexes) if top - before > 100]
    peaks = np.array([peak for peak, _ in beats], dtype=int)
    shapes = beat_shapes(ecg, peaks)
    detected = np.asarray(detect_qrs(ecg, RATE_HZ), dtype=int)
    rows = []
    for window in np.unique(peaks // WINDOW):
        inside = np.flatnonzero(peaks // WINDOW == window)
        shares = np.bincount(labels.rhythm[window * WINDOW : (window + 1) * WINDOW])
        rhythm = RHYTHMS[shares.argmax()] if shares.max() >= 0.9 * shares.sum() else "unsure"
        others = detected[detected // WINDOW == window]
        agreed = len(others) == len(inside) and bool((np.abs(others - peaks[inside]) < 0.15 * RATE_HZ).all())
        likeness = (shapes[inside] @ shapes[inside].T - np.eye(len(inside))).max(axis=1)
        clean = int(agreed and np.mean(likeness > 0.9) >= 0.8)
        rows += [(f"{peaks[beat] / RATE_HZ:.3f}", KINDS.get(beats[beat][1], "other"), rhythm, clean) for beat in inside]
    return rows


def write_table(path: Path, header: str, rows: list) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path.with_suffix(".part"), "w", newline="") as text:
        csv.writer(text).writerows([header.split(), *rows])
    path.with_suffix(".part").replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("download", type=Path, help="the folder that `p2evq download challenge2015` prints")
    parser.add_argument("alarms", type=Path, help="the folder to make")
    options = parser.parse_args()
    if (options.alarms / "records.csv").exists():
        raise SystemExit(f"{options.alarms} is complete. Remove it to make it again.")
    about = {path: wfdb.rdheader(str(path.with_suffix(""))) for path in sorted(options.download.glob("*.hea"))}
    headers = [path for path, record in about.items() if {"II", "PLETH"} <= set(record.sig_name)]
    if not headers:
        raise SystemExit(f"{options.download} has no record with lead II and PPG.")

    subjects = subjects_of(headers)
    tested = random.Random(1).sample(sorted(set(subjects)), round(TEST_SHARE * len(set(subjects))))
    codec = OnnxCodec()
    records = []
    for header, subject in zip(headers, subjects):
        split = "test" if subject in tested else "train"
        (options.alarms / split).mkdir(parents=True, exist_ok=True)
        for name in {header.name, *about[header].file_name}:
            shutil.copyfile(options.download / name, options.alarms / split / name)
        if not (labels := options.alarms / f"labels/{header.stem}.csv").exists():
            write_table(labels, "time_s kind rhythm clean", label_rows(lead_ii(header), codec))
        alarm, verdict = about[header].comments[:2]
        records.append((header.stem, subject, split, alarm, int(verdict == "True alarm")))
    write_table(options.alarms / "records.csv", "record subject split alarm true_alarm", records)


if __name__ == "__main__":
    main()
