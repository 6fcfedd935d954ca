"""Files in and out, through GDAL. Nothing here imports QGIS or changes a process-wide GDAL setting."""
