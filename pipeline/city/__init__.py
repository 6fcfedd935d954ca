"""The `city` job, where most users start. It calls the other jobs, and keeps their results in one `folder`."""
