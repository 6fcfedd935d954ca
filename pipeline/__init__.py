"""The jobs, and the Python API. Options are named as the algorithms' parameters, in lower case."""

from ..core.errors import BuiltupError, Cancelled
from .layers import compute_indices, compute_texture
from .mapping import MapResult, map_builtup, threshold_score
from .monitor import Monitor
from .stacks import prepare, stack
from .tiles import Tiling

__all__ = [
    "BuiltupError",
    "Cancelled",
    "MapResult",
    "Monitor",
    "Tiling",
    "compute_indices",
    "compute_texture",
    "map_builtup",
    "prepare",
    "stack",
    "threshold_score",
]
