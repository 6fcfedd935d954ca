"""Times other tools on the benchmark's products. Each returns None if its tool is not installed."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
import time
import timeit
import warnings
from pathlib import Path

import numpy as np
from builtup.core.learning import network
from builtup.core.learning.network import DARK, REACH
from builtup.core.methods.auto.weights import shipped_weights
from builtup.geodata.rasters.grid import Window
from builtup.pipeline.engine.tiles import Runner
from osgeo import gdal

from .big_products import BANDS, band_file

XU_LOGIC = (
    "(lambda green, red, nir, swir: (swir - nir) / (swir + nir) > "
    "maximum(1.5 * (nir - red) / (nir + red + 0.5), (green - swir) / (green + swir)))"
    "(*(counts.astype(float32) * 2.75e-5 - 0.2 for counts in (A, B, C, D)))"
)


def seconds(*command: object, repeats: int = 1) -> float:
    def once() -> float:
        start = time.perf_counter()
        subprocess.run([str(word) for word in command], check=True, capture_output=True)
        return time.perf_counter() - start

    return min(once() for _ in range(repeats))


def gdal_calc(product: Path, output: Path) -> float | None:
    script = shutil.which("gdal_calc.py")
    if not script:
        return None
    bands = [word for letter, n in zip("ABCD", "3456") for word in (f"-{letter}", band_file(product, f"SR_B{n}"))]
    options = ["--type=Byte", "--co=TILED=YES", "--co=COMPRESS=DEFLATE", "--overwrite", "--quiet"]
    return seconds(sys.executable, script, *bands, "--calc", XU_LOGIC, *options, "--outfile", output, repeats=3)


def otb_pca(product: Path, output: Path) -> float | None:
    if not shutil.which("otbcli_DimensionalityReduction"):
        return None
    stack = output.with_suffix(".vrt")
    gdal.BuildVRT(str(stack), [str(band_file(product, name)) for name in BANDS], separate=True).FlushCache()
    return seconds("otbcli_DimensionalityReduction", "-in", stack, "-method", "pca", "-nbcomp", 2, "-out", output)


def _tile(product: Path, height: int, width: int) -> tuple[np.ndarray, float]:
    """Return a tile's reflectance with the network's reach around it, and how many such tiles make the product."""
    files = [gdal.Open(str(band_file(product, name))) for name in BANDS]
    counts = np.stack([file.ReadAsArray(0, 0, width + 2 * REACH, height + 2 * REACH) for file in files])
    return (counts * 2.75e-5 - 0.2).astype(np.float32), files[0].RasterYSize * files[0].RasterXSize / (height * width)


def numpy_pass(product: Path) -> float:
    """Return the time of our own forward pass alone, measured as PyTorch's is."""
    (bands, tiles) = _tile(product, 256, 1024)
    runner = Runner()
    valid = np.isfinite(bands[0])
    windows = [Window(0, 0, 256, 1024)] * 4 * runner.threads

    def forward(window: Window) -> np.ndarray:
        return network.by_pixel(network.features(shipped_weights().layers, list(bands), valid).odds)

    each = timeit.repeat(lambda: runner.run(windows, forward, lambda *_: None), number=1, repeat=6)
    return float(np.median(each)) / len(windows) * tiles


def pytorch_pass(product: Path) -> float | None:
    """Return the time of the forward pass alone, on bands in memory, with the best of some sizes of tile."""
    try:
        import torch
        from torch.nn import functional
    except ImportError:
        return None
    layers = {
        name: (torch.tensor(layer.kernel).to(memory_format=torch.channels_last), torch.tensor(layer.bias))
        for name, layer in shipped_weights().layers.items()
    }

    def step(name: str, values: torch.Tensor) -> torch.Tensor:
        size = layers[name][0].shape[2]
        return functional.conv2d(values, *layers[name], stride=1 + (size == 4), padding=int(size > 1))

    def forward(bands: torch.Tensor) -> torch.Tensor:
        cells = step("fine", step("first", bands.clamp(min=0).add_(DARK).log_()).relu_()).relu_()
        cells += step("middle", cells).relu_()
        wide = step("wide", functional.avg_pool2d(cells, 2)).relu_()
        wide += step("wider", wide).relu_()
        cells += functional.interpolate(step("from_wide", wide), scale_factor=2.0)
        return functional.pixel_shuffle(step("head", step("merged", cells.relu_()).relu_()), 2)

    def with_tiles(height: int, width: int) -> float:
        bands, tiles = _tile(product, height, width)
        tile = torch.tensor(bands[None]).to(memory_format=torch.channels_last)
        with torch.inference_mode():
            each = timeit.repeat(lambda: forward(tile), number=5, repeat=6)
        return float(np.median(each)) / 5 * tiles

    return min(with_tiles(*size) for size in [(256, 256), (256, 512), (512, 1024)])


def grass_texture(product: Path) -> float | None:
    if not shutil.which("grass"):
        return None
    with tempfile.TemporaryDirectory() as folder:
        band = band_file(product, "SR_B5")
        grass = ("grass", f"{folder}/place/PERMANENT", "--exec")
        seconds("grass", "-c", band, "-e", f"{folder}/place")
        seconds(*grass, "r.in.gdal", band, "output=nir")
        seconds(*grass, "r.rescale", "nir", "output=grey", "to=0,31")
        return seconds(*grass, "r.texture", "grey", "output=t", "size=7", "method=contrast") - seconds(*grass, "true")


def scikit_learn_decision(product: Path, pixels: int) -> float | None:
    """Return the time for `pixels`, extrapolated from 160,000, of a machine like the one that `ocsvm` trains."""
    try:
        from sklearn.svm import OneClassSVM
    except ImportError:
        return None
    layers = [gdal.Open(str(band_file(product, name))).ReadAsArray(0, 0, 400, 400) for name in (*BANDS, "ST_B10")]
    features = np.stack([(layer - layer.min()) / np.ptp(layer) for layer in layers], axis=-1)
    machine = OneClassSVM(nu=0.1, gamma=10).fit(features[20:120, 20:120].reshape(-1, 7))
    start = time.perf_counter()
    machine.decision_function(features.reshape(-1, 7))
    return (time.perf_counter() - start) * pixels / 400**2


def numpy_median(products: list[Path], output: Path) -> float:
    """Return the time of the composite in whole arrays, a band at a time."""
    start = time.perf_counter()
    names = [*BANDS, "ST_B10"]

    def stacked(name: str) -> np.ndarray:
        return np.stack([gdal.Open(str(band_file(product, name))).ReadAsArray() for product in products])

    cloudy = stacked("QA_PIXEL") & 0b11111 > 0
    options = ["TILED=YES", "INTERLEAVE=BAND", "COMPRESS=DEFLATE", "ZLEVEL=1", "NUM_THREADS=ALL_CPUS"]
    result = gdal.GetDriverByName("GTiff").Create(
        str(output), *cloudy.shape[:0:-1], len(names), gdal.GDT_Float32, options
    )
    for number, name in enumerate(names, 1):
        values = stacked(name) * np.float32(2.75e-5) - np.float32(0.2)
        values[cloudy] = np.nan
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # where every date is cloud
            result.GetRasterBand(number).WriteArray(np.nanmedian(values, axis=0))
    result.FlushCache()
    return time.perf_counter() - start
