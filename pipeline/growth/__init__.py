"""Change between maps or images of several dates, by zone, with its table and report."""
