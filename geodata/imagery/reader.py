"""Reads calibrated float32 tiles of a source, with NaN for fill and cloud."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, Protocol

import numpy as np

from ...core.spectra import quality
from ...core.spectra.bands import REFLECTIVE, THERMAL
from ...core.spectra.calibration import Calibration
from ...core.spectra.quality import Flag
from ...core.support.arrays import Bools, Floats, select, zeroed
from ..rasters.grid import Grid, Window
from ..rasters.header import read_header
from ..rasters.raster import PANEL_COLUMNS, Raster, has_data
from ..rasters.source import Band, Source
from ..rasters.warping import Alignment


class Tile(NamedTuple):
    """The calibrated bands of one window, by role, with their masks.

    Every band is NaN at pixels that are not `valid`. A thermal band may have further gaps of its own.
    `cloudy` and `water` are the pixels that the quality band flags as such, or None if it flags none.
    """

    bands: dict[str, Floats]
    valid: Bools
    cloudy: Bools | None = None
    water: Bools | None = None

    def part(self, where: Any) -> Tile:
        """Return the pixels that a numpy index selects, as a tile."""
        cloudy, water = (None if mask is None else mask[where] for mask in (self.cloudy, self.water))
        return Tile(select(self.bands, where), self.valid[where], cloudy, water)

    def middle(self, margin: int) -> Tile:
        """Return the tile without its outer rows and columns."""
        return self.part(np.s_[margin:-margin, margin:-margin]) if margin else self


class TileSource(Protocol):
    """The interface of anything that reads calibrated tiles on a grid."""

    grid: Grid
    roles: tuple[str, ...]
    panel_columns: int

    def read(self, window: Window) -> Tile:
        """Return any window; beyond the grid there is no data."""

    def close(self) -> None: ...


class Image:
    """Reads the chosen bands of a source on one grid, by default the grid of its finest band."""

    def __init__(
        self,
        source: Source,
        roles: Sequence[str],
        flags: Collection[Flag] = (),
        grid: Grid | None = None,
        resampling: str = "bilinear",
    ) -> None:
        source.require(roles)
        self.roles = tuple(roles)
        self._flags = tuple(flags)
        self._bands = {role: source.bands[role] for role in roles}
        self.grid = grid or finest_grid([self._bands[r] for r in roles if r not in THERMAL] or [*self._bands.values()])

        self._rasters: list[tuple[Raster, list[str]]] = []
        for path in dict.fromkeys(band.path for band in self._bands.values()):
            bands = {role: band for role, band in self._bands.items() if band.path == path}
            self._rasters.append((_opened([*bands.values()], Alignment(self.grid, resampling, fill=0)), [*bands]))
        self._quality: Raster | None = None
        if flags and source.quality:
            self._quality_band, self._coding = source.quality
            self._quality = _opened([self._quality_band], Alignment(self.grid))

        self.files = [raster for raster, _ in self._rasters] + ([self._quality] if self._quality else [])
        whole_rows = any(raster.reads_whole_rows for raster in self.files)
        self.panel_columns = self.grid.columns if whole_rows else PANEL_COLUMNS
        self.expect_panels(self.panel_columns)

    def expect_panels(self, columns: int) -> None:
        """Size the caches for tiles that are read row by row, in panels this many columns wide."""
        for raster in self.files:
            raster.expect_panels(columns)

    def subtract(self, amounts: Mapping[str, float]) -> None:
        """Subtract an amount from each of these bands in all later reads."""
        for role, amount in amounts.items():
            band = self._bands[role]
            lowered = replace(band.calibration, offset=band.calibration.offset - amount)
            self._bands[role] = replace(band, calibration=lowered)

    def read(self, window: Window) -> Tile:
        """Return the tile of any window. Pixels outside the grid are no data."""
        inside = window.overlap(self.grid.window)
        tile = self._read_inside(inside)
        return tile if inside == window else _extended(tile, inside, window)

    def close(self) -> None:
        for raster in self.files:
            raster.close()

    def _read_inside(self, window: Window) -> Tile:
        valid, cloudy, water = self._quality_masks(window)
        if not valid.any():  # as in the corners of a scene, where the bands need no decoding
            blank_bands = {role: np.full(window.shape, np.nan, np.float32) for role in self.roles}
            return Tile(blank_bands, valid)
        bands = self._calibrated(window, valid)
        if cloudy is not None:
            cloudy &= valid
            valid &= ~cloudy
        if not valid.all():
            blank = zeroed(np.full(window.shape, np.nan, np.float32), ~valid)
            for values in bands.values():
                values += blank
        return Tile({role: bands[role] for role in self.roles}, valid, cloudy, water)

    def _quality_masks(self, window: Window) -> tuple[Bools, Bools | None, Bools | None]:
        """Return three masks from the quality band: not fill, cloud and water."""
        if self._quality is None or window.size == 0:
            return np.ones(window.shape, bool), None, None
        (stored,), unmasked = self._quality.read(window)
        codes, is_code = _codes(stored, self._quality_band.calibration)
        if unmasked is None and quality.is_all_clear(codes, self._coding, self._flags, nor_water=True):
            return np.ones(window.shape, bool), None, None
        meant = quality.meanings(self._coding, self._flags, self._quality_band.unit != "codes").take(codes)
        if is_code is not None:
            meant *= is_code
        valid = meant != quality.FILL
        return valid if unmasked is None else valid & unmasked, meant & quality.FLAGGED > 0, meant == quality.WATER

    def _calibrated(self, window: Window, valid: Bools) -> dict[str, Floats]:
        """Return the bands, and clear `valid` wherever one that is not thermal has no data."""
        for raster, _ in self._rasters:
            raster.prefetch(window)
        bands = {}
        maybe_border = []
        for raster, roles in self._rasters:
            arrays, unmasked = raster.read(window)
            if unmasked is not None and not set(roles) <= set(THERMAL):
                valid &= unmasked
            for role, stored, tag in zip(roles, arrays, raster.tags):
                band = self._bands[role]
                known = _known(stored, band.fill if tag is None or band.ignores_tag else tag, band.calibration)
                bands[role] = band.calibration.apply(stored)
                if known is not None and role in THERMAL:
                    bands[role][~known] = np.nan
                elif known is not None:
                    valid &= known
                if role in REFLECTIVE and band.calibration.above < 0:
                    maybe_border.append(stored)
        if len(maybe_border) > 1 and (border := maybe_border[0] <= 0).any():
            # Fill without a tag is 0, or what a formula made of it, such as -0.2, alike in every band.
            valid &= ~np.logical_and.reduce([border, *(stored == maybe_border[0] for stored in maybe_border[1:])])
        return bands


def _opened(bands: Sequence[Band], alignment: Alignment) -> Raster:
    """Open bands that are all in the same file."""
    return Raster(bands[0].path, [band.number for band in bands], alignment, bands[0].of_product)


def _codes(stored: np.ndarray, unscaling: Calibration) -> tuple[np.ndarray, Bools | None]:
    """Return a quality band as uint16, and where it holds whole numbers, or None if it can hold no others."""
    if stored.dtype.kind != "f":
        return stored.astype(np.uint16, copy=False), None
    values = np.nan_to_num(stored * np.float64(unscaling.gain) + unscaling.offset, posinf=0, neginf=0)
    whole = np.round(values).clip(0, 65535)
    return whole.astype(np.uint16), np.abs(values - whole) <= 0.02


def _known(stored: np.ndarray, tag: float | None, calibration: Calibration) -> Bools | None:
    """Return where there is data, or None if that is everywhere, which two quick passes usually show."""
    largest = 256**stored.itemsize - 1 if stored.dtype.kind == "u" else math.inf
    low = float(stored.min())
    high = largest if largest < calibration.below else float(stored.max())
    tag_matters = tag is not None and calibration.above < tag < calibration.below
    if calibration.above < low and high < calibration.below and not (tag_matters and low - 1 <= (tag or 0) <= high + 1):
        return None
    known = stored > (int(calibration.above) if calibration.above == 0 else calibration.above)
    if not high < calibration.below:
        known &= stored < calibration.below
    if tag_matters:
        known &= has_data(stored, tag)
    return known


def _extended(tile: Tile, inside: Window, window: Window) -> Tile:
    def extend(values: np.ndarray, fill: float) -> np.ndarray:
        whole = np.full(window.shape, fill, values.dtype)
        if inside.size:
            whole[inside.within(window)] = values
        return whole

    bands = {role: extend(values, np.nan) for role, values in tile.bands.items()}
    cloudy, water = (None if mask is None else extend(mask, False) for mask in (tile.cloudy, tile.water))
    return Tile(bands, extend(tile.valid, False), cloudy, water)


def finest_grid(bands: Sequence[Band]) -> Grid:
    """Return the first band's grid, unless another of the same CRS is clearly finer."""
    grids = [read_header(*file).grid for file in dict.fromkeys((band.path, band.of_product) for band in bands)]
    finest = grids[0]
    for grid in grids[1:]:
        if grid.crs == finest.crs and grid.pixel_area < 0.9 * finest.pixel_area:
            finest = grid
    return finest
