"""The QGIS style that makes reference points ready to label: it adds a drop-down list and hides the map's class."""

from __future__ import annotations

import os
from contextlib import suppress
from html import escape

from ...core.assessing.growth_labels import BUILT_BEFORE, CANNOT_TELL, LOST, NEW, OPEN
from ...core.support.log import Log
from ...core.support.messages import tr
from ..files.outputs import Outputs

REFERENCE_FIELD = "reference"
STRATUM_FIELD = "map_class"
NOTE_FIELD = "note"
FIRST_FIELD = "from_year"
LAST_FIELD = "to_year"
# The design: the stratum that a point was drawn from, its area, and a fingerprint of all the strata.
DESIGN_FIELD = "stratum"
AREA_FIELD = "stratum_ha"
SOURCE_FIELD = "drawn_from"
_HIDDEN = STRATUM_FIELD, DESIGN_FIELD, AREA_FIELD, SOURCE_FIELD
_QGIS_NULL = "{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}"


def write_beside(points_path: str, outputs: Outputs, log: Log, years: tuple[float, float] | None = None) -> None:
    """Write the style file beside the points, where QGIS loads it. A style file that is not ours is not replaced."""
    path = os.path.splitext(points_path)[0] + ".qml"
    with suppress(OSError), open(path, "rb") as earlier:
        if STRATUM_FIELD.encode() not in earlier.read():
            log.warn(
                tr("{path} is another layer's style, so the labelling form is not saved; use another name.", path=path)
            )
            return
    outputs.write_text(path, style_text(years))


def stratum_names(first: float, last: float) -> list[str]:
    """Return the names of the `years.STRATA`."""
    return [
        tr("New: built after {first}, by {last}", first=first, last=last),
        tr("Built-up in {year:g}", year=first),
        tr("Not built-up in {year}", year=last),
    ]


def label_names(years: tuple[float, float] | None) -> dict[int, str]:
    """Return the name of each label. If `years` (first and last) are given, return the labels for growth."""
    if not years:
        return {OPEN: tr("Not built-up"), BUILT_BEFORE: tr("Built-up")}
    first, last = years
    return {
        OPEN: tr("Open in {first} and {last}", first=first, last=last),
        BUILT_BEFORE: tr("Built-up in {first} and {last}", first=first, last=last),
        NEW: tr("New: built after {first}, by {last}", first=first, last=last),
        LOST: tr("Lost: built-up in {first} only", first=first),
    }


def style_text(years: tuple[float, float] | None = None) -> str:
    """Return the QGIS style of the points."""
    names = {name: str(label) for label, name in label_names(years).items()}
    choices = {tr("Not labelled"): _QGIS_NULL, **names, tr("Cannot tell"): str(CANNOT_TELL)}
    widget = '<editWidget type="Hidden"><config><Option/></config></editWidget>'
    hidden_fields = "".join(f'<field name="{name}">{widget}</field>' for name in ("fid", *_HIDDEN))
    hidden_columns = "".join(f'<column name="{name}" type="field" hidden="1" width="-1"/>' for name in _HIDDEN)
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
    {hidden_fields}
    <field name="{REFERENCE_FIELD}"><editWidget type="ValueMap"><config>
      <Option type="Map"><Option type="List" name="map">{options}</Option></Option>
    </config></editWidget></field>
  </fieldConfiguration>
  <attributetableconfig><columns>
    <column name="id" type="field" hidden="0" width="-1"/>
    <column name="{REFERENCE_FIELD}" type="field" hidden="0" width="-1"/>
    {hidden_columns}
  </columns></attributetableconfig>
</qgis>
"""
