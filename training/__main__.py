"""Goes from the corpus to the weights file and the tables of the model card."""

from __future__ import annotations

import argparse
from dataclasses import replace
from pathlib import Path

import torch
from builtup.core.methods.auto import weights
from tools.scenes import DATA

from . import figures
from .answers import store_answers
from .corpus import read_corpus
from .export import export
from .fitting import Fitting
from .recipe import VERSION, Recipe


def main() -> None:
    parser = argparse.ArgumentParser("scripts/train", description=__doc__)
    parser.add_argument("work", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--corpus", type=Path, default=DATA / "corpus/train", help="a folder of .npz files")
    parser.add_argument("--add", type=Path, help="a folder of your own places, as .npz files, to train on too")
    parser.add_argument("--name", default=VERSION, help="the version that maps will record")
    parser.add_argument("--seed", type=int, default=Recipe.seed)
    parser.add_argument("--steps", type=int, default=Recipe.steps)
    parser.add_argument("--trial", action="store_true", help="leave some places out and score on them; ship nothing")
    parser.add_argument("--figures", action="store_true", help="only measure the weights that there are")
    given = parser.parse_args()
    given.work.mkdir(parents=True, exist_ok=True)
    if not given.figures:
        # Patches this small gain little from more threads, and the result would depend on their number.
        torch.set_num_threads(1)
        places = read_corpus(given.corpus) + (read_corpus(given.add) if given.add else [])
        used = [place for place in places if not (given.trial and place.is_held_out)]
        fitting = Fitting(used, replace(Recipe(), seed=given.seed, steps=given.steps))
        network = fitting.run(given.work / ("trial.pt" if given.trial else "checkpoint.pt"))
        path = given.work / "trial.npz" if given.trial else weights.PATH
        difference = export(network, fitting, given.name, path)
        print(f"Wrote {path}. numpy and PyTorch differ by at most {difference:.1g} in log odds.")
        if given.trial:
            print(figures.held_out(weights.read_weights(path), [place for place in places if place.is_held_out]))
            return
        store_answers()
    if (DATA / "corpus/towns").is_dir():
        figures.write_model_card(given.work)


if __name__ == "__main__":
    main()
