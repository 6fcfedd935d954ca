"""The table and the report of a comparison of methods."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...core.methods.cut_method import Cut
from ...core.support.log import Log, Table
from ...core.support.messages import tr
from ...geodata.styles import palette
from ..engine.scene import Scene
from ..engine.tile_classes import with_no_data
from ..reports import pictures
from ..reports.captions import image_caption
from ..reports.data_section import add_data
from ..reports.numbers import area, p_value, percent
from ..reports.page import Page
from ..reports.preview import Preview
from ..reports.references import WORKS
from .accuracy_report import skipped_table
from .against_reference import independence_note

Rows = Sequence[Mapping[str, Any]]


def _ran(rows: Rows) -> Rows:
    return [row for row in rows if "builtup_pixels" in row]


def ranking_table(rows: Rows) -> Table:
    """Return the table of the methods' areas, with their accuracies if they were ranked against a reference."""
    header = [tr("Method"), tr("Threshold"), tr("Built-up area, ha"), tr("Share")]
    lines = [
        [
            row["title"],
            Cut[row["cut_by"].upper()].label if row["cut_by"] else "",
            area(row["builtup_ha"]),
            percent(row["builtup_share"]),
        ]
        for row in _ran(rows)
    ]
    if "rank" not in rows[0]:
        return Table(tr("Areas"), header, lines)
    for line, row in zip(lines, rows):
        line += [percent(row[name]) for name in ("f1", "producers", "users", "overall")]
        line.append("" if row["rank"] == 1 else p_value(row["mcnemar_p"]))
    header += ["F1", tr("Producer's"), tr("User's"), tr("Overall"), tr("p against the first")]
    if "bare_as_builtup" in rows[0]:
        header.append(tr("Bare land taken for town"))
        for line, row in zip(lines, rows):
            line.append(percent(row["bare_as_builtup"]))
    return Table(tr("Methods, ranked by F1"), header, lines)


def comparison_report(
    scene: Scene,
    rows: Rows,
    skipped: Mapping[str, int],
    is_points: bool | None,
    preview: Preview,
    log: Log,
    command: str,
) -> str:
    """Return the HTML report of a comparison of methods."""
    source = scene.source
    ran = _ran(rows)
    layers = preview.layers
    page = Page(tr("Comparison of built-up methods"), source.name, source.date)
    shares = sorted(row["builtup_share"] for row in ran)
    cards = {
        tr("Methods"): str(len(ran)),
        tr("Built-up share, least to most"): f"{shares[0]:.0%} \u2013 {shares[-1]:.0%}",
    }
    if "rank" in rows[0]:
        cards[tr("Best F1: {name}", name=rows[0]["title"])] = percent(rows[0]["f1"])
    page.cards(cards)
    colours = dict(enumerate([palette.OPEN_LAND, *palette.ramp(len(ran))]))
    if "agreement" in layers:
        caption = tr("How many methods call each pixel built-up. They can agree and be wrong, as on bare soil.")
        both = {"a": pictures.image(preview), "b": pictures.classes(layers["agreement"], colours)}
        legend = {str(count): colours[count] for count in sorted({0, 1, len(ran) // 2, len(ran)})}
        page.pictures(
            f"(a) {image_caption()} (b) {caption}",
            both,
            legend,
        )
    page.table(ranking_table(rows))
    if "rank" in rows[0]:
        page.text(
            tr(
                "All are scored on the same {count:,} reference pixels. p is from McNemar's test: under 0.05, a method "
                "differs from the first in how many pixels it gets right.",
                count=rows[0]["scored_pixels"],
            )
        )
        page.text(independence_note(bool(is_points)))
    if "agreement" in layers:
        page.heading(tr("Maps"))
        maps = {row["title"]: with_no_data(layers[row["method"]], layers["valid"]) for row in ran}
        map_pictures = {title: pictures.classes(codes, pictures.MAP_COLOURS, 400) for title, codes in maps.items()}
        page.pictures(
            tr("The map of each method."),
            map_pictures,
            across=4,
        )
    page.record(tr("Adapted from the paper"), log.adaptations)
    page.record(tr("Our choices, where the paper is silent"), log.choices)
    page.listing(tr("Warnings"), [f"{row['title']}: {row['note']}" for row in ran if row["note"]])
    page.listing(tr("Methods that could not run"), [f"{row['title']}: {row['note']}" for row in rows if row not in ran])
    if skipped:
        page.table(skipped_table(skipped))
    add_data(page, [source], scene.ground, masks_clouds=bool(scene.reading.flags))
    keys = [row["method"].split("_")[0].replace("auto", "brown").replace("ndbi", "zha") for row in ran]
    works = [
        key
        for key in (*("pc2" if "pc2" in key else key for key in keys), *(row["cut_by"] for row in ran))
        if key in WORKS
    ]
    page.method(
        tr("These methods were compared: {titles}.", titles="; ".join(row["title"] for row in ran)),
        *works,
        is_first=True,
    )
    return page.finish(log, command)
