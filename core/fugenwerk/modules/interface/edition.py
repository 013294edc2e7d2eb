"""Where each edition of EN 1992-1-1 has the joint's rules."""

from typing import NamedTuple

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.parameters import IS_SECOND_GENERATION
from fugenwerk.text import verbatim


class Clauses(NamedTuple):
    general: Clause
    stress: Clause
    check: Clause
    resistance: Clause
    stepping: Clause


_OF_2004 = Clauses("6.2.5 (1)", "(6.24)", "(6.23)", "(6.25)", "6.2.5 (3)")
_JOINTS = verbatim("8.2.6")
_ANCHORED_2023 = Clauses(_JOINTS, _JOINTS, _JOINTS, verbatim("(8.76)"), _JOINTS)
_UNANCHORED_2023 = _ANCHORED_2023._replace(resistance=verbatim("(8.77)"))
STRENGTH_2023 = verbatim("5.1.6")
SECOND_GENERATION = verbatim("8.2.6")


def clauses_of(inp: InterfaceInput, sheet: Sheet) -> Clauses:
    if not sheet.has(IS_SECOND_GENERATION):
        return _OF_2004
    return _ANCHORED_2023 if inp.anchored else _UNANCHORED_2023
