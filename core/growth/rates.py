"""Rates of growth, and SDG indicator 11.3.1."""

from __future__ import annotations

import math
from collections.abc import Mapping

LEAST_POPULATION_RATE = 0.002  # a year; over a smaller one, any land rate gives a huge ratio


def annual_rate(first: float | None, last: float | None, years: float) -> float | None:
    """Return ln(last / first) / years, or None where that is undefined."""
    return math.log(last / first) / years if first and last else None


def consumption_ratio(land_rate: float | None, population_rate: float | None) -> float | None:
    """Return SDG indicator 11.3.1: the land consumption rate over the population growth rate.

    It is None where the population hardly changes.
    """
    if land_rate is None or population_rate is None or abs(population_rate) < LEAST_POPULATION_RATE:
        return None
    return land_rate / population_rate


def linear_rate(first: float | None, last: float | None, years: float) -> float | None:
    """Return (last - first) / first / years, the land consumption rate of SDG 11.3.1 since 2021, or None."""
    return (last - first) / first / years if first and last is not None else None


def population_in(year: float, counts: Mapping[float, float]) -> float | None:
    """Return the people in a year, at the constant rate between the two nearest `counts`, which are by year.

    >>> population_in(2005, {2000: 100, 2010: 400})
    200.0
    """
    if year in counts or len(counts) < 2:
        return counts.get(year)
    years = sorted(counts)
    later = min(max(sum(each < year for each in years), 1), len(years) - 1)
    (start, end), (first, last) = years[later - 1 : later + 1], (counts[each] for each in years[later - 1 : later + 1])
    share = (year - start) / (end - start)
    return float(first * (last / first) ** share if first and last else max(first + (last - first) * share, 0))
