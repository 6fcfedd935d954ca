"""The parts of a report, and how it is written. Each job's own report is in that job's package."""
