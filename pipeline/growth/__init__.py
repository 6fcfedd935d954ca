"""Measures growth in maps or a raster of years: `measure` sums by `zones` into `rows`, for `figures` and `report`."""
