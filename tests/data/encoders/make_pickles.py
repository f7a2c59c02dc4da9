"""Writes array_protocol<N>.pkl: the same nested dict of NumPy arrays in several pickle protocols."""

import pickle
from pathlib import Path

import numpy as np

ramp = np.arange(120) * 0.37 - 20
content = {
    "signal": {"wrist": {"BVP": ramp.reshape(-1, 1), "ACC": np.asfortranarray(ramp.reshape(40, 3), dtype="f4")}},
    "label": np.arange(-2, 3, dtype=">i4"),
    "empty": np.zeros((0, 2)),
    "subject": "S2 é€",
    "numbers": [True, -70000, -(2**40), 0.25, None],
}
for protocol in (0, 2, 4, 5):
    (Path(__file__).parent / f"array_protocol{protocol}.pkl").write_bytes(pickle.dumps(content, protocol))
