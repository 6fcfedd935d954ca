"""Small copies of a job's layers, gathered as its tiles pass, so that a report needs no second reading."""

from __future__ import annotations

import threading

import numpy as np

from ...core.support.arrays import Bands, Bools
from ...geodata.rasters.grid import Window
from ...geodata.results.raster_writer import NO_DATA

SIDE = 800
COMPOSITE = ("swir1", "nir", "red")  # every method reads these


class Preview:
    """Collects small copies of a job's layers, for the pictures in its report.

    It keeps every `step`th pixel of the extent. Pixels that are never added stay no data.
    """

    def __init__(self, extent: Window, side: int = SIDE) -> None:
        self._extent = extent
        self.step = -(-max(extent.shape) // side)
        self._lock = threading.Lock()
        self.layers: dict[str, np.ndarray] = {}

    def add(self, window: Window, /, **layers: np.ndarray) -> None:
        """Add one tile of each named layer. Layers are floats, bytes or booleans. Any thread may call this."""
        own = window._replace(top=window.top - self._extent.top, left=window.left - self._extent.left)
        top = -(-own.top // self.step)
        left = -(-own.left // self.step)
        for name, values in layers.items():
            small = values[own.lattice(self.step)]
            with self._lock:
                if name not in self.layers:
                    shape = [-(-side // self.step) for side in self._extent.shape] + list(values.shape[2:])
                    self.layers[name] = np.full(
                        shape, {"f": np.nan, "b": False}.get(values.dtype.kind, NO_DATA), values.dtype
                    )
                self.layers[name][top : top + small.shape[0], left : left + small.shape[1]] = small

    def add_image(self, window: Window, bands: Bands, valid: Bools) -> None:
        """Add one tile of the bands that make the false-colour picture."""
        self.add(window, valid=valid, **{role: bands[role] for role in COMPOSITE if role in bands})
