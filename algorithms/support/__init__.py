"""What the algorithms share: base classes, parameters and their values, layer styles, and translation."""
