"""Old import paths and retired code, for scripts of earlier releases. Only `old_paths.py` loads it, on demand."""
