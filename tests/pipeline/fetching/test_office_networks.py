from urllib.parse import quote

import pytest
from builtup.pipeline import BuiltupError
from office import OfficeCases


class TestPlainPython(OfficeCases):
    @pytest.fixture
    def fetch(self, download):
        return lambda root: download(catalogue=root).image_count

    @pytest.fixture
    def use_proxy(self, monkeypatch):
        def use_proxy(port, user, password):
            for name in ("no_proxy", "NO_PROXY"):
                monkeypatch.delenv(name, raising=False)
            for name in ("http_proxy", "https_proxy"):
                monkeypatch.setenv(name, f"http://{user}:{quote(password)}@127.0.0.1:{port}")

        return use_proxy

    @pytest.fixture
    def trust(self, monkeypatch):
        """As if it were among the system's certificates."""
        return lambda certificate: monkeypatch.setenv("SSL_CERT_FILE", str(certificate))

    def test_a_missing_file_of_certificates_is_named(self, fetch, server, images, monkeypatch):
        monkeypatch.setenv("REQUESTS_CA_BUNDLE", "gone.pem")
        with pytest.raises(BuiltupError, match=r"not trusted \(.*gone\.pem"):
            fetch(server.root)
