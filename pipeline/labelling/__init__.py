"""What the labelling panel does, without QGIS: a `session` of points, and the `views` of each in the images."""
