"""The QGIS style file that makes reference points ready to label: a drop-down, and no sight of the map's class."""

from __future__ import annotations

import os
from contextlib import suppress
from html import escape

from ...core.support.log import Log
from ...core.support.messages import tr
from ..files.outputs import Outputs
from .years import STRATA

REFERENCE_FIELD, STRATUM_FIELD = "reference", "map_class"
FIRST_FIELD, LAST_FIELD = "from_year", "to_year"
_QGIS_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"


def write_beside(points_path: str, outputs: Outputs, log: Log, years: tuple[int, int] | None = None) -> None:
    """QGIS loads the style with the points. One of that name that is not ours is left alone."""
    path = os.path.splitext(points_path)[0] + ".qml"
    with suppress(OSError), open(path, "rb") as earlier:
        if STRATUM_FIELD.encode() not in earlier.read():
            log.warn(
                tr("{path} is another layer's style, so the labelling form is not saved; use another name.", path=path)
            )
            return
    outputs.write_text(path, style_text(years))


def stratum_names(first: int, last: int) -> list[str]:
    """Return the names of the `years.STRATA`."""
    return [
        tr("New: built after {first}, by {last}", first=first, last=last),
        tr("Built-up in {year:g}", year=first),
        tr("Not built-up in {year}", year=last),
    ]


def style_text(years: tuple[int, int] | None = None) -> str:
    """With the first and the last of some `years`, the classes are those of growth."""
    classes = (
        dict(zip(stratum_names(*years), map(str, STRATA))) if years else {tr("Built-up"): "1", tr("Not built-up"): "0"}
    )
    choices = {tr("Not labelled, or cannot tell"): _QGIS_NULL, **classes}
    options = "".join(
        f'<Option type="Map"><Option type="QString" name="{escape(label)}" value="{value}"/></Option>'
        for label, value in choices.items()
    )
    return f"""<!DOCTYPE qgis>
<qgis version="3.22" styleCategories="Symbology|Fields|Forms|AttributeTable">
  <renderer-v2 type="singleSymbol"><symbols><symbol name="0" type="marker"><layer class="SimpleMarker">
    <Option type="Map">
      <Option type="QString" name="color" value="255,220,0,0"/>
      <Option type="QString" name="outline_color" value="255,220,0,255"/>
      <Option type="QString" name="outline_width" value="0.6"/>
      <Option type="QString" name="size" value="4"/>
    </Option>
  </layer></symbol></symbols></renderer-v2>
  <fieldConfiguration>
    <field name="fid"><editWidget type="Hidden"><config><Option/></config></editWidget></field>
    <field name="{STRATUM_FIELD}"><editWidget type="Hidden"><config><Option/></config></editWidget></field>
    <field name="{REFERENCE_FIELD}"><editWidget type="ValueMap"><config>
      <Option type="Map"><Option type="List" name="map">{options}</Option></Option>
    </config></editWidget></field>
  </fieldConfiguration>
  <attributetableconfig><columns>
    <column name="id" type="field" hidden="0" width="-1"/>
    <column name="{REFERENCE_FIELD}" type="field" hidden="0" width="-1"/>
    <column name="{STRATUM_FIELD}" type="field" hidden="1" width="-1"/>
  </columns></attributetableconfig>
</qgis>
"""
