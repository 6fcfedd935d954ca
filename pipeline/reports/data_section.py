"""The part of a report on the images: the product, the pixel size, the cloud mask, the credit and every scene."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.spectra.bands import Sensor
from ...core.support.log import Cell, Table
from ...core.support.messages import tr
from ...geodata.rasters.ground import Ground
from ...geodata.rasters.source import Source
from ...geodata.results import provenance
from .page import Page, Part

_COLLECTION_2 = re.compile(r"L2S[PR]_")
_LANDSAT_WORKS = {Sensor.TM: "usgs_tm", Sensor.ETM: "usgs_etm", Sensor.OLI: "usgs_oli"}


def add_data(
    page: Page,
    sources: Sequence[Source],
    ground: Ground | None,
    *,
    masks_clouds: bool,
    years: Sequence[float] = (),
) -> None:
    """Describe the images that were used. `years` are those that they count for, in a series."""
    products = [_product(source) for source in sources]
    sentences = [tr("The images are of these products: {products}.", products="; ".join(dict.fromkeys(products)))]
    if ground:
        sentences.append(tr("The map's pixels are {metres:.0f} m wide.", metres=ground.pixel_size))
    unmasked = sum(not masks_clouds or "quality" in source.absent for source in sources)
    if unmasked:
        sentences.append(tr("Images in which clouds were not masked: {count}.", count=unmasked))
    if unmasked < len(sources):
        sentences.append(tr("Clouds were masked with each product's own quality band, where there is one."))
    sentences += _credits(sources)
    header = [tr("Date"), tr("Scene"), tr("Product"), *[tr("Counts for")] * bool(years)]
    rows: list[list[Cell]] = [
        [source.date or tr("undated"), re.sub(r"(?i)\.tiff?$", "", source.name), product]
        for source, product in zip(sources, products)
    ]
    for row, year in zip(rows, years):
        row.append(f"{year:g}")
    with page.part(Part.DATA, first=True):
        page.text(" ".join(sentences))
        page.table(Table(tr("The images"), header, sorted(rows, key=lambda row: str(row[0]))), is_of_words=True)
    for source in sources:
        if _COLLECTION_2.search(source.name) and source.imagery.sensor in _LANDSAT_WORKS:
            page.cite(_LANDSAT_WORKS[source.imagery.sensor])


def _product(source: Source) -> str:
    sensor = source.imagery.sensor
    if _COLLECTION_2.search(source.name):
        level = "Collection 2 Level-2"
    elif sensor is Sensor.SENTINEL2:
        level = {"surface": "Level-2A", "toa": "Level-1C"}.get(source.imagery.level, "")
    else:
        level = {"surface": tr("surface reflectance"), "toa": "Level-1"}.get(source.imagery.level, "")
    return ", ".join(filter(None, [sensor.label if sensor else tr("unknown sensor"), level]))


def _credits(sources: Sequence[Source]) -> list[str]:
    landsat = [source.imagery.sensor for source in sources if source.imagery.sensor in _LANDSAT_WORKS]
    credits = [provenance.credit_of(provenance.of_imagery(landsat))] if landsat else []
    sentinel = [source for source in sources if source.imagery.sensor is Sensor.SENTINEL2]
    if years := sorted({source.date[:4] for source in sentinel if source.date}):
        credits.append(tr("Contains modified Copernicus Sentinel data {years}.", years=", ".join(years)))
    elif sentinel:
        credits.append(provenance.credit_of(provenance.of_imagery([Sensor.SENTINEL2])))
    return credits
