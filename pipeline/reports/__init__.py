"""The parts of a report, and how it is written. Each job's own report is in that job's package."""

from ...old_paths import keep_old_paths

keep_old_paths(__name__)
