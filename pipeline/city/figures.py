"""A study's main figures: as plain data for its record, and as a few lines for the log."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict

from ...core.support.messages import tr
from ..growth.zones import WHOLE
from ..reports.numbers import area, decimal, rate
from .study import Study


def last_builtup_ha(study: Study) -> float | None:
    """Return the built-up hectares of the last year, or None for a map without a CRS."""
    return study.measured.rows[WHOLE][-1].builtup if study.measured.has_hectares else None


def recorded_figures(study: Study) -> dict[str, float | None]:
    """Return the figures of the record, named as the outputs and the columns of towns.csv."""
    growth = study.growth
    whole = study.measured.rows[WHOLE]
    return {
        "builtup_ha": last_builtup_ha(study),
        "new_ha": growth.new_ha,
        "annual_rate": growth.annual_rate,
        "lcrpgr": growth.lcrpgr,
        "lcrpgr_2021": growth.lcrpgr_2021,
        "m2_per_person": growth.m2_per_person,
        "left_out_ha": growth.left_out_ha,
        **asdict(study.figures),
        "first_builtup_ha": whole[0].builtup if study.measured.has_hectares else None,
        "population": whole[-1].population,
        "population_rate": whole[-1].population_rate_since_first,
        **study.form_figures,
    }


def main_figures(study: Study) -> str:
    """Return the main figures, one on a line. Those that the study lacks are left out."""
    figures = recorded_figures(study)

    def hectares(value: float | None) -> str:
        return f"{area(value)} {tr('ha')}"

    def estimate(value: float | None) -> str:
        margin = figures["estimated_new_ha_ci"]
        return f"{area(value)} \u00b1 {hectares(margin)}" if margin else hectares(value)

    listed: list[tuple[str, str, Callable[[float | None], str]]] = [
        ("first_builtup_ha", tr("Built-up in {year:g}", year=study.years[0]), hectares),
        ("builtup_ha", tr("Built-up in {year:g}", year=study.years[-1]), hectares),
        ("new_ha", tr("New built-up land"), hectares),
        ("estimated_new_ha", tr("New land, estimated from the points"), estimate),
        ("annual_rate", tr("Annual rate"), rate),
        ("lcrpgr_2021", tr("SDG 11.3.1 ratio"), decimal),
        ("extent_ha", tr("Urban extent"), hectares),
        ("heat_island_k", tr("Heat island, K"), lambda value: decimal(value, 1)),
        ("agreement_f1", tr("Agreement with Impact Observatory's map, F1"), decimal),
    ]
    lines = {label: written(figures[key]) for key, label, written in listed if figures[key] is not None}
    if figures["left_out_ha"]:
        lines[tr("Left out, as its age is unknown")] = hectares(figures["left_out_ha"])
    return "\n".join([tr("Main figures"), *(f"  {label}: {value}" for label, value in lines.items())])
