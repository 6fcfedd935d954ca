import csv

import numpy as np
import pytest
from builtup.pipeline import BuiltupError, assess_accuracy, draw_sample
from files import UTM, Listener, point, write
from round_town import BUILT, COLUMNS, FAR, OLD, as_read

MAPPED = FAR < 42  # it misses the town's edge


def table(path, header, rows):
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header, *rows])
    return path


def drawn(strata, count):
    random = np.random.default_rng(1)
    return [tuple(place) for each in strata for place in random.choice(np.argwhere(each), count, replace=False)]


def assessed(tmp_path, rows):
    log = Listener()
    mapped = write(tmp_path / "map.tif", MAPPED.astype("u1"))
    reference = table(tmp_path / "points.csv", ["x", "y", "Classified", "label"], rows)
    return assess_accuracy(mapped, reference=reference, class_field="label", monitor=log), log


def labelled(classes, count):
    places = drawn([classes == code for code in np.unique(classes)], count)
    return [[*point(*place)["coordinates"], int(classes[place]), int(BUILT[place])] for place in places]


def test_a_point_counts_once_in_any_order(tmp_path):
    rows = labelled(MAPPED, 100)
    once, log = assessed(tmp_path, rows)
    assert not log.warnings and as_read(log, "points") == "200 of 200 features used; classes 0, 1; 1 is built-up"
    thrice, log = assessed(tmp_path, [(rows * 3)[index] for index in np.random.default_rng(0).permutation(600)])
    assert (thrice.matrix, thrice.adjusted_ha_ci) == (once.matrix, once.adjusted_ha_ci)
    assert log.warned("more than once: 200")


def test_equal_numbers_in_the_classes_of_another_map_draw_a_warning(tmp_path):
    classes = np.select([MAPPED, FAR < 50, COLUMNS < 80], [1, 2, 3], 4)
    assert assessed(tmp_path, labelled(classes, 50))[1].warned("strata in its field 'Classified'")


@pytest.fixture
def growth_points(tmp_path):
    years = write(tmp_path / "years.tif", np.where(OLD, 2000, 2020 * MAPPED).astype("u2"))
    draw_sample(years, tmp_path / "drawn.csv", count=120)
    with (tmp_path / "drawn.csv").open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        place = int((UTM[0][3] - float(row["Y"])) // 30), int((float(row["X"]) - UTM[0][0]) // 30)
        row["reference"] = 1 if OLD[place] else 2 * int(BUILT[place])

    def assess(change):
        changed = [change(row) for row in rows]
        reference = table(tmp_path / "changed.csv", changed[0], [row.values() for row in changed])
        return assess_accuracy(years, reference=reference)

    return assess


@pytest.mark.parametrize(
    "change",
    [
        lambda row: {key.replace("_", " ").title(): value for key, value in row.items()},
        lambda row: {**row, "stratum_ha": f"{float(row['stratum_ha']):,.2f}"},
        lambda row: {**row, "stratum_ha": f"{float(row['stratum_ha']):,.0f}"},
        lambda row: {**row, "stratum_ha": f"{float(row['stratum_ha']):,.2f}".translate({44: ".", 46: ","})},
    ],
)
def test_a_spreadsheet_does_not_change_the_weights(growth_points, change):
    assert growth_points(change).new_ha == pytest.approx(growth_points(dict).new_ha, rel=3e-3)


@pytest.mark.parametrize("lost", [["stratum_ha"], ["map_class"], ["stratum", "stratum_ha", "drawn_from", "map_class"]])
def test_points_that_lost_their_strata_keep_their_weights_or_draw_a_warning(growth_points, lost):
    result = growth_points(lambda row: {key: value for key, value in row.items() if key not in lost})
    is_right = result.new_ha == pytest.approx(growth_points(dict).new_ha)
    assert is_right != any("have lost some of the fields" in text for text in result.warnings)


def test_an_area_that_is_no_number_is_named(growth_points):
    with pytest.raises(BuiltupError, match="stratum_ha holds 'about 5'"):
        growth_points(lambda row: {**row, "stratum_ha": "about 5"})
