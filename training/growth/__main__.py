"""Goes from the corpus to the weights of the model that judges growth."""

from __future__ import annotations

import argparse
from pathlib import Path

import numpy as np
import torch
from builtup.core.growth import model as growth_model
from builtup.core.growth.histories import fit_histories
from builtup.core.growth.yearly import Yearly
from tools.scenes import DATA

from ..corpus import read_corpus
from .examples import example_of, make_series
from .fitting import export, fit
from .pasts import UNKNOWN
from .sites import Site, sites_of

VERSION = "1"
_HELD_OUT_SERIES = 300


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train growth", description=__doc__)
    parser.add_argument("work", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--corpus", type=Path, default=DATA / "corpus/train", help="a folder of .npz files")
    parser.add_argument("--name", default=VERSION, help="the version that maps will record")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--series", type=int, default=5000, help="how many pasts to make; each takes 0.6 MB of memory")
    parser.add_argument("--steps", type=int, default=24_000)
    parser.add_argument("--trial", action="store_true", help="leave some places out and score on them; ship nothing")
    parser.add_argument("--output", type=Path, help="write the weights here, and not over the shipped ones")
    given = parser.parse_args()
    given.work.mkdir(parents=True, exist_ok=True)
    torch.set_num_threads(1)  # the result would depend on their number
    sites = sites_of(read_corpus(given.corpus))
    used = [site for site in sites if not (given.trial and site.is_held_out)]
    examples = [example_of(make_series(used, (given.seed, number))) for number in range(given.series)]
    path = given.output or (given.work / "growth-trial.npz" if given.trial else growth_model.PATH)
    difference = export(fit(examples, given.steps, given.seed), examples[0], given.name, path)
    print(f"Wrote {path}. numpy and PyTorch differ by at most {difference:.1g} in probability.")
    if given.trial:
        print(held_out(growth_model.read_model(path), [site for site in sites if site.is_held_out]))


def held_out(model: growth_model.GrowthModel, sites: list[Site]) -> str:
    """Return how well new land is found in made pasts of places that the model did not learn."""
    hits = found = new = 0
    false_shares = []
    for number in range(_HELD_OUT_SERIES):
        series = make_series(sites, (2**31, number))
        labels = example_of(series).labels
        is_found = fit_histories(series.years, Yearly.of(series.years), series.levels, model=model).is_new
        is_found = is_found & (labels != UNKNOWN)
        is_new = labels == growth_model.NEW
        hits = hits + (is_found & is_new).sum()
        found = found + is_found.sum()
        new = new + is_new.sum()
        if not is_new.any():
            false_shares.append(is_found.mean())
    return (
        f"New land has F1 {200 * hits / (found + new):.1f}, and its area is off by {found / new - 1:+.1%}. "
        f"Where nothing was built, {np.mean(false_shares):.2%} is new."
    )


if __name__ == "__main__":
    main()
