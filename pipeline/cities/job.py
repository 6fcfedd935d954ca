"""Makes a study for each town of a layer, and compares them."""

from __future__ import annotations

import gc
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Callable

from ...core.spectra.quality import Flag
from ...core.support.errors import BuiltupError
from ...core.support.installing import warn_of_missing
from ...core.support.log import Log
from ...core.support.messages import tr
from ...core.support.options import check_range
from ...geodata.catalogue.items import Archive
from ...geodata.catalogue.transport import Transport
from ...geodata.files.folder_lock import locked
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.vectors.features import Features, Vector, load
from ...geodata.vectors.town_layers import Town, read_towns
from ..city.folder import CityFolder
from ..city.host import Host
from ..city.settings import ImageFiles, Settings, years_of_study
from ..engine.collection import Paths, listed
from ..engine.memory import release_freed_memory
from ..engine.monitor import Monitor, Part, monitored
from ..engine.record import command_line
from ..engine.settings import ImageOptions, SampleOptions, options_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Tiling
from ..fetching.query import SceneQuery
from ..growth.dating import Date
from ..growth.populations import census_of_grids, field_populations
from ..growth.series import GrowthOptions, Numbers, Series
from ..growth.zones import name_field as likely_name_field
from .comparison import TOWNS, gathered, row_of, write_layer
from .on_cluster import run_towns_on_cluster
from .one_town import DONE, Outcome, TownJob, finished, run_town
from .report import comparison_page

_MOST_GENERAL_FAILURES = 3  # in a row; each may have waited minutes for a service


@dataclass(frozen=True)
class CitiesResult:
    """What `map_cities` returns.

    - `output_folder`, `output`, `table`, `report`: the paths of the folder, the layer, the table and the report.
    - `done_count`, `failed_count`: the numbers of towns. Those that an earlier run finished count as done.
    - `rows`, `warnings`: a row for each feature, in the layer's order, and the warnings gathered by their kind.
    """

    output_folder: str
    output: str
    table: str
    report: str
    done_count: int
    failed_count: int
    rows: Sequence[Row]
    warnings: tuple[str, ...]


