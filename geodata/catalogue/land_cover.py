"""Fetches Impact Observatory's land cover from a catalogue, as a second opinion on where the town is."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..files.outputs import Outputs
from ..results.raster_writer import MAP, NO_DATA, RasterWriter
from .addresses import file_address, resolved
from .http_client import HttpClient, Patience
from .items import as_dict, link_of
from .outline import Outline
from .remote_files import RemoteFile
from .remote_rasters import RemoteRaster
from .search import Catalogue
from .tokens import Tokens

COLLECTION = "io-lulc-annual-v02"
FIRST_YEAR = 2017
LAST_YEAR = 2023
YEARS_AWAY = 2
_BUILT_AREA = 7
_UNSEEN = 0, 10
_MOST_TILES = 9


async def fetch_built_area(
    catalogue: Catalogue, client: HttpClient, outline: Outline, year: int, folder: str
) -> tuple[int, list[str]] | None:
    """Write the map that is nearest to a year into a scratch folder, as 1 and 0. Return its year and its tiles.

    Nothing is waited for, as a study can do without it. None means that the catalogue has no such map.
    """
    start = max(year - YEARS_AWAY, FIRST_YEAR)
    end = min(year + YEARS_AWAY, LAST_YEAR)
    files = _files_by_year(await catalogue.plain_items(COLLECTION, outline.boxes(), start, end), catalogue.root)
    near = [own for own in files if start <= own <= end]
    if not near:
        return None
    nearest = min(near, key=lambda own: (abs(own - year), own))
    tokens = Tokens(catalogue.root, client)
    paths = []
    for number, url in enumerate(files[nearest][:_MOST_TILES]):
        raster = await RemoteRaster.open(RemoteFile(client, tokens, url, COLLECTION, patience=Patience.LITTLE))
        if raster.overlaps(outline.area):
            paths.append(os.path.join(folder, f"{number}.tif"))
            await _copy(raster, outline, client, paths[-1])
    return (nearest, paths) if paths else None


def _files_by_year(features: Sequence[Any], root: str) -> dict[int, list[str]]:
    """Return the addresses of the tiles. An item's period ends in the next year, so its start dates it."""
    files: dict[int, list[str]] = {}
    for feature in map(as_dict, features):
        properties = as_dict(feature.get("properties"))
        year = str(properties.get("start_datetime") or properties.get("datetime"))[:4]
        base = resolved(link_of(feature, "self").get("href"), root + "/") or root + "/"
        url = file_address(as_dict(as_dict(feature.get("assets")).get("data")).get("href"), base, root)
        if url and year.isdecimal() and feature.get("collection") == COLLECTION:
            own = files.setdefault(int(year), [])
            own += [url] * (url not in own)
    return files


async def _copy(raster: RemoteRaster, outline: Outline, client: HttpClient, path: str) -> None:
    _, window, pieces = raster.crop(outline.area)
    with Outputs(is_scratch=True) as outputs, RasterWriter(outputs, path, raster.grid, MAP, 1, window) as writer:

        async def copy(piece: Any) -> None:
            classes = await raster.read(piece)
            writer.write(piece, [np.where(np.isin(classes, _UNSEEN), NO_DATA, classes == _BUILT_AREA)])

        await client.loop.gather(map(copy, pieces))
