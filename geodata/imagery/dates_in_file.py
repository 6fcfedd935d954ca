"""Splits a file that holds several dates into one image for each: Earth Engine's `toBands`, or a NetCDF cube.

Each image is a small VRT in the job's scratch folder, so all other code sees a plain multi-band raster.
"""

from __future__ import annotations

import os
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from osgeo import gdal

from ...core.spectra.bands import REFLECTIVE
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr, without_secrets
from ..products.band_sets import band_in
from ..products.scratch import scratch_folder
from ..rasters.band_dates import date_of_name
from ..rasters.gdal_calls import CUBE_ENDINGS, open_raster, reading, variables_of
from ..rasters.header import Header, read_header

_FEWEST_BANDS = 3
_LISTED_DATES = 6


class _Band(NamedTuple):
    header: Header
    number: int
    name: str


class Part(NamedTuple):
    """The bands of one image in a file. `label` distinguishes it from the others. `date` may be a year, or empty."""

    label: str
    date: str
    bands: Sequence[_Band]


def each_date(path: str, *, of_temperature: bool = False) -> list[str]:
    """Return the path of an image for each date in a file. Any other path is returned unchanged and unchecked.

    With `of_temperature`, one band is enough for a date.
    """
    if os.path.isfile(path):
        with suppress(BuiltupError):
            parts = (_one_band_a_date(path) if of_temperature else []) or _parts(path)
            # Statistics of one period, such as B2_median and B2_stdDev, are not dates.
            if parts and all(part.date or not re.search(r"[^\W\d_]", part.label) for part in parts):
                folder = scratch_folder()
                return [_write_vrt(path, part, folder) for part in parts]
    return [path]


def one_date(path: str, chosen: Mapping[str, int], log: Log) -> tuple[str, Mapping[str, int]]:
    """Pick one image from a file that may hold several. Return its path, and the `chosen` band numbers in it."""
    parts = _parts(path, are_bands_set=len(chosen.keys() & set(REFLECTIVE)) > 1)
    holding = [part for part in parts if set(chosen.values()) <= {band.number for band in part.bands}]
    if not holding and not path.lower().endswith(CUBE_ENDINGS):
        return path, chosen
    if not parts:
        return path, chosen
    part = (holding or parts)[0]
    if len(parts) > 1:
        log.warn(
            tr(
                "{name} holds several images ({labels}), and only {label} is used. Give it to 'Combine images' "
                "or 'Map growth from images' to use them all.",
                name=_name_of(path),
                labels=_listing(parts),
                label=part.label,
            )
        )
    if len({band.header.path for band in part.bands}) == 1 and holding:
        places = {band.number: place for place, band in enumerate(part.bands, 1)}
        chosen = {role: places[number] for role, number in chosen.items()}
    return _write_vrt(path, part, scratch_folder()), chosen


def _one_band_a_date(path: str) -> list[Part]:
    if variables := variables_of(path):
        parts = _of_variables(variables)
    else:
        header = read_header(path)
        dates = [date_of_name(band.time or band.label.name) for band in header.bands]
        bands = [_Band(header, number, band.label.name) for number, band in enumerate(header.bands, 1)]
        parts = [Part(date, date, [band]) for date, band in zip(dates, bands)]
    own_dates = {part.date for part in parts if part.date and len(part.bands) == 1}
    return parts if len(own_dates) == len(parts) > 1 else []


def _parts(path: str, *, are_bands_set: bool = False) -> list[Part]:
    """Return the images in a file, or nothing if it is one plain image."""
    if variables := variables_of(path):
        parts = _of_variables(variables)
    else:
        header = read_header(path)
        bands = [_Band(header, number, band.label.name) for number, band in enumerate(header.bands, 1)]
        parts = _by_time(bands) if all(band.time for band in header.bands) else list(_by_names(bands))
        parts = parts if len(parts) > 1 else []
    if len(parts) > 1 and all(len(part.bands) == 1 and part.date for part in parts) and not are_bands_set:
        raise BuiltupError(
            tr(
                "{name} holds one band at several dates ({labels}), and an image needs several bands of one date; "
                "export all the bands from blue to SWIR2.",
                name=_name_of(path),
                labels=_listing(parts),
            )
        )
    return parts if variables else [part for part in parts if len(part.bands) >= _FEWEST_BANDS]


