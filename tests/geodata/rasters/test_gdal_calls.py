import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from builtup.geodata.rasters.gdal_calls import option_set
from osgeo import gdal


@pytest.mark.parametrize("is_old", [False, True])
def test_an_option_holds_for_one_thread_and_one_block(monkeypatch, is_old):
    if is_old and os.name == "nt":
        pytest.skip("only macOS has a QGIS with so old a GDAL")
    if is_old:
        monkeypatch.delattr(gdal, "SetThreadLocalConfigOption", raising=False)
    with option_set("BUILTUP_TEST", "outer"), ThreadPoolExecutor() as pool:
        with option_set("BUILTUP_TEST", "inner"):
            assert gdal.GetConfigOption("BUILTUP_TEST") == "inner"
            assert pool.submit(gdal.GetConfigOption, "BUILTUP_TEST").result() is None
        assert gdal.GetConfigOption("BUILTUP_TEST") == "outer"
    assert gdal.GetConfigOption("BUILTUP_TEST") is None
