"""Decides what 0 means in a ready-made raster that tags it as no data. Often it is open land."""

from __future__ import annotations

import numpy as np

from ...core.support.log import Log
from ...core.support.messages import tr
from ..rasters.header import Header
from ..rasters.probe import probe

_CLASSES_OF_A_SHARE = 50  # no legend of land cover has so many


def values_beside_tagged_zero(header: Header, band: int) -> np.ndarray:
    """Return a sample of the distinct values of a third-party raster whose no-data tag is 0; otherwise nothing."""
    if header.band(band).no_data != 0 or "BUILTUP_KIND" in header.metadata:
        return np.zeros(0)
    return np.unique(probe(header.path, [band])[band])


def are_years(values: np.ndarray) -> bool:
    """Return whether there are values, and all of them are whole years from 1900 to 2100."""
    are_years = values.size and ((values >= 1900) & (values <= 2100) & (values % 1 == 0)).all()
    return bool(are_years)


def is_share_or_years(values: np.ndarray) -> bool:
    """Return whether the distinct values of a class raster are years, or a built share, and not land cover."""
    is_share = values.size and values.min() > 0 and (values.size >= _CLASSES_OF_A_SHARE or (values % 1).any())
    return are_years(values) or bool(is_share)


def warn_of_open_zeros(name: str, log: Log) -> None:
    """Warn that 0 is read as open land, although the raster tags it as no data."""
    log.warn(
        tr(
            "The no-data tag of {name} is 0, which would hide all that is not built-up, so 0 is read as other "
            "land; set the tag to another value if some of it is truly no data.",
            name=name,
        )
    )


def warn_of_hidden_zeros(name: str, log: Log) -> None:
    """Warn that pixels of 0 are left out as no data, although they may be open land."""
    log.warn(
        tr(
            "The no-data tag of {name} is 0, so land with that value is left out. "
            "If 0 means open land, remove the tag.",
            name=name,
        )
    )
