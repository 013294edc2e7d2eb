"""Work that typing must not wait for."""

import contextlib
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

_THREAD = ThreadPoolExecutor(1, "background")


class Latest(QObject):
    """Runs jobs on another thread. Only the last one that was started reports its result."""

    done = Signal(object)
    _finished = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._wanted: Future[Any] | None = None
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(self, job: Callable[[], Any]) -> None:
        self.cancel()
        self._wanted = _THREAD.submit(job)
        self._wanted.add_done_callback(self._report)

    def cancel(self) -> None:
        wanted, self._wanted = self._wanted, None
        if wanted is not None:
            wanted.cancel()

    def _report(self, future: Future[Any]) -> None:
        with contextlib.suppress(RuntimeError):  # the window has been closed meanwhile
            self._finished.emit(future)

    def _deliver(self, future: Future[Any]) -> None:
        if future is self._wanted:
            self._wanted = None
            self.done.emit(future.result())
