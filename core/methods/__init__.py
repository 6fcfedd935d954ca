"""The ways to map built-up land.

`zha`, `xu`, `baem`, `pc2` and `ocsvm` (with `texture`) are the five papers, and `auto` is ours. `plain_index` and
`given_score` only threshold a score. `method` and `cut_method` define the base classes, `catalogue` lists the methods,
and `in_memory` runs one on arrays.
"""
