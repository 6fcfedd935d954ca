"""One map for each product in a folder, here or on a Dask cluster."""
