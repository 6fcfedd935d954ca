"""Scripts pass None for an option that they do not set."""

import inspect
import shutil

import numpy as np
import pytest
from builtup import pipeline
from files import box, write, write_features, write_product, write_scene
from landscape import TOWN, TOWN_BOX, cover


def calls(folder, server):
    scene = write_scene(folder)
    out = folder / "out.tif"
    mapped = write(folder / "map.tif", (cover() == TOWN).astype(np.uint8))
    town = write_features(folder / "town.geojson", [(box(*TOWN_BOX), 1)])
    product = write_product(folder / "p")
    online = {"area": town, "catalogue": server.root}
    server.add("2020-06-01")
    return {
        "map_city": ([folder / "city", 2020], online),
        "map_cities": ([town, folder / "towns", 2020], {"catalogue": server.root}),
        "update_study": ([folder / "city"], {}),
        "download_images": ([folder / "images", "2020", "2020"], online),
        "map_timeline": ([[scene, product], out], {"dates": "2000,2020"}),
        "make_composite": ([[scene, product], out], {}),
        "threshold_score": ([mapped, out], {}),
        "prepare": ([product, out], {}),
        "stack": (
            [{"red": next(product.parent.glob("*B4.TIF")), "nir": next(product.parent.glob("*B5.TIF"))}, out],
            {},
        ),
        "compute_indices": ([scene, out, "NDBI"], {}),
        "compute_texture": ([scene, out], {}),
        "correct_map": ([mapped, out], {"corrections": town, "value_field": "class"}),
        "draw_sample": ([mapped, folder / "points.gpkg"], {}),
        "assess_accuracy": ([mapped], {"reference_raster": mapped}),
        "compare_methods": ([scene, out], {}),
        "measure_growth": ([[mapped, mapped], out], {"years": "2000,2020"}),
        "measure_form": ([mapped, out], {}),
        "measure_heat": ([[product], mapped, out], {}),
    }


@pytest.mark.parametrize("name", [name for name in pipeline.__all__ if name.islower()])
def test_every_keyword_may_be_none(tmp_path, server, name):
    job = getattr(pipeline, name)
    more = {"map_builtup": [write_scene(tmp_path), tmp_path / "a.tif"], "map_folder": [tmp_path / "p", tmp_path / "b"]}
    arguments, given = calls(tmp_path, server).get(name) or (more[name], {"median": None})
    if name == "update_study":
        pipeline.map_city(arguments[0], 2020, images=write_product(tmp_path / "own"))
    keywords = [key for key, each in inspect.signature(job).parameters.items() if each.kind is each.KEYWORD_ONLY]
    with_nones = job(*arguments, **{**dict.fromkeys(keywords), **given})
    if name == "map_cities":  # or the second call only resumes
        shutil.rmtree(arguments[1])
    assert name in ("map_folder", "download_images") or repr(with_nones) == repr(job(*arguments, **given))
