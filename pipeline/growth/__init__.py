"""Change between maps of several dates, by zone, with its table and report."""
