"""Reads the temperatures tile by tile: first to find each date's level, and then to write their mean."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.spatial.discs import disc_counts
from ...core.spectra.bands import is_land
from ...core.spectra.heat import ZERO_CELSIUS
from ...core.spectra.indices import normalised_difference
from ...core.support.arrays import Bools, Floats
from ...geodata.rasters.grid import Window
from ...geodata.results.map_series import MapSeries
from ...geodata.results.raster_writer import RasterWriter
from ...geodata.vectors.placement import Placement
from ..engine.collection import Collection
from ..reports.preview import Preview

ROLES = "green", "red", "nir", "swir1", "thermal"
MIXED_METRES = 100  # the thermal sensors see 60 to 120 m
URBAN, RURAL, NEW, ALL = range(4)
_SAMPLE_VALUES = 400_000
_DARK_WATER = 0.05


class _Date(NamedTuple):
    """One image's temperature, water and indices in a tile. `celsius` is NaN for no data."""

    celsius: Floats
    is_water: Bools
    ndvi: Floats
    ndbi: Floats


class Sums(NamedTuple):
    """Sums of temperatures and counts of pixels, from which means are taken.

    The last axis of each array runs over the kinds of land, from `URBAN` to `ALL`.
    """

    degrees: Floats
    pixels: Floats

    def means(self) -> Floats:
        """Return the mean temperatures in degrees Celsius; NaN where there are no pixels."""
        return np.asarray(self.degrees / np.where(self.pixels, self.pixels, np.nan))


@dataclass
class Temperatures:
    """Reads the images' temperatures, and sums them by kind of land.

    `maps` is on the images' grid. It ends with the map of the chosen year, and with growth it starts with that of the
    first year.
    """

    collection: Collection
    maps: MapSeries

    def by_date(self, indices: Sequence[int]) -> tuple[Sums, Floats, Floats]:
        """Return each date's sums, the pixel count of each kind of land, and sample temperatures as dates x pixels."""
        scene = self.collection.scene
        step = math.ceil(math.sqrt(scene.extent.size * len(indices) / _SAMPLE_VALUES)) | 1

        def work(window: Window) -> tuple[Floats, Floats, Floats]:
            lands = self._lands(window)
            sums = []
            sample = []
            for index in indices:
                date = self._date(index, window, lands)
                sums.append(_sums(date.celsius, [land & ~date.is_water for land in lands]))
                # Water warms slowly, so it tells nothing of a date's level.
                on_land = np.where(date.is_water, np.nan, date.celsius)[window.lattice(step)].ravel()
                sample.append(on_land)
            return np.array(sums), np.array([np.count_nonzero(land) for land in lands]), np.array(sample)

        with scene.runner.results(self._windows(), work, 0.5) as results:
            sums, sizes, samples = zip(*(result for _, result in results))
        return Sums(*np.sum(sums, axis=0).swapaxes(0, 1)), np.sum(sizes, axis=0), np.hstack(samples)

    def write_mean(
        self, levels: dict[int, float], writer: RasterWriter, zones: Placement | None, count: int, preview: Preview
    ) -> Sums:
        """Write the mean of the dates, each minus its level. Return the sums of the whole area and of each zone."""

        def work(window: Window) -> tuple[Floats, list[tuple[int, Floats]]]:
            lands = self._lands(window)
            totals = np.zeros((3, *window.shape), np.float32)
            (seen, wet) = np.zeros((2, *window.shape), np.float32)
            for index, level in levels.items():
                date = self._date(index, window, lands)
                is_seen = np.isfinite(date.celsius)
                totals += np.where(is_seen, [date.celsius - np.float32(level), date.ndvi, date.ndbi], 0)
                seen = seen + is_seen
                wet = wet + (date.is_water & is_seen)
            (celsius, ndvi, ndbi) = totals / np.where(seen, seen, np.float32("nan"))
            is_dry = 2 * wet < seen
            preview.add(window, celsius=celsius, ndvi=ndvi, ndbi=ndbi, is_dry=is_dry)
            dry = [land & is_dry for land in lands]
            sums = [(0, _sums(celsius, dry))]
            for zone, part, inside in zones.each(window) if zones else ():
                place = part.within(window)
                sums.append((zone, _sums(celsius[place], [land[place] & inside for land in dry])))
            return celsius, sums

        totals = np.zeros((count, 2, ALL + 1))
        with self.collection.scene.runner.results(self._windows(), work) as results:
            for window, (celsius, sums) in results:
                writer.write(window, [celsius])
                for zone, more in sums:
                    totals[zone] += more
        return Sums(*totals.swapaxes(0, 1))

    def _windows(self) -> list[Window]:
        return self.collection.windows(1, 0)

    def _lands(self, window: Window) -> list[Bools]:
        """Return the kinds of land. Rural land is open in both years, and away from all that is built-up."""
        sides = self.collection.scene.pixel_sides
        inside = self.collection.scene.inside(window)
        grown = window.grown(math.ceil(MIXED_METRES / min(sides)) + 1)
        maps = self.maps.read(grown)
        own = window.within(grown)
        is_near = disc_counts(maps[0].builtup | maps[-1].builtup, MIXED_METRES, sides)[own] > 0
        valid = maps[-1].valid[own] if inside is None else maps[-1].valid[own] & inside
        urban = maps[-1].builtup[own] & valid
        return [urban, valid & ~is_near, urban & ~maps[0].builtup[own], valid]

    def _date(self, index: int, window: Window, lands: Sequence[Bools]) -> _Date:
        member = self.collection.images.members[index]
        tile = member.read(window)
        bands = tile.bands
        with np.errstate(all="ignore"):
            celsius = np.where(lands[ALL], bands["thermal"] - np.float32(ZERO_CELSIUS), np.float32("nan"))
            if "nir" not in bands:
                unknown = np.full(window.shape, np.nan, np.float32)
                flagged = np.zeros(window.shape, bool) if tile.water is None else tile.water & ~lands[URBAN]
                return _Date(celsius, flagged, unknown, unknown)
            # Dark roofs and shadows look wet too, so built-up land must be almost black to count as water.
            is_water = ~is_land(bands, member.source.imagery.is_reflectance) & (
                ~lands[URBAN] | (bands["nir"] < _DARK_WATER)
            )
            red, nir, swir = (np.maximum(bands[role], np.float32(1e-4)) for role in ("red", "nir", "swir1"))
            return _Date(celsius, is_water, normalised_difference(nir, red), normalised_difference(swir, nir))


def _sums(celsius: Floats, lands: Sequence[Bools]) -> Floats:
    chosen = [celsius[land & np.isfinite(celsius)] for land in lands]
    return np.array([[each.sum(dtype=float) for each in chosen], [len(each) for each in chosen]])
