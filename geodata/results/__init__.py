"""Our own files: the drafts that they are written in, the writers, their metadata, and reading a map back."""
