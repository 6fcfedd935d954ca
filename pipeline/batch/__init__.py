"""Makes one map for each product in a folder, on this machine or on a Dask cluster."""
