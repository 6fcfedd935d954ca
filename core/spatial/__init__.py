"""What needs a pixel's neighbours: moving windows, variogram and co-occurrence texture, sharpening, and outlines."""
