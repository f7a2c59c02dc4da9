"""Writes the fixtures in this folder with other people's writers, so that they do not share our readers' mistakes.

    pip install numpy scipy h5py hdf5storage openpyxl pyedflib soundfile vitaldb wfdb
    python3 tests/data/formats/generate.py

All hold the same made-up whole numbers at 125 Hz. tests/core/formats/fixtures.h computes them again.
"""

import datetime
import os
from pathlib import Path
from typing import Any, TypeAlias

import h5py
import hdf5storage
import numpy as np
import numpy.typing as npt
import openpyxl
import pyedflib
import scipy.io
import vitaldb
import wfdb

Array: TypeAlias = npt.NDArray[Any]
COUNT = 500
RATE = 125


def ppg(count: int = COUNT, shift: int = 0) -> Array:
    phase = (np.arange(count) + shift) % 100
    return np.where(phase < 10, 9 * phase, 100 - phase) - 40.0


def ecg(count: int = COUNT, shift: int = 0) -> Array:
    return np.maximum(0, 100 - 40 * np.abs((np.arange(count) + shift) % 100 - 80)).astype(float)


def write_wfdb() -> None:
    def record(name: str, fmt: str, names: list[str], columns: list[Array], gain: float = 2.0) -> None:
        n = len(names)
        wfdb.wrsamp(name, fs=RATE, units=["mV"] * n, sig_name=names, p_signal=np.column_stack(columns) / gain,
                    fmt=[fmt] * n, adc_gain=[gain] * n, baseline=[7] * n)

    gappy = ppg()
    gappy[200:210] = np.nan
    for fmt in ["16", "24", "32", "80", "212", "508", "516", "524"]:
        # Three signals, so that format 212's pairs straddle frames.
        record(f"wfdb_{fmt}", fmt, ["V", "PLETH", "II"], [-ecg(), gappy, ecg()])
    wfdb.wrsamp("wfdb_frames", fs=RATE / 2, units=["mV"] * 2, sig_name=["II", "PLETH"], samps_per_frame=[4, 2],
                e_p_signal=[np.repeat(ecg(), 2) / 2, ppg() / 2], fmt=["16"] * 2, adc_gain=[2.0] * 2, baseline=[0] * 2)

    # A variable layout: the segments differ in their signals, order and gain, and a gap lies between them.
    record("multi_1", "16", ["II", "PLETH"], [ecg(200), ppg(200)])
    record("multi_2", "212", ["PLETH"], [ppg(200)], gain=4.0)
    Path("multi_layout.hea").write_text("multi_layout 2 125 0\n~ 0 1/mV 16 0 0 0 0 II\n~ 0 1/mV 16 0 0 0 0 PLETH\n")
    Path("multi.hea").write_text("multi/4 2 125 500\nmulti_layout 0\nmulti_1 200\n~ 100\nmulti_2 200\n")
    assert np.isnan(wfdb.rdrecord("multi").p_signal[:, 1]).sum() == 100


def write_edf() -> None:
    kinds = {"plain.edf": pyedflib.FILETYPE_EDF, "plus.edf": pyedflib.FILETYPE_EDFPLUS,
             "plus.bdf": pyedflib.FILETYPE_BDFPLUS}
    for name, kind in kinds.items():
        top = 1_000_000 if name.endswith("bdf") else 10_000
        with pyedflib.EdfWriter(name, 2, kind) as writer:
            writer.setPatientCode("P017")
            writer.setStartdatetime(datetime.datetime(2020, 1, 1))
            writer.setSignalHeaders([
                {"label": label, "dimension": "mV", "sample_frequency": rate, "physical_min": -100,
                 "physical_max": 100, "digital_min": -top, "digital_max": top}
                for label, rate in [("ECG II", 2 * RATE), ("Pleth", RATE)]])
            digital = [(signal * top / 100).astype(np.int32) for signal in (np.repeat(ecg(), 2), ppg())]
            writer.writeSamples(digital, digital=True)
    # No library here writes EDF+D, so the mark and the last two records' onsets are changed in place.
    data = Path("plus.edf").read_bytes().replace(b"EDF+C", b"EDF+D")
    for old, new in [(b"+3\x14\x14", b"+6\x14\x14"), (b"+2\x14\x14", b"+5\x14\x14")]:
        assert data.count(old) == 1
        data = data.replace(old, new)
    Path("gaps.edf").write_bytes(data)


def save_v73(name: str, variables: dict[str, Any]) -> None:
    Path(name).unlink(missing_ok=True)
    hdf5storage.savemat(name, variables, store_python_metadata=False, compress_size_threshold=256)


