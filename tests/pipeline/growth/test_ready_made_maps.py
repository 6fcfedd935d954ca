"""Other people's maps as they come: zeros tagged as no data, a band for each year, codes, and census tables."""

import numpy as np
import pytest
from builtup.core.support.log import Log
from builtup.geodata.vectors.head_counts import head_counts
from builtup.pipeline import BuiltupError, assess_accuracy, draw_sample, measure_growth, threshold_score
from files import PIXEL_HA, UTM, Listener, box, read, read_features, write, write_features
from hypothesis import given
from hypothesis import strategies as st

YEAR = np.zeros((100, 100), "u2")
YEAR[:60] = 1985 + np.arange(60)[:, None] // 2
DATES = (1985, 2000, 2014)
MASKS = np.uint8([(YEAR > 0) & (YEAR <= year) for year in DATES])  # 2, 32 and 60 rows
TAG = "no-data tag"
MOVED = ((500000 - 15, 15, 0, 4000000 + 15, 0, -15), UTM[1])


def said(result, words):
    return any(words in text for text in result.warnings)


def finer(values):
    return np.pad(values.repeat(2, 0).repeat(2, 1), 1, "edge")


@pytest.mark.parametrize("on_another_grid", [False, True])
@pytest.mark.parametrize(
    ("values", "builtup"),
    [(YEAR, "1985-2000"), (np.where(YEAR > 0, 100 - np.arange(100)[:, None], 0).astype("u1"), "69-100")],
    ids=["years", "percent"],
)
def test_a_references_tagged_zero_is_open_land(tmp_path, values, builtup, on_another_grid):
    values, on = (finer(values), MOVED) if on_another_grid else (values, UTM)
    mapped = write(tmp_path / "map.tif", MASKS[1] | (np.arange(100) >= 90)[:, None].astype("u1"))
    reference = write(tmp_path / "reference.tif", values, on=on, nodata=0)
    result = assess_accuracy(mapped, reference_raster=reference, builtup_values=builtup)
    assert result.matrix == ((3200, 1000), (0, 5800)) and said(result, TAG)


def test_tagged_zero_stays_unlabelled_among_classes_and_is_named_among_codes(tmp_path):
    mapped = write(tmp_path / "map.tif", MASKS[1])
    codes = np.where(YEAR > 0, YEAR - 1984, 0).astype("u1")
    labels = write(tmp_path / "labels.tif", np.where(codes > 16, 2, codes > 0).astype("u1"), nodata=0)
    result = assess_accuracy(mapped, reference_raster=labels, builtup_values=1)
    assert result.matrix == ((3200, 0), (0, 2800)) and not result.warnings
    gisa = write(tmp_path / "gisa.tif", codes, nodata=0)
    assert said(assess_accuracy(mapped, reference_raster=gisa, builtup_values="1-16"), "remove the tag")
    assert assess_accuracy(mapped, reference_raster=gisa, builtup_values="1-30").matrix[1] == (2800, 4000)


def test_a_raster_of_years_with_a_tagged_zero_in_growth_sample_and_threshold(tmp_path):
    wsf = write(tmp_path / "wsf.tif", YEAR, nodata=0)
    heard = Listener()
    result = measure_growth(wsf, tmp_path / "out.tif", years=DATES)
    assert result.rows[0]["valid_ha"] == pytest.approx(1e4 * PIXEL_HA, rel=1e-3) and said(result, TAG)
    points = read_features(draw_sample(wsf, tmp_path / "points.gpkg", monitor=heard))
    assert {fields["map_class"] for _, fields in points} == {0, 1, 2} and heard.warned(TAG)
    result = threshold_score(wsf, tmp_path / "cut.tif", cut="fixed", cut_value=1)
    assert (result.builtup_pixels, result.valid_pixels) == (6000, 10_000) and said(result, TAG)


