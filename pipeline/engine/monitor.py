"""How a job communicates with its caller: messages, progress and cancelling."""

from __future__ import annotations

import inspect
import logging
from functools import wraps
from typing import Any, Callable, TypeVar, cast

from ...core.support.cancelling import cancellable
from ...core.support.errors import BuiltupError, Cancelled
from ...core.support.log import Log
from ...core.support.messages import tr
from ...geodata.products.scratch import scratch_space

Function = TypeVar("Function", bound=Callable[..., Any])

_logger = logging.getLogger("builtup")


class Monitor(Log):
    """Receives the messages and the progress of one job, and can cancel it.

    Pass one as the `monitor` of any job, and use a new one for each job. Subclass it and override `show`, `progress`
    and `is_cancelled` as needed. By default messages go to the logger "builtup" of `logging`.
    """

    def __init__(self) -> None:
        super().__init__()
        self._done = 0.0

    def show(self, text: str, is_warning: bool) -> None:
        """Show one message of the job to the user."""
        _logger.log(logging.WARNING if is_warning else logging.INFO, "%s", text)

    def progress(self, share: float) -> None:
        """Receive the share of the job that is done, from 0 to 1. It never decreases."""

    def is_cancelled(self) -> bool:
        """Return True to stop the job, which then raises `Cancelled`."""
        return False

    def check(self) -> None:
        """Raise `Cancelled` if the job should stop."""
        if self.is_cancelled():
            raise Cancelled

    def stage(self, share: float) -> Callable[[float], None]:
        """Start a step that takes `share` of the remaining progress.

        Returns the function to call with how much of the step is done, from 0 to 1.
        """
        start = self._done

        def advance(done: float) -> None:
            self._done = max(self._done, start + (1 - start) * share * done)
            self.progress(self._done)
            self.check()

        return advance


class Quiet(Monitor):
    """A monitor that records messages without showing them, for work on another thread.

    It cancels once `is_stopped()` is true.
    """

    def __init__(self, is_stopped: Callable[[], bool] = bool) -> None:
        super().__init__()
        self._is_stopped = is_stopped

    def show(self, text: str, is_warning: bool) -> None:
        """Show nothing, as the job summarises the messages later."""

    def is_cancelled(self) -> bool:
        return self._is_stopped()


class Part(Monitor):
    """A monitor for a part of a job, which takes `share` of the remaining progress. It shows no messages."""

    def __init__(self, whole: Monitor, share: float) -> None:
        super().__init__()
        self._whole = whole
        self._advance = whole.stage(share)

    def show(self, text: str, is_warning: bool) -> None:
        """Show nothing, as the job summarises the messages later."""

    def worded(self, text: str) -> str:
        return self._whole.worded(text)

    def progress(self, share: float) -> None:
        self._advance(share)

    def is_cancelled(self) -> bool:
        return self._whole.is_cancelled()


def monitored(function: Function) -> Function:
    """Decorate a job of the Python API, so that every `checkpoint` in it asks its `monitor` whether to go on.

    It also gives the job a scratch space, shows the inputs as they were read, and raises `BuiltupError` for an unknown
    keyword argument.
    """

    known = inspect.signature(function).parameters

    @wraps(function)
    def run(*arguments: Any, monitor: Monitor | None = None, **options: Any) -> Any:
        monitor = monitor or Monitor()
        if not any(each.kind is each.VAR_KEYWORD for each in known.values()):
            options = {name: value for name, value in options.items() if name in known or value is not None}
            for name in options.keys() - known.keys():
                raise BuiltupError(
                    tr("{name} is not an option here; the options are {names}.", name=name, names=", ".join(known))
                )
        with cancellable(monitor.check), scratch_space():
            result = function(*arguments, monitor=monitor, **options)
        monitor.show_inputs()
        return result

    return cast(Function, run)
