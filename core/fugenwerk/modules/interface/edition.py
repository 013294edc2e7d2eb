"""Where each edition of EN 1992-1-1 has the joint's rules."""

from typing import NamedTuple

from fugenwerk.calculation import Clause
from fugenwerk.text import verbatim


class Clauses(NamedTuple):
    general: Clause
    stress: Clause
    check: Clause
    resistance: Clause
    stepping: Clause


OF_2004 = Clauses("6.2.5 (1)", "(6.24)", "(6.23)", "(6.25)", "6.2.5 (3)")
_JOINTS = verbatim("8.2.6")
ANCHORED_2023 = Clauses(_JOINTS, _JOINTS, _JOINTS, verbatim("(8.76)"), _JOINTS)
UNANCHORED_2023 = ANCHORED_2023._replace(resistance=verbatim("(8.77)"))
STRENGTH_2023 = verbatim("5.1.6")
SECOND_GENERATION = verbatim("8.2.6")
