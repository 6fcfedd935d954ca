"""What the images show of one point: a chip for each year, and its NDVI and NDBI over all dates."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from osgeo import osr

from ...core.spectra.indices import normalised_difference
from ...core.support.arrays import Floats, finite
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.imagery.reader import Image
from ...geodata.rasters.clues import year_in
from ...geodata.rasters.gdal_calls import crs_from, same_crs
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.ground import LANDSAT_PIXEL, pixel_sides
from ...geodata.results.provenance import recorded_images
from ..engine.collection import by_date
from ..engine.monitor import Quiet
from ..engine.settings import ImageOptions
from ..reports.preview import COMPOSITE

_CHIP_METRES = 750
_MAX_CHIPS = 6
_NO_DATA_GREY = 225
_YEARS_AWAY = 2
_CANDIDATES = 3
_OPEN_FILES = 100


class Chip(NamedTuple):
    """A small picture of the land around a point, for one year.

    `pixels` is rows x columns x RGB, or None if no image shows the point. `outline` holds the corners of the map's
    pixel, in the picture's columns and rows.
    """

    year: float
    date: str
    pixels: np.ndarray | None
    outline: Floats


class PointView(NamedTuple):
    """What the user sees of one point: a chip for each year, and its NDVI and NDBI over time.

    `times` are the clear dates in decimal years, and `ndvi` and `ndbi` are the point's values on those dates.
    `other_dates` has, for each of the `chips`, those of its year's other clear dates, in the order of time.
    """

    chips: list[Chip]
    times: Floats
    ndvi: Floats
    ndbi: Floats
    other_dates: Sequence[Sequence[Chip]] = ()

    def chips_after(self, turns: int) -> list[Chip]:
        """Return each year's chip after so many steps through its dates. Each goes round, and 0 is the best date."""
        of_years = [[chip, *others] for chip, others in zip(self.chips, self.other_dates or [()] * len(self.chips))]
        return [chips[turns % len(chips)] for chips in of_years]


