"""Keeps the rounds of a study's corrections, which add up."""

from __future__ import annotations

import os
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from osgeo import ogr

from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr, without_secrets
from ...geodata.files.draft_folder import name_inside
from ...geodata.files.outputs import Outputs, same_file
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.header import read_header
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.results.yearly_maps import not_ours
from ...geodata.results.years import LATEST
from ...geodata.styles.legends import listed_years
from ...geodata.vectors.copies import save_copy, shapes_in
from ...geodata.vectors.corrections import Corrections
from ...geodata.vectors.features import Feature, Features, load
from ...geodata.vectors.placement import Placement
from .folder import CityFolder

VALUE_FIELD = "built_in"
DRAWN_FIELD = "value"
_SOURCE_FIELDS = "source", "beside"


class _Polygon(NamedTuple):
    """One correction. `source` names the file and the layer of its round, and `beside` the same from the folder."""

    wkb: bytes
    value: float
    source: str
    beside: str


def kept_corrections(folder: CityFolder, *, is_needed: bool) -> Corrections | None:
    """Return the corrections of the earlier runs. If their file `is_needed` for more, it must not be the user's own."""
    if not os.path.lexists(folder.corrections):
        return None
    features = None
    with suppress(BuiltupError):
        features = load(folder.corrections)
    if features and features.has(VALUE_FIELD):
        return Corrections.of(features, VALUE_FIELD)
    if features is None:
        raise BuiltupError(tr("{path} is damaged; move it to another folder.", path=folder.corrections))
    if is_needed:
        raise not_ours(folder.corrections)
    return None


def add_round(
    kept: Corrections | None, new: Corrections | None, grid: Grid, folder: CityFolder, draft: CityFolder, log: Log
) -> Corrections | None:
    """Return all the corrections, with the latest on top, and write them into the draft if they have changed.

    A `new` layer that was given before replaces its own round. `grid` is that of the images.
    """
    if new is None or same_file(new.features.path or folder.path, folder.corrections):
        return kept
    crs = (kept and kept.features.crs) or new.features.crs or grid.crs
    source, beside = _source_of(new.features, folder)
    earlier = _polygons(kept, crs) if kept else []
    own = [polygon for polygon in earlier if polygon.source == source or (beside and polygon.beside == beside)]
    others = [polygon for polygon in earlier if polygon not in own]
    added = [polygon._replace(source=source, beside=beside) for polygon in _polygons(new, crs)]
    if not new.features.features and not own:
        log.warn(tr("{name} has no features, so it corrects nothing. Check the layer.", name=new.features.name))
    if new.features.features and (not own or [each[:2] for each in added] != [each[:2] for each in own]):
        new.on(grid, [LATEST], log)
    polygons = [*others, *added]
    if polygons == earlier:
        return kept
    if dropped := {polygon.wkb for polygon in own} - {polygon.wkb for polygon in added}:
        log.warn(
            tr(
                "{name} was given before, so it replaces its own round. Polygons of that round that no longer "
                "count: {count}. They are kept in the folder 'earlier'. Draw them again if you need them.",
                name=new.features.name,
                count=len(dropped),
            )
        )
    rows = [Feature(polygon.wkb, [float(polygon.value), polygon.source, polygon.beside]) for polygon in polygons]
    features = Features(os.path.basename(folder.corrections), rows, crs, [VALUE_FIELD, *_SOURCE_FIELDS])
    save_copy(features, draft.corrections)
    return Corrections(features, [polygon.value for polygon in polygons])


def within(corrections: Corrections | None, grid: Grid, area: Placement | None, log: Log) -> Corrections | None:
    """Return the corrections that reach into the mapped area, and warn of the others. Those stay in their file."""
    if corrections is None or not corrections.values:
        return None
    features = corrections.features
    placed = Placement(features, grid, range(len(features.features)))
    hits = {int(n) for n, part, mask in placed.each(grid.window) if area is None or (mask & area.covers(part)).any()}
    if missed := len(features.features) - len(hits):
        log.warn(
            tr(
                "Corrections that lie outside the mapped area are kept, but change nothing: {count}. Check the layer.",
                count=missed,
            )
        )
    if not hits:
        return None
    log.announce(tr("Corrections of all rounds that are applied: {count}.", count=len(hits)))
    inside = replace(features, features=[features.features[number] for number in sorted(hits)])
    return Corrections(inside, [corrections.values[number] for number in sorted(hits)])


def start_drawing(folder: CityFolder) -> dict[str, float]:
    """Make the file for drawing corrections, unless it exists. Return the values to choose from, by name."""
    header = read_header(folder.require_map())
    if not folder.is_study:
        raise folder.not_a_study()
    if not os.path.lexists(folder.drawn_corrections):
        with Outputs() as outputs:
            VectorWriter(outputs, folder.drawn_corrections, header.grid).write(
                ogr.wkbMultiPolygon, {DRAWN_FIELD: float}, ()
            )
    years = listed_years(header.metadata)
    choices: dict[str, float] = {tr("Not built-up"): 0, tr("Built-up in all years") if years else tr("Built-up"): 1}
    return choices | {tr("New by {year:g}", year=year): year for year in years[1:]}


def _polygons(corrections: Corrections, crs: str) -> list[_Polygon]:
    features = corrections.features
    blank = [""] * len(features.features)
    sources = [features.column(field) if features.has(field) else blank for field in _SOURCE_FIELDS]
    rows = zip(shapes_in(features, crs), corrections.values, *sources)
    return [_Polygon(wkb, value, str(source or ""), str(beside or "")) for wkb, value, source, beside in rows if wkb]


def _source_of(features: Features, folder: CityFolder) -> tuple[str, str]:
    """Return what tells one round from another: its file and its layer, by the whole path and from the folder.

    Either may stay the same when the folder is moved. Features that are in no file and no layer of QGIS are known by
    their content, so they never replace others.
    """
    if not features.path:
        return features.layer or features.digest, ""
    if name := name_inside(folder.path, features.path):
        return f"{name}|{features.layer}", ""
    whole = os.path.normcase(os.path.realpath(features.path))
    beside = whole
    with suppress(ValueError):  # on Windows it may lie on another drive
        beside = os.path.relpath(whole, os.path.realpath(folder.path)).replace(os.sep, "/")
    return without_secrets(f"{whole}|{features.layer}"), without_secrets(f"{beside}|{features.layer}")
