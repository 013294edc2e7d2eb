"""Drags in the window's sketch, by places in the millimetres of its plan."""

from PySide6.QtCore import QPoint, Qt


def pixel_at(user, place):
    canvas = user.canvas()
    ((x, y), scale), (left, bottom) = canvas.sketch.paper.handles[0].frame, canvas.sketch.origin
    return QPoint(round(left + x + scale * place[0]), round(canvas.height() - bottom - y - scale * place[1]))


def drag(user, *places):
    canvas, points = user.canvas(), [pixel_at(user, each) for each in places]
    user.qtbot.mousePress(canvas, Qt.MouseButton.LeftButton, pos=points[0])
    for point in points[1:]:
        user.qtbot.mouseMove(canvas, point)
        user.canvas()
    user.qtbot.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=points[-1])
