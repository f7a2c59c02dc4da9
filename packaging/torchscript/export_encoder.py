"""Exports a PyTorch network as an encoder for P2E-VQ Explorer.

    python export_encoder.py my_network.py --signal ppg --rate-hz 125 --samples 1250 -o my_encoder.pt

my_network.py defines build(), which returns the trained torch.nn.Module from [n, 1, samples] to [n, width].
"""

import argparse
import hashlib
import io
import json
import runpy
import sys
import warnings
import zipfile
from pathlib import Path
from unittest import mock

import torch
from torch import Tensor

# PyTorch 2.16 no longer has these under torch.jit itself.
from torch.jit._serialization import load, save
from torch.jit._trace import trace


def plain_attention(query: Tensor, key: Tensor, value: Tensor, attn_mask: Tensor | None = None, dropout_p: float = 0,
                    is_causal: bool = False, scale: float | None = None) -> Tensor:
    """scaled_dot_product_attention from operators that LibTorch had before 2.0."""
    scores = (query * (float(query.shape[-1]) ** -0.5 if scale is None else scale)) @ key.transpose(-2, -1)
    if is_causal:
        attn_mask = torch.ones_like(scores, dtype=torch.bool).tril()
    if attn_mask is not None:
        scores = scores.masked_fill(~attn_mask, -torch.inf) if attn_mask.dtype == torch.bool else scores + attn_mask
    return scores.softmax(-1) @ value


def without_sources(archive: io.BytesIO) -> bytes:
    """Drops the debugging records, which hold the network's Python source and this machine's paths."""
    result = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            if not name.endswith((".debug_pkl", "serialization_id")):
                target.writestr(zipfile.ZipInfo(name), source.read(name))
    return result.getvalue()


def export(network: torch.nn.Module, samples: int, manifest: dict[str, object]) -> bytes:
    """The traced network's file, after a check that it gives the network's outputs on a batch of another size."""
    network.eval()
    # With gradients on, transformer layers avoid their fused operators, which differ between versions.
    attention = "torch.nn.functional.scaled_dot_product_attention"
    with torch.enable_grad(), mock.patch(attention, plain_attention, create=True):
        traced = trace(network.requires_grad_(), torch.randn(2, 1, samples), check_trace=False)
    file = io.BytesIO()
    save(traced, file, _extra_files={"p2evq.json": json.dumps(manifest)})
    data = without_sources(file)

    inputs = torch.randn(3, 1, samples)
    with torch.no_grad():
        expected = network(inputs.clone())
        if not isinstance(expected, Tensor) or expected.ndim != 2 or len(expected) != len(inputs):
            sys.exit("The network must return one tensor of the shape [n, width].")
        actual = load(io.BytesIO(data))(inputs)
    torch.testing.assert_close(actual, expected, rtol=1e-4, atol=1e-4)
    return data


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("network", type=Path, help="a Python file that defines build()")
    parser.add_argument("--signal", choices=["ppg", "ecg"], required=True)
    parser.add_argument("--rate-hz", type=float, required=True)
    parser.add_argument("--samples", type=int, required=True)
    parser.add_argument("--preprocessing", choices=["zscore", "rank", "none", "papagei", "ecgfounder"],
                        default="zscore")
    parser.add_argument("-o", "--output", type=Path, required=True)
    arguments = parser.parse_args()

    manifest = {key: getattr(arguments, key) for key in ("signal", "rate_hz", "samples", "preprocessing")}
    manifest |= {"format_version": 1, "torch_version": str(torch.__version__)}
    warnings.simplefilter("ignore", FutureWarning)
    sys.path.insert(0, str(arguments.network.parent))
    data = export(runpy.run_path(str(arguments.network), run_name="network")["build"](), arguments.samples, manifest)
    arguments.output.write_bytes(data)
    print(f"{hashlib.sha256(data).hexdigest()}  {arguments.output}")


if __name__ == "__main__":
    main()