class _DatedImage:
    def __init__(self, image: Image, date: str, crs: str) -> None:
        self.image = image
        self.date = date
        grid = image.grid
        self.year = int(date[:4])
        month, day = (int(part) for part in date.split("-")[1:3]) if date.count("-") > 1 else (7, 1)
        self.time = self.year + (month - 1) / 12 + (day - 1) / 365
        self._onto = (
            None if same_crs(crs, grid.crs) else osr.CoordinateTransformation(crs_from(crs), crs_from(grid.crs))
        )
        sides = pixel_sides(grid, grid.rows // 2, grid.columns // 2) if grid.crs else (LANDSAT_PIXEL, LANDSAT_PIXEL)
        self._reach = [int(np.clip(_CHIP_METRES / 2 / side, 3, 100)) for side in sides]

    def pixels_of(self, places: Floats) -> Floats:
        """Return the columns and rows of places that are given in the map's coordinates."""
        places = np.array(self._onto.TransformPoints(places.tolist())) if self._onto else places
        return np.column_stack(self.image.grid.shown.to_pixels(places[:, 0], places[:, 1]))

    def read(self, centre: Floats, *, is_chip: bool) -> tuple[Floats, Window]:
        column, row = np.floor(self.pixels_of(centre[None])[0]).clip(-1e9, 1e9).astype(int).tolist()
        down, across = self._reach if is_chip else (0, 0)
        window = Window(row - down, column - across, 2 * down + 1, 2 * across + 1)
        bands = self.image.read(window).bands
        return np.dstack([bands[role] for role in COMPOSITE]), window


class PointViews:
    """Keeps the images of a map open, and reads from them the view of any point.

    Use it from one thread, inside a `scratch_space`.
    """

    def __init__(
        self,
        images: Sequence[str],
        reading: ImageOptions,
        grid: Grid,
        years: Sequence[float],
        metadata: Mapping[str, str],
        log: Log,
    ) -> None:
        """`grid`, `years` and `metadata` are those of the map, which may record dates that its images do not."""
        self._grid = grid
        self._images = []
        recorded = recorded_images(metadata)
        for path in by_date(images):
            try:
                source = reading.source(path, Quiet())
                date = recorded.get(source.name) or source.date or year_in(source.name)
                if not date and len(years) > 1:
                    raise BuiltupError(tr("It has no date; put one in its name."))
                image = Image(source, COMPOSITE, reading.flags)
                self._images.append(_DatedImage(image, date or f"{years[0]:04.0f}", grid.crs))
            except BuiltupError as error:
                log.warn(tr("{name} is left out: {reason}", name=os.path.basename(path), reason=error))
        for number, file in enumerate(file for each in self._images for file in each.image.files):
            file.economise(False, stays_open=number < _OPEN_FILES)
        self._images.sort(key=lambda each: each.time)
        self._stretch = _stretch_of(self._images, grid)
        known = [year for year in years if year] or sorted({each.year for each in self._images}) or [0]
        self._years = [
            known[index] for index in np.unique(np.linspace(0, len(known) - 1, _MAX_CHIPS).round()).astype(int)
        ]

    def at(self, x: float, y: float) -> PointView:
        """Return the view of the point at these map coordinates."""
        centre = np.array([x, y])
        corners = pixel_corners(self._grid, x, y)
        spectra = np.array([each.read(centre, is_chip=False)[0][0, 0] for each in self._images]).reshape(-1, 3)
        clear = np.flatnonzero(np.isfinite(spectra).all(axis=1))
        swir, nir, red = np.maximum(spectra[clear], 1e-4).T
        ndvi = normalised_difference(nir, red)
        images = [self._images[index] for index in clear]
        chips = [_chip(year, images, ndvi, centre, corners) for year in self._years]
        times = np.array([each.time for each in images])
        other_dates = [
            [
                _coloured(_chip_of(each, chip.year, centre, corners), *self._stretch)
                for each in images
                if str(each.year) == chip.date[:4] and each.date != chip.date
            ]
            for chip in chips
        ]
        coloured = [_coloured(chip, *self._stretch) for chip in chips]
        return PointView(coloured, times, ndvi, normalised_difference(swir, nir), other_dates)

    def close(self) -> None:
        for each in self._images:
            each.image.close()


def pixel_corners(grid: Grid, x: float, y: float) -> Floats:
    """Return the corners of the map's pixel that holds a place."""
    column, row = np.floor(grid.shown.to_pixels(x, y))
    map_corners = grid.shown.to_map(column + np.array([0, 1, 1, 0]), row + np.array([0, 0, 1, 1]))
    return np.column_stack(map_corners)


def _chip(year: float, images: Sequence[_DatedImage], ndvi: Floats, centre: Floats, corners: Floats) -> Chip:
    """Return a year's chip from its greenest clear date, because a bare field looks built-up until it is green."""
    near = [index for index, each in enumerate(images) if abs(each.year - int(year)) <= _YEARS_AWAY]
    best = Chip(year, "", None, corners)
    most = 0.0
    for index in sorted(near, key=lambda index: (abs(images[index].year - int(year)), -ndvi[index]))[:_CANDIDATES]:
        chip = _chip_of(images[index], year, centre, corners)
        if (share := float(np.isfinite(np.asarray(chip.pixels)).mean())) > most + 0.1 or not most:
            best = chip
            most = share
        if most > 0.9:
            break
    return best


def _chip_of(image: _DatedImage, year: float, centre: Floats, corners: Floats) -> Chip:
    values, window = image.read(centre, is_chip=True)
    return Chip(year, image.date, values, image.pixels_of(corners) - [window.left, window.top])


def _stretch_of(images: Sequence[_DatedImage], grid: Grid) -> tuple[float, float]:
    """Return the values that are drawn black and white, from places all over the map.

    One stretch serves all years and points, so that the same land always has the same colour.
    """
    shares = np.array([(column, row) for row in (0.2, 0.5, 0.8) for column in (0.2, 0.5, 0.8)])
    places = np.column_stack(grid.shown.to_map(*(shares * [grid.columns, grid.rows]).T))
    some = images[:: len(images) // 6 + 1]
    chip_values = np.concatenate(
        [[], *(each.read(place, is_chip=True)[0].ravel() for each in some for place in places)]
    )
    values = finite(chip_values)
    low, high = np.percentile(values, [0.5, 99.5]) if values.size else (0, 0.45)
    return min(float(low), 0.3 * float(high)), 1.1 * float(high)


def _coloured(chip: Chip, low: float, high: float) -> Chip:
    if chip.pixels is None:
        return chip
    shades = np.clip((chip.pixels - low) / max(high - low, 1e-6), 0, 1) * 255
    return chip._replace(pixels=np.nan_to_num(shades, nan=_NO_DATA_GREY).astype(np.uint8))
