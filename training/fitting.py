"""The training loop. A step's patches depend on the seed and its number alone, so resuming changes no result."""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import torch
from builtup.core.learning.network import DARK
from torch import Tensor
from torch.nn import functional

from .augmenting import augmented
from .corpus import Place
from .model import UNet
from .muon import Muon
from .patches import Batch, Patches
from .recipe import Recipe

_SAVE_EVERY = 500  # steps
_WARM_UP = 0.05


class Fitting:
    def __init__(self, places: Sequence[Place], recipe: Recipe) -> None:
        self._patches = Patches(places, recipe)
        self._recipe = recipe
        # A checkpoint serves only the run that made it.
        self._identity = repr((recipe, [(place.name, float(np.nansum(place.shares))) for place in places]))

    def batch(self, step: int) -> tuple[Batch, np.ndarray]:
        random = np.random.default_rng([self._recipe.seed, step])
        return augmented(self._patches.draw(random), self._recipe, random)

    def spectra(self, batches: int) -> np.ndarray:
        """Return rows of the six log bands, as the network sees them."""
        bands = np.concatenate([self.batch(step)[0].bands[:, :, ::8, ::8] for step in range(batches)])
        return np.asarray(np.log(np.maximum(bands, 0) + DARK).transpose(0, 2, 3, 1).reshape(-1, 6), np.float64)

    def run(self, checkpoint: Path) -> UNet:
        """Return the trained network. It goes on from `checkpoint` if that is of the same recipe and places."""
        recipe = self._recipe
        torch.manual_seed(recipe.seed)
        torch.set_flush_denormal(True)
        variances, axes = np.linalg.eigh(np.cov(self.spectra(30).T))
        network = UNet(recipe.widths, (axes / np.sqrt(variances)).T)
        network.to(memory_format=torch.channels_last)  # type: ignore[call-overload, unused-ignore]
        optimisers = _optimisers(network, recipe)
        done = 0
        if checkpoint.exists() and (saved := torch.load(checkpoint))["identity"] == self._identity:
            network.load_state_dict(saved["network"])
            for optimiser, state in zip(optimisers, saved["optimisers"]):
                optimiser.load_state_dict(state)
            done = saved["done"]
            print(f"Going on from step {done:,}.")

        start = time.monotonic()
        losses = []
        for step in range(done + 1, recipe.steps + 1):
            network.zero_grad()
            loss = self._loss(network, step)
            loss.backward()
            for optimiser in optimisers:
                optimiser.param_groups[0]["lr"] = optimiser.defaults["lr"] * _schedule(step / (recipe.steps + 1))
                optimiser.step()
            losses.append(loss.item())
            if step % _SAVE_EVERY == 0 or step == recipe.steps:
                state = {"network": network.state_dict(), "optimisers": [each.state_dict() for each in optimisers]}
                torch.save({**state, "identity": self._identity, "done": step}, checkpoint.with_suffix(".partial"))
                checkpoint.with_suffix(".partial").replace(checkpoint)
                minutes = (time.monotonic() - start) / (step - done) * (recipe.steps - step) / 60
                print(
                    f"Step {step:,} of {recipe.steps:,}: loss {np.mean(losses):.4f}, {minutes:.0f} min left", flush=True
                )
                losses.clear()
        return network.eval()

    def _loss(self, network: UNet, step: int) -> Tensor:
        batch, valid = self.batch(step)
        bands, shares, known = map(torch.from_numpy, batch)
        odds = network(bands, torch.from_numpy(valid))
        builtup_weight = torch.tensor(self._recipe.builtup_weight)
        losses = functional.binary_cross_entropy_with_logits(odds, shares, pos_weight=builtup_weight, reduction="none")
        # A hamlet in the fields and a park in town weigh more, or the network would go by the neighbourhood alone.
        nearby = _neighbourhood_means(shares * known) / _neighbourhood_means(known).clamp(min=1e-3)
        weights = known * (1 + self._recipe.rarity * (shares - nearby) ** 2)
        return (losses * weights).sum() / weights.sum().clamp(min=1)


def _optimisers(network: UNet, recipe: Recipe) -> list[torch.optim.Optimizer]:
    """Muon moves the inner layers' matrices, and AdamW the rest."""
    named = dict(network.named_parameters())
    inner = [named.pop(name) for name in list(named) if name.endswith("matrix") and name != "first.matrix"]
    return [
        torch.optim.AdamW(named.values(), recipe.rate, weight_decay=recipe.decay, fused=True),
        Muon(inner, recipe.muon_rate, recipe.decay),
    ]


def _neighbourhood_means(values: Tensor) -> Tensor:
    """Return the means over about 20 x 20 pixels."""
    coarse = functional.avg_pool2d(functional.avg_pool2d(values, 4), 5, stride=1, padding=2)
    return functional.interpolate(coarse, scale_factor=4.0, mode="bilinear")


def _schedule(share: float) -> float:
    return min(share / _WARM_UP, (1 + math.cos(math.pi * share)) / 2)
