"""Writes one layer of features into a draft."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from osgeo import gdal, ogr

from ...core.support.cancelling import checkpoint
from ...core.support.errors import BuiltupError, CannotWrite
from ...core.support.messages import tr
from ..files.outputs import Outputs, PathLike
from ..rasters.gdal_calls import cannot_write, crs_from, option_set, writing
from ..rasters.grid import Grid
from ..rasters.shapes import Polygons
from ..styles.saving import save_beside, save_inside
from .raster_writer import check_driver, check_replaceable

DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON", ".csv": "CSV"}
_TRANSACTION = 5_000  # features
_FIELD_TYPES = {int: ogr.OFTInteger, float: ogr.OFTReal, str: ogr.OFTString}


class VectorWriter:
    """Writes one output vector layer, in the format given by the file's extension."""

    def __init__(self, outputs: Outputs, path: PathLike, grid: Grid) -> None:
        """The features are in the coordinates of `grid`."""
        self.path = os.fspath(path)
        self.grid = grid
        self._name, extension = os.path.splitext(os.path.basename(self.path))
        if extension.lower() not in DRIVERS:
            raise BuiltupError(
                tr(
                    "{path} is in a format that cannot hold this result; use .gpkg, .shp, .geojson or .csv.",
                    path=self.path,
                )
            )
        self._driver = DRIVERS[extension.lower()]
        check_driver(self._driver, self.path)
        check_replaceable(self.path)
        self._draft = outputs.draft(path)
        self._outputs = outputs

    @property
    def is_text(self) -> bool:
        """Whether the format is a text format: GeoJSON or CSV."""
        return self._driver in ("GeoJSON", "CSV")

    @property
    def shares_its_name(self) -> bool:
        """Whether a raster has the same name except for its extension, so that both would share a style file."""
        rasters = [os.path.splitext(self.path)[0] + ending for ending in (".tif", ".tiff", ".img")]
        return any(os.path.exists(path) or self._outputs.has(path) for path in rasters)

    def write(
        self,
        kind: int,
        fields: Mapping[str, type],
        features: Iterable[tuple[bytes, Sequence[Any]]],
        *,
        rewinds: bool = False,
    ) -> None:
        """Write features given as WKB and the values of `fields`. `kind` is an OGR geometry type.

        Unless `rewinds` is set, outer rings must run clockwise and holes anticlockwise, as a shapefile requires.
        Older GDAL rewinds by testing every ring against every other, which takes minutes for a large town.
        """
        with writing(self.path), option_set("SHAPE_REWIND_ON_WRITE", "YES" if rewinds else "NO"):
            dataset = gdal.GetDriverByName(self._driver).Create(self._draft, 0, 0, 0, gdal.GDT_Unknown)
            try:
                as_text = ["CREATE_CSVT=YES", "GEOMETRY=AS_XY" if kind == ogr.wkbPoint else "GEOMETRY=AS_WKT"]
                options = {"ESRI Shapefile": ["ENCODING=UTF-8"], "CSV": as_text}.get(self._driver, [])
                if self._driver == "GPKG":  # a user's fields may have the names of its own two columns
                    options = [f"FID={_free_name('fid', fields)}", f"GEOMETRY_NAME={_free_name('geom', fields)}"]
                layer = dataset.CreateLayer(
                    self._name, crs_from(self.grid.crs) if self.grid.crs else None, kind, options
                )
                for name, field_type in fields.items():
                    layer.CreateField(ogr.FieldDefn(name, _FIELD_TYPES[field_type]))
                layer.SyncToDisk()  # a GeoPackage then fills its index as it goes, and not in one long step at the end
                _add_features(layer, features)
            finally:
                layer = dataset = None
            # This driver does not notice a full disk.
            if self._driver == "GeoJSON" and not _ending(self._draft).endswith(b"]\n}"):
                raise RuntimeError(tr("the file is cut short"))

    def save_style(self, style: str, *, inside: bool = True) -> None:
        """Save the layer's QGIS style, once its features are written.

        A style `inside` a GeoPackage is a second table, so some programs must then be told which one to read. It goes
        there anyway if a raster with the same name would share the style file.
        """
        try:
            if self._driver == "GPKG" and (inside or self.shares_its_name):
                save_inside(self._draft, style)
            elif self._driver != "CSV":
                save_beside(self._outputs, self.path, style)
        except sqlite3.Error as error:
            raise CannotWrite(cannot_write(self.path, error)) from None

    def write_polygons(self, field: str, batches: Iterable[tuple[Polygons, Sequence[float | None]]]) -> None:
        """Write polygons, each with its value of `field`."""
        features = ((wkb, [value]) for shapes, values in batches for wkb, value in zip(shapes.wkbs(), values))
        self.write(ogr.wkbPolygon, {field: float}, features)


def _add_features(layer: Any, features: Iterable[tuple[bytes, Sequence[Any]]]) -> None:
    feature = ogr.Feature(layer.GetLayerDefn())
    layer.StartTransaction()
    for count, (wkb, values) in enumerate(features, 1):
        feature.SetFID(ogr.NullFID)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(wkb) if wkb else None)
        for index, value in enumerate(values):
            if value is None:
                feature.SetFieldNull(index)
            else:
                feature.SetField(index, value)
        if layer.CreateFeature(feature):
            raise RuntimeError(gdal.GetLastErrorMsg())
        if count % _TRANSACTION == 0:
            layer.CommitTransaction()
            checkpoint()
            layer.StartTransaction()
    layer.CommitTransaction()


def _free_name(name: str, taken: Iterable[str]) -> str:
    lowered = {each.lower() for each in taken}
    while name in lowered:
        name += "_"
    return name


def _ending(path: str) -> bytes:
    with open(path, "rb") as file:
        file.seek(max(0, os.path.getsize(path) - 16))
        return file.read().replace(b"\r", b"").strip()
