"""Downloads as an archive delivers them. Each kind is one file with a `find`, and has a line in `downloads.KINDS`.

`product` is what they all return, and `band_sets` groups files by their names for those that have no metadata.
"""
