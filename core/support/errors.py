"""The exceptions that a job raises on purpose."""

from .messages import tr

__all__ = ["BuiltupError", "Cancelled", "NothingToMap", "NothingToSplit"]


class BuiltupError(Exception):
    """Input that cannot be used. The message is one sentence with the cause and the remedy."""


class NothingToSplit(BuiltupError):
    """A threshold cannot be found, because there are fewer than two distinct values."""

    def __str__(self) -> str:
        return tr(
            "There is nothing to map, as every valid pixel has the same value; "
            "use an image or area with more than one kind of land cover."
        )


class NothingToMap(BuiltupError):
    """An image has no clear pixel in the requested area."""


class CannotWrite(BuiltupError):
    """A file cannot be written, for example because the disk is full."""


class Cancelled(Exception):
    """The user stopped the job."""


def all_no_data() -> BuiltupError:
    """Return the error for an image in which every pixel is no data."""
    return NothingToMap(tr("There is nothing to map, as the image is all no data; use another image or area."))
