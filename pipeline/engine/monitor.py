"""How a job talks to whoever started it: messages, progress and cancelling."""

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
    """Serves one job. Override `show`, `progress` and `is_cancelled`; by default messages go to `logging`."""

    def __init__(self) -> None:
        super().__init__()
        self._done = 0.0

    def show(self, text: str, is_warning: bool) -> None:
        _logger.log(logging.WARNING if is_warning else logging.INFO, "%s", text)

    def progress(self, share: float) -> None:
        """Called with the share of the job that is done, which never falls."""

    def is_cancelled(self) -> bool:
        return False

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def stage(self, share: float) -> Callable[[float], None]:
        """Return the function that advances, from 0 to 1, a step which takes `share` of what is left of the job."""
        start = self._done

        def advance(done: float) -> None:
            self._done = max(self._done, start + (1 - start) * share * done)
            self.progress(self._done)
            self.check()

        return advance


class Quiet(Monitor):
    """Serves work on another thread, and keeps its messages to itself. It cancels once `is_stopped()` is true."""

    def __init__(self, is_stopped: Callable[[], bool] = bool) -> None:
        super().__init__()
        self._is_stopped = is_stopped

    def show(self, text: str, is_warning: bool) -> None:
        """The job sums them up."""

    def is_cancelled(self) -> bool:
        return self._is_stopped()


class Part(Monitor):
    """Serves a part of a job that takes `share` of what is left. It keeps its messages to itself."""

    def __init__(self, whole: Monitor, share: float) -> None:
        super().__init__()
        self._whole, self._advance = whole, whole.stage(share)

    def show(self, text: str, is_warning: bool) -> None:
        """The job sums them up."""

    def progress(self, share: float) -> None:
        self._advance(share)

    def is_cancelled(self) -> bool:
        return self._whole.is_cancelled()


def monitored(function: Function) -> Function:
    """Mark a function of the Python API: every `checkpoint` in it asks its `monitor` whether to go on."""

    known = inspect.signature(function).parameters

    @wraps(function)
    def run(*arguments: Any, monitor: Monitor | None = None, **options: Any) -> Any:
        monitor = monitor or Monitor()
        if not any(each.kind is each.VAR_KEYWORD for each in known.values()):
            options = {name: value for name, value in options.items() if name in known or value is not None}
            for name in options.keys() - known.keys():
                raise BuiltupError(
                    tr("{name} is no option here; use some of {names}.", name=name, names=", ".join(known))
                )
        with cancellable(monitor.check), scratch_space():
            return function(*arguments, monitor=monitor, **options)

    return cast(Function, run)