@pytest.mark.parametrize(
    ("low", "high", "valid", "is_said"),
    [(0.01, 1, 10_000, True), (40, 9000, 10_000, True), (7000, 20_000, 6000, True), (-0.5, 0.61, 6000, False)],
    ids=["fraction", "square metres", "an image's counts", "an index"],
)
def test_threshold_reads_a_tagged_zero_as_open_only_in_a_share(tmp_path, low, high, valid, is_said):
    score = (np.linspace(low, high, 100) * (YEAR > 0)).astype("f4")
    result = threshold_score(write(tmp_path / "score.tif", score, nodata=0), tmp_path / "cut.tif")
    assert result.valid_pixels == valid and said(result, TAG) == is_said


def test_ghsl_of_rajshahi_has_no_holes(tmp_path, data):
    path = data / "maps/rajshahi/ghsl_built_m2_1990.tif"
    result = threshold_score(path, tmp_path / "cut.tif", cut="fixed", cut_value=2000)
    assert (result.builtup_pixels, result.valid_pixels) == ((read(path) > 2000).sum(), read(path).size)


def test_many_classes_without_builtup_values_draw_a_warning(tmp_path):
    mapped = write(tmp_path / "map.tif", MASKS[1])
    cover = np.where(MASKS[1], 6, 1).astype("u1")
    points = write_features(tmp_path / "boxes.geojson", [(box(0, 9, 0, 9), 6), (box(80, 89, 0, 9), 1)])
    for reference in (
        {"reference_raster": write(tmp_path / "dw.tif", cover)},
        {"reference": points, "class_field": "class"},
    ):
        assert said(assess_accuracy(mapped, **reference), "classes 1, 6; set BUILTUP_VALUES")
        assert not said(assess_accuracy(mapped, builtup_values=6, **reference), "BUILTUP_VALUES")


@pytest.fixture
def mapbiomas(tmp_path):
    names = [f"classification_{year}" for year in DATES]
    return write(tmp_path / "mapbiomas.tif", np.where(MASKS, 24, 15).astype("u1"), names)


@pytest.mark.parametrize(("years", "rows"), [(None, [2, 32, 60]), ("2014,2000", [32, 60])])
def test_growth_takes_a_map_for_each_band(tmp_path, mapbiomas, years, rows):
    result = measure_growth(mapbiomas, tmp_path / "out.tif", years=years, builtup_values=24)
    assert [round(row["builtup_ha"] / PIXEL_HA / 100) for row in result.rows] == rows
    unnamed = measure_growth(write(tmp_path / "stack.tif", MASKS), tmp_path / "out.tif", years=DATES)
    assert unnamed.new_ha == pytest.approx(5800 * PIXEL_HA, rel=1e-3)


def test_growth_names_what_a_stack_lacks(tmp_path, mapbiomas):
    with pytest.raises(BuiltupError, match="some of: 1985, 2000, 2014"):
        measure_growth(mapbiomas, tmp_path / "out.tif", years="1985,2010", builtup_values=24)
    with pytest.raises(BuiltupError, match="No map has a pixel of the classes"):
        measure_growth(mapbiomas, tmp_path / "out.tif", builtup_values=50)


def test_a_band_is_chosen_or_the_first_is_named(tmp_path, mapbiomas):
    stack = write(tmp_path / "stack.tif", MASKS)
    reference = {"reference_raster": mapbiomas, "builtup_values": 24}
    chosen = assess_accuracy(stack, band=2, reference_band=2, **reference)
    assert chosen.matrix == ((3200, 0), (0, 6800)) and not chosen.warnings
    first = assess_accuracy(stack, band=2, **reference)
    assert first.matrix[0] == (200, 3000) and said(first, "3: classification_2014), and the first band is used")
    assert said(threshold_score(stack, tmp_path / "cut.tif"), "set BAND")


def test_years_against_the_files_names_are_refused(tmp_path):
    maps = [write(tmp_path / f"built_{year}.tif", mask) for year, mask in zip(DATES, MASKS)][::-1]
    with pytest.raises(BuiltupError, match=r"built_2014.tif = 1985"):
        measure_growth(maps, tmp_path / "out.tif", years=DATES)
    assert measure_growth(maps, tmp_path / "out.tif").new_ha == pytest.approx(5800 * PIXEL_HA, rel=1e-3)


