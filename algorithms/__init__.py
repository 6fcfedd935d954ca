"""One Processing algorithm a file: parameters in, one pipeline call, results out."""

from .accuracy import Accuracy
from .auto import Auto
from .baem import Baem
from .batch import Batch
from .cities import Cities
from .city import City
from .compare import Compare
from .composite import Composite
from .correct import Correct
from .download import Download
from .form import Form
from .growth import Growth
from .heat import Heat
from .indices import Indices
from .ocsvm import Ocsvm
from .pc2 import Pc2
from .prepare import Prepare
from .publish import Publish
from .sample import Sample
from .stack import Stack
from .support.base import Algorithm
from .texture import Texture
from .threshold import Threshold
from .timeline import Timeline
from .update import Update
from .xu import Xu
from .zha import Zha

ALGORITHMS: tuple[type[Algorithm], ...] = (
    City,
    Update,
    Cities,
    Download,
    Prepare,
    Stack,
    Composite,
    Indices,
    Texture,
    Auto,
    Timeline,
    Batch,
    Threshold,
    Correct,
    Zha,
    Xu,
    Baem,
    Pc2,
    Ocsvm,
    Sample,
    Accuracy,
    Compare,
    Growth,
    Form,
    Heat,
    Publish,
)
