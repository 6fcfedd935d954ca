"""Writes the algorithm reference from the provider."""

from __future__ import annotations

import json
import sys
from collections import Counter
from typing import Any

import builtup
from builtup.algorithms import ALGORITHMS
from qgis.core import QgsApplication

from . import ROOT, documents

_SHARED_BY = 5


def interface(algorithm: Any) -> dict[str, Any]:
    """Return what scripts depend on: the keys, and the order of each parameter's choices."""
    parameters = {p.name(): p.options() if p.type() == "enum" else [] for p in algorithm.parameterDefinitions()}
    return {"parameters": parameters, "outputs": [output.name() for output in algorithm.outputDefinitions()]}


def _row(parameter: Any) -> tuple[str, ...]:
    help = parameter.help()
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        numbered = (f"{number} {option}" for number, option in enumerate(parameter.options()))
        help += f" Choices: {'; '.join(parameter.options() if parameter.usesStaticStrings() else numbered)}."
    if isinstance(default, list):
        default = ", ".join(map(str, default))
    if not isinstance(default, (str, int, float)):
        default = "" if parameter.flags() & parameter.Flag.FlagOptional else "required"
    return (
        f"`{parameter.name()}`",
        parameter.description(),
        str(default).lower() if isinstance(default, bool) else str(default),
        help,
    )


def _further_files(algorithm: Any) -> list[Any]:
    """Return the outputs that are neither numbers nor parameters."""
    outputs = [output for output in algorithm.outputDefinitions() if output.type() != "outputNumber"]
    return [output for output in outputs if algorithm.parameterDefinition(output.name()) is None]


def page(provider: Any) -> str:
    own = [provider.algorithm(algorithm.__name__.lower()) for algorithm in ALGORITHMS]
    models = [algorithm for algorithm in provider.algorithms() if algorithm.groupId() == "models"]
    rows = {algorithm.name(): [_row(p) for p in algorithm.parameterDefinitions()] for algorithm in own + models}
    shared = [
        row for row, count in Counter(row for each in rows.values() for row in each).items() if count >= _SHARED_BY
    ]
    header = ["Key", "Label", "Default", "Meaning"]
    parts = [
        "# Algorithms",
        "`scripts/reference` makes this page from the code. Run an algorithm as "
        "`qgis_process run builtup:<id> -- KEY=value`, and repeat a key for each item of a list.",
        "## Shared parameters",
        documents.table(header, shared),
    ]
    for algorithm in own + sorted(models, key=lambda model: model.name()):
        listed = rows[algorithm.name()]
        numbers = [
            f"`{o.name()}` ({o.description()})" for o in algorithm.outputDefinitions() if o.type() == "outputNumber"
        ]
        files = [f"`{o.name()}` ({o.description()})" for o in _further_files(algorithm)]
        parts += [f"## `{algorithm.name()}`: {algorithm.displayName()}", " ".join(algorithm.help())]
        parts.append(documents.table(header, [row for row in listed if row not in shared]))
        shared_keys = [row[0] for row in listed if row in shared]
        for label, items in (("Shared", shared_keys), ("Also returned", files), ("Numbers", numbers)):
            parts += [f"{label}: {', '.join(items)}."] if items else []
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    plugin = builtup.classFactory(None)
    plugin.initProcessing()
    loaded = application.processingRegistry().providerById("builtup")
    (ROOT / "docs/algorithms.md").write_text(page(loaded), encoding="utf-8")
    if "--release" in sys.argv:
        lines = (f"{json.dumps(each.name())}: {json.dumps(interface(each))}" for each in loaded.algorithms())
        (ROOT / "tests/algorithms/released.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")
    plugin.unload()
