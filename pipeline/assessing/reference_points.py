"""Draws a stratified random sample of a map's pixels, to be labelled as a reference."""

from __future__ import annotations

import os
import shutil
from collections.abc import Sequence
from contextlib import ExitStack, closing, suppress
from typing import Any, NoReturn, Optional

import numpy as np
from osgeo import ogr

from ...core.assessing.sample_design import Allocation, Design
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.draft_folder import inside, new_earlier
from ...geodata.files.outputs import Outputs, PathLike, as_write_error, same_file
from ...geodata.rasters.grid import Window
from ...geodata.rasters.shapes import point_wkb
from ...geodata.results import labelling_form as form
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.maps import BuiltupMap
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.years import YearRaster, holds_years
from ...geodata.vectors.copies import save_copy
from ...geodata.vectors.drawn_points import DrawnPoints, are_drawn
from ...geodata.vectors.features import Features, Vector, class_key, load
from ...geodata.vectors.kept_strata import kept_strata_of, strata_path, with_design
from ...geodata.vectors.placement import Placement
from ..engine.monitor import Monitor, monitored
from ..engine.settings import options_of
from ..engine.tiles import Runner, Tiling
from .reach_of_points import share_in_strata, warn_if_partial
from .strata import MapStrata, Pixel, open_kept

_FEW_POINTS = 20
_Point = tuple[bytes, dict[str, Any]]
_Years = tuple[Optional[float], Optional[float]]  # the first and the last; a map of one year has no first


@monitored
def draw_sample(
    builtup_map: PathLike,
    output: PathLike,
    *,
    count: int = Design.count,
    target_se: float | None = None,
    expected_accuracy: float = Design.expected_accuracy,
    allocation: Allocation | int | str = Design.allocation,
    minimum: int = Design.minimum,
    seed: int = Design.seed,
    beside: float = Design.beside,
    points: Vector | None = None,
    band: int | None = None,
    monitor: Monitor | None = None,
    tiling: Tiling | None = None,
) -> str:
    """Draw a stratified random sample of points from a map, to be labelled as a reference.

    Writes the points to the vector file `output`, with an empty field "reference", and returns its path. Each point
    carries its stratum and that stratum's area, so the labelled set can assess any map of the area. The strata are
    written to a file that ends in ".strata.tif"; keep it beside the points.

    - `builtup_map`: a map (1 built-up, 0 other), or a raster of the year first built-up.
    - `count`: the number of points.
    - `target_se`: a target standard error of overall accuracy, such as 0.02. If given, it decides the number of points,
      together with `expected_accuracy`, which is a guess of the user's accuracy from 0.5 to 0.99.
    - `allocation`: how the points are shared between the classes: "proportional" to area, "equal", or "minimum", which
      is proportional with at least `minimum` points for each class (but at most half of all points, or for a raster of
      years a tenth).
    - `seed`: the random seed. The same seed draws the same points.
    - `beside`: for a raster of years, the width in metres of a stratum beside the new land; 0 leaves it out.
    - `points`: a set that was drawn earlier. `count` more are added from its own strata, even if the map has changed
      since then, and its labels are kept.
    - `band`: the band to read, from 1, of a raster that has one for each year.

    `monitor` receives messages and progress and can cancel the job, and `tiling` sets the tile size and threads.
    """
    design = options_of(
        Design,
        count=count,
        target_se=target_se,
        expected_accuracy=expected_accuracy,
        allocation=allocation,
        minimum=minimum,
        seed=seed,
        beside=beside,
    )
    runner = Runner(monitor, tiling)
    log = runner.monitor
    given = None if points is None else with_design(load(points))
    kept = kept_strata_of(given) if given else None
    with ExitStack() as opened:
        mapped = opened.enter_context(closing(_open(builtup_map, log, band)))
        outputs = opened.enter_context(Outputs(mapped.header.files))
        first, last = mapped.period if isinstance(mapped, YearRaster) else (None, year_of_map(mapped.header, band))
        if given and kept:
            warn_if_partial(share_in_strata(kept, mapped, runner) or _refuse(given), log)
            strata = opened.enter_context(open_kept(kept, runner))
        else:
            strata = _strata_for(given, mapped, design.beside, runner)
        if given:
            first, last = _years_of(given, (first, last), log)
        years = (first, last) if first and last else None
        writer = VectorWriter(outputs, output, strata.grid)
        has_form_inside = writer.shares_its_name and writer.path.lower().endswith(".gpkg")
        if not has_form_inside:
            form.write_beside(writer.path, outputs, log, years)
        earlier, taken = _earlier(given, strata) if given else ([], [set() for _ in strata.codes])
        sizes = design.allocate_more(strata.pixels, [len(each) for each in taken])
        _log_allocation(log, design, sizes, [size + len(each) for size, each in zip(sizes, taken)], strata)

        generator = np.random.default_rng([int(design.seed), len(earlier)] if earlier else int(design.seed))
        period = {field: year for field, year in ((form.FIRST_FIELD, first), (form.LAST_FIELD, last)) if year}
        drawn: list[_Point] = []
        # The points are shuffled, as their order would otherwise reveal their class.
        for row, column, code, own in generator.permutation(strata.draw(sizes, taken, generator)).tolist():
            fields = {
                "id": len(earlier) + len(drawn) + 1,
                form.REFERENCE_FIELD: None,
                form.STRATUM_FIELD: own,
                **period,
                form.DESIGN_FIELD: code,
                form.AREA_FIELD: strata.areas[code],
                form.SOURCE_FIELD: strata.fingerprint,
            }
            drawn.append((point_wkb(*strata.grid.shown.to_map(column + 0.5, row + 0.5)), fields))
        _write(writer, [*earlier, *drawn])
        if has_form_inside:
            writer.save_style(form.style_text(years))
        if not (kept and same_file(kept.path, strata_path(output))):
            strata.keep(outputs, strata_path(output))
        _save_labels(writer.path, given, outputs, log)
    return os.fspath(output)


