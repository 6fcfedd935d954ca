"""The legends of well-known land cover products, and the classes in which a map has not seen the land."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from ...core.support.messages import tr
from ..rasters.header import Header

_UNSEEN_NAME = re.compile(r"\s*(clouds?|cloud shadows?|no[ _]?data|not observed|non observed|fill)\s*", re.IGNORECASE)


class CoverProduct(NamedTuple):
    """A land cover product. `pattern` finds it in a name, and `unseen` are its codes for cloud and fill."""

    title: str
    pattern: str
    unseen: tuple[float, ...]
    names: Mapping[float, str]


def product_named(header: Header, band: int) -> CoverProduct | None:
    """Return the product that a raster's name, its band's name or its metadata tells."""
    text = " ".join([header.name, header.band(band).label.name, *header.metadata.values()]).lower()
    return next((each for each in _products() if re.search(each.pattern, text)), None)


def product_by_codes(classes: Collection[float]) -> CoverProduct | None:
    """Return WorldCover if several classes are all its own. The other products share their codes."""
    codes = set(classes) - {0}
    world_cover = _products()[0]
    return world_cover if len(codes) > 1 and codes <= world_cover.names.keys() else None


def unseen_by_name(names: Mapping[float, str]) -> set[float]:
    """Return the classes whose own names say that the land was not seen."""
    return {code for code, name in names.items() if _UNSEEN_NAME.fullmatch(name)}


def _products() -> list[CoverProduct]:
    water = tr("Water")
    trees = tr("Trees")
    grass = tr("Grass")
    crops = tr("Crops")
    shrubs = tr("Shrubs")
    built = tr("Built-up")
    bare = tr("Bare land")
    snow = tr("Snow")
    flooded = tr("Wetland")
    world_cover = zip(
        (10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 100),
        [trees, shrubs, grass, crops, built, bare, snow, water, flooded, tr("Mangroves"), tr("Moss")],
    )
    dynamic_world = enumerate([water, trees, grass, flooded, crops, shrubs, built, bare, snow])
    impact = zip(
        (1, 2, 4, 5, 7, 8, 9, 10, 11), [water, trees, flooded, crops, built, bare, snow, tr("Cloud"), tr("Rangeland")]
    )
    return [
        CoverProduct("ESA WorldCover", r"world.?cover", (0,), dict(world_cover)),
        CoverProduct("Dynamic World", r"dynamic.?world|(?<![a-z])dw(?![a-z])", (), dict(dynamic_world)),
        CoverProduct("Impact Observatory", r"impact|esri|io.lulc", (0, 10), dict(impact)),
        CoverProduct("MapBiomas", r"mapbiomas", (0, 27), {}),
        CoverProduct("GLC_FCS30", r"glc.?fcs", (0, 250), {}),
        CoverProduct("GlobeLand30", r"globe.?land", (0,), {}),
        CoverProduct("NLCD", r"nlcd.*(land.?cover|lndcov)", (0, 250), {}),
    ]
