"""From an image to a built-up map, with its score, polygons and report."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
