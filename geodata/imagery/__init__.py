"""From a path to calibrated tiles.

`opening` describes any image as a `Source`, guessing roles and units where no metadata tells, and `reader` reads it.
`many` reads several on one grid.
"""
