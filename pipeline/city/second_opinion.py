"""Gets Impact Observatory's map for a study: from its own folder, or else from the catalogue of its images."""

from __future__ import annotations

import os
import shutil
from collections.abc import Sequence
from contextlib import ExitStack, closing

import numpy as np

from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.catalogue import land_cover
from ...geodata.catalogue.http_client import HttpClient, Unreadable
from ...geodata.catalogue.outline import Outline
from ...geodata.catalogue.search import Catalogue
from ...geodata.catalogue.stored_searches import StoredSearches
from ...geodata.catalogue.transport import Transport
from ...geodata.files.draft_folder import name_inside
from ...geodata.files.outputs import Outputs, as_write_error
from ...geodata.products.scratch import scratch_folder
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.header import read_header
from ...geodata.rasters.raster import Raster
from ...geodata.rasters.warping import Alignment
from ...geodata.results import provenance
from ...geodata.results.raster_writer import MAP, NO_DATA, RasterWriter
from ...geodata.styles.saving import style_path
from ...geodata.vectors.placement import outline_of
from ..fetching.query import SceneQuery
from .folder import CityFolder
from .host import Host
from .publication import OldStudy
from .settings import Settings

NAME = "Impact Observatory"
_FOR_YEAR = "BUILTUP_FOR_YEAR"
_ANY_SIZE = 10**6  # square km; the images had their own limit


def year_to_check(years: Sequence[float]) -> float | None:
    """Return the last year of a study for which Impact Observatory has a map, or nearly."""
    earliest = land_cover.FIRST_YEAR - land_cover.YEARS_AWAY
    latest = land_cover.LAST_YEAR + land_cover.YEARS_AWAY
    return max((year for year in years if earliest <= year <= latest), default=None)


def obtain(
    settings: Settings, old: OldStudy, draft: CityFolder, grid: Grid, transport: Transport | None, log: Log, host: Host
) -> None:
    """Put the map into the draft, on the study's grid. If it cannot be had, or there is no `transport`, say so."""
    year = year_to_check(settings.years)
    if not (settings.cross_check and isinstance(settings.source, SceneQuery) and year):
        return
    if _is_kept(old, year, grid):
        with as_write_error(old.folder.second_opinion):
            os.makedirs(draft.study, exist_ok=True)
            shutil.copyfile(old.folder.second_opinion, draft.second_opinion)
            if old.is_unchanged(name_inside(old.folder.path, style_path(old.folder.second_opinion)) or ""):
                shutil.copyfile(style_path(old.folder.second_opinion), style_path(draft.second_opinion))
        return
    if transport is None:
        return
    try:
        with host.fetching(settings.source.catalogue):
            fetched = _fetch(settings.source, int(year), grid, transport)
    except CannotWrite:
        raise
    except (BuiltupError, Unreadable) as error:
        reason = getattr(error, "reason", "") or str(error).rstrip(".")
        log.announce(
            tr("There is no second opinion, as {name}'s map cannot be had ({reason}).", name=NAME, reason=reason)
        )
        return
    if fetched is None:
        log.announce(tr("There is no second opinion, as the catalogue has no map of {name} for this place.", name=NAME))
    else:
        metadata = {**provenance.common("map", NAME, str(fetched[0])), _FOR_YEAR: f"{year:g}"}
        _write_on_grid(fetched[1], grid, draft.second_opinion, metadata)


def _is_kept(old: OldStudy, year: float, grid: Grid) -> bool:
    path = old.folder.second_opinion
    if not old.is_unchanged(name_inside(old.folder.path, path) or ""):
        return False
    header = read_header(path)
    return header.metadata.get(_FOR_YEAR) == f"{year:g}" and header.grid.matches(grid)


def _fetch(query: SceneQuery, year: int, grid: Grid, transport: Transport) -> tuple[int, list[str]] | None:
    folder = scratch_folder()
    outline = Outline(outline_of(grid.window, grid), _ANY_SIZE)
    with closing(transport):
        client = HttpClient(transport, Log())
        catalogue = Catalogue(query.catalogue, query.collection, None, client, StoredSearches(folder), Log())
        return client.loop.run(land_cover.fetch_built_area(catalogue, client, outline, year, folder))


def _write_on_grid(tiles: Sequence[str], grid: Grid, path: str, metadata: dict[str, str]) -> None:
    """Write the tiles as one map, in which a pixel is built-up if most of its smaller pixels are."""
    with ExitStack() as files:
        rasters = [files.enter_context(closing(Raster(tile, [1], Alignment(grid, "average")))) for tile in tiles]
        writer = files.enter_context(RasterWriter(files.enter_context(Outputs()), path, grid, MAP, 1))
        writer.set_metadata(metadata)
        for window in grid.window.split(256, 1024):
            classes = np.full(window.shape, NO_DATA, np.uint8)
            for raster in rasters:
                (share,), _ = raster.read(window)
                classes = np.where(share <= 1, share > 0.5, classes)
            writer.write(window, [classes])
