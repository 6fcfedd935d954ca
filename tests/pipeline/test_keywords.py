"""The keywords of the Python API: None is the default, and no value is dropped on its way to the job."""

import inspect
import shutil
from contextlib import suppress
from dataclasses import fields

import numpy as np
import pytest
from builtup import pipeline
from builtup.core.methods.auto import Auto
from builtup.pipeline.engine.settings import ImageOptions, SampleOptions
from builtup.pipeline.mapping.plan import Smoothing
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
        "map_builtup": ([scene, out], {}),
        "map_folder": ([folder / "p", folder / "maps"], {}),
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


JOBS = [name for name in pipeline.__all__ if name.islower()]
RESUMING = {"map_cities": 1, "map_folder": 1, "download_images": 0}  # the place of their output folder


def prepared(name, folder, server):
    """Return a job, the arguments of a call that works, and its keywords."""
    job = getattr(pipeline, name)
    arguments, given = calls(folder, server)[name]
    if name == "update_study":
        pipeline.map_city(arguments[0], 2020, images=write_product(folder / "own"))
    parameters = inspect.signature(job).parameters
    keywords = [key for key, each in parameters.items() if each.kind is each.KEYWORD_ONLY]
    if "options" in parameters:
        keywords += [field.name for kind in (Auto, ImageOptions, SampleOptions, Smoothing) for field in fields(kind)]
    return job, arguments, given, keywords


@pytest.mark.parametrize("name", JOBS)
def test_every_keyword_may_be_none(tmp_path, server, name):
    job, arguments, given, keywords = prepared(name, tmp_path, server)
    with_nones = job(*arguments, **{**dict.fromkeys(keywords), **given})
    if name in RESUMING:
        shutil.rmtree(arguments[RESUMING[name]])
    assert repr(with_nones) == repr(job(*arguments, **given))


class Used(BaseException):
    pass


class Tripwire:
    """A value that raises `Used` as soon as anything is done with it."""

    def trip(self, *_):
        raise Used

    __bool__ = __eq__ = __float__ = __format__ = __fspath__ = __getattr__ = __hash__ = __index__ = __iter__ = trip


@pytest.mark.parametrize("name", JOBS)
def test_every_keyword_reaches_its_job(tmp_path, server, name):
    job, arguments, given, keywords = prepared(name, tmp_path, server)
    town = tmp_path / "town.geojson"
    # Some keywords mean something only beside another.
    partners = {
        "title": {} if name == "update_study" else {"report": tmp_path / "report.html"},
        "value_field": {"corrections": town},
        "zone_field": {"zones": town},
        "population_years": {"populations": "1000,2000"} if name == "measure_growth" else {},
        "reference": {"reference_raster": None},
        "reference_band": {"reference_raster": tmp_path / "map.tif"},
    }
    if name == "compare_methods":
        partners |= {key: {"samples": town} for key in ("class_field", "builtup_values", "ignore_values")}
    if name == "assess_accuracy":
        partners["class_field"] = {"reference": town, "reference_raster": None}
        partners["other_band"] = {"other_map": tmp_path / "map.tif"}
    if name == "update_study":
        arguments = [pipeline.map_city(tmp_path / "fetched", 2020, area=town, catalogue=server.root).output_folder]
        partners["transport"] = {"years": "2019"}
    dropped = []
    for keyword in keywords:
        if name in RESUMING:
            shutil.rmtree(arguments[RESUMING[name]], ignore_errors=True)
        with suppress(Used):
            job(*arguments, **{**given, **partners.get(keyword, {}), keyword: Tripwire()})
            dropped.append(keyword)
    assert dropped == []
