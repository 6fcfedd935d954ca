"""Where the plugin is, and its version. Every layer may import this file, and it imports none of them."""

import configparser
from pathlib import Path

ROOT = Path(__file__).absolute().parent

_metadata = configparser.ConfigParser()
_metadata.read_string((ROOT / "metadata.txt").read_text(encoding="utf-8"))
__version__ = _metadata["general"]["version"]
