"""The algorithms of Built-up Mapper, as functions on numpy arrays.

No data is NaN. Nothing here imports GDAL or QGIS.

A name is public only if an `__all__` lists it. The names that version 0.2.0 released keep working too.
"""

from ..old_paths import keep_old_paths
from .methods.in_memory import ArrayMap, map_arrays

__all__ = ["ArrayMap", "map_arrays"]

keep_old_paths(__name__)
