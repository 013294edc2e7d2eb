"""Lets the window work, and measures how long it stands still."""

import time
from itertools import pairwise

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication


def wait_until(condition):
    while not condition():
        QApplication.processEvents()
        time.sleep(0.0002)


def wait_for_the_result(window):
    """Sleeps between events as the real window does, so that the waiting takes no time from the calculation."""
    while not window.document.has_result:
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def pause(seconds):
    end = time.perf_counter() + seconds
    wait_until(lambda: time.perf_counter() > end)


def longest_stall_ms(window, work):
    """The longest time between two turns of a timer, until all that the work sets off is done."""
    ticks, timer = [time.perf_counter()], QTimer(interval=1)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()
    work()
    pause(0.25)
    wait_until(lambda: window.document.has_result and not window.panes.checker.remaining)
    timer.stop()
    return 1000 * max(second - first for first, second in pairwise(ticks))
