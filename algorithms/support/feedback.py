"""Passes a job's messages and progress to Processing, with each parameter's key explained by its label."""

from __future__ import annotations

import re
from collections.abc import Mapping

from qgis.core import QgsProcessingFeedback

from ...core.spectra.bands import REFLECTIVE, THERMAL
from ...pipeline import Monitor

# Capitals inside a path, a file name or quotes are not a key.
_KEY = re.compile(r"""(?<![\w/\\.'"-])(\(?)([A-Z][A-Z0-9_]+)(?![\w/\\'"=-]|\.\w)""", re.ASCII)
_ROLES = {role.upper() for role in (*REFLECTIVE, *THERMAL, "pan")}  # in a message these name a band


def with_labels(text: str, labels: Mapping[str, str]) -> str:
    """Return a message with the dialog's label added to each parameter key, as in "'Years' (YEARS)"."""

    def explained(match: re.Match[str]) -> str:
        bracket, key = match.groups()
        label = labels.get(key)
        if not label or key in _ROLES or text[: match.start()].rstrip().endswith(f"'{label}'"):
            return match[0]
        return f"('{label}', {key}" if bracket else f"'{label}' ({key})"

    return _KEY.sub(explained, text)


class Feedback(Monitor):
    """A `Monitor` that reports to Processing's log and progress bar, and follows its Cancel button."""

    def __init__(self, feedback: QgsProcessingFeedback, labels: Mapping[str, str]) -> None:
        super().__init__()
        self._feedback = feedback
        self._labels = labels

    def worded(self, text: str) -> str:
        return with_labels(text, self._labels)

    def show(self, text: str, is_warning: bool) -> None:
        if is_warning:
            self._feedback.pushWarning(text)
        elif "\n" in text:
            self._feedback.pushConsoleInfo(text.replace(" ", "\u00a0"))  # a table needs a fixed width, and its spaces
        else:
            self._feedback.pushInfo(text)

    def progress(self, share: float) -> None:
        self._feedback.setProgress(100 * share)

    def is_cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())
