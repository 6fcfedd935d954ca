import re

import pytest
from files import PIXEL_HA, box, write_features, write_product
from landscape import TOWN, cover, reflectance
from osgeo import ogr
from tools import ROOT


def test_the_manuals_worked_study_runs_as_it_is_written(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    earlier = cover()
    earlier[20:70, 70:100] = 0
    write_product(tmp_path / "downloads/a", reflectance(earlier), date="2000-06-01", stem="LC08_L2SP_017035_20000601")
    write_product(tmp_path / "downloads/b", date="2020-06-01")
    halves = [(box(0, 120, left, left + 80), {"name": left, "pop1998": 900, "pop2017": 1500}) for left in (0, 80)]
    write_features(tmp_path / "districts.geojson", halves)
    page = (ROOT / "docs/python.md").read_text(encoding="utf-8").partition("## A worked study")[2]
    before_labelling, after_labelling = re.findall("```python\n(.*?)```", page, re.DOTALL)

    exec(before_labelling, names := {})
    ogr.Open("points.gpkg", 1).ExecuteSQL("UPDATE points SET reference = map_class")
    exec(after_labelling, names)
    new_ha = ((cover() == TOWN) & (earlier != TOWN)).sum() * PIXEL_HA
    assert names["growth"].new_ha == pytest.approx(new_ha, rel=0.1)
    assert names["estimate"].new_ha == pytest.approx(names["growth"].new_ha, rel=1e-3)
