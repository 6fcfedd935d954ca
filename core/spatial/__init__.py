"""Operations on a pixel's neighbours: moving windows, variogram and co-occurrence texture, sharpening, outlines."""
