import re
import shutil
import sys

import numpy as np
import pytest
from builtup.core.growth.observations import SURE
from builtup.core.learning import network
from builtup.pipeline import BuiltupError, Cancelled, Tiling, download_images, map_city
from builtup.pipeline.timeline.time_stack import TimeStack
from files import CLOUD, PIXEL_HA, UTM, Listener, box, read, write, write_features
from landscape import TOWN, cover, reflectance
from osgeo import gdal
from stac_server import cog
from town import write_images

NEW = np.s_[72:98, 83:117]  # on the area's grid, without the edges


def grown():
    classes = cover()
    classes[80:110, 100:140] = TOWN
    return reflectance(classes)


@pytest.fixture
def area(tmp_path):
    return write_features(tmp_path / "area.json", [(box(10, 110, 20, 150), "city")])


@pytest.fixture
def log():
    return Listener()


@pytest.fixture
def city(server, area, tmp_path, log):
    return lambda years, **more: map_city(
        tmp_path / "city", years, area=area, catalogue=server.root, monitor=log, **more
    )


def test_two_years_give_growth_with_everything_in_the_folder(server, city, tmp_path, log):
    for month in (3, 6, 9):
        server.add(f"2000-0{month}-01", platform="landsat-5")
        server.add(f"2020-0{month}-01", grown())
    result = city("2020, 2000", populations="1500,1000")
    assert (read(result)[NEW] == 2020).mean() > 0.95 and read(result)[30, 40] == 2000
    assert result.new_ha == pytest.approx(1200 * PIXEL_HA, rel=0.1)
    assert result.m2_per_person == pytest.approx(result.builtup_ha * 10_000 / 1500)
    rasters = ["builtup_2000", "builtup_2020", "doubtful", "first_built_up"]
    others = {"areas.csv", "cache", "images", "inputs", "new_land.gpkg", "paper", "report.html", "study", "study.json"}
    expected = others | {f"{name}.{ending}" for name in rasters for ending in ("tif", "qml")}
    assert {path.name for path in (tmp_path / "city").iterdir()} == expected
    assert "builtup:city" in (tmp_path / "city/report.html").read_text()
    assert [text[:25] for text in result.warnings] == ["The city runs off the map"] and log.shares == sorted(log.shares)
    assert len(server.asked("search")) == 3  # one for each year, and one for the second opinion


def test_a_cloudy_year_borrows_and_the_report_says_so(server, city, tmp_path):
    for date in ("2000-05-01", "2000-08-01"):
        server.add(date)
    server.add("2020-06-01", quality=CLOUD)
    for date in ("2019-01-05", "2019-11-01", "2021-02-01", "2021-12-20"):
        server.add(date, grown())
    assert (read(city("2000,2020"))[NEW] == 2020).mean() > 0.95
    assert (
        "2020 has too little clear imagery, and borrows 2019-11-01, 2021-02-01;"
        in (tmp_path / "city/report.html").read_text()
    )


def test_a_rate_over_borrowed_years_is_warned_of(server, city):
    server.add("2000-05-01")
    server.add("2003-05-01", grown())
    assert any("3 years apart, and the chosen years are 1 apart" in text for text in city("2001,2002").warnings)


def test_one_year_gives_one_map(server, city, tmp_path):
    for date in ("2020-05-01", "2020-08-01"):
        server.add(date)
    result = city(2020)
    assert result.output == str(tmp_path / "city/builtup_2020.tif")
    assert (read(result) == (cover() == TOWN)[10:110, 20:150]).mean() > 0.97
    assert result.builtup_ha == pytest.approx(np.sum(read(result) == 1) * PIXEL_HA, rel=1e-3)
    assert (tmp_path / "city/areas.csv").read_text().count("\n") == 2
    assert "Annual rate" not in (tmp_path / "city/report.html").read_text(encoding="utf-8")


def test_a_year_that_nothing_shows_is_named(server, city):
    server.add("2020-05-01")
    with pytest.raises(BuiltupError, match="no Landsat scene of the area for 1990"):
        city("1990,2020")
    assert not server.asked("red")


def test_a_cloudy_last_year_is_refused_before_any_band_is_fetched(server, city):
    server.add("2000-05-01")
    server.add("2020-05-01", quality=CLOUD)
    with pytest.raises(BuiltupError, match=r"for 2020 can be used \(1 x it is cloudy"):
        city("2000,2020")
    assert not server.asked("red")


