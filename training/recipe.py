"""Every number that a training run depends on."""

from __future__ import annotations

from dataclasses import dataclass, field

VERSION = "1"


def _group_shares() -> dict[str, float]:
    return {
        "cities": 0.24,
        "mixed": 0.27,
        "europe_chips": 0.2,
        "landsat_towns": 0.12,
        "worldcover": 0.09,
        "countryside": 0.06,
        "bigearthnet": 0.02,
    }


@dataclass(frozen=True)
class Recipe:
    seed: int = 0
    steps: int = 12_000
    batch: int = 32
    rate: float = 0.016
    muon_rate: float = 0.03
    decay: float = 0.02
    builtup_weight: float = 0.9
    rarity: float = 7.0  # how much more a pixel weighs that is unlike its neighbourhood
    widths: tuple[int, int, int, int] = (24, 32, 32, 16)
    # Shares of the patches: by group, and then those that get each change.
    groups: dict[str, float] = field(default_factory=_group_shares)
    # Places of a kind that the corpus has little of count this many times, by the start of their names.
    scarce: dict[str, float] = field(default_factory=dict)
    other_group: float = 0.15
    pasted: float = 0.5
    dense: float = 0.2
    bright: float = 0.08
    dusty: float = 0.1
    dug: float = 0.06
    coarse: float = 0.05
    gaps: float = 0.15
    band_gain: float = 0.04
    light: float = 0.12
    low_sun: float = 0.12
    most_blur: float = 0.13
