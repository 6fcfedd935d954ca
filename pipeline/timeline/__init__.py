"""Maps urban growth from images of several years.

The `job` puts the images in a `time_stack`, writes each pixel's `histories`, and has `growth` measure them. `evidence`
reports how much clear imagery there was, and `earlier_land` what the land was before it was built on.
"""
