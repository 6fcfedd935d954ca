"""Finds the images of a study: in a catalogue, among the user's files, or in the record of an earlier run."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import fmean
from typing import NamedTuple

from ...core.spectra.bands import REFLECTIVE
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue.transport import Transport
from ...geodata.files.folder_lock import locked
from ...geodata.rasters.grid import Grid
from ...geodata.results import provenance
from ...geodata.vectors.placement import Placement
from ..engine.collection import by_date, open_collection
from ..engine.memory import release_freed_memory
from ..engine.tables import Row
from ..engine.tiles import Runner
from ..fetching.borrowing import borrow, nothing_for, require_some, scenes_of
from ..fetching.candidates import Candidate
from ..fetching.downloader import Downloader, open_downloader
from ..fetching.query import SceneQuery
from ..fetching.store import HAS_MARGIN, STAMP, THERMAL_FAILED
from ..growth.dating import Date, dates_of, tell_folder_order, warn_of_other_period
from ..growth.series import one_for_each
from .folder import CityFolder
from .host import Host
from .record import Record, RecordedImage
from .settings import ImageFiles, Settings

# The network and the fit look 1 km around a pixel, and the dates are levelled on several square km.
_MARGIN_KM = 1.0
_LEAST_SIDE_KM = 6.0


class Image(NamedTuple):
    """One image of a study."""

    path: str
    name: str
    date: Date
    has_thermal: bool
    stamp: str

    @property
    def has_lost_thermal(self) -> bool:
        """Whether its product has a thermal band, which could not be fetched."""
        return bool(self.stamp) and THERMAL_FAILED in provenance.metadata_of(self.path)


@dataclass(frozen=True)
class Images:
    """The usable images of a study, with their common `grid` and the `area` on it.

    `scenes` is the table of all that a search found, and `fetch_warnings` are the warnings that came with the images.
    """

    images: Sequence[Image]
    grid: Grid
    area: Placement | None
    scenes: Sequence[Row] = ()
    fetch_warnings: Sequence[str] = ()

    @property
    def mapped_grid(self) -> Grid:
        """The grid of the results."""
        return self.grid.crop(self.area.bounds()) if self.area else self.grid

    def recorded(self) -> list[RecordedImage]:
        return [RecordedImage(each.name, each.date.text, each.date.year, each.stamp) for each in self.images]


def find_images(
    settings: Settings,
    folder: CityFolder,
    earlier: Record | None,
    transport: Transport | None,
    runner: Runner,
    host: Host,
    *,
    searches_again: bool,
) -> Images:
    """Return the images of a study. Those of the `earlier` record are used again, if they are all still there.

    If it `searches_again`, a year whose stored search found too few scenes is searched again.
    """
    if isinstance(settings.source, ImageFiles):
        return _of_files(settings.source, settings, runner)
    if earlier and (stacks := _recorded_stacks(earlier, folder)):
        for text in earlier.fetch_warnings:
            runner.monitor.warn(text)
        dates = [Date(image.year, image.date) for image in earlier.images]
        return replace(_opened(stacks, dates, settings, runner), fetch_warnings=earlier.fetch_warnings)
    with host.fetching(settings.source.catalogue):
        query = replace(settings.source, area=settings.area)
        return _fetched(query, settings, folder, transport, runner, searches_again=searches_again)


def _of_files(files: ImageFiles, settings: Settings, runner: Runner) -> Images:
    paths = by_date(files.paths)
    dates = [Date.of(each) for each in one_for_each("DATES", files.dates, len(paths))] if files.dates else None
    if files.folder and dates:
        tell_folder_order(paths, dates, runner.monitor)
    found = _opened(paths, dates, settings, runner)
    if len(settings.years) != 1:
        return found
    (year,) = settings.years
    own = [image for image in found.images if image.date.year == year]
    if not own:
        years = ", ".join(f"{each:g}" for each in sorted({image.date.year for image in found.images}))
        raise BuiltupError(tr("No image is from {year:g}; set YEARS to some of: {years}.", year=year, years=years))
    return _opened([image.path for image in own], [image.date for image in own], settings, runner)


def _opened(paths: Sequence[str], dates: Sequence[Date] | None, settings: Settings, runner: Runner) -> Images:
    with open_collection(
        paths, REFLECTIVE, replace(settings.image_options, dark_object=False), runner, as_series=True
    ) as collection:
        given = [dates[place] for place in collection.places] if dates else None
        days = dates_of(collection.sources, given, runner.monitor)
        images = [
            Image(paths[place], source.name, day, "thermal" in source.bands, _stamp_of(paths[place]))
            for place, source, day in zip(collection.places, collection.sources, days)
        ]
        return Images(images, collection.images.grid, collection.scene.area)


def _stamp_of(path: str) -> str:
    return provenance.metadata_of(path).get(STAMP, "") if path.endswith(".tif") else ""


def _recorded_stacks(record: Record, folder: CityFolder) -> list[str]:
    """Return the stacks of a record, or nothing if one is missing or was replaced for another outline."""
    paths = [os.path.join(folder.images, os.path.basename(image.name)) for image in record.images]
    is_whole = all(image.stamp and image.stamp == _stamp_of(path) for image, path in zip(record.images, paths))
    return paths if is_whole else []


def _fetched(
    query: SceneQuery,
    settings: Settings,
    folder: CityFolder,
    transport: Transport | None,
    runner: Runner,
    *,
    searches_again: bool,
) -> Images:
    log = runner.monitor
    years = sorted(int(year) for year in settings.years)
    before = len(log.warnings)
    outline = query.outline()
    surroundings = outline.with_margin(_MARGIN_KM, _LEAST_SIDE_KM)
    opening = open_downloader(
        query, outline, folder.images, transport, runner, surroundings=surroundings, searches_again=searches_again
    )
    with locked(folder.images), opening as downloader:
        scenes = _download(downloader, years, log)
    release_freed_memory()
    stacks = [each.stack for each in scenes]
    _warn_if_no_margin(stacks, log)
    warn_of_other_period(years[-1] - years[0], _years_between_ends(scenes), log)
    warnings = log.warnings[before:]
    dates = [Date(each.year or 0, str(each.item.date)) for each in scenes]
    return replace(_opened(stacks, dates, settings, runner), scenes=downloader.rows(), fetch_warnings=warnings)


def _download(downloader: Downloader, years: Sequence[int], log: Log) -> list[Candidate]:
    """Choose and fetch the scenes of the years, and return them."""
    choices = [downloader.choice(year, found) for year, found in downloader.search(years).items()]
    downloader.settle(choices)
    for year in (years[0], years[-1]):  # a year between them may have no images of its own
        require_some(year, years, downloader)
    downloader.obtain(choices, 0.6)
    for year in years:
        borrow(year, years, downloader, log)
    for year in (years[0], years[-1]):
        if not scenes_of(year, downloader):
            raise nothing_for(year, downloader)
    # The first image gives the grid, so the one that covers the most comes first.
    return sorted(
        (each for each in downloader.candidates if each.stack), key=lambda each: -each.cloud_view.covered.sum()
    )


def _years_between_ends(scenes: Sequence[Candidate]) -> float:
    """Return the mean time between the images of the first year and of the last, which may be borrowed ones."""
    years = [each.year or 0 for each in scenes]
    first, last = (
        fmean(each.item.date.year for each in scenes if each.year == end) for end in (min(years), max(years))
    )
    return last - first


def _warn_if_no_margin(stacks: Sequence[str], log: Log) -> None:
    if count := sum(HAS_MARGIN not in provenance.metadata_of(stack) for stack in stacks):
        log.warn(
            tr(
                "{count} of the stored images end at the outline, so small areas and the land along the edge are "
                "mapped less well; use a new folder to fetch them with a margin.",
                count=count,
            )
        )
