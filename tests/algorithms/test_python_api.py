"""The Python API against the algorithms' parameters."""

import inspect

import pytest
from builtup import pipeline
from tools import ROOT

# Each algorithm's job, and the parameters that have another name there.
JOBS = {
    "city": ("map_city", {}),
    "cities": ("map_cities", {}),
    "update": ("update_study", {}),
    "download": ("download_images", {}),
    "timeline": ("map_timeline", {}),
    "composite": ("make_composite", {}),
    "threshold": ("threshold_score", {"input": "raster"}),
    "prepare": ("prepare", {}),
    "stack": ("stack", dict.fromkeys(["thermal2", "pan", "quality"], "files")),
    "indices": ("compute_indices", {"input": "image", "indices": "names"}),
    "texture": ("compute_texture", {"input": "image"}),
    "correct": ("correct_map", {"input": "builtup_map"}),
    "sample": ("draw_sample", {"input": "builtup_map"}),
    "accuracy": ("assess_accuracy", {"input": "builtup_map"}),
    "compare": ("compare_methods", {"input": "image"}),
    "growth": ("measure_growth", {}),
    "form": ("measure_form", {"input": "builtup_map"}),
    "heat": ("measure_heat", {"map": "builtup_map"}),
}


def test_only_two_jobs_take_a_methods_options():
    functions = {name for name in pipeline.__all__ if inspect.isfunction(getattr(pipeline, name))}
    assert functions - {job for job, _ in JOBS.values()} == {"map_builtup", "map_folder"}
    assert (ROOT / "py.typed").exists()


@pytest.mark.parametrize("name", JOBS)
def test_a_job_spells_out_every_parameter_with_its_type_and_default(provider, name):
    job = getattr(pipeline, JOBS[name][0])
    renamed = JOBS[name][1]
    arguments = inspect.signature(job).parameters
    assert job.__doc__ and all(each.kind is not each.VAR_KEYWORD for each in arguments.values())
    assert all(each.annotation is not each.empty for each in arguments.values())
    for parameter in provider.algorithm(name).parameterDefinitions():
        key = parameter.name().lower()
        default = arguments[renamed.get(key, key)].default
        if parameter.type() in ("number", "boolean") and default not in (None, inspect.Parameter.empty):
            assert default == parameter.defaultValue(), key
