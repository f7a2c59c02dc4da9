"""Scores files of `p2evq infer`'s layout, whatever drew them. The measures are those of `p2evq fidelity`, but the truth
about the rhythm comes from label tables and not from the program's own rules."""
from dataclasses import dataclass
from pathlib import Path

import h5py
import numpy as np
import wfdb
from numpy.lib.stride_tricks import sliding_window_view
from scipy import ndimage, signal, stats

from inputs import read_rows

RATE_HZ = 125
SAME_BEAT_S = 0.2
LOST_SIGNAL_S = 3  # An interval of this length is a gap.
FEWEST_BEATS = 20


def result_of(header: Path, traces: Path) -> Path:
    """`p2evq batch` keeps the recordings' folders."""
    for path in traces.rglob(f"{header.stem}.h5"):
        return path
    raise SystemExit(f"{traces} has no result for {header}.")


def true_ecg(header: Path) -> np.ndarray:
    record = wfdb.rdrecord(str(header.with_suffix("")))
    lead = record.p_signal[:, [name.strip(", ") for name in record.sig_name].index("II")]
    lead = signal.resample_poly(np.nan_to_num(lead - np.nanmean(lead)), RATE_HZ, round(record.fs))
    return signal.sosfiltfilt(signal.butter(2, (0.5, 40), "bandpass", output="sos", fs=RATE_HZ), lead)


def waveform_r(trace: np.ndarray, ecg: np.ndarray) -> float:
    width, margin, reach = 10 * RATE_HZ, 4 * RATE_HZ, 150
    if np.isnan(trace).all():
        return 0.0
    level = np.zeros(max(len(trace), len(ecg)))
    level[: len(trace)] = np.nan_to_num(trace - np.nanmean(trace))
    by_lag = []
    for start in range(margin, len(ecg) - width - margin, width):
        truth = ecg[start : start + width] - ecg[start : start + width].mean()
        lagged = sliding_window_view(level[start - reach : start + width + reach], width)
        scale = lagged.std(axis=1) * truth.std() * width
        by_lag.append(np.divide(lagged @ truth, scale, out=np.zeros(len(scale)), where=scale > 1e-9))
    return float(np.mean(by_lag, axis=0).max())


def mean_waveform_r(traces: Path, headers: list[Path]) -> float:
    scores = []
    for header in headers:
        with h5py.File(result_of(header, traces)) as result:
            scores.append(waveform_r(result["pseudo_ecg"][:], true_ecg(header)))
    return float(np.mean(scores))


def commonest_lag(differences: np.ndarray) -> float:
    """Of the times from true to drawn beats: the monitor's delay."""
    counts, edges = np.histogram(differences, np.arange(-0.5, 1.7, 0.004))
    density = ndimage.gaussian_filter1d(counts.astype(float), 7, mode="constant")
    centres = edges[:-1] + 0.002
    return float(centres[np.argmax(density * ((-0.3 < centres) & (centres < 1.5)))])


def p_wave_height(trace: np.ndarray, seconds: np.ndarray) -> float:
    before, chord = 26, 17
    stretches = sliding_window_view(trace, 36)
    firsts = np.rint(seconds * RATE_HZ).astype(int) - before
    beats = stretches[firsts[(0 <= firsts) & (firsts < len(stretches))]]
    whole = beats[~np.isnan(beats).any(axis=1)]
    if len(whole) < FEWEST_BEATS:
        return float("nan")
    p_wave, qrs = np.split(np.mean(whole, axis=0), [chord])
    return float(np.max(p_wave - np.linspace(p_wave[0], p_wave[-1], chord)) / (qrs.max() - qrs.min()))


@dataclass
class RecordScores:
    outcomes: dict[str, np.ndarray]  # Yes or no for each beat that counts.
    p_heights: dict[str, float]  # By rhythm.
    evidence: dict[str, np.ndarray]  # [2, beats]: the truth and the share.


