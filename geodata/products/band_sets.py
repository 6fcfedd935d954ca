"""Groups files whose names differ only in the band, whatever prefix or suffix a tool has added."""

from __future__ import annotations

import os
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Callable, NamedTuple

from ...core.spectra.bands import THERMAL, Sensor
from ...core.spectra.calibration import Calibration
from ...core.spectra.quality import by_preference, codings_named
from ...core.support.messages import tr
from ..rasters.clues import Clues, clues_in, sensor_in, words
from ..rasters.header import BandLabel
from ..rasters.roles import find_layout
from ..rasters.source import Units
from .product import Download, Product

ENDINGS = (".tif", ".tiff", ".jp2", ".img")
_BAND = re.compile(
    r"(?<![a-z0-9])(?:(?P<series>sr|toa|ta|st|bt)_?)?(?P<band>"
    r"(?:b|band[ _]?)(?:8a|\d\d?)(?:_vcid_[12])?|blue|green|red|nir(?:08|_[12])?|swir_?(?:16|22|1|2|3)?|thermal2?"
    r"|lwir(?:11)?|pan|qa_pixel|pixel_?qa|bqa|c?fmask|scl|qa60)(?:_(?P<metres>[126]0)m)?(?![a-z0-9])",
    re.IGNORECASE,
)
_NO_BAND = re.compile(r"_GM_B\d|^MSK_|cfmask_conf|red_?edge", re.IGNORECASE)
_RESOLUTION_FOLDER = re.compile(r"/R[126]0m$")
_FEWEST_BANDS = 2


class BandSet(NamedTuple):
    """The band files of one scene, grouped by their names.

    `bands` are paths by the part of their name that identifies the band. `series` is "sr", "toa" or empty.
    """

    name: str
    clues: Clues
    series: str
    bands: dict[str, str]
    quality: str
    files: tuple[str, ...]

    def download(self, describe: Callable[[BandSet, Sensor], Product]) -> Download:
        """Return the files as a download, which `describe` turns into a product when it is opened."""
        return Download(self.name, self.files, lambda sensor: describe(self, sensor))

    def product(self, sensor: Sensor) -> Product:
        """Return the bands by role, without their units."""
        labels = [BandLabel(band) for band in self.bands]
        paths = list(self.bands.values())
        sensor = (self.clues.scene and self.clues.sensor) or sensor or sensor_in(self.name)
        layout = find_layout(labels, sensor, lambda _: False)
        bands = {role: paths[number - 1] for role, number in layout.roles.items()}
        return Product(self.name, self.clues._replace(sensor=layout.sensor), bands, quality=self.quality)

    def calibrated(self, units: Units, reflective: Calibration, thermal: Calibration) -> Product:
        """Return the product with fixed calibrations, for an archive whose file names imply the units."""
        product = self.product(Sensor.DETECT)
        calibrations = {role: thermal if role in THERMAL else reflective for role in product.bands}
        return replace(product, calibrations=calibrations, units=units, basis=tr("the names of its files"))


class _File(NamedTuple):
    path: str
    series: str
    band: str
    metres: str

    @property
    def is_quality(self) -> bool:
        return bool(codings_named(words(self.band)))


def band_in(name: str) -> re.Match[str] | None:
    """Return the part of a name that identifies the band. In "B4_red", that is "B4" and not "red"."""
    matches = [] if _NO_BAND.search(name) else list(_BAND.finditer(name))
    return max(matches[::-1], key=lambda each: each["band"][-1].isdigit(), default=None)


def band_sets(paths: Sequence[str]) -> Iterator[BandSet]:
    """Yield each group of two or more band files among the paths, with its best quality band."""
    groups: dict[tuple[str, str, str], list[_File]] = defaultdict(list)
    for path in paths:
        folder = os.path.dirname(path)
        (stem, ending) = os.path.splitext(os.path.basename(path))
        if ending.lower() in ENDINGS and (found := band_in(stem)):
            key = _RESOLUTION_FOLDER.sub("", folder).rstrip("/"), stem[: found.start()], stem[found.end() :]
            series = (found["series"] or "").lower().replace("ta", "toa")
            groups[key].append(_File(path, series, found["band"].upper(), found["metres"] or ""))
    for (folder, before, after), files in groups.items():
        for series in sorted({file.series for file in files if not file.is_quality} - {"st", "bt"}):
            own = [file for file in files if not file.is_quality and file.series in (series, "st", "bt")]
            # The finest file of each band counts, and surface temperature rather than brightness temperature.
            ranked = sorted(own, key=lambda file: (file.metres, file.series not in (series, "st")), reverse=True)
            bands = dict(sorted({file.band: file.path for file in ranked}.items()))
            if len(bands) >= _FEWEST_BANDS:
                name = (before + after.lstrip("_-. ")).strip("_-. ") or os.path.basename(folder)
                # A folder's name says only when a scene was taken, unless the files lie in a SAFE folder.
                around = re.findall(r"S2._MSI\w+", folder) if before else [os.path.basename(folder)]
                clues = clues_in(f"{before}{series}_b1{after}", *around)
                quality = _best_quality(files) or _best_quality(_of_scene(groups, folder, clues.scene))
                members = dict.fromkeys([*bands.values(), *(file.path for file in own), *filter(None, [quality])])
                yield BandSet(name, clues, series, bands, quality, tuple(members))


def _of_scene(groups: Mapping[tuple[str, str, str], list[_File]], folder: str, scene: str) -> list[_File]:
    """Return all of a scene's files in a folder. Users often clip and rename the bands, but not the quality band."""
    return [
        file
        for (place, before, after), files in groups.items()
        if scene and place == folder and scene in (before + after).upper()
        for file in files
    ]


def _best_quality(files: Sequence[_File]) -> str:
    def rank(file: _File) -> tuple[int, str]:
        return by_preference().index(codings_named(words(file.band))[0]), file.metres

    return min((file for file in files if file.is_quality), key=rank, default=_File("", "", "", "")).path
