"""Shared tools for the other packages.

They are array types, errors, translated messages, the log, cancelling, checks of options, and the table of moved
modules.
"""
