"""Reads one raster file: its header, grid and ground area, and its windows from any thread, resampled if needed.

It also holds what the other `geodata` packages share: checked GDAL calls, rasterised shapes, text decoding and
`Source`.
"""
