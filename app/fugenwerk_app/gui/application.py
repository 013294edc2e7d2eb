"""Sets the application up and runs it."""

import signal
import sys
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from fugenwerk import __version__
from fugenwerk.text import _
from fugenwerk_app.gui.widgets import messages
from fugenwerk_app.gui.window.main_window import Window
from fugenwerk_resources import ROOT


def open_window(application: QApplication, file: Path | None) -> Window:
    application.setApplicationName("Fugenwerk")
    application.setApplicationVersion(__version__)
    application.setDesktopFileName("fugenwerk")
    application.setStyle("Fusion")
    application.setWindowIcon(QIcon(str(ROOT / "icons" / "fugenwerk.svg")))
    window = Window()
    window.show()
    is_recovered = window.files.recover()
    if file is not None and not is_recovered:
        window.files.load(file)
    elif file is not None and file.absolute() != window.document.path:
        text = _("This is the restored project, not “{name}”.", name=file.name)
        window.notice.show_message(text, (_("Open that"), lambda: window.files.open(file)))
    return window


def run(application: QApplication, file: Path | None) -> int:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    window = open_window(application, file)
    shown_errors: set[str] = set()

    def show_error(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, error, trace))
        if details not in shown_errors:  # an error in painting would recur each time its message is closed
            shown_errors.add(details)
            messages.warn(
                window, _("Fugenwerk has met an error of its own. Your project is still here; please save it."), details
            )

    sys.excepthook = show_error
    return application.exec()
