"""Writes tiny encoders with random weights, and in expected.h5 what independent code makes of them.

Chronos and MOMENT are built, saved and run by the upstream packages. PaPaGei and ECGFounder are written out here in
double precision, with widths that fit no vector size. The preprocessing is SciPy's.

Last run with torch 1.13.1, transformers 4.33.3, chronos-forecasting 1.3.0, momentfm 0.1.4 and SciPy 1.11.
"""

import json
import math
from collections import OrderedDict
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import torch
from chronos.chronos import ChronosPipeline
from momentfm import MOMENTPipeline
from safetensors.torch import save_file
from scipy import signal
from torch import Tensor
from torch.nn import functional
from transformers import T5Config, T5ForConditionalGeneration

HERE = Path(__file__).parent


class RandomLayers:
    """Layers that draw their weights when first used."""

    def __init__(self) -> None:
        self.state: OrderedDict[str, Tensor] = OrderedDict()

    def tensor(self, name: str, *shape: int, centre: float = 0) -> Tensor:
        if name not in self.state:
            self.state[name] = centre + (torch.rand(shape) - 0.5) * (4 / math.prod(shape[1:]) ** 0.5 if shape[1:] else 1)
        return self.state[name].double()

    def conv(self, name: str, x: Tensor, outputs: int, taps: int, stride: int = 1, groups: int = 1) -> Tensor:
        missing = max(0, (math.ceil(x.shape[2] / stride) - 1) * stride + taps - x.shape[2])
        weight = self.tensor(name + ".conv.weight", outputs, x.shape[1] // groups, taps)
        padded = functional.pad(x, (missing // 2, (missing + 1) // 2))
        return functional.conv1d(padded, weight, self.tensor(name + ".conv.bias", outputs), stride, groups=groups)

    def linear(self, name: str, x: Tensor, outputs: int) -> Tensor:
        return x @ self.tensor(name + ".weight", outputs, x.shape[1]).T + self.tensor(name + ".bias", outputs)

    def norm_relu(self, name: str, x: Tensor) -> Tensor:
        parts = {"running_mean": 0, "running_var": 1, "weight": 1, "bias": 0}
        values = [self.tensor(f"{name}.{part}", x.shape[1], centre=centre) for part, centre in parts.items()]
        return functional.batch_norm(x, *values).relu()


def add_shortcut(branch: Tensor, x: Tensor, stride: int) -> Tensor:
    pooled = functional.pad(x, (0, stride - 1)).unfold(2, stride, stride).amax(3)
    first = (branch.shape[1] - x.shape[1]) // 2
    branch[:, first : first + x.shape[1]] += pooled
    return branch


def papagei(layers: RandomLayers, x: Tensor) -> Tensor:
    x = layers.norm_relu("first_block_bn", layers.conv("first_block_conv", x, 5, 3))
    for index, width in enumerate((5, 5, 10, 17)):
        name, stride = f"basicblock_list.{index}.", 2 if index % 2 else 1
        branch = layers.conv(name + "conv1", layers.norm_relu(name + "bn1", x) if index else x, width, 3, stride)
        branch = layers.conv(name + "conv2", layers.norm_relu(name + "bn2", branch), width, 3)
        x = add_shortcut(branch, x, stride)
    pooled = layers.norm_relu("final_bn", x).mean(2)
    layers.linear("gating_network_1.0", pooled, 3)
    return layers.linear("dense", pooled, 7)


def ecgfounder(layers: RandomLayers, x: Tensor) -> Tensor:
    swish = functional.silu
    x = swish(layers.conv("first_conv", x, 6, 16, 2))
    for stage, index, width in ((0, 0, 6), (1, 0, 21), (1, 1, 21)):
        name, stride = f"stage_list.{stage}.block_list.{index}.", 1 if index else 2
        branch = layers.conv(name + "conv1", swish(x) if stage else x, width, 1)
        branch = layers.conv(name + "conv2", swish(branch), width, 16, stride, width // 3)
        branch = layers.conv(name + "conv3", swish(branch), width, 1)
        squeezed = swish(layers.linear(name + "se_fc1", branch.mean(2), width // 2))
        x = add_shortcut(branch * layers.linear(name + "se_fc2", squeezed, width).sigmoid().unsqueeze(2), x, stride)
    return x.mean(2)


def write_residual_networks(out: Any, inputs: Tensor) -> None:
    ppg, ecg, twelve_leads = RandomLayers(), RandomLayers(), RandomLayers()
    for length in (1, 2, 37, 603):
        out[f"papagei-s/{length}"] = papagei(ppg, inputs[:, None, :length].double()).float()
        out[f"ecgfounder/{length}"] = ecgfounder(ecg, inputs[:, None, :length].double()).float()
    ppg.state["dense.weight"] = ppg.state["dense.weight"].T.contiguous().T  # A view with strides of its own.
    torch.save(OrderedDict(("module." + name, tensor) for name, tensor in ppg.state.items()), HERE / "papagei_tiny.pt")
    optimizer = {"state": {0: {"exp_avg": torch.zeros(3)}}}
    torch.save({"state_dict": ecg.state, "optimizer": optimizer, "auroc": np.float64(1)}, HERE / "ecgfounder_tiny.pth")
    twelve_leads.conv("first_conv", torch.zeros(1, 12, 16).double(), 2, 16)
    torch.save({"state_dict": twelve_leads.state}, HERE / "ecgfounder_12_leads.pth")


def randomise(model: Any) -> None:
    """T5 starts with norms of 1 and a faint position bias, which would hide mistakes in both."""
    for name, parameter in model.named_parameters():
        if "layer_norm" in name or "relative_attention_bias" in name:
            parameter.data += torch.randn(parameter.shape) * (0.3 if "layer_norm" in name else 2)


T5_SIZES = {"d_model": 12, "d_kv": 5, "d_ff": 20, "num_heads": 3, "num_layers": 2, "num_decoder_layers": 1}


def write_chronos(out: Any, inputs: Tensor) -> None:
    settings = {
        "tokenizer_class": "MeanScaleUniformBins",
        "tokenizer_kwargs": {"low_limit": -3.0, "high_limit": 3.0},
        "n_tokens": 200,
        "n_special_tokens": 2,
        "pad_token_id": 0,
        "eos_token_id": 1,
        "use_eos_token": True,
        "model_type": "seq2seq",
        "context_length": 512,
        "prediction_length": 64,
        "num_samples": 20,
        "temperature": 1.0,
        "top_k": 50,
        "top_p": 1.0,
    }
    model = T5ForConditionalGeneration(T5Config(vocab_size=200, chronos_config=settings, **T5_SIZES))
    randomise(model)
    model.to(torch.bfloat16).save_pretrained(HERE / "chronos", safe_serialization=True)
    (HERE / "chronos" / "generation_config.json").unlink()
    pipeline = ChronosPipeline.from_pretrained(HERE / "chronos", torch_dtype=torch.float32)
    for length in (37, 603):
        # Which side of a bin's edge a sample falls on is a matter of rounding, so none may be that close to one.
        context = inputs[:, :length][:, -512:]
        scaled = context / context.abs().mean(1, keepdim=True)
        assert (scaled.unsqueeze(2) - pipeline.tokenizer.boundaries).abs().min() > 2e-6
        out[f"chronos/{length}"] = pipeline.embed(inputs[:, :length])[0].mean(1)


def write_moment(out: Any, inputs: Tensor) -> None:
    config = {
        "task_name": "reconstruction",
        "transformer_type": "encoder_only",
        "transformer_backbone": "google/flan-t5-large",
        "d_model": None,
        "seq_len": 512,
        "patch_len": 8,
        "patch_stride_len": 8,
        "t5_config": {"vocab_size": 4, "feed_forward_proj": "gated-gelu", **T5_SIZES},
    }
    model = MOMENTPipeline(config, model_kwargs={"task_name": "embedding"})
    randomise(model)
    state = {name: tensor.clone() for name, tensor in model.state_dict().items()}
    positions = "patch_embedding.position_embedding.pe"
    state[positions] = state[positions][:, :160].contiguous()  # Of 5000, which would be most of the file.
    (HERE / "moment").mkdir(exist_ok=True)
    save_file(state, HERE / "moment" / "model.safetensors")
    (HERE / "moment" / "config.json").write_text(json.dumps(config, indent=2) + "\n")
    model.init()
    for length in (37, 603):
        out[f"moment/{length}"] = model.eval()(x_enc=inputs[:, None, :length]).embeddings


def write_preprocessing(out: Any, raw: Any) -> None:
    for rate, up, down in ((62.5, 2, 1), (100, 5, 4), (256, 125, 256)):
        band = signal.cheby2(4, 20, [0.5, 12], "bandpass", fs=rate, output="sos")
        ppg = signal.sosfiltfilt(band, (raw - raw.mean()) / (raw.std() + 1e-7), padlen=27)
        if rate >= 75:
            taps = round(0.05 * rate)
            ppg = signal.filtfilt(np.ones(taps) / taps, 1, ppg)
        out[f"clean_ppg/{rate}"] = signal.resample_poly(ppg, up, down).astype("f4")

    ecg = np.interp(np.linspace(0, len(raw) - 1, 4 * len(raw)), np.arange(len(raw)), raw)
    ecg = signal.filtfilt(*signal.iirnotch(50, 30, 500), ecg)
    ecg = signal.filtfilt(*signal.butter(4, [0.67, 40], "bandpass", fs=500), ecg)
    ecg -= signal.medfilt(ecg, 201)
    out["clean_ecg"] = ((ecg - ecg.mean()) / (ecg.std() + 1e-8)).astype("f4")


def main() -> None:
    torch.manual_seed(3)
    torch.set_grad_enabled(False)
    inputs = torch.randn(3, 603) + torch.sin(torch.arange(603) / 9) + 0.5
    with h5py.File(HERE / "expected.h5", "w") as out:
        out["inputs"] = inputs
        write_residual_networks(out, inputs)
        write_chronos(out, inputs)
        write_moment(out, inputs)
        write_preprocessing(out, inputs[0].double().numpy())


if __name__ == "__main__":
    main()
