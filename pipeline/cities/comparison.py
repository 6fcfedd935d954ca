"""The towns side by side: as rows of a table, as a layer, and by the warnings that they share."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
from osgeo import ogr

from ...core.support.messages import tr
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.styles import qml
from ...geodata.vectors.town_layers import Town
from ...geodata.vectors.zone_layers import zone_list
from ..engine.tables import Row
from ..reports.numbers import rate
from .one_town import DONE, Outcome

TOWNS = "towns"  # the sub-folder of their studies
FIGURES = (
    *("builtup_ha", "first_builtup_ha", "new_ha", "estimated_new_ha", "estimated_new_ha_ci", "left_out_ha"),
    *("annual_rate", "population", "population_rate", "lcrpgr", "lcrpgr_2021", "m2_per_person"),
    *("extent_ha", "saturation", "openness", "proximity", "cohesion", "infill_ha", "extension_ha", "leapfrog_ha"),
    *("heat_island_k", "agreement_f1", "image_count"),
)
_SHADES = 5
_FEW = 3  # towns


def row_of(town: Town, outcome: Outcome) -> Row:
    """Return a town's row of the table."""
    return {
        "name": town.name,
        "status": outcome.status,
        "folder": f"{TOWNS}/{town.folder_name}" if outcome.status == DONE else None,
        **{name: outcome.figures.get(name) for name in FIGURES},
        "message": outcome.cause or " ".join(outcome.warnings),
    }


def gathered(towns: Sequence[Town], outcomes: Sequence[Outcome]) -> list[str]:
    """Return each cause of failure and each kind of warning once, with the towns that it concerns."""
    kinds: dict[tuple[bool, str], tuple[str, dict[int, str]]] = {}
    for number, (town, outcome) in enumerate(zip(towns, outcomes)):
        for text in [outcome.cause] if outcome.cause else outcome.warnings:
            kind = outcome.status == DONE, _kind_of(text, town.name)
            kinds.setdefault(kind, (text, {}))[1][number] = town.name
    done_count = sum(outcome.status == DONE for outcome in outcomes)
    lines = []
    for (is_done, _), (text, names) in sorted(kinds.items(), key=lambda each: (each[0][0], -len(each[1][1]))):
        listed = zone_list(list(names.values()))
        if not is_done:
            lines.append(tr("Failed ({count}): {towns}. {text}", count=len(names), towns=listed, text=text))
        elif len(names) == 1:
            lines.append(f"{listed}: {text}")
        elif len(names) == done_count > _FEW:
            lines.append(
                tr("All towns have this warning. That of {name} is: {text}", name=next(iter(names.values())), text=text)
            )
        else:
            lines.append(
                tr(
                    "{count} towns ({towns}) have this warning. That of the first is: {text}",
                    count=len(names),
                    towns=listed,
                    text=text,
                )
            )
    return lines


def write_layer(writer: VectorWriter, towns: Sequence[Town], rows: Sequence[Row]) -> None:
    """Write each town's outline with its figures, shaded by its annual rate."""
    fields = {name: float if name in FIGURES else str for name in rows[0] if name != "message"}
    features = ((_as_multipolygon(town), [row[name] for name in fields]) for town, row in zip(towns, rows))
    writer.write(ogr.wkbMultiPolygon, fields, features, rewinds=True)
    if rates := [row["annual_rate"] for row in rows if row["annual_rate"] is not None]:
        edges = np.unique(np.percentile(rates, np.linspace(0, 100, min(_SHADES, len(rates)) + 1))).tolist()
        classes = {
            (low - 1e-9, high + 1e-9): tr("{low} to {high}", low=rate(low), high=rate(high))
            for low, high in zip(edges, edges[1:] or edges)
        }
        # A shapefile cuts the names of fields to ten letters.
        field = "annual_rat" if writer.path.endswith(".shp") else "annual_rate"
        empty = tr("Failed, or no rate") if len(rates) < len(rows) else ""
        writer.save_style(qml.graduated(field, classes, "name", empty=empty))
    else:
        writer.save_style(qml.outlines("name"))


def _as_multipolygon(town: Town) -> bytes:
    if not town.area.features:
        return b""
    linear_shape = ogr.CreateGeometryFromWkb(town.area.features[0].wkb).GetLinearGeometry()
    shape = ogr.ForceToMultiPolygon(linear_shape)
    shape.FlattenTo2D()
    return bytes(shape.ExportToWkb())


def _kind_of(text: str, name: str) -> str:
    """Return a message's first sentence, without the name, numbers, dates and scenes that differ between towns."""
    first_sentence = re.split(r"\. |\u3002", text.replace(name, ""))[0]
    return re.sub(r"(\S*\d\S*[ ,]*)+", "", first_sentence)
