"""What a line or an area stands for, and how that looks. Widths and hatches tell them apart in black and white."""

from enum import Enum, auto
from typing import NamedTuple


class Ink(Enum):
    """A colour on white and on a dark ground."""

    PAPER = ("#ffffff", "#202327")
    LINE = ("#1a1a1a", "#e6e6e6")
    MUTED = ("#5a5f66", "#aab0b8")
    FAINT = ("#a9aeb5", "#5c636c")
    GRID = ("#dcdfe3", "#3a3f46")
    FIRST_POUR = ("#e2e4e7", "#3b4048")
    SECOND_POUR = ("#f6f4ec", "#2e302e")
    JOINT = ("#b3261e", "#ff8075")
    BAR = ("#12459c", "#82b4ff")
    LOAD = ("#1d6b3a", "#79d69b")
    LOAD_AREA = ("#e4f1e8", "#26392e")
    FOCUS = ("#d96b00", "#ffb04d")

    def colour(self, dark: bool = False) -> str:
        return str(self.value[1 if dark else 0])


class PenStyle(NamedTuple):
    ink: Ink
    width: float
    """The width and the dashes are measured in text heights."""
    dashes: tuple[float, ...] = ()


class Pen(Enum):
    """The kinds of line. PENS gives the look of each."""

    OUTLINE = auto()
    THIN = auto()
    HATCH = auto()
    GRID = auto()
    HIDDEN = auto()
    AXIS = auto()
    DIMENSION = auto()
    JOINT = auto()
    BAR = auto()
    """The reinforcement that the check is about."""
    FINE_BAR = auto()
    HIDDEN_BAR = auto()
    OTHER_BAR = auto()
    LOAD = auto()
    LIMIT = auto()
    PERIMETER = auto()
    """A control perimeter in the plan of a whole floor."""
    DOTTED = auto()
    STRUT = auto()
    TIE = auto()
    FAULT = auto()
    """Marks where the reinforcement breaks a rule."""


PENS = {
    Pen.OUTLINE: PenStyle(Ink.LINE, 0.11),
    Pen.THIN: PenStyle(Ink.MUTED, 0.06),
    Pen.HATCH: PenStyle(Ink.FAINT, 0.05),
    Pen.GRID: PenStyle(Ink.GRID, 0.06),
    Pen.HIDDEN: PenStyle(Ink.MUTED, 0.08, (0.5, 0.3)),
    Pen.AXIS: PenStyle(Ink.MUTED, 0.06, (1.2, 0.3, 0.15, 0.3)),
    Pen.DIMENSION: PenStyle(Ink.LINE, 0.06),
    Pen.JOINT: PenStyle(Ink.JOINT, 0.32),
    Pen.BAR: PenStyle(Ink.BAR, 0.18),
    Pen.FINE_BAR: PenStyle(Ink.BAR, 0.09),
    Pen.HIDDEN_BAR: PenStyle(Ink.BAR, 0.16, (0.7, 0.35)),
    Pen.OTHER_BAR: PenStyle(Ink.MUTED, 0.14),
    Pen.LOAD: PenStyle(Ink.LOAD, 0.13),
    Pen.LIMIT: PenStyle(Ink.JOINT, 0.13, (0.9, 0.35)),
    Pen.PERIMETER: PenStyle(Ink.JOINT, 0.07, (0.35, 0.15)),
    Pen.DOTTED: PenStyle(Ink.LINE, 0.13, (0.15, 0.3)),
    Pen.STRUT: PenStyle(Ink.JOINT, 0.24, (0.7, 0.45)),
    Pen.TIE: PenStyle(Ink.JOINT, 0.24),
    Pen.FAULT: PenStyle(Ink.FOCUS, 0.45),
}


class Fill(Enum):
    """The kinds of area. Each has a ground colour, and hatches given as (angle, spacing in text heights)."""

    FIRST_POUR = (Ink.FIRST_POUR, ((45, 0.55),))
    SECOND_POUR = (Ink.SECOND_POUR, ((135, 0.95),))
    PRECAST = (Ink.FIRST_POUR, ((45, 0.45), (135, 0.45)))
    FIRST_FACE = (Ink.FIRST_POUR, ())
    """Concrete that is seen, not cut."""
    SECOND_FACE = (Ink.SECOND_POUR, ())
    VOID = (Ink.PAPER, ())
    STEEL = (Ink.BAR, ())
    OTHER_STEEL = (Ink.MUTED, ())
    SOLID = (Ink.LINE, ())
    LOAD = (Ink.LOAD, ())
    LOAD_AREA = (Ink.LOAD_AREA, ())
    MARK = (Ink.JOINT, ())

    def __init__(self, ink: Ink, hatches: tuple[tuple[float, float], ...]) -> None:
        self.ink = ink
        self.hatches = hatches
