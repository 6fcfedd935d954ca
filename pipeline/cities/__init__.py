"""A study for each of many towns, here or on Dask, and their comparison."""
