"""From an image to a built-up map, with its score, polygons and report."""
