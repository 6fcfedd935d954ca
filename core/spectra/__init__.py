"""What one pixel's values mean: band roles and sensors, calibration, quality codes, indices and the tasseled cap."""
