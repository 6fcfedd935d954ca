"""Times other tools on the benchmark's products. Each returns None if its tool is not installed."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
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


def grass_texture(product: Path) -> float | None:
    if not shutil.which("grass"):
        return None
    with tempfile.TemporaryDirectory() as folder:
        band, grass = band_file(product, "SR_B5"), ("grass", f"{folder}/place/PERMANENT", "--exec")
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
