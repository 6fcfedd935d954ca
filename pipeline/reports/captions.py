"""The words that go with pictures which several reports show."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.methods.cut_method import Cut
from ...core.methods.method import Method, Model
from ...core.support.messages import tr
from ...geodata.rasters.source import Source
from ...geodata.styles import palette
from ...geodata.styles.legends import year_labels
from .blocks import Ramp
from .references import WORKS

_MOST_KEYS = 8


def map_legend() -> dict[str, palette.Colour]:
    """Return the labels and colours of a built-up map."""
    return {tr("Built-up"): palette.BUILTUP, tr("Not built-up"): palette.OPEN_LAND, tr("No data"): palette.NO_DATA}


def years_ramp(years: Sequence[float], *, has_losses: bool) -> Ramp | None:
    """Return the legend of a raster of years as a ramp, or None if it has few enough years for a key each."""
    if len(years) <= _MOST_KEYS:
        return None
    first, *later = palette.year_colours(len(years))
    labels = year_labels(years)
    others = {labels[0]: first, **({tr("Lost again"): palette.LOST} if has_losses else {})}
    return Ramp(later, [labels[1], labels[-1]], others)


def image_caption() -> str:
    """Return the caption of a false-colour image."""
    return tr("The image in shortwave infrared, near infrared and red: plants are green, and towns purple or grey.")


def images_sentence(sources: Sequence[Source]) -> str:
    """Return the sentence on the images, for the paragraph on methods."""
    sensors = ", ".join(sorted({source.imagery.sensor.label for source in sources}))
    dates = sorted(source.date for source in sources if source.date) or [tr("undated")]
    period = " \u2013 ".join(dict.fromkeys((dates[0], dates[-1])))
    return tr("Images used: {count} ({sensors}; {period}).", count=len(sources), sensors=sensors, period=period)


def network_sentence() -> str:
    """Return the sentence on the automatic method, for the paragraph on methods."""
    return tr(
        "Built-up land was mapped by the automatic method, a small convolutional network that was trained mainly on "
        "labels from Dynamic World (Brown et al. 2022)."
    )


def paper_sentence(method: Method, model: Model) -> tuple[str, list[str]]:
    """Return the sentence on how a map was made, and the works that it cites."""
    works = [key for key in (method.name, model.cut_by) if key in WORKS]
    if method.name == "auto":
        opening = network_sentence()
        works = ["brown", *works]
    else:
        opening = tr("Built-up land was mapped by the method '{title}'.", title=method.title_as_run(model))
    way = f" ({Cut[model.cut_by.upper()].label}{' 1979' * (model.cut_by == 'otsu')})" if model.cut_by else ""
    return f"{opening} {tr('Threshold')}: {model.threshold:.4g}{way}.", works


def settlement_limit() -> str:
    """Return what the automatic method calls built-up, for the limits of a report."""
    return tr(
        "Built-up land is settlement, with its streets and gardens. Maps of roofs and paving, such as GHSL and "
        "WorldCover, are smaller by definition."
    )
