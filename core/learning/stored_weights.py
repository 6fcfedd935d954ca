"""Opens a file of trained weights."""

from __future__ import annotations

import hashlib
import io
import zipfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ..support.errors import BuiltupError
from ..support.messages import tr


@contextmanager
def stored_arrays(path: Path) -> Iterator[tuple[Mapping[str, np.ndarray], str]]:
    """Yield the arrays by name, and the file's SHA-256. An array that is missing or damaged gets a clear error."""
    try:
        data = path.read_bytes()
        with np.load(io.BytesIO(data), allow_pickle=False) as file:
            yield file, hashlib.sha256(data).hexdigest()
    except (OSError, EOFError, KeyError, ValueError, zipfile.BadZipFile) as error:
        raise BuiltupError(
            tr(
                "The network's weights, {path}, cannot be read ({reason}); install the plugin again.",
                path=path,
                reason=error,
            )
        ) from None
