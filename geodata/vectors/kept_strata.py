"""The raster of strata that is kept beside reference points, so that more can be drawn after their map has changed."""

from __future__ import annotations

import hashlib
import json
import os
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from ..files.outputs import PathLike
from ..results import labelling_form as form
from ..results import provenance
from ..results.raster_writer import NO_DATA, Content
from .features import Feature, Features, class_key

KIND = "strata"
CONTENT = Content(["stratum", "map class"], "uint8", NO_DATA)
_DESIGN = "BUILTUP_STRATA"


class KeptStrata(NamedTuple):
    """A raster of strata. `areas` are by the stratum's code, and `fingerprint` is also in each point."""

    path: str
    fingerprint: str
    areas: dict[int, float]


def strata_path(points: PathLike) -> str:
    """Return the path of the strata that go with a file of points."""
    return os.path.splitext(os.fspath(points))[0] + ".strata.tif"


def strata_metadata(fingerprint: str, areas: dict[int, float], bare_points: Features | None = None) -> dict[str, str]:
    """Return the metadata of a raster of strata.

    `bare_points` are points of version 0.2.0. They have no fingerprint, so they are known by their places.
    """
    design = {"fingerprint": fingerprint, "areas": list(areas.items()), "places": bare_points and _places(bare_points)}
    return {**provenance.common(KIND, "", ""), _DESIGN: json.dumps(design)}


def kept_strata_of(points: Features) -> KeptStrata | None:
    """Return the strata beside some points, if those were drawn from them."""
    path = strata_path(points.path)
    if not (points.path and os.path.isfile(path)):
        return None
    with suppress(KeyError, TypeError, ValueError):
        design = json.loads(provenance.metadata_of(path)[_DESIGN])
        kept = KeptStrata(path, str(design["fingerprint"]), {int(code): float(area) for code, area in design["areas"]})
        if points.has(form.SOURCE_FIELD):
            return kept if set(points.column(form.SOURCE_FIELD)) == {kept.fingerprint} else None
        return kept if design["places"] == _places(points) else None
    return None


def with_design(points: Features) -> Features:
    """Return points of version 0.2.0 with the fields of their design, if their strata were kept."""
    if points.has(form.SOURCE_FIELD) or not points.has(form.STRATUM_FIELD) or not (kept := kept_strata_of(points)):
        return points
    areas = {str(code): area for code, area in kept.areas.items()}
    features = [
        Feature(wkb, [*values, code, areas.get(class_key(code)), kept.fingerprint])
        for (wkb, values), code in zip(points.features, points.column(form.STRATUM_FIELD))
    ]
    fields = [*points.fields, form.DESIGN_FIELD, form.AREA_FIELD, form.SOURCE_FIELD]
    return replace(points, features=features, fields=fields)


def _places(points: Features) -> str:
    return hashlib.sha256(b"".join(feature.wkb for feature in points.features)).hexdigest()