@pytest.mark.parametrize(
    ("cells", "counts"),
    [
        (["950", "1.480", "85.000"], [950, 1480, 85_000]),
        (["1,480", "1,234,567", "12,34,567"], [1480, 1_234_567, 1_234_567]),
        (["1\u00a0480", "1'480", " 12 ", "", None, "n/a"], [1480, 1480, 12, None, None, None]),
        ([12345.678, 3.14159, 0.5, 7], [12345.678, 3.14159, 0.5, 7]),
        (["12.345,60", "1,234.5"], [12345.6, 1234.5]),
    ],
)
def test_populations_as_people_write_them(cells, counts):
    assert head_counts("pop", cells, Log()) == counts


@pytest.mark.parametrize("cells", [[950, 1.48], ["1.5", "2.25"], ["1.480", "12345.678"]])
def test_a_part_of_a_person_is_refused(cells):
    with pytest.raises(BuiltupError, match="not a whole number of people"):
        head_counts("pop", cells, Log())


@given(st.lists(st.integers(0, 10**9), min_size=1, max_size=6), st.sampled_from([".", ",", " ", "'", "\u202f", ""]))
def test_any_separator_of_thousands_gives_the_same_people(counts, mark):
    assert head_counts("pop", [f"{count:,}".replace(",", mark) for count in counts], Log()) == counts


@pytest.mark.parametrize("typed", ["85.000,120.000", "85,000; 120,000", "85,000, 120,000", "85000,120000"])
def test_the_parameter_takes_separators_too(tmp_path, typed):
    result = measure_growth(write(tmp_path / "y.tif", YEAR), tmp_path / "out.tif", years="1985,2014", populations=typed)
    assert [row["population"] for row in result.rows] == [85_000, 120_000]


def test_populations_in_thousands_draw_a_warning(tmp_path):
    result = measure_growth(
        write(tmp_path / "y.tif", YEAR), tmp_path / "out.tif", years="1985,2014", populations=[85, 120]
    )
    assert said(result, "not in thousands")


def test_a_zone_that_is_partly_unseen_has_no_figure_per_person(tmp_path):
    cloudy = MASKS[2].copy()
    cloudy[:20, 30:60] = 255
    shapes = {"whole": box(0, 100, 0, 30), "cloudy": box(0, 100, 30, 60), "cut": box(0, 100, 60, 140)}
    zones = [(shape, {"name": name, "a": 1000, "b": 3000}) for name, shape in shapes.items()]
    result = measure_growth(
        [write(tmp_path / "a.tif", MASKS[1]), write(tmp_path / "b.tif", cloudy, nodata=255)],
        tmp_path / "out.tif",
        years="2000,2014",
        zones=write_features(tmp_path / "zones.geojson", zones),
        zone_field="name",
        population_fields="a,b",
    )
    last = {row["zone"]: row for row in result.rows}
    assert last["whole"]["m2_per_person"] == pytest.approx(1800 * PIXEL_HA * 1e4 / 3000, rel=1e-3)
    assert [last[name][key] for name in ("cloudy", "cut") for key in ("m2_per_person", "lcrpgr_2021")] == [None] * 4
    assert said(result, "cloudy (80%), cut (50%)")


def test_a_table_of_zones_may_have_a_total_row_and_european_numbers(tmp_path):
    shape = "POLYGON((500000 4000000,503000 4000000,503000 3997000,500000 3997000,500000 4000000))"
    (table := tmp_path / "zones.csv").write_text(f"name;a;b;wkt\nNorth ;950;61.480;{shape}\nTotal;950;61.480;\n")
    options = {"years": "1985,2014", "zones": table, "zone_field": "name", "population_fields": "a,b"}
    result = measure_growth(write(tmp_path / "y.tif", YEAR), tmp_path / "out.tif", **options)
    assert [(row["zone"], row["population"]) for row in result.rows[2:]] == [("North", 950), ("North", 61_480)]
    assert said(result, "have no polygon")
