"""Downloads prepared stacks of an area."""

from __future__ import annotations

import datetime
import os
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.spectra.quality import Flag
from ...core.support.messages import tr
from ...geodata.catalogue.items import Archive
from ...geodata.catalogue.search import PLANETARY_COMPUTER
from ...geodata.catalogue.transport import Transport
from ...geodata.files.folder_lock import locked
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.vectors.features import Features, Vector, path_of
from ..engine.monitor import Monitor, monitored
from ..engine.settings import settings_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
from .choosing import clear_dates
from .downloader import open_downloader
from .query import FIRST_YEAR, SceneQuery, period_of

_NEARLY_ALL = 0.95


@dataclass(frozen=True)
class DownloadResult:
    """`images` are the stacks by date, and `rows` those of the table."""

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
    collection: Archive | int | str = Archive.LANDSAT,
    per_year: int = 6,
    max_cloud: float = 60.0,
    cloud_flags: Sequence[Flag | int | str] = tuple(Flag),
    catalogue: str = PLANETARY_COMPUTER,
    collection_id: str | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> DownloadResult:
    """Write a cloud-masked stack of the `area` or `extent` for each of the best scenes that a catalogue has.

    `options` are the algorithm's parameters, in lower case. Stacks that are in the folder already are kept.
    """
    wanted, runner, (first, last) = settings_of(SceneQuery, locals()), Runner(monitor, tiling), period_of(start, end)
    log, outline = runner.monitor, wanted.outline()
    years = range(max(first.year, FIRST_YEAR), min(last.year, datetime.date.today().year) + 1)
    with Outputs([path_of(outline.area)]) as outputs:
        outputs.reserve(table)
        with locked(output_folder), open_downloader(wanted, outline, output_folder, transport, runner) as downloader:
            days = (last - first).days + 1
            found = downloader.search(years, first, last)
            downloader.obtain([downloader.choice(year, found[year], days) for year in years], 0.99)
        chosen, rows = [each for each in downloader.candidates if each.stack], downloader.rows()
        if not chosen:
            raise downloader.nothing_usable(f"{first} - {last}", years)
        for year in years:
            seen = (clear_dates([each for each in chosen if each.year == year], outline.size) > 0).mean()
            if seen < _NEARLY_ALL:
                log.warn(tr("The images of {year} show only {share:.0%} of the area.", year=year, share=seen))
        if table:
            write_csv(outputs, table, rows)
    log.stage(1)(1)
    return DownloadResult(os.fspath(output_folder), tuple(each.stack for each in chosen), rows, tuple(log.warnings))
