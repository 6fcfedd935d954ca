"""The parts of a self-contained HTML report. Each job's own report is in that job's package."""