def write_arrays() -> None:
    plain = {"ppg": ppg(), "ecg": ecg().astype(np.int16), "Fs": float(RATE)}
    scipy.io.savemat("v4.mat", plain, format="4")
    scipy.io.savemat("v5_matrix.mat", {"data": np.column_stack([ecg(), ppg()]).astype(np.int8), "srate": RATE,
                                       "labels": np.array(["ECG", "PPG"], dtype=object)})
    people = np.zeros((1, 2), dtype=[("ppg", "O"), ("ekg", "O"), ("subj_id", "O")])
    for i in range(2):
        people[0, i] = ({"v": ppg(shift=i), "fs": RATE}, {"v": np.repeat(ecg(shift=i), 2), "fs": 2 * RATE}, f"s{i}")
    scipy.io.savemat("v7_structs.mat", {"data": people}, do_compression=True)
    save_v73("v73.mat", {"signal": {"pleth": {"y": ppg()}, "ecg": {"y": np.repeat(ecg(), 2)}},
                         "param": {"samplingrate": {"pleth": float(RATE), "ecg": 2.0 * RATE, "co2": 25.0}}})
    save_v73("v73_matrix.mat", {"x": np.column_stack([np.arange(COUNT) / RATE, ppg()])})
    with h5py.File("table.h5", "w") as file:
        rows = np.zeros(COUNT, dtype=[("time_ms", ">u4"), ("bvp", "<f4"), ("lead II", "<i2")])
        rows["time_ms"], rows["bvp"], rows["lead II"] = 8 * np.arange(COUNT), ppg(), ecg()
        file.create_dataset("session/rows", data=rows, compression="gzip")
        file["elsewhere"] = h5py.ExternalLink("v73.mat", "/signal")
    np.save("vector_125Hz.npy", ppg().astype(">f2"))
    np.save("segments_125Hz.npy", np.asfortranarray(np.stack([ppg(shift=37 * i) for i in range(50)]).astype(np.int8)))
    np.savez_compressed("named.npz", ppg=ppg(), ecg=ecg(), fs=RATE)


def write_pulsedb() -> None:
    def window(i: int) -> dict[str, Any]:
        return {"ECG_F": ecg(1250, i)[:, None], "PPG_F": ppg(1250, i)[:, None], "SubjectID": "p000160"}

    windows = np.zeros((3, 1), dtype=[(field, "O") for field in window(0)])
    for i in range(3):
        windows[i, 0] = tuple(window(i).values())
    save_v73("pulsedb_subject.mat", {"Subj_Wins": windows})
    save_v73("pulsedb_single.mat", {"Subj_Wins": window(0) | {"Height": 170.0}})
    signals = np.stack([np.stack([ecg(1250, i), ppg(1250, i), np.full(1250, 80.0)]) for i in range(4)])
    subjects = np.array([["p000001_1"], ["p000001_1"], ["p000002_0"], ["p000002_0"]], dtype=object)
    save_v73("pulsedb_subset.mat", {"Subset": {"Signals": signals, "Subject": subjects}})


def write_filtered() -> None:
    def write(name: str, libver: str, **filters: Any) -> None:
        with h5py.File(name, "w", libver=libver) as file:
            file.create_dataset("ppg", data=ppg(), chunks=(200,), **filters).attrs["fs"] = RATE

    write("lzf.h5", "earliest", compression="lzf", shuffle=True, fletcher32=True)
    with h5py.File("lzf_short_chunk.h5", "w") as file:
        dataset = file.create_dataset("ppg", (COUNT,), "f4", chunks=(COUNT,), compression="lzf")
        dataset.id.write_direct_chunk((0,), b"\3abcd")
    write("latest.h5", "latest", compression="gzip")
    # A copy taken while its writer has it open carries that mark in its superblock.
    with h5py.File("open.h5", "w", libver=("v110", "v110")) as file:
        file.create_dataset("ppg", data=ppg()).attrs["fs"] = RATE
        file.flush()
        Path("still_open.h5").write_bytes(Path("open.h5").read_bytes())
    Path("open.h5").unlink()
    with h5py.File("unknown_filter.h5", "w") as file:
        packed = file.create_dataset("ppg", (COUNT,), "f8", chunks=(COUNT,), compression=32999, allow_unknown_filter=True)
        packed.id.write_direct_chunk((0,), b"packed")
        packed.attrs["fs"] = RATE


def write_vital() -> None:
    start = 1_600_000_000.0
    file = vitaldb.VitalFile()
    file.add_track("Solar8000/PLETH_SPO2", [{"dt": start, "val": 98.0}])
    pieces = [(2, slice(0, 250)), (7, slice(250, 500))]
    for name, signal in [("SNUADC/ECG_V5", -ecg()), ("SNUADC/ECG_II", ecg()), ("SNUADC/PLETH", ppg())]:
        records = [{"dt": start + at, "val": signal[part].astype(np.float32)} for at, part in pieces]
        file.add_track(name, records, srate=RATE)
    track = file.trks["SNUADC/PLETH"]
    track.fmt, track.gain, track.offset = 5, 0.5, -10.0
    for record in track.recs:
        record["val"] = ((record["val"] + 10) * 2).astype(np.int16)
    file.dtstart, file.dtend = start, start + 9
    file.to_vital("case.vital", packed=False)
    file.to_vital("packed.vital")
    assert vitaldb.VitalFile("case.vital").to_numpy(["SNUADC/PLETH"], 1 / RATE)[250, 0] == ppg()[0]


def write_xlsx() -> None:
    book = openpyxl.Workbook()
    book.active.title = "About"
    book.active.append(["Name", None, "Age"])
    book.active.append(['Zoë "Z"; jr', None, 41])
    sheet = book.create_sheet("Data")
    sheet.append(["Night 1"])
    sheet.append([])
    sheet.append([None, "Zeit", "PPG", "ECG"])
    start = datetime.datetime(2024, 2, 29, 23, 59, 58)
    for i, (pulse, heart) in enumerate(zip(ppg(), ecg())):
        sheet.append([None, start + datetime.timedelta(milliseconds=8 * i), pulse, heart])
    book.save("book.xlsx")


if __name__ == "__main__":
    os.chdir(Path(__file__).parent)
    for write in [write_wfdb, write_edf, write_arrays, write_pulsedb, write_filtered, write_vital, write_xlsx]:
        write()
