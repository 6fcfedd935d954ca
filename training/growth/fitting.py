"""Trains the model that judges growth, and writes it as the plugin's file once numpy agrees with PyTorch."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from builtup.core.growth.model import LAYERS, SHARED_CHANNELS, WINDOWS, read_model
from torch import nn
from torch.nn import functional

from ..export import save_arrays
from .examples import Example
from .pasts import SIDE, UNKNOWN

_WIDTHS = 48, 32, 32
_BATCH = 12
_CROP = 48
_RATE = 0.006
_DECAY = 0.03
_TOLERANCE = 1e-3  # in probability


class Model(nn.Module):
    """The same as `core.growth.model.GrowthModel`, on batches with the features last."""

    def __init__(self, features: int) -> None:
        super().__init__()
        self.first = nn.Linear(features, _WIDTHS[0])
        self.second = nn.Linear(*_WIDTHS[:2])
        self.joined = nn.Linear(_WIDTHS[1] + len(WINDOWS) * SHARED_CHANNELS, _WIDTHS[2])
        self.verdict = nn.Linear(_WIDTHS[2], 3)

    def forward(self, features: torch.Tensor, seen: torch.Tensor) -> torch.Tensor:
        own = self.second(self.first(features).relu()).relu()
        parts = (own[..., : len(WINDOWS) * SHARED_CHANNELS] * seen[..., None]).split(SHARED_CHANNELS, dim=-1)
        around = [
            _window_sums(part, reach) / _window_sums(seen[..., None], reach).clamp(min=1)
            for part, reach in zip(parts, WINDOWS)
        ]
        verdict: torch.Tensor = self.verdict(self.joined(torch.cat([own, *around], dim=-1)).relu())
        return verdict


def _window_sums(values: torch.Tensor, reach: int) -> torch.Tensor:
    places = torch.arange(values.shape[1])
    is_near = ((places[:, None] - places).abs() <= reach).float()
    return is_near @ (is_near @ values.flatten(2)).view(values.shape)


def fit(examples: Sequence[Example], steps: int, seed: int) -> Model:
    torch.manual_seed(seed)
    random = np.random.default_rng(seed)
    model = Model(len(examples[0].features))
    optimiser = torch.optim.AdamW(model.parameters(), _RATE, weight_decay=_DECAY)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, _RATE, total_steps=steps, pct_start=0.05)
    running = 0.0
    for step in range(steps):
        features, seen, labels = _batch(
            [_cropped(examples[random.integers(len(examples))], random) for _ in range(_BATCH)]
        )
        loss = functional.cross_entropy(model(features, seen).flatten(0, 2), labels.flatten(), ignore_index=UNKNOWN)
        optimiser.zero_grad()
        loss.backward()
        nn.utils.clip_grad_norm_(model.parameters(), 1)
        optimiser.step()
        schedule.step()
        running += 0.005 * (loss.item() - running)
        if (step + 1) % 2000 == 0:
            print(f"Step {step + 1} of {steps}: loss {running:.4f}", flush=True)
    return model


def _cropped(example: Example, random: np.random.Generator) -> Example:
    top, left = random.integers(SIDE - _CROP + 1, size=2)
    return Example(*(layer[..., top : top + _CROP, left : left + _CROP] for layer in example))


def _batch(examples: Sequence[Example]) -> tuple[torch.Tensor, torch.Tensor, torch.Tensor]:
    features, seen, labels = (torch.from_numpy(np.stack(layers)) for layers in zip(*examples))
    return features.permute(0, 2, 3, 1).contiguous().float(), seen.float(), labels.long()


def export(model: Model, example: Example, version: str, path: Path) -> float:
    """Write the file, and return the largest difference between the two passes."""
    arrays = {"version": np.array(version)}
    draft = path.with_suffix(".partial")
    with torch.no_grad():
        for name in LAYERS:
            layer = getattr(model, name)
            arrays[f"{name}.matrix"] = layer.weight.T.contiguous().numpy()
            arrays[f"{name}.bias"] = layer.bias.numpy()
        theirs = model(*_batch([example])[:2])[0].softmax(dim=-1).permute(2, 0, 1).numpy()
    try:
        save_arrays(draft, arrays)
        ours = read_model(draft).probabilities(example.features.astype(np.float32), example.is_seen)
        difference = float(np.abs(ours - theirs).max())
        if not difference < _TOLERANCE:
            raise SystemExit(f"numpy and PyTorch differ by {difference:.2g} in probability, so no weights are written")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    return difference
