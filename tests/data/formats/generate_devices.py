"""Writes the fixtures in devices/. Where another writer exists it is used; otherwise another reader checks our bytes.

    pip install numpy bioread fastavro pybv pyxdf
    python3 tests/data/formats/generate_devices.py

They hold the signals of generate.py.
"""

import os
import struct
import zipfile
import zlib
from pathlib import Path
from typing import Any

import bioread
import fastavro
import numpy as np
import pybv
import pyxdf

PHASE = np.arange(500) % 100
PPG = np.where(PHASE < 10, 9 * PHASE, 100 - PHASE) - 40.0
ECG = np.maximum(0, 100 - 40 * np.abs(PHASE - 80)).astype(float)


def write_avro() -> None:
    def record(name: str, **fields: Any) -> dict[str, Any]:
        return {"type": "record", "name": name, "fields": [{"name": k, "type": v} for k, v in fields.items()]}

    sensor = record("Sensor", timestampStart="long", samplingFrequency="float",
                    values={"type": "array", "items": "float"})
    schema = record("made.up.Session", model={"type": "enum", "name": "Model", "symbols": ["A", "B"]},
                    extras={"type": "map", "values": ["null", "double", "boolean", "bytes"]},
                    serial={"type": "fixed", "name": "Serial", "size": 3},
                    enrollment=record("Enrollment", participantID="string"),
                    rawData=record("RawData", eda=sensor, bvp=["null", "Sensor"]))

    def session(first: int, end: int) -> dict[str, Any]:
        bvp = {"timestampStart": 1_600_000_000_000_000 + 8000 * first, "samplingFrequency": 125,
               "values": list(PPG[first:end])}
        return {"model": "B", "extras": {"a": None, "b": 1.5, "c": True, "d": b"xy"}, "serial": b"abc",
                "enrollment": {"participantID": "P7"}, "rawData": {"eda": {**bvp, "values": [1, 2]}, "bvp": bvp}}

    for codec in ["null", "deflate", "bzip2"]:
        with open(f"{codec}.avro", "wb") as file:
            fastavro.writer(file, schema, [session(0, 200), session(300, 500)], codec=codec, sync_interval=1,
                            sync_marker=b"0123456789abcdef")


def write_brainvision() -> None:
    for name, fmt in [("float", "binary_float32"), ("short", "binary_int16")]:
        pybv.write_brainvision(data=np.array([ECG, PPG]) * 1e-6, sfreq=125, ch_names=["ECG", "PPG, finger"],
                               fname_base=name, folder_out=".", resolution=0.25, fmt=fmt, overwrite=True,
                               meas_date="20200913122640500000")


