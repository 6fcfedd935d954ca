"""The metadata that our stacks and maps carry. Later releases must go on reading every format written here."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from ...core.spectra.bands import Imagery, Scale, Sensor
from ...core.support.errors import BuiltupError
from ...core.support.messages import tr
from ...version import __version__
from ..rasters.clues import clues_in
from ..rasters.header import Header, read_header
from ..rasters.source import Source

FORMAT = 1
FIGURES = "BUILTUP_FIGURES"  # lines of text for a print map
IMAGERY = "BUILTUP_IMAGERY"  # the programmes whose images a result was made from
CORRECTED = "BUILTUP_CORRECTED"  # the name of the polygons by which a result was corrected


def common(kind: str, source_name: str, date: str) -> dict[str, str]:
    """Return the metadata that all our rasters have: format, version, kind, source and date."""
    metadata = {
        "BUILTUP_FORMAT": str(FORMAT),
        "BUILTUP_VERSION": __version__,
        "BUILTUP_KIND": kind,
        "BUILTUP_SOURCE": source_name,
        "BUILTUP_DATE": date,
    }
    return {key: value for key, value in metadata.items() if value}


def of_stack(imagery: Imagery, is_masked: bool) -> dict[str, str]:
    """Return the metadata of a stack: its sensor, units and processing level, and whether clouds are masked."""
    return {
        "BUILTUP_SENSOR": imagery.sensor.name.lower() if imagery.sensor else "unknown",
        "BUILTUP_UNITS": imagery.scale.value,
        "BUILTUP_LEVEL": imagery.level or "unknown",
        "BUILTUP_CLOUDS": "masked" if is_masked else "kept",
    }


def of_images(sources: Sequence[Source]) -> dict[str, str]:
    """Return the metadata that lists the images from which a result was made."""
    listed = json.dumps([{"name": source.name, "date": source.date} for source in sources])
    return {"BUILTUP_IMAGES": listed, **of_imagery(source.imagery.sensor for source in sources)}


def recorded_images(metadata: Mapping[str, str]) -> dict[str, str]:
    """Return the dates of the images that a result was made from, by name."""
    with suppress(KeyError, TypeError, ValueError):
        return {image["name"]: image["date"] for image in json.loads(metadata["BUILTUP_IMAGES"])}
    return {}


def of_imagery(sensors: Iterable[Sensor]) -> dict[str, str]:
    """Return the metadata that names the satellite programmes (Landsat, Sentinel-2) of some sensors."""
    names = sorted({"Sentinel-2" if sensor is Sensor.SENTINEL2 else "Landsat" for sensor in sensors if sensor})
    return {IMAGERY: ",".join(names)} if names else {}


def imagery_in(*metadata: Mapping[str, str]) -> dict[str, str]:
    """Return the metadata that names the satellite programmes behind some results.

    Results of earlier versions do not record them, so they are then guessed from the images' names.
    """
    recorded = {name for each in metadata for name in each.get(IMAGERY, "").split(",") if name}
    names = [each.get(key, "") for each in metadata for key in ("BUILTUP_SOURCE", "BUILTUP_IMAGES")]
    return {IMAGERY: ",".join(sorted(recorded))} if recorded else of_imagery(clues_in(name).sensor for name in names)


def credit_of(metadata: Mapping[str, str]) -> str:
    """Return the credit that is due for the images behind a result, or an empty string if they are not known."""
    credits = {
        "Landsat": tr("Landsat images courtesy of the U.S. Geological Survey."),
        "Sentinel-2": tr("Contains modified Copernicus Sentinel data."),
    }
    return " ".join(text for name, text in credits.items() if name in imagery_in(metadata).get(IMAGERY, ""))


def of_method(method: str, parameters: Mapping[str, Any], fitted: Mapping[str, Any]) -> dict[str, str]:
    """Return the metadata that records a method, its parameters and the values that it fitted."""
    return {
        "BUILTUP_METHOD": method,
        "BUILTUP_PARAMETERS": json.dumps(parameters),
        "BUILTUP_FITTED": json.dumps(fitted),
    }


def of_result(figures: Mapping[str, Any]) -> dict[str, str]:
    """Return the metadata that records the figures of a result. `result_of` reads them back."""
    return {"BUILTUP_RESULT": json.dumps(figures)}


def result_of(header: Header) -> dict[str, Any]:
    """Return the figures that a map of ours was made with; nothing for any other raster."""
    try:
        return dict(json.loads(header.metadata["BUILTUP_RESULT"]))
    except (KeyError, TypeError, ValueError):
        return {}


def metadata_of(path: str) -> Mapping[str, str]:
    """Return the metadata of a raster, or an empty dict if the file is not a readable raster."""
    try:
        return read_header(path).metadata
    except BuiltupError:
        return {}


def is_result(header: Header) -> bool:
    """Return whether a raster is one of our results, such as a map or a score. A stack does not count."""
    return header.metadata.get("BUILTUP_KIND", "stack") != "stack"


def stack_imagery(header: Header) -> Imagery | None:
    """Return what a stack of ours holds, or None for any other raster."""
    metadata = header.metadata
    if metadata.get("BUILTUP_KIND") != "stack":
        return None
    try:
        if int(metadata["BUILTUP_FORMAT"]) <= FORMAT:
            sensor = Sensor.__members__.get(metadata["BUILTUP_SENSOR"].upper(), Sensor.DETECT)
            return Imagery(sensor, Scale(metadata["BUILTUP_UNITS"]), metadata["BUILTUP_LEVEL"].replace("unknown", ""))
    except (KeyError, ValueError):
        return None
    raise BuiltupError(tr("{name} was made by a newer Built-up Mapper; update the plugin.", name=header.name))


def date_of(header: Header) -> str:
    """Return the date in a raster's metadata, or an empty string."""
    return header.metadata.get("BUILTUP_DATE") or header.metadata.get("DATE_ACQUIRED", "")


def is_masked_stack(header: Header) -> bool:
    """Return whether a raster is a stack of ours that is not known to have kept its clouds."""
    return header.metadata.get("BUILTUP_KIND") == "stack" and header.metadata.get("BUILTUP_CLOUDS") != "kept"
