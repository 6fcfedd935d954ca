import numpy as np
import pytest
from builtup.geodata.rasters.gdal_calls import crs_from
from builtup.geodata.rasters.grid import Grid
from builtup.geodata.rasters.ground import Ground


def hectares(rows, columns, transform, crs):
    grid = Grid(rows, columns, transform, crs_from(crs).ExportToWkt())
    return Ground.of(grid).hectares(grid.window, [np.ones((rows, columns), bool)], [rows * columns])[0]


def test_zhas_area():
    assert hectares(420, 396, (0, 30.445, 0, 0, 0, -30.445), "EPSG:6933") * 166_180 / (420 * 396) == pytest.approx(
        15_403.2, abs=0.1
    )


def test_the_whole_earth_in_degrees():
    assert hectares(720, 1440, (-180, 0.25, 0, 90, 0, -0.25), "EPSG:4326") == pytest.approx(5.10066e10, rel=2e-3)


@pytest.mark.parametrize(
    ("transform", "crs", "square_metres"),
    [
        ((10, 3e-4, 0, 60.02, 0, -3e-4), "EPSG:4326", 16.74 * 33.42),
        ((2e6, 100, 0, 7e5, 0, -100), "EPSG:2264", 30.48**2),
        ((0, 60, 0, 8404500, 0, -60), "EPSG:3857", 30.07 * 30.03),
        ((500000, 24, 18, 4000000, 18, -24), "EPSG:32617", 900 / 0.9996**2),
    ],
    ids=["degrees", "feet", "web mercator", "rotated"],
)
def test_areas_are_on_the_ground(transform, crs, square_metres):
    assert hectares(100, 100, transform, crs) == pytest.approx(square_metres, rel=1e-3)


def test_no_crs_has_no_ground():
    assert Ground.of(Grid(5, 5, (0, 30, 0, 0, 0, -30), "")) is None
