"""Keeps the import paths of earlier releases working."""

from __future__ import annotations

import sys
from importlib import import_module
from types import ModuleType

# By layer: each released module, and the modules that hold its names now.
MOVED = {
    "core": {
        "accuracy": "assessing.accuracy",
        "arrays": "support.arrays",
        "assessing.growth": "growth.change growth.rates",
        "assessing.timeline": "retired_timeline",
        "auto": "methods.auto.method retired",
        "baem": "methods.baem",
        "calibration": "spectra.calibration",
        "cancelling": "support.cancelling",
        "catalogue": "methods.catalogue",
        "cooccurrence": "spatial.cooccurrence",
        "cues": "retired",
        "cutting": "methods.cut_method",
        "errors": "support.errors",
        "growth": "growth.change growth.rates",
        "imagery": "spectra.bands",
        "indices": "spectra.indices",
        "installing": "support.installing",
        "learning.change": "retired_timeline",
        "likelihood": "learning.likelihood",
        "linear": "learning.linear",
        "log": "support.log",
        "messages": "support.messages",
        "method": "methods.method",
        "ocsvm": "methods.ocsvm",
        "options": "support.options",
        "outlines": "spatial.outlines",
        "pairs": "spatial.pairs",
        "pc2": "methods.pc2",
        "pca": "learning.pca",
        "plain_index": "methods.plain_index",
        "quality": "spectra.quality",
        "rough_reflectance": "retired",
        "sample_design": "assessing.sample_design",
        "searches": "learning.thresholds",
        "sharpening": "spatial.sharpening",
        "svm": "learning.svm",
        "tasseled_cap": "spectra.tasseled_cap",
        "texture": "methods.texture",
        "threshold": "methods.given_score",
        "thresholds": "learning.thresholds",
        "variogram": "spatial.variogram",
        "windows": "spatial.windows",
        "xu": "methods.xu",
        "zha": "methods.zha",
    },
    "pipeline": {
        "applying": "mapping.whole_scene",
        "assessment": "assessing.accuracy",
        "batch": "batch.job",
        "changes": "growth.measure growth.zones",
        "classify": "engine.tile_classes",
        "cluster": "batch.cluster",
        "comparison": "assessing.comparison",
        "contest": "assessing.every_method",
        "coverage": "engine.coverage",
        "fetching.city": "city.job",
        "growth": "growth.job",
        "growth.changes": "growth.measure growth.zones",
        "growth.measuring": "growth.figures",
        "growth.histories": "timeline.histories",
        "growth.timeline": "timeline.job",
        "growth.timeline_report": "timeline.report",
        "jobs": "batch.one_product",
        "layers": "preparing.layers",
        "mapping": "mapping.job engine.scene",
        "monitor": "engine.monitor",
        "plan": "mapping.plan",
        "points": "assessing.reference_points",
        "record": "engine.record",
        "reports.accuracy": "assessing.accuracy_report",
        "reports.comparison": "assessing.comparison_report",
        "reports.growth": "growth.report",
        "reports.method": "mapping.report reports.captions",
        "sampling": "engine.fit_pixels",
        "scene": "engine.scene",
        "scoring": "assessing.against_reference",
        "series": "growth.series",
        "settings": "engine.settings",
        "stacks": "preparing.stacks",
        "survey": "engine.survey",
        "tables": "engine.tables",
        "tiles": "engine.tiles",
    },
}


def keep_old_paths(package: str) -> None:
    """Make the moved modules of a layer importable. The layer's `__init__` calls this with its own name."""
    for old, new_paths in MOVED[package.rpartition(".")[2]].items():
        path = f"{package}.{old}"
        parent, _, name = path.rpartition(".")
        modules = [import_module(f"{package}.{new_path}") for new_path in new_paths.split()]
        # Where a subpackage now has the old module's name, the old names are added to that subpackage.
        is_subpackage = modules[0].__name__.startswith(path + ".")
        alias = sys.modules[path] if is_subpackage else ModuleType(path, modules[0].__doc__)
        for module in modules:
            for key, value in vars(module).items():
                if not key.startswith("_"):
                    vars(alias).setdefault(key, value)
        sys.modules[path] = alias
        setattr(sys.modules[parent], name, alias)
