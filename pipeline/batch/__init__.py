"""Makes one map for each product in a folder, on this machine or on a Dask cluster."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
