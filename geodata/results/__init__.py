"""Our own files: their writers, their metadata, and reading a map back."""
