"""Finds how much of a map the reference points stand for. They may have been drawn from another map."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import closing

import numpy as np

from ...core.assessing.stratified import StratifiedSample
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.rasters.grid import Window
from ...geodata.results.maps import BuiltupMap, ClassRaster
from ...geodata.results.years import YearRaster
from ...geodata.vectors.features import Features
from ...geodata.vectors.kept_strata import KeptStrata, kept_strata_of
from ..engine.tiles import Runner
from .result import AccuracyResult

NEARLY_ALL = 0.97
_MARGINS = 1.5  # of the 95% interval, so that chance alone hardly ever gives a warning


def covered_share(
    points: Features, sample: StratifiedSample, mapped: YearRaster | BuiltupMap, mapped_area: float, runner: Runner
) -> float:
    """Return the share of the map that lies in the strata of the points, and warn if much is left out.

    Without the raster of the strata, it is estimated from the points that lie on the map.
    """
    if kept := kept_strata_of(points):
        share = share_in_strata(kept, mapped, runner)
    else:
        on_map = sample.total(np.ones(sample.matrices.shape[1:]))
        most = np.inf if on_map.value is None or on_map.margin is None else on_map.value + _MARGINS * on_map.margin
        share = min(min(sum(sample.areas), most) / mapped_area, 1.0)
    warn_if_partial(share, runner.monitor)
    return share


def share_in_strata(kept: KeptStrata, mapped: YearRaster | BuiltupMap, runner: Runner) -> float:
    """Return the share of the map that lies in the strata, or that of its new or built-up land if that is lower.

    A small strip that is added to an outline may hold much of the new land.
    """
    with closing(ClassRaster(kept.path, Log(), mapped.grid, band=1)) as strata:

        def work(window: Window) -> list[int]:
            if isinstance(mapped, YearRaster):
                wanted, before, never = mapped.strata(window)
                valid = wanted | before | never
            else:
                wanted, valid = mapped.read(window)
            covered = strata.values(window)[1]
            return [np.count_nonzero(mask) for mask in (valid & covered, wanted & covered, valid, wanted)]

        windows = runner.tiling.windows(mapped.grid.window, mapped.panel_columns)
        with runner.results(windows, work, 0.3) as results:
            covered, totals = np.sum([counts for _, counts in results], axis=0).reshape(2, 2).tolist()
    return min((part / total for part, total in zip(covered, totals) if total), default=0.0)


def warn_if_partial(share: float, log: Log) -> None:
    """Warn if the points stand for clearly less than the whole map."""
    if share < NEARLY_ALL:
        log.warn(
            tr(
                "The points were drawn from only {share:.0%} of this map, so the estimates are of that part "
                "alone. Draw new points to assess the whole map.",
                share=share,
            )
        )


def misfit_of(found: AccuracyResult, years: Sequence[float]) -> str | None:
    """Return why an assessment gives no estimate for the whole of a map of these `years`, or None if it does."""
    if found.is_from_another_map:
        return tr("The points were drawn from another map, whose strata were not kept; draw a new set.")
    return misfit_of_design(found.years, found.covered_share, years)


def misfit_of_design(labelled: Sequence[float], share: float | None, years: Sequence[float]) -> str | None:
    """Return why points of the years `labelled`, which stand for a `share` of a map, do not fit it; or else None."""
    period = tuple(dict.fromkeys((*years[:1], *years[-1:])))
    if labelled and period and tuple(labelled) != period:
        return tr(
            "The points are for {labelled}, and the map is of {mapped}; draw a new set.",
            labelled="\u2013".join(f"{year:g}" for year in labelled),
            mapped="\u2013".join(f"{year:g}" for year in period),
        )
    if share is not None and share < NEARLY_ALL:
        return tr(
            "The points were drawn from another outline, and stand for only {share:.0%} of this map; draw a new set.",
            share=share,
        )
    return None