def keep_strata_of(points: Features, builtup_map: str, path: str, runner: Runner) -> None:
    """Write to `path` the strata of points that an earlier release drew from a map, before that map is replaced.

    Raises `BuiltupError` if they were not drawn from it.
    """
    is_bare = not points.has(form.SOURCE_FIELD)
    with closing(_open(builtup_map, runner.monitor, None)) as mapped, Outputs() as outputs:
        if is_bare:
            strata = MapStrata.of_map(mapped, 0, runner)
            placed = Placement(points, mapped.grid, DrawnPoints.of(points).map_classes.tolist())
            pixels = zip(placed.point_rows.tolist(), placed.point_columns.tolist())
            classes = [strata.read(Window(row, column, 1, 1))[1].item() for row, column in pixels]
            if placed.outside or classes != placed.point_values.tolist():
                _refuse(points)
        else:
            strata = _strata_for(points, mapped, Design.beside, runner)
        strata.keep(outputs, path, bare_points=points if is_bare else None)


def _save_labels(path: str, kept: Features | None, outputs: Outputs, log: Log) -> None:
    """Copy the points at `path`, which is about to be replaced, if they have labels that the `kept` points lack."""
    old = None
    with suppress(BuiltupError):
        old = load(path) if os.path.isfile(path) else None
    if not (old and are_drawn(old) and _labels(old) - (_labels(kept) if kept else set())):
        return
    folder, name = os.path.split(os.path.abspath(path))
    copy = inside(folder, f"{new_earlier(folder)}/{os.path.splitext(name)[0]}.gpkg")
    save_copy(old, copy)
    if strata := kept_strata_of(old):
        with as_write_error(copy):
            shutil.copyfile(strata.path, outputs.draft(strata_path(copy)))
    log.warn(
        tr(
            "{name} had labelled points, which are kept as {path}. To add points to a set, give it as POINTS.",
            name=name,
            path=copy,
        )
    )


def _labels(points: Features) -> set[tuple[str, str]]:
    numbers = points.column("id") if points.has("id") else range(len(points.features))
    labels = map(class_key, points.column(form.REFERENCE_FIELD))
    return {(class_key(number), label) for number, label in zip(numbers, labels) if label}


def _open(path: PathLike, log: Log, band: int | None) -> YearRaster | BuiltupMap:
    return YearRaster(path, log, band=band) if holds_years(path, band) else BuiltupMap(path, log, band=band)


