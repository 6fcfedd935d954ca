"""Writes the further outputs of growth: the zones as a layer with their figures, and the land that was replaced."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr

from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...geodata.files.outputs import Outputs, PathLike
from ...geodata.rasters.grid import Grid
from ...geodata.rasters.shapes import as_multipolygon
from ...geodata.results.vector_writer import VectorWriter
from ...geodata.styles import qml
from ..engine.tables import Row, write_csv
from ..reports.numbers import area
from .measure import Measurement
from .zones import Zones

NAME_FIELD = "zone"
_SHADES = 5


class ZoneOutputs(NamedTuple):
    """The paths of the optional outputs by zone: the table of replaced land, and the layer of zones."""

    replaced: PathLike | None = None
    zone_layer: PathLike | None = None

    def reserve(self, outputs: Outputs, zones: Zones, grid: Grid) -> VectorWriter | None:
        """Check before the work starts that the outputs can be written, and return the writer of the layer."""
        outputs.reserve(self.replaced)
        if not self.zone_layer:
            return None
        if not zones.features:
            raise BuiltupError(tr("The layer of zones needs the zones; set ZONES."))
        return VectorWriter(outputs, self.zone_layer, Grid(1, 1, grid.transform, zones.features.crs or grid.crs))

    def write(self, outputs: Outputs, layer: VectorWriter | None, measured: Measurement) -> None:
        """Write the outputs that have a path. `layer` is the writer that `reserve` returned."""
        if self.replaced:
            columns = "zone", "class", "name", "replaced_ha" if measured.has_hectares else "replaced_pixels"
            write_csv(
                outputs, self.replaced, [dict(zip(columns, row.values())) for row in replaced_rows(measured)], columns
            )
        if layer and measured.zones.features:
            rows = [_figures(zone, measured.has_hectares) for zone in measured.rows[1:]]
            shapes = (as_multipolygon(feature.wkb) for feature in measured.zones.features.features)
            fields = {name: str if name == NAME_FIELD else float for name in rows[0]}
            features = ((shape, list(row.values())) for shape, row in zip(shapes, rows) if shape)
            layer.write(ogr.wkbMultiPolygon, fields, features, rewinds=True)
            new = "new_ha" if measured.has_hectares else "new_px"
            style = qml.graduated(new, _classes([row[new] or 0 for row in rows], measured), NAME_FIELD)
            layer.save_style(style)


def replaced_rows(measured: Measurement) -> list[Row]:
    """Return the new land of each zone by class, the largest first."""
    names = measured.cover.names if measured.cover else {}
    return [
        {
            "zone": zone,
            "class": None if value is None else int(value),
            "name": tr("No data") if value is None else names.get(value, ""),
            "amount": amount,
        }
        for zone, amounts in zip(measured.zones.names, measured.replaced)
        for value, amount in amounts.most_common()
    ]


def _figures(rows: Any, has_hectares: bool) -> Row:
    """Return a zone's attributes. Their names are short, because a shapefile cuts names to ten letters."""
    first = rows[0]
    last = rows[-1]
    unit = "ha" if has_hectares else "px"
    return {
        NAME_FIELD: last.zone,
        "first_year": first.year,
        "last_year": last.year,
        f"first_{unit}": first.builtup,
        f"last_{unit}": last.builtup,
        f"new_{unit}": last.new_since_first,
        "rate": last.rate_since_first,
        "people": last.population,
        "pop_rate": last.population_rate_since_first,
        "sdg_11_3_1": last.lcrpgr_2021_since_first,
        "m2_person": last.m2_per_person,
    }


def _classes(values: list[float], measured: Measurement) -> dict[tuple[float, float], str]:
    quantiles = np.percentile(values, np.linspace(0, 100, min(_SHADES, len(values)) + 1))
    edges = np.unique(quantiles).tolist()
    unit = tr("ha") if measured.has_hectares else tr("pixels")
    return {
        (low - 1e-6, high + 1e-6): tr("{low} to {high} {unit} new", low=area(low), high=area(high), unit=unit)
        for low, high in zip(edges, edges[1:] or edges)
    }
