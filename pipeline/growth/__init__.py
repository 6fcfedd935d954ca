"""Growth: images or maps > a raster of years > `measure` by `zones` > `rows` > `figures` and `report`.

`job` starts from maps, and `timeline` from images: it puts them in a `time_stack`, writes their `histories`, and
says how good the `evidence` was.
"""
