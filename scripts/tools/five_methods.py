"""Follows the steps of docs/five-methods.md on Raleigh, and makes that page's table and picture."""

from __future__ import annotations

import io
from pathlib import Path
from typing import Any

import numpy as np
from builtup.core.spectra.bands import REFLECTIVE
from builtup.geodata.styles import palette
from builtup.pipeline import assess_accuracy, map_builtup, stack
from matplotlib.figure import Figure
from osgeo import gdal
from PIL import Image

from . import ROOT, documents
from .scenes import SCENES

RALEIGH = SCENES / "raleigh"
SAMPLES = {"samples": RALEIGH / "landsat96_polygons.shp", "class_field": "label", "builtup_values": "developed"}
RUNS: dict[str, tuple[str, dict[str, Any]]] = {
    "NDBI recode": ("zha", {}),
    "Three-index combination": ("xu", {"variant": "logic"}),
    "BAEM": ("baem", {}),
    "CovPC2": ("pc2", {}),
    "One-class SVM": ("ocsvm", SAMPLES),
    "Automatic": ("auto", {}),
}


def table(folder: Path) -> str:
    """Return the table of areas and accuracies, and save the picture of the maps."""
    bands = {role: RALEIGH / f"lsat7_2000_{number}0.tif" for role, number in zip(REFLECTIVE, "123457")}
    image = stack(bands, folder / "raleigh.tif", sensor="etm")
    colours = gdal.Open(image).ReadAsArray()[[4, 3, 2]]
    has_data = np.isfinite(colours[0])
    low, high = np.nanpercentile(colours, [1, 99], axis=(1, 2), keepdims=True)
    stretched = np.nan_to_num(np.clip((colours - low) / (high - low), 0, 1), nan=1)
    developed = gdal.Open(str(RALEIGH / "strata.tif")).ReadAsArray() == 1
    pictures = {
        "The image: SWIR1, NIR, red": stretched.transpose(1, 2, 0),
        "Land use of 1996: developed": _coloured(developed, has_data),
    }
    rows = []
    for title, (method, options) in RUNS.items():
        mapped = map_builtup(image, folder / f"{method}.tif", method, **options)
        found = assess_accuracy(mapped.output, reference_raster=RALEIGH / "strata.tif", builtup_values=1)
        shares = [f"{100 * (share or 0):.0f}" for share in (found.users, found.producers, found.f1)]
        rows.append([title, f"{mapped.builtup_ha:,.0f}", *shares])
        pictures[title] = _coloured(gdal.Open(mapped.output).ReadAsArray() == 1, has_data)
    _draw(pictures, has_data)
    return documents.table(["Method", "Built-up, ha", "User's accuracy, %", "Producer's accuracy, %", "F1"], rows)


def _coloured(is_builtup: np.ndarray, has_data: np.ndarray) -> np.ndarray:
    land = np.where(is_builtup[..., None], palette.BUILTUP, palette.OPEN_LAND)
    return np.where(has_data[..., None], land, 255).astype(np.uint8)


def _draw(pictures: dict[str, np.ndarray], has_data: np.ndarray) -> None:
    rows, columns = np.nonzero(has_data)
    filled = np.s_[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    figure = Figure((12, 6.1), layout="constrained")
    for axes, (title, pixels) in zip(figure.subplots(2, 4).flat, pictures.items()):
        axes.imshow(pixels[filled])
        axes.set_title(title)
        axes.axis("off")
    drawn = io.BytesIO()
    figure.savefig(drawn, format="png", dpi=90)
    Image.open(drawn).convert("RGB").quantize(64, Image.MAXCOVERAGE, 2).save(ROOT / "docs/images/five-methods.png")
