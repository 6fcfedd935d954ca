"""Downloads prepared stacks of an area."""

from __future__ import annotations

import datetime
import os
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.spectra.quality import Flag
from ...core.support.messages import tr
from ...geodata.catalogue.items import Archive
from ...geodata.catalogue.transport import Transport
from ...geodata.files.folder_lock import locked
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.vectors.features import Features, Vector, path_of
from ..engine.monitor import Monitor, monitored
from ..engine.settings import options_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
from .choosing import clear_dates
from .downloader import open_downloader
from .query import FIRST_YEAR, SceneQuery, period_of

_NEARLY_ALL = 0.95


@dataclass(frozen=True)
class DownloadResult:
    """What `download_images` returns.

    `images` are the paths of the stacks, in order of date. `rows` are the rows of the table, as dictionaries: one for
    each scene that was found. `warnings` are those that the job logged.
    """

    output_folder: str
    images: tuple[str, ...]
    rows: Sequence[Row]
    warnings: tuple[str, ...]

    @property
    def image_count(self) -> int:
        return len(self.images)


@monitored
def download_images(
    output_folder: PathLike,
    start: str | datetime.date,
    end: str | datetime.date | None = None,
    table: PathLike | None = None,
    *,
    transport: Transport | None = None,
    area: Vector | None = None,
    extent: Sequence[float] | Features | None = None,
    months: str | Sequence[int] | None = None,
    collection: Archive | int | str = SceneQuery.collection,
    per_year: int = SceneQuery.per_year,
    max_cloud: float = SceneQuery.max_cloud,
    cloud_flags: Sequence[Flag | int | str] = SceneQuery.cloud_flags,
    catalogue: str = SceneQuery.catalogue,
    collection_id: str | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> DownloadResult:
    """Download the clearest Landsat or Sentinel-2 scenes of an area, as calibrated, cloud-masked stacks.

    Writes one stack for each scene to `output_folder`, and returns their paths. Stacks that are in the folder already
    are not downloaded again. The bounds of the area and the dates are sent to the catalogue.

    - `start`, `end`: the first and the last day, as dates, "YYYY-MM-DD" or years. By default `end` is today.
    - `table`: the path of a CSV table that says which scenes were chosen, which were not, and why.
    - `area` or `extent`: polygons in any CRS, or west, south, east and north in degrees. Give exactly one of them.
    - `months`: the months to use, such as "6-9" or [11, 12, 1]; by default all.
    - `collection`: "landsat" (30 m, from 1982) or "sentinel2" (10 m, from 2015).
    - `per_year`: the number of scenes a year for each part of the area.
    - `max_cloud`: the maximum cloud cover of a whole scene, in percent.
    - `cloud_flags`: the quality flags to mask; by default cloud, dilated cloud, cirrus, cloud shadow and snow.
    - `catalogue`: the root URL of a STAC API. `collection_id` is needed only if the collection has an unusual id there.
    - `transport`: the object that sends the HTTP requests, to replace the default one. The job closes it.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    query = options_of(
        SceneQuery,
        area=area,
        extent=extent,
        months=months,
        collection=collection,
        per_year=per_year,
        max_cloud=max_cloud,
        cloud_flags=cloud_flags,
        catalogue=catalogue,
        collection_id=collection_id,
    )
    runner = Runner(monitor, tiling)
    (first, last) = period_of(start, end)
    log = runner.monitor
    outline = query.outline()
    years = range(max(first.year, FIRST_YEAR), min(last.year, datetime.date.today().year) + 1)
    with Outputs([path_of(outline.area)]) as outputs:
        outputs.reserve(table)
        with locked(output_folder), open_downloader(query, outline, output_folder, transport, runner) as downloader:
            days = (last - first).days + 1
            found = downloader.search(years, first, last)
            downloader.obtain([downloader.choice(year, found[year], days) for year in years], 0.99)
        chosen = [each for each in downloader.candidates if each.stack]
        rows = downloader.rows()
        if not chosen:
            raise downloader.nothing_usable(f"{first} - {last}", years)
        for year in years:
            seen = (clear_dates([each for each in chosen if each.year == year], outline.size) > 0).mean()
            if seen < _NEARLY_ALL:
                log.warn(
                    tr(
                        "The images of {year} show only {share:.0%} of the area. Allow more months or more cloud, or "
                        "choose another year.",
                        year=year,
                        share=seen,
                    )
                )
        if table:
            write_csv(outputs, table, rows)
    log.stage(1)(1)
    return DownloadResult(os.fspath(output_folder), tuple(each.stack for each in chosen), rows, tuple(log.warnings))
