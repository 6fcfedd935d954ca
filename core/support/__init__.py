"""Shared tools for the other packages: array types, errors, messages, the log, cancelling, and checks of options."""
