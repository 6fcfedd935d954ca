"""Surface temperature: the `job` picks the `dates`, reads their `temperatures`, and has a section for a `report`."""
