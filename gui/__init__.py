"""The labelling panel. It calls the pipeline, and holds no arithmetic. `qgis_process` never imports it."""
