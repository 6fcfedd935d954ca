"""Downloads as an archive delivers them: found in folders and archives, and described by their own metadata."""
