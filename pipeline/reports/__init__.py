"""The parts of a self-contained HTML report. They know no job: each job's report lives in that job's wing."""
