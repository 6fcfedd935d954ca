"""Pictures of rasters, each as a data URL. Without matplotlib each is None."""

from __future__ import annotations

import base64
import io
from collections.abc import Mapping, Sequence
from functools import wraps
from typing import Any, Callable

import numpy as np

from ...core.spatial.windows import dilate
from ...core.support.arrays import Bools, Floats
from ...core.support.cancelling import checkpoint
from ...geodata.styles import palette
from ...geodata.styles.palette import Colour
from .preview import COMPOSITE, SIDE, Preview

MAP_COLOURS = {1: palette.BUILTUP, 0: palette.OPEN_LAND}


def data_url(content: bytes, kind: str) -> str:
    """Return the content as a base64 data URL. `kind` is its MIME type."""
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def coloured(codes: np.ndarray, colours: Mapping[int, Colour]) -> np.ndarray:
    """Colour an array of codes, as rows x columns x RGBA. A code without a colour is transparent."""
    table = np.zeros((256, 4), np.uint8)
    table[list(colours)] = [(*colour, 255) for colour in colours.values()]
    return np.asarray(table[codes.astype(np.uint8)])


def _with_matplotlib(draw: Callable[..., str]) -> Callable[..., str | None]:
    @wraps(draw)
    def attempt(*arguments: Any, **named: Any) -> str | None:
        checkpoint()
        try:
            return draw(*arguments, **named)
        except ImportError:
            return None

    return attempt


def _png(pixels: np.ndarray, kind: str = "png") -> str:
    from matplotlib.image import imsave

    file = io.BytesIO()
    settings: dict = {"pil_kwargs": {"quality": 85}}
    if kind == "png":  # the usual level of 6 takes three times as long, for a slightly smaller picture
        settings = {"metadata": {"Software": None}, "pil_kwargs": {"compress_level": 3}}
    imsave(file, np.ascontiguousarray(pixels, np.uint8), format=kind, origin="upper", **settings)
    return data_url(file.getvalue(), f"image/{kind}")


@_with_matplotlib
def png(pixels: np.ndarray) -> str:
    """Return RGB or RGBA pixels as a PNG picture."""
    return _png(pixels)


@_with_matplotlib
def jpeg(pixels: np.ndarray) -> str:
    """Return RGB pixels as a JPEG picture."""
    return _png(pixels, "jpeg")


@_with_matplotlib
def image(preview: Preview) -> str:
    """Return the false-colour composite or, where the input is only a score, that in grey."""
    layers = preview.layers
    channels = [layers[role] for role in COMPOSITE] if "nir" in layers else [layers["score"]] * 3
    shown = layers["valid"] & np.isfinite(channels[0])
    return _png(np.dstack([_stretched(channel, shown) for channel in channels]))


@_with_matplotlib
def chip(channels: Sequence[Floats], outlined: Bools) -> str:
    """Return a small image, enlarged, with a line around some of its pixels."""
    shown = np.isfinite(channels[0])
    zoom = max(2, 420 // max(outlined.shape))
    # One stretch for all three keeps the colours alike from date to date.
    high = float(np.percentile([channel[shown] for channel in channels], 99)) if shown.any() else 1
    pixels = np.dstack([np.where(shown, np.clip(channel / high, 0, 1) * 255, 255) for channel in channels])
    pixels, inside = (each.repeat(zoom, axis=0).repeat(zoom, axis=1) for each in (pixels, outlined))
    pixels[dilate(inside, 2) & ~inside] = (255, 0, 200)
    return _png(pixels)


def _stretched(values: Floats, shown: Bools) -> Floats:
    low, high = np.percentile(values[shown], [1, 99]) if shown.any() else (0, 1)
    return np.where(shown, np.clip((values - low) / ((high - low) or 1), 0, 1) * 255, 255)


@_with_matplotlib
def classes(codes: np.ndarray, colours: Mapping[int, Colour], side: int = SIDE) -> str:
    """Return a picture of class codes, at most `side` pixels across. A code without a colour is shown as no data."""
    table = np.full((256, 3), palette.NO_DATA, np.uint8)
    table[list(colours)] = list(colours.values())
    step = -(-max(codes.shape) // side)
    return _png(table[codes[::step, ::step]])
