import sqlite3
from contextlib import closing

import numpy as np
import pytest
from builtup.geodata.files.outputs import Outputs
from builtup.geodata.rasters.gdal_calls import crs_from
from builtup.geodata.rasters.grid import Grid
from builtup.geodata.results.polygons import write_polygons
from builtup.geodata.results.vector_writer import VectorWriter
from files import UTM, read_features, write
from osgeo import ogr


def polygons_of(mask, path):
    on = ((500000.1, 30, 0, 4000000.1, 0, -30), UTM[1])
    with Outputs() as outputs:
        writer = VectorWriter(outputs, path, Grid(*mask.shape, on[0], crs_from(on[1]).ExportToWkt()))
        write_polygons(str(write(path.with_suffix(".tif"), np.uint8(mask), on=on)), writer, lambda _: None)
    return path


@pytest.mark.parametrize(("side", "share"), [(5, 0), (12, 0.3), (40, 0.3), (200, 0.45)])
def test_a_geopackage_has_the_polygons_of_a_shapefile_and_a_sound_index(tmp_path, side, share):
    mask = np.random.default_rng(side).random((side, side)) < share
    path, plain = (polygons_of(mask, tmp_path / f"o'clock.{ending}") for ending in ("gpkg", "shp"))
    ours, theirs = (
        [(shape.ExportToWkt(), round(f["area_ha"], 6)) for shape, f in read_features(p)] for p in (path, plain)
    )
    assert ours == theirs

    dataset = ogr.Open(str(path), update=True)
    layer = dataset.GetLayer()
    box = ogr.CreateGeometryFromWkt("POINT (500150 3999850)").Buffer(20 * side)
    assert layer.GetFeatureCount() == len(ours)
    layer.SetSpatialFilter(box)
    assert sum(1 for _ in layer) == sum(shape.Intersects(box) for shape, _ in read_features(plain))
    added = ogr.Feature(layer.GetLayerDefn())
    added.SetGeometry(box)
    assert layer.CreateFeature(added) == layer.DeleteFeature(1) == 0
    layer = dataset = None
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck(?)", ["rtree_o'clock_geom"]).fetchone() == ("ok",)
        assert database.execute("""SELECT count(*) FROM "rtree_o'clock_geom" """).fetchone() == (len(ours),)
