"""The user's points and polygons: read from layers and tables, placed on a grid, and used as samples or references."""
