"""The maps for each year in a folder: their names, and which of them this plugin made."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..files.outputs import PathLike
from ..styles.legends import plain_year
from . import provenance

FIRST_BUILT_UP = "first_built_up.tif"  # the raster of years in the folder of a city
_NAME = re.compile(r"builtup_\d{4}(\.\d+)?\.tif")


def yearly_map(folder: PathLike, year: float) -> str:
    """Return the path of a year's map in a folder."""
    return os.path.join(folder, f"builtup_{year:.10g}.tif")


def yearly_maps_in(folder: PathLike) -> list[str]:
    """Return the files that are named like a year's map, whoever made them."""
    names = sorted(os.listdir(folder)) if os.path.isdir(folder) else []
    return [os.path.join(folder, name) for name in names if _NAME.fullmatch(name)]


def picture_path(folder: PathLike, year: float) -> str:
    """Return the path of the satellite picture of a year."""
    return os.path.join(folder, f"picture_{year:.10g}.tif")


def backdrop_path(folder: PathLike) -> str:
    """Return the path of the pale picture that lies under a print map."""
    return os.path.join(folder, "backdrop.tif")


def pictures_in(folder: PathLike) -> dict[float, str]:
    """Return the files that are named like a year's picture, by year, from the earliest on."""
    names = sorted(os.listdir(folder)) if os.path.isdir(folder) else []
    years = [float(found[1]) for name in names if (found := re.fullmatch(r"picture_(\d{4}(\.\d+)?)\.tif", name))]
    return {plain_year(year): picture_path(folder, year) for year in sorted(years)}


def is_of_a_timeline(path: str) -> bool:
    """Return whether a raster was made by the `timeline` method."""
    return provenance.metadata_of(path).get("BUILTUP_METHOD") == "timeline"


def without(paths: Iterable[str], others: Iterable[PathLike | None]) -> list[str]:
    """Return the paths that do not point to the same file as any of the `others`."""
    taken = {os.path.normcase(os.path.realpath(other)) for other in others if other}
    return [path for path in paths if os.path.normcase(os.path.realpath(path)) not in taken]


def not_ours(path: str) -> BuiltupError:
    """Return the error for an existing file that must not be replaced, as this algorithm did not make it."""
    return BuiltupError(
        tr("{path} is in the way, and was not made by this algorithm; move it, or choose another folder.", path=path)
    )
