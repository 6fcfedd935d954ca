"""Rates of growth, and SDG indicator 11.3.1."""

from __future__ import annotations

import math


def annual_rate(first: float | None, last: float | None, years: float) -> float | None:
    """Return ln(last / first) / years, or None where that is undefined."""
    return math.log(last / first) / years if first and last else None


def consumption_ratio(land_rate: float | None, population_rate: float | None) -> float | None:
    """Return SDG indicator 11.3.1: the land consumption rate over the population growth rate."""
    return land_rate / population_rate if land_rate is not None and population_rate else None


def linear_rate(first: float | None, last: float | None, years: float) -> float | None:
    """Return (last - first) / first / years, the land consumption rate of SDG 11.3.1 since 2021, or None."""
    return (last - first) / first / years if first and last is not None else None
