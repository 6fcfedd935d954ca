"""Urban form: the `job` runs the `analysis` of a raster of years, and has a section for a `report`."""