def _of_variables(variables: Mapping[str, str]) -> list[Part]:
    """Group NetCDF variables by time. Those that are not on the main grid, such as axis bounds, are skipped."""
    headers = {name: read_header(gdal_path) for name, gdal_path in variables.items()}
    shapes = Counter((header.grid.window, len(header.bands)) for header in headers.values())
    usual = max(shapes, key=lambda shape: (shape[0].size, shapes[shape]))
    return _by_time(
        [
            _Band(header, number, name)
            for name, header in headers.items()
            if (header.grid.window, len(header.bands)) == usual
            for number in range(1, len(header.bands) + 1)
        ]
    )


def _by_time(bands: Sequence[_Band]) -> list[Part]:
    groups: dict[str, list[_Band]] = defaultdict(list)
    for band in bands:
        groups[band.header.band(band.number).time].append(band)
    days = Counter(time[:10] for time in groups)
    parts = []
    for time, own in groups.items():
        # Along a second axis, all bands have the variable's name.
        own = own if len({band.name for band in own}) > 1 else [band._replace(name="") for band in own]
        label = time[:10] if days[time[:10]] == 1 else time
        parts.append(Part(label, date_of_name(time), own))
    return parts


def _by_names(bands: Sequence[_Band]) -> Iterator[Part]:
    """Yield the groups of bands whose names differ only in the band, if the same bands come in several groups."""
    groups: dict[tuple[str, str, int], dict[str, _Band]] = defaultdict(dict)
    for band in bands:
        found = band_in(band.name)
        before, after = (band.name[: found.start()], band.name[found.end() :]) if found else (band.name, "")
        # ENVI starts each name with the band's place in its own file.
        before = re.sub(r"^.*\(Band \d+:", "", before)
        token = found[0].casefold() if found else ""
        repeat = next(count for count in range(len(bands)) if token not in groups[before, after, count])
        groups[before, after, repeat][token] = band
    tokens = Counter(token for own in groups.values() for token in own)
    for (before, after, repeat), own in groups.items():
        date = date_of_name(f"{before} {after}")
        if sum(tokens[token] > 1 for token in own) >= (1 if date else _FEWEST_BANDS):
            label = f"{before} {after} {repeat + 1 if repeat else ''}".strip(" _-.") or "1"
            yield Part(date or label, date, list(own.values()))


def _write_vrt(path: str, part: Part, folder: str) -> str:
    name = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", f"{_name_of(path)[:80]} ({part.label[:40]})")
    # Neighbouring scenes can have the same date, and so the same name.
    target = next(each for n in range(10**4) if not os.path.exists(each := os.path.join(folder, name + "'" * n)))
    first = part.bands[0].header
    with reading(path):
        if all(band.header is first for band in part.bands):
            source = open_raster(os.path.abspath(path) if os.path.isfile(first.path) else first.path)
            view = gdal.Translate(target, source, format="VRT", bandList=[band.number for band in part.bands])
        else:
            view = _joined(target, part.bands)
        for number, band in enumerate(part.bands, 1):
            own = view.GetRasterBand(number)
            own.SetDescription(band.name)
            items = own.GetMetadata().items()
            own.SetMetadata({key: value for key, value in items if not key.startswith("NETCDF") and key != "long_name"})
        if part.date:
            view.SetMetadataItem("DATE_ACQUIRED", part.date)
        view.FlushCache()
        del own, view
    return target


def _joined(target: str, bands: Sequence[_Band]) -> gdal.Dataset:
    grid = bands[0].header.grid
    view = gdal.GetDriverByName("VRT").Create(target, grid.columns, grid.rows, 0)
    grid.stamp(view)
    for number, band in enumerate(bands, 1):
        tags = band.header.band(band.number)
        view.AddBand(gdal.GetDataTypeByName(tags.kind))
        own = view.GetRasterBand(number)
        gdal_path = gdal.EscapeString(band.header.path, scheme=gdal.CPLES_XML)
        source = f"<SourceFilename>{gdal_path}</SourceFilename><SourceBand>{band.number}</SourceBand>"
        own.SetMetadataItem("source_0", f"<SimpleSource>{source}</SimpleSource>", "new_vrt_sources")
        own.SetScale(tags.scale)
        own.SetOffset(tags.offset)
        if tags.no_data is not None:
            own.SetNoDataValue(tags.no_data)
    return view


def _name_of(path: str) -> str:
    return os.path.basename(without_secrets(path))


def _listing(parts: Sequence[Part]) -> str:
    return ", ".join(part.label for part in parts[:_LISTED_DATES]) + ", ..." * (len(parts) > _LISTED_DATES)
