"""Reads and writes files through GDAL. Nothing here imports QGIS or changes a process-wide GDAL setting."""
