"""Measures a city's form and writes its files: for `form`, and as a step of a study."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from typing import Callable, NamedTuple

import numpy as np
from osgeo import ogr

from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.installing import require_scipy
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.shapes import traced
from ...geodata.results import provenance
from ...geodata.results.raster_writer import NO_DATA, Content, RasterWriter
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.years import losses_path
from ...geodata.styles import qml
from ...geodata.styles.legends import form_legend
from ...geodata.styles.palette import year_colours
from ...geodata.vectors.features import Features, path_of
from ...geodata.vectors.placement import Placement
from ...geodata.vectors.samples import ClassValues
from ...geodata.vectors.zone_layers import zone_list
from ..engine import plausibility
from ..engine.tables import Row, write_csv
from ..engine.tiles import Runner
from ..growth.series import GrowthOptions
from ..growth.zones import Zones
from ..reports.page import Page
from .analysis import Form, analyse
from .reading import open_maps, read_land
from .report import add_form, form_tables, rows_of_whole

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
        raster, series, maps = open_maps(path, settings, builtup_values, opened, runner)
        named_zones = zones or Zones.of(settings, series, log=log)
        inputs = [*raster.header.files, losses_path(path), path_of(settings.zones), path_of(centre)]
        outputs = opened.enter_context(Outputs(inputs))
        writer = RasterWriter(outputs, files.output, maps.grid, _KINDS, 1)
        layer = VectorWriter(outputs, files.urban_extent, maps.grid) if files.urban_extent else None
        outputs.reserve(files.table, files.report)
        land, upright = read_land(maps, raster.name, runner)
        pixel = _pixel_of(centre, land.grid) if centre else None
        outlines = {}

        def keep_extent(year: float, extent: Bools) -> None:
            if layer and extent.any():
                outlines[year] = runner.run_cancellable(lambda: traced(extent, land.grid)), land.hectares(extent)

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
                "people, the density of the extent is too high. Use the people of the town alone.",
                zones=zone_list(zones),
            )
        )


def _pixel_of(centre: Features, grid: Grid) -> tuple[int, int]:
    placed = Placement(centre, grid)
    if len(placed.point_rows) != 1 or len(centre.features) != 1:
        raise BuiltupError(tr("CENTRE must be one point on the map; check its position and its coordinate system."))
    return int(placed.point_rows[0]), int(placed.point_columns[0])
