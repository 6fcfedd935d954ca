"""Recognises satellite products as their providers deliver them.

Each kind of product has one module with a `find` function, which is listed in `downloads.KINDS`. `product` defines what
they all return, and `band_sets` groups files by their names for the kinds that have no metadata.
"""
