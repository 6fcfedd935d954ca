"""One raster file: its header, grid and ground area, and its windows from any thread, resampled if need be.

Also what the wings above share: guarded GDAL calls, shapes as pixels, decoded text, and `Source`.
"""
