"""The kinds of punching reinforcement side by side."""

from typing import Any

from fugenwerk.calculation import Offer, Sheet, Table
from fugenwerk.calculation.content import Cell, Utilisation
from fugenwerk.modules.punching.design import design
from fugenwerk.modules.punching.input import KINDS, PunchingInput
from fugenwerk.modules.punching.plates import Plates
from fugenwerk.rules import plates
from fugenwerk.rules.bars import count
from fugenwerk.text import _, joined, neutral

_OPTIONS = (
    ("none", 5, 1),
    ("stirrups", 5, 1),
    ("l_plates", 5, 2),
    ("l_plates", 3, 1),
    ("l_plates", 5, 1),
    ("z_plates", 5, 1),
    ("z_plates", 3, 1),
)
_AS_PROPOSED = {"row_counts": None, "leg_mm": None, "outer_differs": False}


def options(inp: PunchingInput, sheet: Sheet) -> Table:
    rows: list[list[Cell]] = []
    marked = None
    for kind, t, stirrups in _OPTIONS:
        has_plates = kind in plates.KINDS
        if not has_plates and inp.joint_surface != "none":
            continue  # an element slab takes plates only
        plate = inp.plate.model_copy(update={"t_mm": t, "stirrups": stirrups, "bar_mm": 12})
        changes: dict[str, Any] = {"reinforcement": kind, "row_counts": None, "leg_mm": None}
        if has_plates:
            changes |= {
                "plate.t_mm": t,
                "plate.bar_mm": 12,
                "plate.stirrups": stirrups if kind == "l_plates" else None,
                "outer_differs": False,
            }
        if kind == inp.reinforcement and (not has_plates or plate.name(kind) == inp.plate.name(kind)):
            marked = len(rows)
        name = joined([KINDS[kind], plate.name(kind)], " ") if has_plates else KINDS[kind]
        other = inp.model_copy(update={**_AS_PROPOSED, "reinforcement": kind, "plate": plate})
        rows.append([name, *_outcome(other, sheet.scratch(), Offer(_("choose"), changes))])
    header = [_("Reinforcement"), _("Possible"), _("Utilisation"), _("Rows"), _("Legs or plates"), neutral("")]
    return Table(_("Options"), header, rows, on_screen=True, marked=marked)


def _outcome(inp: PunchingInput, scratch: Sheet, offer: Offer) -> list[Cell]:
    if inp.reinforcement in plates.KINDS and inp.h_mm < plates.THINNEST_SLAB:
        return [_("no, too thin"), None, None, None, None]
    found = design(inp, scratch).reinforcement
    used = Utilisation(scratch.utilisation or 0)
    if not scratch.holds:
        return [_("no"), used, None, None, None]
    numbers = [] if found is None else found.layout.placed if isinstance(found, Plates) else found.numbers
    return [_("yes"), used, count(len(numbers)), count(sum(numbers)), offer]
