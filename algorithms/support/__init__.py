"""What the algorithms share: base classes, parameters and their values, loading, and translation."""
