"""Measures growth in maps or a raster of years: `measure` sums by `zones` into `rows`, for `figures` and `report`."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