@pytest.mark.parametrize(
    ("years", "more", "words"),
    [("1970,2020", {}, "YEARS"), ("then", {}, "YEARS"), ("2000,2020", {"populations": "5"}, "POPULATIONS")],
)
def test_mistakes_are_found_before_the_download(server, city, years, more, words):
    with pytest.raises(BuiltupError, match=words):
        city(years, **more)
    assert not server.requests


@pytest.fixture
def three_years(server):
    for month in (3, 9):
        for year, bands in {2000: reflectance(), 2010: reflectance(), 2020: grown()}.items():
            server.add(f"{year}-0{month}-01", bands)


@pytest.fixture
def network_runs(monkeypatch):
    runs = []
    features = network.features
    monkeypatch.setattr(network, "features", lambda *given: runs.append(1) or features(*given))
    return runs


@pytest.mark.usefixtures("three_years")
def test_other_years_zones_and_populations_do_not_run_the_network_again(city, tmp_path, network_runs):
    first = city("2000,2010,2020")
    years = read(first)
    runs = len(network_runs)
    zones = write_features(tmp_path / "zones.json", [(box(10, 60, 20, 150), "north")])
    assert city("2000,2020", zones=zones, populations="1,2").new_ha == pytest.approx(first.new_ha, rel=0.02)
    assert city("2010").builtup_ha == pytest.approx(first.rows[1]["builtup_ha"], rel=0.02)
    assert (read(city("2000,2010,2020")) == years).all() and len(network_runs) == runs > 0


@pytest.mark.parametrize("metres", [30, 10])
def test_the_bands_that_the_cache_lacks_are_read_again_exactly(server, city, tmp_path, monkeypatch, metres):
    zoom = 30 // metres
    on = (UTM[0][0], metres, 0, UTM[0][3], 0, -metres), UTM[1]
    for year, bands in {2000: reflectance(), 2020: grown()}.items():
        bands[:, 40:50, 60:75] = np.nan
        server.add(f"{year}-03-01", bands.repeat(zoom, axis=1).repeat(zoom, axis=2), on=on)
    seen = []
    align = TimeStack.align
    monkeypatch.setattr(TimeStack, "align", lambda it: seen.append(it.read(it.collection.surroundings)) or align(it))
    city("2000,2020")
    city("2000,2020", tiling=Tiling(rows=64, columns=96))
    first, second = np.array(seen)[:, :, 0]
    is_clear = first[:, :1] <= SURE
    assert 0.9 < is_clear.mean() < 1 and (first[:, 0] == second[:, 0]).all()
    assert (first * is_clear == second * is_clear).all()
    assert [gdal.Open(str(path)).RasterCount for path in (tmp_path / "city/cache").iterdir()] == [1, 1]


@pytest.mark.usefixtures("three_years")
def test_a_cancel_leaves_no_working_files(city, tmp_path, monkeypatch):
    def cancel(_):
        assert len(list(tmp_path.glob("city/cache/builtup-*/*.tif"))) == 4
        raise Cancelled

    monkeypatch.setattr(TimeStack, "align", cancel)
    with pytest.raises(Cancelled):
        city("2000,2020")
    assert [path.suffixes[-2:] for path in (tmp_path / "city/cache").iterdir()] == [[".observed", ".tif"]] * 4


@pytest.mark.usefixtures("three_years")
def test_the_cache_is_not_used_for_other_samples_or_when_it_is_damaged(city, tmp_path, network_runs):
    years = read(city("2000,2020"))
    each = len(network_runs) // 4
    damaged = next((tmp_path / "city/cache").iterdir())
    damaged.write_bytes(damaged.read_bytes()[:-200])
    assert (read(city("2000,2020")) == years).all() and len(network_runs) == 5 * each
    samples = write_features(tmp_path / "samples.json", [(box(30, 40, 40, 50), "town")])
    city("2000,2020", samples=samples)
    assert len(network_runs) >= 9 * each


@pytest.mark.usefixtures("three_years")
def test_earlier_results_are_put_away_and_the_users_files_are_left(city, tmp_path, log):
    folder = tmp_path / "city"
    city("2000,2010,2020")
    (folder / "builtup_2000.tif.aux.xml").write_text("<PAMDataset/>")
    write(folder / "builtup_1975.tif", np.ones((2, 2), np.uint8))
    shutil.copy(folder / "builtup_2010.tif", folder / "my copy.tif")
    city("2020")
    (earlier,) = (folder / "earlier").iterdir()
    rasters = ["builtup_2000", "builtup_2010", "doubtful", "first_built_up", "picture_2000"]
    moved = {"builtup_2000.tif.aux.xml", "replaced.csv", *(name + end for name in rasters for end in (".tif", ".qml"))}
    assert {path.name for path in earlier.rglob("*.*") if path.parent.name != "paper"} == {*moved, "new_land.gpkg"}
    assert log.said(str(earlier))
    assert sorted(path.name for path in folder.glob("*.tif")) == ["builtup_1975.tif", "builtup_2020.tif", "my copy.tif"]
    city("2000,2010")
    assert not (folder / "builtup_2020.tif").exists() and len(list((folder / "earlier").iterdir())) == 2


