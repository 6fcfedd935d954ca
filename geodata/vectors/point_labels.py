"""Reads and saves the labels of reference points in their file, one at a time."""

from __future__ import annotations

import os
from typing import NamedTuple

from osgeo import gdal, ogr

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ..rasters.gdal_calls import reading, writing
from ..results.labelling_form import NOTE_FIELD, REFERENCE_FIELD


class LabelledPoint(NamedTuple):
    """A reference point and its label. `key` is its feature id. The map's class is deliberately left out."""

    key: int
    x: float
    y: float
    label: int | None
    note: str = ""


def read_points(path: str) -> list[LabelledPoint]:
    """Return the reference points in a GeoPackage, with their labels."""
    with reading(path):
        dataset = _opened(path, 0)
        points = []
        for feature in dataset.GetLayer(0):
            if shape := feature.GetGeometryRef():
                x, y = shape.GetPoint_2D()
                note = feature.GetField(NOTE_FIELD) if feature.GetFieldIndex(NOTE_FIELD) >= 0 else None
                point = LabelledPoint(feature.GetFID(), x, y, feature.GetField(REFERENCE_FIELD), str(note or ""))
                points.append(point)
        return points


def save_label(path: str, point: LabelledPoint) -> None:
    """Write one label and its note at once, and close the file, so that a crash loses nothing."""
    with writing(path):
        dataset = _opened(path, gdal.OF_UPDATE)
        layer = dataset.GetLayer(0)
        has_notes = layer.GetLayerDefn().GetFieldIndex(NOTE_FIELD) >= 0
        if point.note and not has_notes:
            layer.CreateField(ogr.FieldDefn(NOTE_FIELD, ogr.OFTString))
        feature = layer.GetFeature(point.key)
        if feature is None or feature.GetGeometryRef().GetPoint_2D() != (point.x, point.y):
            raise RuntimeError(tr("another program has changed the points"))
        feature.SetField(REFERENCE_FIELD, point.label)
        if point.note or has_notes:
            feature.SetField(NOTE_FIELD, point.note or None)
        if layer.SetFeature(feature):
            raise RuntimeError(gdal.GetLastErrorMsg())
        del feature, layer, dataset


def _opened(path: str, mode: int) -> gdal.Dataset:
    if not path.lower().endswith(".gpkg"):
        raise BuiltupError(tr("Points are labelled in a GeoPackage; save {name} as one.", name=os.path.basename(path)))
    return gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR | mode, ["GPKG"])