def score_record(result_file: Path, label_table: Path) -> RecordScores:
    labels = read_rows(label_table)
    heartbeats = np.array([float(beat["time_s"]) for beat in labels])
    clean = np.array([beat["clean"] == "1" for beat in labels], dtype=bool)
    ventricular = np.array([beat["kind"] == "ventricular" for beat in labels])
    with h5py.File(result_file) as result:
        trace = result["pseudo_ecg"][:]
        numbers = np.flatnonzero(result["beats/quality"][:] >= 0.5)
        drawn = result["beats/anchor_s"][:][numbers]
        shares = {name: column[:][numbers] for name, column in result.get("beats/evidence", {}).items()}
    if min(len(drawn), len(heartbeats)) < FEWEST_BEATS:
        return RecordScores({"found": np.zeros(clean.sum(), dtype=bool)}, {}, {})

    due = heartbeats + commonest_lag(drawn[:, None] - heartbeats)
    apart = np.abs(drawn[:, None] - due)
    partner = apart.argmin(axis=1)
    is_real = apart.min(axis=1) <= SAME_BEAT_S
    is_found = apart.min(axis=0) <= SAME_BEAT_S
    # A drawn beat is judged if it falls between two clean heartbeats.
    clean_interval = clean[:-1] & clean[1:] & (np.diff(due) < LOST_SIGNAL_S)
    is_judged = np.pad(clean_interval, 1)[np.searchsorted(due, drawn)]
    under_trace = ~np.isnan(trace.take(np.rint(due * RATE_HZ).astype(int), mode="clip"))
    is_hidden = under_trace & ~is_found
    outcomes = {"found": is_found[clean], "false": ~is_real[is_judged], "hidden": is_hidden[clean],
                "hidden_ventricular": is_hidden[clean & ventricular]}

    rhythm = np.array([beat["rhythm"] for beat in labels])[partner]
    paired = is_judged & is_real
    after_t_wave = np.concatenate([[True], np.diff(drawn) > 0.62])
    p_heights = {name: p_wave_height(trace, drawn[paired & after_t_wave & (rhythm == name)])
                 for name in ("af", "sinus")}

    if not shares:
        return RecordScores(outcomes, p_heights, {})
    holds_missed_beat = np.histogram(due[~is_found], drawn)[0] > 0
    neighbours = is_judged[:-1] & is_judged[1:] & (np.diff(numbers) == 1) & (np.diff(drawn) < LOST_SIGNAL_S)
    return RecordScores(outcomes, p_heights, {
        "irregular_no_p": np.stack([rhythm == "af", shares["irregular_no_p"]])[:, paired & (rhythm != "unsure")],
        "ectopic": np.stack([ventricular[partner], shares["ectopic"]])[:, paired],
        "hidden_beat": np.stack([holds_missed_beat, shares["hidden_beat"][:-1]])[:, neighbours],
    })


def against_labels(traces: Path, headers: list[Path], labels: Path) -> dict[str, float]:
    records = [score_record(result_of(header, traces), labels / f"{header.stem}.csv") for header in headers]
    scores = {}
    for name in ("found", "false", "hidden", "hidden_ventricular"):
        scores[name] = float(np.concatenate([record.outcomes.get(name, []) for record in records]).mean())
    for name in ("af", "sinus"):
        scores[f"p_{name}"] = float(np.nanmedian([record.p_heights.get(name, np.nan) for record in records]))
    scores["p_ratio"] = scores["p_af"] / scores["p_sinus"]
    for name in sorted({name for record in records for name in record.evidence}):
        truth, share = np.hstack([record.evidence[name] for record in records if name in record.evidence])
        present, absent = share[truth == 1], share[truth == 0]
        scores[f"{name}_auroc"] = float(stats.mannwhitneyu(present, absent).statistic / len(present) / len(absent))
        excess = np.histogram(share, 10, (0, 1), weights=share - truth)[0]
        scores[f"{name}_calibration"] = float(np.abs(excess).sum() / len(share))
    return scores