@monitored
def map_cities(
    areas: Vector,
    output_folder: PathLike,
    years: str | float | Sequence[float],
    *,
    name_field: str | None = None,
    radius: float | None = None,
    output: PathLike | None = None,
    table: PathLike | None = None,
    report: PathLike | None = None,
    title: str | None = None,
    images: Paths = None,
    folder: PathLike | None = None,
    dates: str | Sequence[Any] | None = None,
    months: str | Sequence[int] | None = None,
    collection: Archive | int | str = SceneQuery.collection,
    per_year: int = SceneQuery.per_year,
    max_cloud: float = SceneQuery.max_cloud,
    cloud_flags: Sequence[Flag | int | str] = SceneQuery.cloud_flags,
    catalogue: str = SceneQuery.catalogue,
    collection_id: str | None = None,
    cross_check: bool = Settings.cross_check,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    population_rasters: PathLike | Sequence[PathLike] | None = None,
    scheduler: str | None = None,
    transport: Transport | None = None,
    host: Host | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> CitiesResult:
    """Make the study of `map_city` for each town of a layer, and a table, a layer and a report that compare them.

    A town that fails gets a row with the cause, and the others go on. Run it again to resume: a town that was made with
    the same settings is left as it is, with any labels and corrections that `update_study` has added.

    - `areas`, `name_field`: an outline or a point for each town, and the field with their names.
    - `radius`: how far around a point to map, in kilometres.
    - `output_folder`: it gets a folder for each town, under "towns".
    - `output`, `table`, `report`: the paths of the layer, the CSV table and the HTML report; by default in the folder.
    - `population_fields`: the fields of `areas` with each town's people.
    - `scheduler`: the address of a Dask scheduler whose workers see the same paths. By default this machine works.

    The other arguments are as in `map_city`.
    """
    log = monitor or Monitor()
    place = os.path.abspath(output_folder)
    if CityFolder(place).is_study:
        raise BuiltupError(tr("{path} holds the study of one city; choose another folder.", path=place))
    layer = load(areas)
    for doubt in layer.doubts:
        log.warn(doubt)
    if radius:
        check_range("RADIUS", radius, 0.5, 100)
    towns = read_towns(layer, name_field or likely_name_field(layer), radius)
    log.read(layer.name, tr("towns: {count}", count=len(towns)))
    reading = options_of(ImageOptions, cloud_flags=SceneQuery.cloud_flags if cloud_flags is None else cloud_flags)
    query = options_of(
        SceneQuery,
        area=layer,
        months=months,
        collection=collection,
        per_year=per_year,
        max_cloud=max_cloud,
        cloud_flags=reading.flags,
        catalogue=catalogue,
        collection_id=collection_id,
    )
    source: SceneQuery | ImageFiles = query
    if images or folder:
        paths = [os.path.abspath(path) if os.path.exists(path) else path for path in listed(images, folder)]
        source = ImageFiles(paths, os.path.abspath(folder) if folder else None, Date.texts_of(dates))
    people = GrowthOptions(
        population_fields=population_fields, population_years=population_years, population_rasters=population_rasters
    )
    is_checked = Settings.cross_check if cross_check is None else bool(cross_check)
    shared = Settings("", years_of_study(years, source), None, source, reading, people, SampleOptions(), is_checked)
    if not shared.years:
        raise BuiltupError(tr("Set YEARS, as all towns are compared in the same years."))
    warn_of_missing(log, "scipy", "matplotlib")
    jobs = [
        TownJob.of(os.path.join(place, TOWNS, town.folder_name), _settings_of(town, shared, own), host or Host())
        for town, own in zip(towns, _populations(layer, people, shared.years, log))
    ]
    output = os.fspath(output or os.path.join(place, "towns.gpkg"))
    table = os.fspath(table or os.path.join(place, "towns.csv"))
    report = os.fspath(report or os.path.join(place, "report.html"))
    with locked(place), Outputs([layer.path, *people.files]) as outputs:
        writer = VectorWriter(outputs, output, Grid(1, 1, (0, 1, 0, 0, 0, -1), layer.crs))
        outputs.reserve(table, report)
        outcomes = _run_all(jobs, scheduler, transport, log, tiling)
        rows = [row_of(town, outcome) for town, outcome in zip(towns, outcomes)]
        for text in gathered(towns, outcomes):
            log.warn(text)
        write_csv(outputs, table, rows)
        write_layer(writer, towns, rows)
        command = command_line(
            "cities",
            people,
            areas=layer,
            name_field=name_field,
            radius=radius,
            years=list(shared.years),
            images=list(source.paths) if isinstance(source, ImageFiles) else None,
            dates=",".join(Date.texts_of(dates)) or None,
            cross_check=None if is_checked else False,
            title=title,
            output_folder=place,
            months=query.months,
            collection=query.collection,
            per_year=query.per_year,
            max_cloud=query.max_cloud,
            cloud_flags=list(query.cloud_flags),
            catalogue=query.catalogue,
            collection_id=query.collection_id,
        )
        page = comparison_page(rows, sorted(shared.years), place, report, title)
        outputs.write_text(report, page.finish(log, command))
    done = sum(row["status"] == DONE for row in rows)
    log.note(tr("The report is saved as {path}.", path=report))
    return CitiesResult(place, output, table, report, done, len(rows) - done, rows, tuple(log.warnings))


def _populations(layer: Features, people: GrowthOptions, years: Sequence[float], log: Log) -> list[GrowthOptions]:
    """Return each town's populations, as `city` takes them: the grids, or its own people in each year."""
    series = Series.of_years(years)
    if census_of_grids(people, series, log):
        return [replace(people, population_rasters=[os.path.abspath(path) for path in people.grids])] * len(
            layer.features
        )
    options = []
    for counts in field_populations(people, series, layer, log):
        cells = ["" if counts[place] is None else f"{counts[place]:.4f}" for place in map(series.years.index, years)]
        options.append(GrowthOptions(populations=";".join(cells) if any(cells) else None))
    return options


def _settings_of(town: Town, shared: Settings, growth: GrowthOptions) -> Settings:
    source = replace(shared.source, area=town.area) if isinstance(shared.source, SceneQuery) else shared.source
    return replace(shared, title=town.name, area=town.area, source=source, growth=growth)


def _run_all(
    jobs: Sequence[TownJob], scheduler: str | None, transport: Transport | None, log: Monitor, tiling: Tiling | None
) -> list[Outcome]:
    outcomes: dict[str, Outcome] = {}
    for job in jobs:
        log.check()
        if outcome := finished(job):
            outcomes[job.folder] = outcome
    if outcomes:
        log.note(tr("Towns that an earlier run finished: {count}.", count=len(outcomes)))

    def take(job: TownJob, outcome: Outcome) -> None:
        outcomes[job.folder] = outcome
        said = tr("mapped.") if outcome.status == DONE else f"{tr('failed.')} {outcome.cause}"
        log.note(f"{len(outcomes)}/{len(jobs)} {job.settings.title}: {said}")

    left = [job for job in jobs if job.folder not in outcomes]
    if scheduler and left:
        run_towns_on_cluster(scheduler, left, take, log)
    else:
        _run_here(left, take, transport, log, tiling)
    return [outcomes[job.folder] for job in jobs]


def _run_here(
    jobs: Sequence[TownJob],
    take: Callable[[TownJob, Outcome], None],
    transport: Transport | None,
    log: Monitor,
    tiling: Tiling | None,
) -> None:
    """Make the towns one by one. Once the service or the disk has failed several in a row, the rest are not tried."""
    general: list[Outcome] = []
    for index, job in enumerate(jobs):
        part = Part(log, 1 / (len(jobs) - index))
        if len(general) < _MOST_GENERAL_FAILURES:
            outcome = run_town(job, part, tiling, transport)
            general = [*general, outcome] if outcome.is_general else []
            gc.collect()  # matplotlib's figures refer to themselves, and would pile up from town to town
            release_freed_memory()
        take(job, outcome)
        part.progress(1.0)
