"""Figures about finished maps: accuracy and area estimates, and the design of a reference sample."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
