"""Growth: each pixel's history over many dates, the change between maps, and the rates."""
