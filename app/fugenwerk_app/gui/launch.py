"""Starts the window. If a display or a library is missing, it says what to do, where Qt would just abort."""

import gc
import os
import sys
from pathlib import Path

from fugenwerk.text import Text, TextError, _
from fugenwerk_app.gui import system_libraries
from fugenwerk_app.system_language import system_language

_START_MS = 3000
_WITHOUT_WINDOW = _("“fugenwerk calc” and “fugenwerk report” work without a window.")


def _no_display() -> Text:
    return _(
        "The window needs a display. Start Fugenwerk from a desktop, or check DISPLAY. {more}", more=_WITHOUT_WINDOW
    )


def _cannot_load(cause: str, may_lack_libraries: bool) -> Text:
    if may_lack_libraries and (libraries := system_libraries.missing_libraries()):
        return _(
            "Qt lacks these libraries: {libraries}\nOn Debian and Ubuntu this installs them:\n  sudo apt install "
            "{packages}\n{more}",
            libraries=", ".join(libraries),
            packages=" ".join(sorted(set(map(system_libraries.debian_package, libraries)))),
            more=_WITHOUT_WINDOW,
        )
    return _("Qt cannot be loaded: {cause}\n{more}", cause=" ".join(cause.split()), more=_WITHOUT_WINDOW)


def _collect_garbage_again() -> None:
    gc.freeze()  # later collections skip what the start has loaded, so they stall the window for less time
    gc.enable()


def launch(file: Path | None) -> int:
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        raise TextError(_no_display())
    # Starting makes many objects and hardly any garbage. Looking for it would slow the start by up to a tenth.
    gc.disable()
    try:  # Qt is imported here, so that a missing system library can be explained
        from PySide6.QtCore import QTimer, QtMsgType, qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise TextError(_cannot_load(str(error), may_lack_libraries=True)) from None
    qt_messages: list[str] = []

    def record(kind: QtMsgType, _context: object, message: str) -> None:
        qt_messages.append(message)
        if kind == QtMsgType.QtFatalMsg:
            print(advice(qt_messages).plain(system_language()), file=sys.stderr, flush=True)
            os._exit(2)  # on return, Qt would abort

    qInstallMessageHandler(record)
    application = QApplication(sys.argv[:1])
    qInstallMessageHandler(None)
    QTimer.singleShot(_START_MS, _collect_garbage_again)

    from fugenwerk_app.gui.application import run

    return run(application, file)


def advice(qt_messages: list[str]) -> Text:
    """What to do about the messages with which Qt gave up."""
    if any("could not connect to display" in message for message in qt_messages):
        return _no_display()
    # Whatever keeps its xcb plugin from loading, Qt first says that xcb-cursor0 is needed.
    cause = next((message for message in qt_messages if "xcb-cursor" not in message), "")
    return _cannot_load(cause, may_lack_libraries=any('plugin "xcb"' in message for message in qt_messages))
