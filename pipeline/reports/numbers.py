"""How a report writes its numbers."""

from __future__ import annotations

from typing import Callable

from ...core.assessing.accuracy import Estimate
from ...core.support.messages import grouped, tr


def percent(value: float | None) -> str:
    """Format a share as a percentage with one decimal."""
    return tr("undefined") if value is None else f"{value:.1%}"


def rate(value: float | None) -> str:
    """Format a rate as a percentage with two decimals."""
    return tr("undefined") if value is None else f"{value:.2%}"


def area(value: float | None) -> str:
    """Format an area as a whole number, or with two significant digits if it is below 10."""
    if value is None:
        return tr("undefined")
    return grouped(value, ",.0f") if abs(value) >= 10 or not value else f"{value:.2g}"


def decimal(value: float | None, places: int = 2) -> str:
    """Format a number with a fixed count of decimals."""
    return tr("undefined") if value is None else f"{value:.{places}f}"


def with_margin(estimate: Estimate, written: Callable[[float | None], str]) -> str:
    """Format an estimate with its margin of error. `written` formats each of the two numbers."""
    if estimate.value is None:
        return written(None)
    if not estimate.margin:
        return tr("{value}, no interval", value=written(estimate.value))
    return f"{written(estimate.value)} \u00b1 {written(estimate.margin)}"


def p_value(value: float | None) -> str:
    """Format a p-value with three decimals."""
    return tr("undefined") if value is None else "< 0.001" if value < 0.001 else f"{value:.3f}"
