"""Writes the plugin's result files and their metadata, and reads maps back."""