def _strata_for(points: Features | None, mapped: YearRaster | BuiltupMap, beside: float, runner: Runner) -> MapStrata:
    """Return the strata of a map. Raise an error if the earlier `points` were drawn from others."""
    strata = MapStrata.of_map(mapped, beside, runner)
    if points is None:
        return strata
    sources = set(points.column(form.SOURCE_FIELD)) if points.has(form.SOURCE_FIELD) else set()
    if sources != {strata.fingerprint} and isinstance(mapped, YearRaster) and mapped.has_losses:
        mapped.ignore_losses()  # as version 0.3.0 did
        strata = MapStrata.of_map(mapped, beside, runner)
    return strata if sources == {strata.fingerprint} else _refuse(points)


def _refuse(points: Features) -> NoReturn:
    raise BuiltupError(
        tr(
            "{name} was not drawn from this map with these settings, so no points can be added to it; give the map "
            "that it was drawn from, or draw a new set.",
            name=points.name,
        )
    )


def _years_of(points: Features, of_map: _Years, log: Log) -> _Years:
    """Return the years that the earlier points are labelled for, which the added ones must share."""
    drawn = DrawnPoints.of(points, ignore_values=points.column(form.REFERENCE_FIELD))
    own = drawn.first, drawn.last
    if drawn.last and own != of_map and of_map[1]:
        period = "\u2013".join(str(year) for year in own if year)
        log.warn(
            tr(
                "The points are for {years}, and so are those that are added. Draw a new set for other years.",
                years=period,
            )
        )
    return own


def _earlier(points: Features, strata: MapStrata) -> tuple[list[_Point], list[set[Pixel]]]:
    """Return the points of an earlier set with all their fields, and their pixels in each stratum."""
    placed = Placement(points, strata.grid, range(len(points.features)))
    if len(placed.point_values) < len(points.features):
        _refuse(points)
    codes = [int(class_key(code)) for code in points.column(form.DESIGN_FIELD)]
    pixels = list(zip(placed.point_rows.tolist(), placed.point_columns.tolist()))
    earlier = [
        (
            point_wkb(*strata.grid.shown.to_map(column + 0.5, row + 0.5)),
            {
                name: None if value == "" else value
                for name, value in zip(points.fields, feature.values)
                if name.lower() not in ("fid", "x", "y")
            },
        )
        for feature, (row, column) in zip(points.features, pixels)
    ]
    return earlier, [{pixel for pixel, own in zip(pixels, codes) if own == code} for code in strata.codes]


def _write(writer: VectorWriter, points: Sequence[_Point]) -> None:
    kinds: dict[str, type] = {}
    for _, fields in points:  # the drawn points come last, so their field types win
        kinds |= {name: kinds.get(name, int) if value is None else type(value) for name, value in fields.items()}
    kinds = {name: kind if kind in (int, float) and name != form.NOTE_FIELD else str for name, kind in kinds.items()}
    writer.write(ogr.wkbPoint, kinds, ((wkb, [fields.get(name) for name in kinds]) for wkb, fields in points))


def _log_allocation(log: Log, design: Design, sizes: list[int], totals: list[int], strata: MapStrata) -> None:
    if len(sizes) == 2:
        log.note(tr("Points: {builtup:,} on built-up land and {other:,} elsewhere.", builtup=sizes[0], other=sizes[1]))
    else:
        log.note(
            tr(
                "Points: {new:,} on new land, {beside:,} beside it, {old:,} on land "
                "built before and {other:,} elsewhere.",
                new=sizes[0],
                old=sizes[1],
                other=sizes[2],
                beside=sum(sizes[3:]),
            )
        )
    if sum(sizes) < design.total():
        log.warn(
            tr(
                "The map has only {count:,} valid pixels, so each has a point. Check that this is the right map.",
                count=sum(totals),
            )
        )
    fewest = min(total for total, pixels in zip(totals, strata.pixels) if pixels or len(sizes) == 2)
    if fewest < (_FEW_POINTS if len(sizes) < 4 else _FEW_POINTS // 4):
        log.warn(
            tr(
                "One class has too few points to estimate its accuracy ({count}); raise COUNT, or set a minimum.",
                count=fewest,
            )
        )
