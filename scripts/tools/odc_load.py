"""Prints the seconds that odc-stac takes for a job on standard input. It runs in odc-stac's own environment."""

import json
import sys
import time

import odc.stac
import pystac

job = json.load(sys.stdin)
items = [pystac.Item.from_dict(item) for item in job["items"]]
odc.stac.configure_rio(cloud_defaults=True)
start = time.perf_counter()
cube = odc.stac.load(items, crs="EPSG:32617", resolution=30, x=job["x"], y=job["y"], pool=job["threads"])
seconds = time.perf_counter() - start
if cube.sizes["time"] != len(items) or not cube["red"].values[:, 1:-1, 1:-1].all():
    raise SystemExit("odc-stac did not read all the pixels")
print(seconds)
