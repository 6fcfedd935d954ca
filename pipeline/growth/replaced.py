"""What the land was before it was built on, by a raster of land cover."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Protocol

import numpy as np

from ...core.support.arrays import Bools
from ...core.support.errors import BuiltupError
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.files.outputs import PathLike
from ...geodata.rasters.gdal_calls import class_names_of
from ...geodata.rasters.grid import Grid, Window
from ...geodata.rasters.probe import probe
from ...geodata.results.land_cover_products import product_by_codes, product_named
from ...geodata.results.map_bands import year_of_map
from ...geodata.results.maps import ClassRaster

_MOST_CLASSES = 200
_NEAR_YEARS = 5


class Cover(Protocol):
    """A source of land cover classes, which tell what new land was before. `method` is a sentence for the report."""

    names: Mapping[float, str]
    method: str

    def values(self, window: Window) -> tuple[np.ndarray, Bools]: ...


class LandCover(ClassRaster):
    """A `Cover` from any raster of classes. The names come from the file, or from the product that it is."""

    def __init__(self, path: PathLike, grid: Grid, first_year: float, log: Log) -> None:
        super().__init__(path, log, grid, finds_only_class=False, parameter="LAND_COVER")
        classes = set(np.unique(probe(self.header.path, [1])[1]).tolist())
        if len(classes) > _MOST_CLASSES or any(value % 1 for value in classes):
            raise BuiltupError(
                tr("{name} holds measurements, and LAND_COVER needs classes; classify it first.", name=self.name)
            )
        self.names: Mapping[float, str] = class_names_of(self.header.path) or self._known_names(classes, log)
        self.look_over_classes((), log)
        self.method = tr("The land that was built on was classified using {name}.", name=self.name)
        own_year = year_of_map(self.header, None)
        if own_year and abs(own_year - first_year) > _NEAR_YEARS:
            log.warn(
                tr(
                    "{name} seems to be of {year:g}, so it does not show what the land was in {first:g}; give land "
                    "cover of about that year.",
                    name=self.name,
                    year=own_year,
                    first=first_year,
                )
            )

    def _known_names(self, classes: set[float], log: Log) -> Mapping[float, str]:
        named = product_named(self.header, self.band)
        product = named if named and classes <= named.names.keys() else product_by_codes(classes)
        if product is None:
            return {}
        say = log.note if product is named else log.warn
        say(tr("The classes of {name} are named as those of {product}.", name=self.name, product=product.title))
        return product.names
