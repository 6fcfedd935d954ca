"""The figures of growth: maps, or a raster of years > `measure` by `zones` > `rows` > `figures` and `report`."""
