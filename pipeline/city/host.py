"""What the program that runs a study can add to it."""

from __future__ import annotations

from contextlib import AbstractContextManager, nullcontext
from typing import Callable

from .folder import CityFolder


class Host:
    """The program in which a study is made. Plain Python adds nothing; the plugin has a subclass for QGIS."""

    def fetching(self, catalogue: str) -> AbstractContextManager[None]:
        """Return a block in which the study may send requests. A host with many studies can make it wait its turn."""
        return nullcontext()

    def add_files(self, draft: CityFolder, main_map: str, title: str) -> None:
        """Write further results, such as the QGIS project, into the draft of a finished study."""

    def write_document(self, rich_text: str, path: str) -> None:
        """Save the report, which is given as simple HTML, for a word processor. Its pictures lie beside `path`."""

    def with_files_closed(self, folder: CityFolder, work: Callable[[], None]) -> None:
        """Do some work while the program has none of the study's files open, as Windows cannot replace those."""
        work()
