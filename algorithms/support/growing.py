"""The parameters and outputs that the algorithms of growth share."""

from __future__ import annotations

from ...core.support.messages import tr
from ...pipeline.growth import series
from . import common
from .parameters import (
    POLYGONS,
    Parameter,
    advanced,
    features,
    field,
    fields,
    file_output,
    flag,
    number,
    raster,
    raster_output,
    rasters,
    text,
    vector_output,
)


def builtup_values() -> Parameter:
    """Return the parameter that picks the built-up classes of a map of land cover."""
    return text(
        "BUILTUP_VALUES",
        tr("Built-up classes"),
        tr("For maps of land cover, such as 24 in MapBiomas or 50 in WorldCover. If not set: maps of 1 and 0."),
    )


def zones() -> list[Parameter]:
    """Return the parameters for the zones and their names."""
    return [
        features("ZONES", tr("Zones"), tr("Polygons, such as districts, that each get their own figures.")),
        field("ZONE_FIELD", tr("Zone name field"), tr("If not set, the zones are numbered."), "ZONES"),
    ]


def populations() -> list[Parameter]:
    """Return the parameters for populations that are typed or are in the zones' fields."""
    return [
        text(
            "POPULATIONS",
            tr("Populations"),
            tr(
                "The population of the whole area: one number for each year, or pairs of a census year and a "
                "number, such as 2001:330000,2011:410000."
            ),
        ),
        fields(
            "POPULATION_FIELDS",
            tr("Population fields of the zones"),
            tr("One for each year, in the same order. Zones that cover the area give its population too."),
            "ZONES",
        ),
        *advanced(population_years()),
    ]


def population_years() -> Parameter:
    """Return the parameter for the years of population fields or grids."""
    return text(
        "POPULATION_YEARS",
        tr("Years of the populations"),
        tr(
            "One for each field or grid, if they are not the maps' years. A constant growth rate is assumed "
            "between them."
        ),
    )


def population_rasters() -> Parameter:
    """Return the parameter for population grids."""
    return rasters(
        "POPULATION_RASTERS",
        tr("Population grids"),
        tr("People per cell, such as GHS-POP or WorldPop, in any CRS."),
    )


def measuring() -> list[Parameter]:
    """Return the advanced parameters for population grids, land cover and the neighbourhood distance."""
    return advanced(
        population_rasters(),
        raster(
            "LAND_COVER",
            tr("Land cover of the first year"),
            tr("Any raster of classes, to tell what the new land was before."),
            optional=True,
        ),
        number(
            "DISTANCE",
            tr("Neighbourhood, metres"),
            tr("How far around new land to look, to tell infill, extension and leapfrog apart."),
            series.GrowthOptions.distance,
        ),
    )


def consistent() -> Parameter:
    """Return the switch that lets no built-up land be lost."""
    return flag(
        "CONSISTENT",
        tr("Built-up stays built-up"),
        tr(
            "Carry built-up land forward to later dates. This fills in built-up land that a later map "
            "missed, but also keeps all land that was wrongly mapped as built-up."
        ),
    )


def outputs() -> list[Parameter]:
    """Return the output files of a growth run."""
    return [
        raster_output("OUTPUT", tr("Year first built-up"), tr("0 is never built-up, and 65535 no data.")),
        common.table(tr("One row for each zone and date.")),
        common.report(),
        file_output(
            "REPLACED",
            tr("Replaced land"),
            tr("The new land of each zone, by what it was before."),
            "csv",
            by_default=False,
        ),
        vector_output(
            "ZONE_LAYER", tr("Zones with their figures"), tr("The zones, shaded by their new land."), POLYGONS, True
        ),
    ]


def numbers() -> dict[str, str]:
    """Return the labels of the numeric outputs of growth, by key."""
    return {
        "NEW_HA": tr("New built-up area, ha"),
        "ANNUAL_RATE": tr("Annual rate"),
        "LCRPGR": tr("SDG 11.3.1 with the logarithmic land rate"),
        "LCRPGR_2021": tr("SDG 11.3.1 with the linear land rate"),
        "M2_PER_PERSON": tr("Built-up square metres per person, in the last year"),
        "LEFT_OUT_HA": tr("Built-up land of the last year that the figures leave out, ha"),
    }


def samples() -> list[Parameter]:
    """Return the parameters for samples that adapt the network."""
    return [
        common.samples(tr("Land whose class was the same in all the years, which adapts the network.")),
        *common.classes(),
    ]


def corrections(*, optional: bool = True) -> list[Parameter]:
    """Return the parameters for polygons that correct the result by hand."""
    return [
        features(
            "CORRECTIONS",
            tr("Corrections"),
            tr("Polygons in which you set the result by hand. Nothing changes outside them."),
            optional=optional,
        ),
        field(
            "VALUE_FIELD",
            tr("Value field of the corrections"),
            tr("It holds 0 for open land, 1 for built-up in all years, or the year of building."),
            "CORRECTIONS",
        ),
    ]
