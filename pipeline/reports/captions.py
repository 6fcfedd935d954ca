"""The words that go with pictures which several reports show."""

from __future__ import annotations

from ...core.support.messages import tr
from . import pictures


def map_legend() -> dict[str, pictures.Colour]:
    return {tr("Built-up"): pictures.MAP_COLOURS[1], tr("Not built-up"): pictures.OTHER, tr("No data"): pictures.BLANK}


def image_caption() -> str:
    return tr("The image in shortwave infrared, near infrared and red: plants are green, and towns purple or grey.")
