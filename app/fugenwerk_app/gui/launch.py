"""Starts the window, or says why that cannot work. Qt itself would abort."""

import gc
import os
import re
import sys
from pathlib import Path

from fugenwerk.text import Text, TextError, _
from fugenwerk_app.system_language import system_language
from fugenwerk_resources import ROOT

_STARTING = 3000
_WITHOUT_WINDOW = _("“fugenwerk calc” and “fugenwerk report” work without a window.")


def _no_display() -> Text:
    return _(
        "The window needs a display. Start Fugenwerk from a desktop, or check DISPLAY. {more}", more=_WITHOUT_WINDOW
    )


def _no_library(cause: str) -> Text:
    return _(
        "Qt cannot be loaded: {cause}\nInstall what it names. On Debian and Ubuntu:\n  sudo apt install "
        "{packages}\n{more}",
        cause=cause,
        packages=" ".join((ROOT / "debian-packages.txt").read_text(encoding="utf-8").split()),
        more=_WITHOUT_WINDOW,
    )


def _collect_garbage_again() -> None:
    gc.freeze()
    gc.enable()


def launch(file: Path | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise TextError(_no_display())
    gc.disable()  # starting makes many objects and no garbage; looking for it would take a tenth of the time
    try:
        from PySide6.QtCore import QTimer, QtMsgType, qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise TextError(_no_library(str(error))) from None
    said: list[str] = []

    def listen(kind: QtMsgType, _context: object, message: str) -> None:
        said.append(message)
        if kind == QtMsgType.QtFatalMsg:
            print(advice(said).plain(system_language()), file=sys.stderr, flush=True)
            os._exit(2)  # on return, Qt would abort

    qInstallMessageHandler(listen)
    application = QApplication(sys.argv[:1])
    qInstallMessageHandler(None)
    QTimer.singleShot(_STARTING, _collect_garbage_again)

    from fugenwerk_app.gui.application import run

    return run(application, file)


def advice(said: list[str]) -> Text:
    """What to do about the messages with which Qt gave up."""
    if any("could not connect to display" in message for message in said):
        return _no_display()
    return _no_library(re.sub(r"\s+", " ", said[0]))
