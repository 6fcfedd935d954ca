import pytest
from files import write_scene
from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProject
from qgis.PyQt import sip
from tools.profile import Profile


@pytest.fixture
def context(qgis_app):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    yield context
    sip.delete(context)  # its layers must not outlive QGIS
    QgsProject.instance().clear()


@pytest.fixture
def run(provider, context, monkeypatch):
    """Run an algorithm as the toolbox does, by default into a temporary output."""
    import processing
    from processing.gui import Postprocessing

    # Later QGIS asks its `iface` for the layer tree, which pytest-qgis does not mock; without one it goes on.
    monkeypatch.setattr(Postprocessing, "iface", None, raising=False)

    def run(name, feedback=None, load=False, **parameters):
        parameters = {key: str(value) if hasattr(value, "is_file") else value for key, value in parameters.items()}
        if provider.algorithm(name).parameterDefinition("OUTPUT"):
            parameters.setdefault("OUTPUT", "TEMPORARY_OUTPUT")
        runner = processing.runAndLoadResults if load else processing.run
        return runner(f"builtup:{name}", parameters, feedback=feedback or QgsProcessingFeedback(), context=context)

    return run


@pytest.fixture
def scene(tmp_path):
    return write_scene(tmp_path)


@pytest.fixture(scope="session")
def command_line(tmp_path_factory):
    return Profile(tmp_path_factory.mktemp("qgis_process"))
