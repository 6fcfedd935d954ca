import numpy as np
import pytest
from builtup.pipeline import BuiltupError, compute_indices, map_builtup, prepare, stack
from files import CLEAR, CLOUD, SHADOW, STEM, Listener, metadata, named, read, write, write_product
from landscape import ROLES, kelvin, reflectance


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.tif"


def test_prepare_calibrates_names_and_records(tmp_path, out):
    bands = reflectance()
    bands[3, 0, 0] = -0.01
    got = named(prepare(write_product(tmp_path / "p", bands), out))
    assert list(got) == [*ROLES, "thermal"]
    assert np.stack([got[role] for role in ROLES]) == pytest.approx(bands, abs=2e-5)
    assert got["thermal"] == pytest.approx(kelvin(), abs=0.01)
    wanted = {"BUILTUP_SENSOR": "oli", "BUILTUP_UNITS": "reflectance", "BUILTUP_DATE": "2020-06-15"}
    assert wanted.items() <= metadata(out).items()


@pytest.mark.parametrize(
    ("options", "masked"),
    [({}, [1, 1, 0]), ({"cloud_flags": ["shadow"]}, [0, 1, 0]), ({"mask_clouds": False}, [0, 0, 0])],
)
def test_clouds_are_masked_as_asked(tmp_path, out, options, masked):
    quality = np.full((120, 160), CLEAR)
    quality[0, :2] = CLOUD, SHADOW
    got = named(prepare(write_product(tmp_path / "p", quality=quality), out, **options))
    assert np.isnan(got["red"][0, :3]).tolist() == masked


def test_every_form_of_a_product_and_its_stack_give_one_map(tmp_path, out):
    mtl = write_product(tmp_path / "p")
    forms = [mtl, mtl.parent, mtl.with_name(f"{STEM}_SR_B4.TIF"), prepare(mtl, tmp_path / "stack.tif")]
    results = [map_builtup(form, out, "pc2") for form in forms]
    assert all(result == results[0] for result in results)


def test_dark_object_subtraction_takes_off_the_haze(tmp_path, out):
    hazy = write(tmp_path / "hazy.tif", reflectance() + np.float32(0.05), ROLES)
    blue = named(prepare(hazy, out, dark_object=True))["blue"]
    assert np.percentile(blue, 0.1) == pytest.approx(0.01, abs=1e-5)
    assert np.ptp(blue - reflectance()[0]) < 1e-6


def test_dark_object_subtraction_on_level2_warns_and_changes_nothing(tmp_path, out):
    listener = Listener()
    got = named(prepare(write_product(tmp_path / "p"), out, dark_object=True, monitor=listener))
    assert listener.warned("corrected for the atmosphere already")
    assert got["blue"] == pytest.approx(reflectance()[0], abs=2e-5)


def test_stack_keeps_and_marks_counts_that_it_cannot_calibrate(tmp_path, out):
    counts = np.clip(reflectance() * 400 + 45, 1, 255).astype(np.uint8)
    stack({role: write(tmp_path / f"{role}.tif", band) for role, band in zip(ROLES, counts)}, out, sensor="etm")
    assert (read(out) == counts).all()
    assert metadata(out)["BUILTUP_UNITS"] == "counts"


def test_stack_notices_a_products_band_in_the_wrong_place(tmp_path, out):
    band = write_product(tmp_path / "p").with_name(f"{STEM}_SR_B4.TIF")
    with pytest.raises(BuiltupError, match=r"not the NIR band; choose .*SR_B5"):
        stack({"nir": band}, out)


def test_indices_are_named_bands_and_need_only_their_own(tmp_path, out):
    _, _, red, nir, swir1, _ = reflectance()
    image = write(tmp_path / "three.tif", np.stack([red, nir, swir1]), ["red", "nir", "swir1"])
    got = named(compute_indices(image, out, "ndvi, NDBI"))
    assert list(got) == ["NDVI", "NDBI"]
    assert got["NDBI"] == pytest.approx((swir1 - nir) / (swir1 + nir))
    with pytest.raises(BuiltupError, match="no THERMAL band"):
        compute_indices(image, out, ["EBBI"])


def test_real_products_of_every_generation_give_plausible_stacks(data, out):
    products = [path for path in (data / "products").iterdir() if "L2SR" not in path.name]
    assert len(products) >= 15
    for product in products:
        got = named(prepare(product, out))
        assert all(0 < np.nanmedian(got[role]) < 0.7 for role in ROLES), product.name
        assert 250 < np.nanmedian(got["thermal"]) < 330, product.name
