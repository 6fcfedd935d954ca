"""The parameters and the help that `download` and `city` share."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterExtent

from ...core.support.messages import tr
from ...geodata.catalogue.items import Archive
from ...pipeline.city.settings import Settings
from ...pipeline.fetching.query import SceneQuery
from . import common
from .parameters import Parameter, advanced, choice, explained, features, flag, number, text, whole


def privacy() -> str:
    """Return the help paragraph on what is sent over the internet."""
    return tr(
        "It needs the internet, and no account. The bounds of your area and the dates are sent to the catalogue, "
        "by default Microsoft's Planetary Computer. A second run into the same folder fetches only what is missing."
    )


def where() -> list[Parameter]:
    """Return the parameters for the place to download: an outline or an extent."""
    return [
        features("AREA", tr("Outline of the city"), tr("Polygons in any CRS.")),
        explained(
            QgsProcessingParameterExtent("EXTENT", tr("Or an extent"), optional=True),
            tr("A rectangle in place of an outline, such as the map's current extent."),
        ),
    ]


def scenes() -> list[Parameter]:
    """Return the advanced parameters that choose the scenes and the catalogue."""
    return advanced(
        choice(
            "COLLECTION",
            tr("Satellite"),
            tr("Landsat has 30 m pixels from 1982 on, and Sentinel-2 10 m pixels from 2015 on."),
            [each.label for each in Archive],
        ),
        text("MONTHS", tr("Months"), tr("Numbers such as 6,7,8 or 11-2. If not set: all the year.")),
        whole(
            "PER_YEAR",
            tr("Scenes per year"),
            tr("This number applies to each part of the area, so an area across two scenes gets twice as many."),
            SceneQuery.per_year,
            1,
        ),
        number(
            "MAX_CLOUD",
            tr("Maximum cloud cover of a scene, %"),
            tr("Scenes with more cloud are skipped. The rest are chosen by how clear they are over the area."),
            SceneQuery.max_cloud,
        ),
        common.cloud_flags(SceneQuery.cloud_flags),
        text(
            "CATALOGUE",
            tr("Catalogue"),
            tr("The root of a STAC API. Earth Search has Sentinel-2 at https://earth-search.aws.element84.com/v1."),
            SceneQuery.catalogue,
        ),
        text("COLLECTION_ID", tr("Collection in the catalogue"), tr("Needed only where it has an unusual id.")),
    )


def own_images() -> list[Parameter]:
    """Return the parameters for the user's own images, one by one and as a folder, in place of downloads."""
    images, folder = common.images()
    images.setDescription(tr("Your own images, one by one"))
    folder.setDescription(tr("Folder of your own images, in place of downloads"))
    return [images, folder]


def cross_check() -> Parameter:
    """Return the switch for the second opinion."""
    return flag(
        "CROSS_CHECK",
        tr("Compare with Impact Observatory's map"),
        tr("It comes from the same catalogue, for a year from 2015 to 2025. Your own images fetch nothing."),
        Settings.cross_check,
    )
