"""Opens images, and reads them as calibrated tiles.

`opening` describes any image as a `Source`, guessing band roles and units where there is no metadata, and `reader`
reads it. `many` reads several images on one grid.
"""
