"""Writes a trained network as the plugin's weights file, once the plugin's numpy pass agrees with PyTorch."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path

import numpy as np
import torch
from builtup.core.learning.likelihood import Gaussian
from builtup.core.learning.network import LAYERS
from builtup.core.learning.pca import whitening
from builtup.core.methods.auto.view import ODDS, View
from builtup.core.methods.auto.weights import Weights, read_weights
from builtup.core.spatial.windows import padded
from builtup.core.spectra.bands import REFLECTIVE
from builtup.core.support.arrays import plain
from sklearn.mixture import GaussianMixture

from .fitting import Fitting
from .model import Head, Layer, UNet
from .softness import PATCH

_CLUSTERS = 16
_COARSE_BATCHES = 20
_UNFAMILIAR_PERCENT = 0.3  # of the training pixels themselves
_TINY = 1e-12  # smaller weights would make denormal numbers, which are slow
_TOLERANCE = 1e-3  # in log odds
_EDGE = 16  # pixels of no data around a patch, beyond which the padding of PyTorch's layers does not reach


def export(network: UNet, fitting: Fitting, version: str, path: Path) -> float:
    """Write the file, and return the largest difference between the two passes."""
    arrays = {"version": np.array(version)}
    for name in LAYERS:
        arrays[f"{name}.kernel"], arrays[f"{name}.bias"] = _folded(getattr(network, name))
    draft = path.with_suffix(".partial")
    arrays.update({**_clusters(fitting.spectra(100)), "head.coarse_bias": np.array(0.0)})
    try:
        save_arrays(draft, arrays)
        save_arrays(draft, {**arrays, "head.coarse_bias": np.array(_coarse_bias(read_weights(draft), fitting))})
        difference = _largest_difference(network, draft, fitting)
        if not difference < _TOLERANCE:
            raise SystemExit(f"numpy and PyTorch differ by {difference:.2g} in log odds, so no weights are written")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
    return difference


def _folded(layer: Layer | Head) -> tuple[np.ndarray, np.ndarray]:
    """Return the kernel and the bias with the batch normalisation in them."""
    with torch.no_grad():
        if isinstance(layer, Head):
            scale = torch.ones(4)
            bias = layer.bias.repeat(4)
        else:
            scale = layer.statistic("weight") / (layer.statistic("running_var") + layer.norm.eps).sqrt()
            bias = layer.statistic("bias") - scale * layer.statistic("running_mean")
        kernel = layer.kernel() * scale[:, None, None, None]
        return np.ascontiguousarray((kernel * (kernel.abs() > _TINY)).numpy()), bias.numpy()


def _clusters(spectra: np.ndarray) -> dict[str, np.ndarray]:
    mixture = GaussianMixture(_CLUSTERS, reg_covar=1e-4, random_state=0).fit(spectra)
    whitenings = np.array([np.tril(whitening(covariance)) for covariance in mixture.covariances_])
    clusters = [Gaussian("", False, plain(mean), plain(each)) for mean, each in zip(mixture.means_, whitenings)]
    likelihoods = np.max([cluster.log_likelihood(list(spectra.T)) for cluster in clusters], axis=0)
    least = np.percentile(likelihoods, _UNFAMILIAR_PERCENT)
    return {"spectra.means": mixture.means_, "spectra.whitenings": whitenings, "spectra.least": np.array(least)}


def odds_of(weights: Weights, patch: np.ndarray, step: float = 1) -> np.ndarray:
    view = View(weights, (1.0,) * 6, (0.0,) * 6, (step, step))
    return view.layers({role: padded(band, view.halo, np.nan) for role, band in zip(REFLECTIVE, patch)})[ODDS]


def _coarse_bias(weights: Weights, fitting: Fitting) -> float:
    """Return the log odds with which training patches hold as much town in pixels of 60 m as in those of 30 m."""
    patches = np.concatenate([fitting.batch(step)[0].bands for step in range(_COARSE_BATCHES)])
    share = np.mean([odds_of(weights, patch) > 0 for patch in patches])
    halved = patches.reshape(len(patches), 6, PATCH // 2, 2, PATCH // 2, 2).mean(axis=(3, 5))
    return -float(np.quantile([odds_of(weights, patch, 0.5) for patch in halved], 1 - share))


def save_arrays(path: Path, arrays: dict[str, np.ndarray]) -> None:
    """Unlike `np.savez`, it stores no time, so the same weights have the same hash."""
    with zipfile.ZipFile(path, "w") as archive:
        for name, values in arrays.items():
            file = io.BytesIO()
            np.save(file, values, allow_pickle=False)
            archive.writestr(zipfile.ZipInfo(f"{name}.npy"), file.getvalue())


def _largest_difference(network: UNet, path: Path, fitting: Fitting) -> float:
    weights = read_weights(path)
    (batch, valid) = fitting.batch(0)
    with torch.no_grad():
        framed = (
            torch.from_numpy(np.pad(each, [(0, 0), (0, 0), *[(_EDGE, _EDGE)] * 2])) for each in (batch.bands, valid)
        )
        theirs = network(*framed)[:, 0, _EDGE:-_EDGE, _EDGE:-_EDGE].numpy()
    ours = [odds_of(weights, patch) for patch in np.where(valid > 0, batch.bands, np.float32("nan"))]
    return float(np.abs(ours - theirs)[valid[:, 0] > 0].max())
