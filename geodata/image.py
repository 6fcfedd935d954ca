"""Reads calibrated float32 tiles of a source, with NaN for fill and cloud."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..core import quality
from ..core.arrays import Bools, Floats, select, zeroed
from ..core.calibration import Calibration
from ..core.imagery import REFLECTIVE, THERMAL
from ..core.quality import Flag
from .grid import Grid, Window
from .header import read_header
from .raster import PANEL_COLUMNS, Raster, has_data
from .source import Band, Source
from .warping import Alignment


class Tile(NamedTuple):
    """Where `valid` is false every band is NaN. A thermal band may have gaps of its own."""

    bands: dict[str, Floats]
    valid: Bools
    cloudy: Bools | None = None

    def part(self, where: Any) -> Tile:
        return Tile(select(self.bands, where), self.valid[where], None if self.cloudy is None else self.cloudy[where])


class TileSource(Protocol):
    grid: Grid
    roles: tuple[str, ...]
    panel_columns: int

    def read(self, window: Window) -> Tile:
        """Return any window; beyond the grid there is no data."""

    def close(self) -> None: ...


class Image:
    """The chosen bands of a source on one grid, which unless given is that of its finest band."""

    def __init__(
        self, source: Source, roles: Sequence[str], flags: Collection[Flag] = (), grid: Grid | None = None
    ) -> None:
        source.require(roles)
        self.roles, self._flags = tuple(roles), tuple(flags)
        self._bands = {role: source.bands[role] for role in roles}
        self.grid = grid or _finest_grid([self._bands[r] for r in roles if r not in THERMAL] or [*self._bands.values()])

        self._rasters: list[tuple[Raster, list[str]]] = []
        for path in dict.fromkeys(band.path for band in self._bands.values()):
            bands = {role: band for role, band in self._bands.items() if band.path == path}
            self._add(bands, Alignment(self.grid, "bilinear", fill=0))
        self._coding = None
        if flags and source.quality:
            quality_band, self._coding = source.quality
            self._add({"quality": quality_band}, Alignment(self.grid))

        whole_rows = any(raster.reads_whole_rows for raster, _ in self._rasters)
        self.panel_columns = self.grid.columns if whole_rows else PANEL_COLUMNS
        self.expect_panels(self.panel_columns)

    def expect_panels(self, columns: int) -> None:
        for raster, _ in self._rasters:
            raster.expect_panels(columns)

    def _add(self, bands: Mapping[str, Band], alignment: Alignment) -> None:
        first = next(iter(bands.values()))
        raster = Raster(first.path, [band.number for band in bands.values()], alignment, first.of_product)
        self._rasters.append((raster, list(bands)))

    def subtract(self, amounts: Mapping[str, float]) -> None:
        """From now on, read these bands lower by these amounts."""
        for role, amount in amounts.items():
            band = self._bands[role]
            lowered = replace(band.calibration, offset=band.calibration.offset - amount)
            self._bands[role] = replace(band, calibration=lowered)

    def read(self, window: Window) -> Tile:
        inside = window.overlap(self.grid.window)
        tile = self._read_inside(inside)
        return tile if inside == window else _extended(tile, inside, window)

    def close(self) -> None:
        for raster, _ in self._rasters:
            raster.close()

    def _read_inside(self, window: Window) -> Tile:
        if window.size == 0:
            return Tile({role: np.empty(window.shape, np.float32) for role in self.roles}, np.empty(window.shape, bool))
        for raster, _ in self._rasters:
            raster.prefetch(window)
        bands, valid, cloudy = {}, np.ones(window.shape, bool), None
        maybe_border = []
        for raster, roles in self._rasters:
            arrays, unmasked = raster.read(window)
            if unmasked is not None and not set(roles) <= set(THERMAL):
                valid &= unmasked
            for role, stored, tag in zip(roles, arrays, raster.tags):
                if role == "quality":
                    fill, cloudy = self._judge(stored)
                    valid &= ~fill
                    continue
                calibration = self._bands[role].calibration
                known = _known(stored, self._bands[role].fill if tag is None else tag, calibration)
                bands[role] = calibration.apply(stored)
                if role in THERMAL:
                    if known is not None:
                        bands[role][~known] = np.nan
                elif known is not None:
                    valid &= known
                if role in REFLECTIVE and calibration.above < 0:
                    maybe_border.append(stored)
        if len(maybe_border) > 1 and (border := maybe_border[0] <= 0).any():
            # Fill without a tag is 0, or what a formula made of it, such as -0.2, alike in every band.
            valid &= ~np.logical_and.reduce([border, *(stored == maybe_border[0] for stored in maybe_border[1:])])
        if cloudy is not None:
            cloudy &= valid
            valid &= ~cloudy
        if not valid.all():
            blank = zeroed(np.full(window.shape, np.nan, np.float32), ~valid)
            for values in bands.values():
                values += blank
        return Tile({role: bands[role] for role in self.roles}, valid, cloudy)

    def _judge(self, stored: np.ndarray) -> tuple[Bools, Bools]:
        """Return where the quality band says fill, and where cloud."""
        coding = self._coding or quality.Coding.COLLECTION2
        codes = (np.nan_to_num(stored).astype(np.int64) if stored.dtype.kind == "f" else stored).astype(
            np.uint16, copy=False
        )
        return quality.is_fill(codes, coding), quality.is_flagged(codes, coding, self._flags)


def _known(stored: np.ndarray, tag: float | None, calibration: Calibration) -> Bools | None:
    """Return where there is data, or None if that is everywhere, which two quick passes usually show."""
    is_bounded = stored.dtype.kind == "u" and np.iinfo(stored.dtype).max < calibration.below
    low, high = float(stored.min()), float(np.iinfo(stored.dtype).max if is_bounded else stored.max())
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
    return Tile(bands, extend(tile.valid, False), None if tile.cloudy is None else extend(tile.cloudy, False))


def _finest_grid(bands: Sequence[Band]) -> Grid:
    """Return the first band's grid, unless another of the same CRS is clearly finer."""
    grids = [read_header(*file).grid for file in dict.fromkeys((band.path, band.of_product) for band in bands)]
    finest = grids[0]
    for grid in grids[1:]:
        if grid.crs == finest.crs and grid.pixel_area < 0.9 * finest.pixel_area:
            finest = grid
    return finest
