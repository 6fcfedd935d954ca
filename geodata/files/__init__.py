"""Handles files of any format: safe writing through drafts, valid names, folder locks and temporary folders."""
