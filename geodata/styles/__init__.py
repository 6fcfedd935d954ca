"""How results look: one `palette` for layers, reports and print, the `legends`, and QGIS's style files."""
