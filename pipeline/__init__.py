"""The jobs, and the Python API. Options are named as the algorithms' parameters, in lower case."""

from ..core.support.errors import BuiltupError, Cancelled
from ..old_paths import keep_old_paths
from .assessing.accuracy import AccuracyResult, assess_accuracy
from .assessing.comparison import ComparisonResult, compare_methods
from .assessing.reference_points import draw_sample
from .batch.job import BatchResult, map_folder
from .cities.job import CitiesResult, map_cities
from .city.job import map_city
from .city.making import CityResult
from .city.updating import update_study
from .engine.monitor import Monitor
from .engine.tiles import Tiling
from .fetching.job import DownloadResult, download_images
from .form.job import measure_form
from .form.step import FormResult
from .growth.correcting import CorrectionResult, correct_map
from .growth.figures import GrowthResult
from .growth.job import measure_growth
from .heat.job import measure_heat
from .heat.step import HeatResult
from .mapping.job import map_builtup, threshold_score
from .mapping.making import MapResult
from .preparing.composites import make_composite
from .preparing.layers import compute_indices, compute_texture
from .preparing.stacks import prepare, stack
from .timeline.job import map_timeline

__all__ = [
    "AccuracyResult",
    "BatchResult",
    "BuiltupError",
    "Cancelled",
    "CitiesResult",
    "CityResult",
    "ComparisonResult",
    "CorrectionResult",
    "DownloadResult",
    "FormResult",
    "GrowthResult",
    "HeatResult",
    "MapResult",
    "Monitor",
    "Tiling",
    "assess_accuracy",
    "compare_methods",
    "compute_indices",
    "compute_texture",
    "correct_map",
    "download_images",
    "draw_sample",
    "make_composite",
    "map_builtup",
    "map_cities",
    "map_city",
    "map_folder",
    "map_timeline",
    "measure_form",
    "measure_growth",
    "measure_heat",
    "prepare",
    "stack",
    "threshold_score",
    "update_study",
]

keep_old_paths(__name__)
