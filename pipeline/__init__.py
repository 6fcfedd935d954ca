"""The jobs, and the Python API. Options are named as the algorithms' parameters, in lower case."""

from ..core.errors import BuiltupError, Cancelled
from .assessment import AccuracyResult, assess_accuracy
from .batch import BatchResult, map_folder
from .comparison import ComparisonResult, compare_methods
from .growth import GrowthResult, measure_growth
from .layers import compute_indices, compute_texture
from .mapping import MapResult, map_builtup, threshold_score
from .monitor import Monitor
from .points import draw_sample
from .stacks import prepare, stack
from .tiles import Tiling

__all__ = [
    "AccuracyResult",
    "BatchResult",
    "BuiltupError",
    "Cancelled",
    "ComparisonResult",
    "GrowthResult",
    "MapResult",
    "Monitor",
    "Tiling",
    "assess_accuracy",
    "compare_methods",
    "compute_indices",
    "compute_texture",
    "draw_sample",
    "map_builtup",
    "map_folder",
    "measure_growth",
    "prepare",
    "stack",
    "threshold_score",
]
