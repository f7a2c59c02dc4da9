"""The backbone of OpenECG (pip install openecg) as an ECG encoder of width 128.

    python export_encoder.py openecg_backbone.py --signal ecg --rate-hz 500 --samples 5000 \
        --preprocessing rank -o openecg.pt
"""

import openecg
import torch
from torch import Tensor


class Backbone(torch.nn.Module):
    """The mean over time of the transformer's last states. The layers after it are dropped on loading."""

    def __init__(self) -> None:
        super().__init__()
        self.codec = openecg.load_codec()

    def forward(self, signals: Tensor) -> Tensor:
        states: list[Tensor] = []
        with self.codec.upper_transformer.register_forward_hook(lambda _layer, _inputs, output: states.append(output)):
            self.codec(signals[:, 0], None)
        return states[0].mean(1)


def build() -> torch.nn.Module:
    return Backbone()
