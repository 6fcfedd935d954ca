"""Arrays in, arrays out. No data is NaN. Nothing here imports GDAL or QGIS."""

from .methods.in_memory import ArrayMap, map_arrays
from .support.moved import keep_old_paths

__all__ = ["ArrayMap", "map_arrays"]

keep_old_paths(__name__)
