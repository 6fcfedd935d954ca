"""Statistics that are fitted to pixels, independent of any method: thresholds, principal components, classifiers."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
