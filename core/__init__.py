"""Arrays in, arrays out. No data is NaN. Nothing here imports GDAL or QGIS."""