def write_acq(name: str, revision: int, order: str, compressed: bool) -> None:
    def block(size: int, *fields: tuple[int, str, Any]) -> bytes:
        data = bytearray(size)
        for offset, code, value in fields:
            struct.pack_into(order + code, data, offset, value)
        return bytes(data)

    modern = revision >= 61
    channels = [("Resp", 8, np.arange(124.0), "h"), ("PPG100C", 2, PPG, "h"), ("ECG100C", 1, np.repeat(ECG, 2), "d")]
    data = block(2400, (2, "i", revision), (6, "i", 2400), (10, "h", 3), (16, "d", 4.0),
                 (972 if modern else 1936, "i", compressed), (2398, "h", modern))
    data += block(40, (0, "i", 40)) if modern else b""
    for label, divider, values, _ in channels:
        data += block(260, (0, "i", 260), (6, "40s", label.encode()), (68, "20s", b"Volts"), (88, "i", len(values)),
                      (92, "d", 0.5), (100, "d", 3.0), (152 if modern else 250, "h", divider))
    data += block(12, (0, "i" if modern else "h", 12))
    data += b"".join(struct.pack(order + "hh", *((2, 2) if code == "h" else (8, 1))) for *_, code in channels)
    raw = [values if code == "d" else ((values - 3) * 2).astype(int) for _, _, values, code in channels]
    if not compressed:
        for tick in range(1000):
            for (_, divider, _, code), stored in zip(channels, raw):
                if tick % divider == 0 and tick // divider < len(stored):
                    data += struct.pack(order + code, stored[tick // divider])
    data += block(41, (0, "i", 41), (4, "i", 1)) + block(4, (0, "i", 4)) if modern else bytes(8 + 84)
    if compressed:
        data += bytes(58)
        for (label, _, _, code), stored in zip(channels, raw):
            plain = struct.pack(f"<{len(stored)}{code}", *stored)
            packed = zlib.compress(plain)
            data += bytes(44) + struct.pack(order + "4i", len(label), 1, len(plain), len(packed))
            data += label.encode() + b"V" + packed
    Path(name).write_bytes(data)
    for channel, (_, divider, values, _) in zip(bioread.read_file(name).channels, channels, strict=True):
        assert np.array_equal(channel.data, values) and channel.samples_per_second == 250 / divider


def write_xdf() -> None:
    def chunk(tag: int, content: bytes) -> bytes:
        return struct.pack("<BIH", 4, len(content) + 2, tag) + content

    def header(stream: int, name: str, kind: str, rate: int, fmt: str, labels: list[str]) -> bytes:
        channels = "".join(f"<channel><label>{label}</label></channel>" for label in labels)
        xml = (f"<info><name>{name}</name><type>{kind}</type><channel_count>{max(len(labels), 1)}</channel_count>"
               f"<nominal_srate>{rate}</nominal_srate><channel_format>{fmt}</channel_format>"
               f"<desc><channels>{channels}</channels></desc></info>")
        return chunk(2, struct.pack("<I", stream) + xml.encode())

    def samples(stream: int, seconds: float, rows: list[bytes]) -> bytes:
        return chunk(3, struct.pack("<IBBBd", stream, 1, len(rows), 8, seconds) + b"\0".join(rows))

    data = b"XDF:" + chunk(1, b"<info><version>1.0</version></info>")
    data += header(1, "Events", "Markers", 0, "string", []) + samples(1, 50, [b"\1\2go"])
    data += header(2, "Finger", "PPG", 125, "float32", []) + header(3, "Chest", "Bio", 125, "int16", ["Resp", "ECG"])
    # The chest's clock is 1000 s ahead, and its stream starts 100 samples late.
    for first in range(0, 500, 100):
        now = 50 + first / 125
        data += samples(2, now, [struct.pack("<f", value) for value in PPG[first:first + 100]])
        if first > 0:
            data += samples(3, now + 1000, [struct.pack("<hh", 1, int(value)) for value in ECG[first:first + 100]])
        data += chunk(4, struct.pack("<Idd", 2, now, 0)) + chunk(4, struct.pack("<Idd", 3, now + 1000, -1000))
        data += chunk(5, bytes.fromhex("43A546DCCBF5410FB30ED5467383CBE4"))
    Path("streams.xdf").write_bytes(data)
    _, finger, chest = pyxdf.load_xdf("streams.xdf")[0]
    assert np.array_equal(finger["time_series"][:, 0], PPG) and np.array_equal(chest["time_series"][:, 1], ECG[100:])
    assert abs(chest["time_stamps"][0] - finger["time_stamps"][100]) < 1e-3


def write_e4() -> None:
    def bvp(first: int) -> str:
        return "1600000000.000000\n64.000000\n" + "".join(f"{value:.2f}\n" for value in PPG[first:])

    for name, entries in [("e4.zip", {"ACC.csv": "1,1,1\n", "BVP.csv": bvp(0)}),
                          ("e4_twice.zip", {"b/BVP.csv": bvp(50), "a/BVP.csv": bvp(0), "__MACOSX/a/._BVP.csv": "x"})]:
        with zipfile.ZipFile(name, "w") as archive:
            for entry, text in entries.items():
                archive.writestr(zipfile.ZipInfo(entry), text, zipfile.ZIP_DEFLATED)


if __name__ == "__main__":
    folder = Path(__file__).parent / "devices"
    folder.mkdir(exist_ok=True)
    os.chdir(folder)
    write_avro()
    write_brainvision()
    write_acq("windows3.acq", 41, "<", False)
    write_acq("mac5.acq", 132, ">", False)
    write_acq("compressed.acq", 132, ">", True)
    write_xdf()
    write_e4()