@pytest.mark.parametrize("name", ["areas.csv", "report.html", "builtup_2020.tif"])
def test_a_file_of_the_users_is_never_replaced(server, city, tmp_path, name):
    (tmp_path / "city").mkdir()
    (tmp_path / "city" / name).write_text("mine")
    with pytest.raises(BuiltupError, match="is in the way"):
        city("2000,2020")
    assert not server.requests


@pytest.mark.usefixtures("three_years")
def test_a_parcel_of_a_hectare_is_mapped_as_in_the_whole_city(server, city, tmp_path):
    parcel = write_features(tmp_path / "parcel.json", [(box(79, 82, 99, 103), "")])
    alone = read(map_city(tmp_path / "parcel", "2000,2020", area=parcel, catalogue=server.root))
    assert (alone == read(city("2000,2020"))[69:72, 79:83]).all() and (alone == 2020).any()


@pytest.mark.usefixtures("three_years")
def test_stacks_with_no_margin_are_used_as_they_are(server, city, area, tmp_path):
    download_images(tmp_path / "city/images", "2000", "2020", area=area, catalogue=server.root)
    fetched = len(server.asked("/files/"))
    result = city("2000,2020")
    assert len(server.asked("/files/")) == fetched and "4 of the stored images end at the outline" in result.warnings[0]
    assert (read(result)[NEW] == 2020).mean() > 0.95


@pytest.mark.parametrize("has_thermal", [True, False])
def test_the_report_has_the_whole_study_or_says_why_not(server, city, tmp_path, has_thermal):
    for date, bands in (("2000-06-01", reflectance()), ("2020-06-01", grown())):
        counts = np.round((np.where(bands[0] > 0.06, 305, 300) - 149) / 0.00341802).astype(np.uint16)
        thermal = {"lwir11": {"href": server.hold("lwir11", cog(counts))}} if has_thermal else {}
        server.add(date, bands)["assets"].update(thermal)
    city("2000,2020", populations="1000,1500", title="Pine Hill")
    page = (tmp_path / "city/report.html").read_text(encoding="utf-8")
    sections = [
        "How much was built",
        "Land and people: SDG 11.3.1",
        "The land that was built on",
        "The form of the city",
    ]
    assert re.findall("<h[13][^>]*>(.*?)</h", page)[:6] == ["Pine Hill", *sections, "Heat"]
    assert "was of the class &#x27;Vegetation&#x27;" in page
    assert ("K warmer than" in page, "have no thermal band" in page) == (has_thermal, not has_thermal)
    assert (tmp_path / "city/study/heat.tif").exists() == has_thermal


@pytest.mark.parametrize(("module", "lost"), [("scipy.ndimage", "no form"), ("matplotlib.figure", "no pictures")])
def test_a_missing_package_is_named_before_the_work_with_its_command(tmp_path, monkeypatch, module, lost):
    package = module.partition(".")[0]
    for name in [name for name in {*sys.modules, module, package} if name.partition(".")[0] == package]:
        monkeypatch.setitem(sys.modules, name, None)
    log = Listener()
    warned_at_start = []
    log.progress = lambda _: warned_at_start.append(list(log.warnings))
    assert map_city(tmp_path / "city", folder=write_images(tmp_path / "own"), monitor=log).new_ha > 0
    (warning,) = warned_at_start[0]
    assert lost in warning and re.search(rf"install.* {package}$", warning)


def test_a_clean_run_logs_its_steps_inputs_and_figures_in_few_words(tmp_path):
    log = Listener()
    shown = []
    log.show = lambda text, is_warning: is_warning or shown.extend(text.splitlines())
    result = map_city(tmp_path / "city", folder=write_images(tmp_path / "own"), monitor=log)
    assert len(" ".join(shown).split()) < 150 and shown[-1] == f"The report is saved as {result.report}."
    assert f"  New built-up land: {result.new_ha:.0f} ha" in shown and shown.count("The inputs as they were read") == 1
    assert "Bands, from band names" in (tmp_path / "city/report.html").read_text(encoding="utf-8")
