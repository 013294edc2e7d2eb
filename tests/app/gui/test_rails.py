from PySide6.QtCore import QPoint
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication, QMenu

from fugenwerk.project import Position
from tests.support.dragging import drag, pixel_at

COLUMN = {"concrete": "C30/37", "h_mm": 260, "d_mm": 220, "rho_x_percent": 1, "rho_y_percent": 1}
COLUMN |= {"c1_mm": 400, "c2_mm": 400, "V_Ed_kN": 1000, "reinforcement": "studs"}


def start(user):
    """Gives the proposed rail that points most nearly along x."""
    user.document.insert(Position("2", "punching", COLUMN))
    plan = user.document.calculation.proposal["rail_plan"]
    return plan, min(plan, key=lambda rail: min(rail["angle_deg"], 360 - rail["angle_deg"]))


def choose_from_the_menu(user, place, label):
    canvas, point = user.canvas(), pixel_at(user, place)
    QApplication.sendEvent(canvas, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, QPoint()))
    menu = canvas.findChildren(QMenu)[-1]
    (action,) = (each for each in menu.actions() if each.text() == label)
    action.trigger()
    menu.close()


def test_dragging_a_proposed_rail_adopts_the_plan_and_checks_it_as_it_stands(user):
    plan, rail = start(user)
    first = rail["x_mm"], rail["y_mm"]
    drag(user, first, (first[0] + 100, first[1]), (first[0] + 200, first[1]))
    moved = user.entries["rail_plan"][plan.index(rail)]
    assert abs(moved["x_mm"] - first[0] - 200) <= 15
    assert (user.entries["rails"], len(user.entries["rail_plan"])) == (len(plan) - 1, len(plan))
    assert user.document.calculation.proposal is None
    user.command("undo")
    assert not user.entries.get("rail_plan")


def test_a_rail_is_turned_and_lengthened_by_its_last_stud(user):
    plan, rail = start(user)
    last = user.document.calculation.record.layout[plan.index(rail) * rail["studs"] + rail["studs"] - 1]
    length = rail["studs"] * rail["spacing_mm"]
    drag(user, (last["x_mm"], last["y_mm"]), (rail["x_mm"] + 0.866 * length, rail["y_mm"] + 0.5 * length))
    assert user.entries["rail_plan"][plan.index(rail)] == rail | {"angle_deg": 30, "studs": rail["studs"] + 1}


def test_a_removed_rail_fails_and_one_that_is_added_there_holds(user):
    plan, rail = start(user)
    place = rail["x_mm"], rail["y_mm"]
    choose_from_the_menu(user, place, "Remove this rail")
    assert (user.entries["rails"], user.document.calculation.status) == (len(plan) - 1, "fails")
    choose_from_the_menu(user, (place[0] + 25, place[1]), "Add a rail here")
    assert (user.entries["rails"], user.document.calculation.status) == (len(plan), "ok")


def test_a_spoilt_plan_can_be_proposed_anew(user):
    plan, rail = start(user)
    choose_from_the_menu(user, (rail["x_mm"], rail["y_mm"]), "Remove this rail")
    choose_from_the_menu(user, (0, 0), "Have the whole plan proposed")
    assert (user.document.calculation.status, user.document.calculation.proposal["rail_plan"]) == ("ok", plan)
