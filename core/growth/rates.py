"""Rates of growth, and SDG indicator 11.3.1."""

from __future__ import annotations

import math
from collections.abc import Mapping

__all__ = ["annual_rate", "consumption_ratio", "linear_rate", "population_in"]

LEAST_POPULATION_RATE = 0.002  # per year; dividing by a smaller rate gives a huge ratio for any land rate


def annual_rate(first: float | None, last: float | None, years: float) -> float | None:
    """Return the annual growth rate, ln(last / first) / years, or None where that is undefined."""
    return math.log(last / first) / years if first and last and years else None


def consumption_ratio(land_rate: float | None, population_rate: float | None) -> float | None:
    """Return SDG indicator 11.3.1: the land consumption rate divided by the population growth rate.

    It is None where the population hardly changes.
    """
    if land_rate is None or population_rate is None or abs(population_rate) < LEAST_POPULATION_RATE:
        return None
    return land_rate / population_rate


def linear_rate(first: float | None, last: float | None, years: float) -> float | None:
    """Return the land consumption rate as SDG 11.3.1 has defined it since 2021.

    It is (last - first) / first / years, or None where that is undefined.
    """
    return (last - first) / first / years if first and years and last is not None else None


def population_in(year: float, counts: Mapping[float, float]) -> float | None:
    """Estimate the population in a year, assuming a constant growth rate between the two nearest counts.

    `counts` maps years to populations.

    >>> population_in(2005, {2000: 100, 2010: 400})
    200.0
    """
    if year in counts or len(counts) < 2:
        return counts.get(year)
    years = sorted(counts)
    later = min(max(sum(each < year for each in years), 1), len(years) - 1)
    (start, end) = years[later - 1 : later + 1]
    (first, last) = (counts[each] for each in years[later - 1 : later + 1])
    share = (year - start) / (end - start)
    population = first * (last / first) ** share if first and last else max(first + (last - first) * share, 0)
    return float(population)
