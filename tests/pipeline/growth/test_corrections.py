import re

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, correct_map, map_builtup, map_city, map_timeline, measure_growth
from files import PIXEL_HA, Listener, box, metadata, read, write, write_features, write_scene
from landscape import FOREST, ROLES, cover, reflectance

YEARS = np.zeros((60, 50), "u2")
YEARS[:10] = 2000
YEARS[10:20] = 2010
YEARS[20:30] = 2020
EARLIER = reflectance(np.where(np.arange(160) >= 65, FOREST, cover()), seed=1)


def drawn(tmp_path, *pairs):
    return write_features(tmp_path / "drawn.geojson", [(box(*corners), {"year": value}) for corners, value in pairs])


def test_a_year_counts_for_the_next_that_the_raster_has_and_nothing_else_changes(tmp_path):
    pairs = [
        ((0, 5, 0, 4), 0),
        ((40, 45, 0, 4), 1),
        ((20, 25, 0, 4), 2004),
        ((25, 30, 0, 4), 2023),
        ((50, 55, 0, 4), 1950),
    ]
    result = correct_map(
        write(tmp_path / "years.tif", YEARS), tmp_path / "out.tif", corrections=drawn(tmp_path, *pairs)
    )
    wanted = YEARS.copy()
    for ((top, bottom, left, right), _), year in zip(pairs, (0, 2000, 2010, 0, 2000)):
        wanted[top:bottom, left:right] = year
    assert (read(result) == wanted).all() and result.changed_ha == pytest.approx(100 * PIXEL_HA, rel=1e-3)
    assert measure_growth(result.output, tmp_path / "again.tif").new_ha == pytest.approx(980 * PIXEL_HA, rel=1e-3)


def test_a_map_keeps_its_year_and_its_no_data(tmp_path):
    values = np.where(np.arange(50) < 2, 255, YEARS > 0).astype("u1")
    mapped = write(tmp_path / "map.tif", values, nodata=255, metadata={"BUILTUP_DATE": "2020", "BUILTUP_KIND": "map"})
    corrections = drawn(tmp_path, ((0, 5, 0, 4), 2021), ((40, 45, 2, 4), 2019))
    result = correct_map(mapped, tmp_path / "out.tif", corrections=corrections)
    values[:5, 2:4] = 0
    values[40:45, 2:4] = 1
    assert (read(result) == values).all() and metadata(result.output)["BUILTUP_DATE"] == "2020"
    (warning,) = result.warnings
    assert "have no data, and are not changed: 10." in warning


@pytest.mark.parametrize(
    ("corners", "value", "message"),
    [
        ((0, 5, 0, 4), "quarry", "value 'quarry'"),
        ((0, 5, 0, 4), None, "value ''"),
        ((0, 5, 0, 4), 2010, "does not record its year"),
        ((900, 905, 0, 4), 1, "does not overlap"),
    ],
)
def test_a_correction_that_cannot_be_used_is_refused(tmp_path, corners, value, message):
    with pytest.raises(BuiltupError, match=message):
        correct_map(
            write(tmp_path / "map.tif", np.uint8(YEARS > 0)),
            tmp_path / "out.tif",
            corrections=drawn(tmp_path, (corners, value)),
        )
    assert not (tmp_path / "out.tif").exists()


def test_timeline_changes_only_the_polygons_and_lists_their_hectares(tmp_path):
    images = [write(tmp_path / "1990.tif", EARLIER, ROLES), write(tmp_path / "2020.tif", reflectance(), ROLES)]
    wanted = read(map_timeline(images, tmp_path / "plain.tif"))
    corrections = drawn(tmp_path, ((30, 50, 75, 85), 0), ((0, 10, 140, 150), 2005))
    map_timeline(
        images, tmp_path / "out.tif", report=tmp_path / "r.html", corrections=corrections, output_folder=tmp_path
    )
    wanted[30:50, 75:85] = 0
    wanted[:10, 140:150] = 2020
    assert (read(tmp_path / "out.tif") == wanted).all() and (read(tmp_path / "builtup_2020.tif") == (wanted > 0)).all()
    assert re.search(r"Made open land</td><td>18<.*Made built-up</td><td>9<", (tmp_path / "r.html").read_text(), re.S)


@pytest.mark.parametrize("years", ["2015,2020", "2020"])
def test_a_citys_corrections_survive_a_rerun_until_their_file_is_deleted(tmp_path, server, years):
    server.add("2015-06-01", EARLIER), server.add("2020-06-01")
    options = {"area": write_features(tmp_path / "area.json", [(box(0, 120, 0, 160), "")]), "catalogue": server.root}
    first = read(map_city(tmp_path / "city", years, corrections=drawn(tmp_path, ((30, 50, 75, 85), 0)), **options))
    again = map_city(tmp_path / "city", years, **options)
    assert not first[30:50, 75:85].any() and (read(again) == first).all()
    assert "Made open land</td><td>18<" in (tmp_path / "city/report.html").read_text()
    (tmp_path / "city/kept_corrections.gpkg").unlink()
    assert (read(map_city(tmp_path / "city", years, **options)) != first).sum() == 200


def test_the_log_says_how_much_the_samples_changed(tmp_path):
    scene = write_scene(tmp_path)
    heard = Listener()
    samples = write_features(tmp_path / "samples.json", [(box(25, 65, 35, 95), 0), (box(0, 15, 0, 60), 1)])
    plain = read(map_builtup(scene, tmp_path / "plain.tif"))
    taught = read(map_builtup(scene, tmp_path / "taught.tif", samples=samples, class_field="class", monitor=heard))
    told = re.search(r"about ([\d.,]+) ha become built-up, and ([\d.,]+) ha", " ".join(heard.notes))
    changed = [(taught > plain).sum() * PIXEL_HA, (taught < plain).sum() * PIXEL_HA]
    assert [float(each.replace(",", "")) for each in told.groups()] == pytest.approx(changed, rel=0.1, abs=3) and sum(
        changed
    ) > 50
