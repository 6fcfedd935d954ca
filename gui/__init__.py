"""What needs QGIS beyond Processing: the labelling `panel`, `correcting`, the `project` and the `print_map`.

It calls the pipeline, and holds no arithmetic. `qgis_process` never imports the panel.
"""
