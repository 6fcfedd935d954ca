"""The form of a city: its urban extent, the kinds of its growth, and how compact it is."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from osgeo import ogr

from ...core.growth import change
from ...core.growth.expansion import FRINGE_METRES, WALKING_METRES
from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.installing import require_scipy
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.ground import Ground, pixel_sides
from ...geodata.rasters.header import read_header
from ...geodata.rasters.shapes import point_wkb, traced
from ...geodata.results import provenance
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.map_series import MapSeries, MapsOfYears, SeparateMaps
from ...geodata.results.maps import ClassRaster
from ...geodata.results.raster_writer import NO_DATA, Content, RasterWriter
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.years import holds_years, losses_path
from ...geodata.styles import qml
from ...geodata.styles.legends import form_legend
from ...geodata.styles.palette import year_colours
from ...geodata.vectors.features import Feature, Features, Vector, load, path_of
from ...geodata.vectors.placement import Placement
from ...geodata.vectors.samples import ClassValues
from ...geodata.vectors.zone_layers import zone_list
from ..engine import plausibility
from ..engine.monitor import Monitor, monitored
from ..engine.record import command_line
from ..engine.settings import settings_of
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner, Tiling
from ..growth.dating import years_of_raster
from ..growth.opening import open_map, open_years
from ..growth.series import GrowthOptions, Numbers, Series
from ..growth.year_lists import parse_years
from ..growth.zones import Zones
from ..reports.page import Page
from .analysis import Form, Land, analyse
from .report import add_form, form_tables, rows_of_whole
from .upright import Upright

MAX_PIXELS = 36_000_000  # for the memory
MAX_PIXEL_YEARS = 1_200_000_000  # for the time: 100 x 100 km with the most years that a series may have
_FINEST = 4  # metres
_MOST_IN_EXTENT = 0.75
_KINDS = Content(
    ["kind of growth"],
    "uint8",
    NO_DATA,
    colours={int(each.value): (*(each.colour or ()), 255) for each in form_legend()},
)


@dataclass(frozen=True)
class FormResult:
    """The figures of `measure_form`: the urban extent and its shape in the last year, and the kinds of growth.

    - `output`: the path of the raster of the kinds of growth.
    - `extent_ha`: the area of the urban extent, with its open space, in hectares.
    - `saturation`: the built-up share of the extent. `openness` is the open share of the land around its buildings.
    - `proximity`, `cohesion`: 1 for a round city, and less for a long or scattered one.
    - `entropy`: near 1 where the built-up density is the same at all distances from the centre.
    - `infill_ha`, `extension_ha`, `leapfrog_ha`, `inclusion_ha`: the hectares of each kind of growth since the first
      year. They are None for a single map.
    - `rows`, `warnings`: the rows of the table, and the warnings of the run.
    """

    output: str
    extent_ha: float
    saturation: float
    openness: float
    proximity: float
    cohesion: float
    entropy: float | None
    infill_ha: float | None
    extension_ha: float | None
    leapfrog_ha: float | None
    inclusion_ha: float | None
    rows: Sequence[Row]
    warnings: tuple[str, ...]


class FormFiles(NamedTuple):
    """The paths that `write_form` writes to. None means that the file is not wanted."""

    output: PathLike
    urban_extent: PathLike | None
    table: PathLike | None
    report: PathLike | None = None


@monitored
def measure_form(
    builtup_map: PathLike,
    output: PathLike,
    table: PathLike | None = None,
    report: PathLike | None = None,
    *,
    urban_extent: PathLike | None = None,
    builtup_values: ClassValues = None,
    years: Numbers = None,
    centre: Vector | Sequence[float] | None = None,
    zones: Vector | None = None,
    zone_field: str | None = None,
    populations: Numbers = None,
    population_fields: str | Sequence[str] | None = None,
    population_years: Numbers = None,
    title: str | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> FormResult:
    """Measure a city's extent, compactness and kinds of growth, by the rules of the Atlas of Urban Expansion.

    Writes to `output` a raster with 0 open, 1 built before, 2 infill, 3 extension, 4 leapfrog, 5 inclusion and 6 new
    outside the city. Returns the figures of the whole area, and the rows of the table.

    - `builtup_map`: a raster of years, or one built-up map. It must hold the whole city, with open land around it.
    - `table`, `report`: optional paths for a CSV table by zone and period, and for an HTML report headed by `title`.
    - `urban_extent`: an optional path for a polygon layer of the city's outline in each year.
    - `builtup_values`: for a map of land cover, the classes that are built-up.
    - `years`: the years to measure, such as [1990, 2005, 2020]; by default all the years of the raster.
    - `centre`: a layer with one point, or a longitude and a latitude in degrees. It selects the city and is the centre
      of the distance rings. By default the largest town is measured.

    The arguments for zones and populations, `monitor` and `tiling` are as in `measure_growth`.
    """
    settings = settings_of(GrowthOptions, locals())
    files = FormFiles(output, urban_extent, table, report)
    point = _as_point(centre)
    command = command_line(
        "form", settings, input=builtup_map, builtup_values=builtup_values, centre=point, title=title, **files._asdict()
    )
    runner = Runner(monitor, tiling)
    return write_form(
        builtup_map, files, settings, runner, builtup_values=builtup_values, centre=point, title=title, command=command
    )[0]


def write_form(
    path: PathLike,
    files: FormFiles,
    settings: GrowthOptions,
    runner: Runner,
    *,
    builtup_values: ClassValues = None,
    centre: Features | None = None,
    zones: Zones | None = None,
    title: str | None = None,
    command: str = "",
) -> tuple[FormResult, Callable[[Page], None]]:
    """Write the files, and return the result and a function that adds its section to a report.

    `zones` that have their populations already stand in for those of the `settings`.
    """
    require_scipy()
    log = runner.monitor
    with ExitStack() as opened:
        raster, series, maps = _open(path, settings, builtup_values, opened, runner)
        named_zones = zones or Zones.of(settings, series, log=log)
        inputs = [*raster.header.files, losses_path(path), path_of(settings.zones), path_of(centre)]
        outputs = opened.enter_context(Outputs(inputs))
        writer = RasterWriter(outputs, files.output, maps.grid, _KINDS, 1)
        layer = VectorWriter(outputs, files.urban_extent, maps.grid) if files.urban_extent else None
        outputs.reserve(files.table, files.report)
        land, upright = _read(maps, raster.name, runner)
        pixel = _pixel_of(centre, land.grid) if centre else None
        outlines = {}

        def keep_extent(year: float, extent: Bools) -> None:
            if layer and extent.any():
                outlines[year] = runner.patiently(lambda: traced(extent, land.grid)), land.hectares(extent)

        form = analyse(land, pixel, named_zones, runner, keep_extent)
        _warn_of_limits(form, log)
        plausibility.check_extent_density(form.overall["people_per_extent_ha"] or 0, settings.source_of_people, log)
        with writer:
            period = f"{series.years[0]:g},{series.years[-1]:g}" if series.years[0] else ""
            recorded = {**provenance.common("form", raster.name, ""), **provenance.imagery_in(raster.header.metadata)}
            writer.set_metadata({**recorded, "BUILTUP_PERIOD": period})
            kinds = upright.to_stored(form.kinds)
            valid = upright.to_stored(land.valid)
            for window in maps.grid.window.split(256, 4096):
                place = window.within(maps.grid.window)
                writer.write(window, [np.where(valid[place], kinds[place], NO_DATA)])
        if layer:  # the latest first, so that the smaller ones are drawn over it
            rows = [(shape, [year, hectares]) for year, (shape, hectares) in outlines.items()]
            layer.write(ogr.wkbMultiPolygon, {"year": float, "area_ha": float}, rows, rewinds=True)
            style = qml.outlines_by_value("year", dict(zip(land.years, year_colours(len(land.years)))))
            layer.save_style(style)
        for each in form_tables(form):
            log.tabulate(each)
        if files.table:
            write_csv(outputs, files.table, [row | {"kinds_rule": "Atlas of Urban Expansion"} for row in form.rows])

        def section(page: Page) -> None:
            add_form(page, form, land, named_zones)

        if files.report:
            span = "\u2013".join(dict.fromkeys(period.split(",")))
            section(page := Page(title or tr("Urban form"), ", ".join(filter(None, [raster.name, span]))))
            outputs.write_text(files.report, page.finish(log, command))
    names = "extent_ha saturation openness proximity cohesion entropy infill_ha extension_ha leapfrog_ha inclusion_ha"
    figures = {name: form.overall[name] for name in names.split()}
    return FormResult(os.fspath(files.output), **figures, rows=form.rows, warnings=tuple(log.warnings)), section


def _warn_of_limits(form: Form, log: Log) -> None:
    if form.cut_years:
        log.warn(
            tr(
                "The city runs off the map, so its extent is cut, and the figures of its form describe only a "
                "part of it; map a larger area."
            )
        )
    if empty := [f"{row['year']:g}" for row in rows_of_whole(form) if not row["extent_ha"]]:
        log.warn(
            tr(
                "There is no town yet in {years}, so all the land that was built since then counts as leapfrog."
                " Start with a later year.",
                years=", ".join(empty),
            )
        )
    densities = [row for row in form.rows if row["people_per_extent_ha"]]
    if zones := list(
        dict.fromkeys(row["zone"] for row in densities if (row["share_in_extent"] or 0) < _MOST_IN_EXTENT)
    ):
        log.warn(
            tr(
                "Much built-up land lies outside the urban extent in: {zones}. If the population includes its "
                "people, the density of the extent is too high.",
                zones=zone_list(zones),
            )
        )


def _open(
    path: PathLike, settings: GrowthOptions, builtup_values: ClassValues, opened: ExitStack, runner: Runner
) -> tuple[ClassRaster, Series, MapSeries]:
    log = runner.monitor
    grid = read_header(os.fspath(path)).grid
    _check_size(grid, 1)
    asked = parse_years(settings.years) if settings.years else []
    if builtup_values or not holds_years(path):
        single = open_map(path, opened, log, builtup_values=builtup_values)
        if len(asked) > 1:
            raise BuiltupError(
                tr(
                    "{name} is the map of one year; make a raster of years with 'Measure urban growth'.",
                    name=single.name,
                )
            )
        series = Series.of_years(asked or [year_of_map(single.header, None) or 0])
        return single, series, SeparateMaps([single], series.years)
    built = open_years(path, opened, log)
    series = years_of_raster(settings.years, built, log, least=1)
    _check_size(grid, len(series.years))
    return built, series, MapsOfYears(built, series.years)


def _check_size(grid: Grid, years: int) -> None:
    if grid.window.size > MAX_PIXELS or grid.window.size * years > MAX_PIXEL_YEARS:
        raise BuiltupError(
            tr(
                "The form of a city has a limit of {pixels:,} pixels, and of {total:,} summed over all years; clip "
                "the map to the city, or set fewer YEARS.",
                pixels=MAX_PIXELS,
                total=MAX_PIXEL_YEARS,
            )
        )


def _read(maps: MapSeries, name: str, runner: Runner) -> tuple[Land, Upright]:
    grid = maps.grid
    ground = Ground.of(maps.grid)
    if ground is None:
        raise BuiltupError(
            tr("{name} has no coordinate system, and urban form is measured in metres; assign one.", name=name)
        )
    upright = Upright.of(grid)
    _check_size(upright.grid, len(maps.years))
    sides = pixel_sides(upright.grid, grid.rows // 2, upright.grid.columns // 2)
    if not _FINEST <= ground.pixel_size <= WALKING_METRES:
        raise BuiltupError(
            tr(
                "Pixels of {size:.3g} m do not suit urban form, which is measured within a radius of 564 m; resample "
                "the map to 30 m.",
                size=ground.pixel_size,
            )
        )
    if min(sides) > 1.002 * FRINGE_METRES:
        runner.monitor.warn(
            tr("The pixels are over 100 m wide, so the extent has no fringe of open space, and is too small.")
        )
    (built, lost) = np.zeros((2, *grid.window.shape), np.uint8)
    valid = np.zeros(grid.window.shape, bool)

    def work(window: Window) -> None:
        builtup, known = zip(*maps.read(window))
        place = window.within(grid.window)
        built[place], lost[place] = change.built_and_lost(builtup)
        valid[place] = known[0]

    runner.run(runner.tiling.windows(grid.window, maps.panel_columns), work, lambda *_: None, 0.05)
    hectares = ground.pixel_hectares(Window(0, grid.columns // 2, grid.rows, 1))[:, 0].astype(float)
    built, lost, valid = map(upright.from_stored, (built, lost, valid))
    return Land(upright.grid, maps.years, built, lost, valid, sides, hectares), upright


def _as_point(centre: Vector | Sequence[float] | None) -> Features | None:
    if centre is None or isinstance(centre, (str, os.PathLike, Features)):
        return None if centre is None else load(centre)
    x, y = centre
    return Features("CENTRE", [Feature(point_wkb(x, y))], "EPSG:4326", address=f"{x},{y} [EPSG:4326]")


def _pixel_of(centre: Features, grid: Grid) -> tuple[int, int]:
    placed = Placement(centre, grid)
    if len(placed.point_rows) != 1 or len(centre.features) != 1:
        raise BuiltupError(tr("CENTRE must be one point on the map; check its position and its coordinate system."))
    return int(placed.point_rows[0]), int(placed.point_columns[0])
