"""The head of the result: the band with the verdict, and the reinforcement to build."""

from PySide6.QtGui import QColor

from fugenwerk.calculation.run import Calculation
from fugenwerk.drawing.styles import Ink
from fugenwerk.project.position import Verdict
from fugenwerk.text import _
from fugenwerk_app.gui.widgets.markup import inked
from fugenwerk_app.gui.widgets.theme import STATUS_INKS, colour
from fugenwerk_app.gui.widgets.translation import language, rich
from fugenwerk_app.verdict_texts import governing, mark_of, shown_status, status_word, what_to_build

_INK_IN_THE_GROUND = 0.12
_LONGEST_UNBROKEN = 32
"""Letters. A set of bars that is named in fewer stays on one line."""


def ground(ink: Ink) -> str:
    paper, full = QColor(colour(Ink.PAPER)), QColor(colour(ink))
    channels = ((paper.red(), full.red()), (paper.green(), full.green()), (paper.blue(), full.blue()))
    red, green, blue = (round(pale + _INK_IN_THE_GROUND * (strong - pale)) for pale, strong in channels)
    return QColor(red, green, blue).name()


def band(title: str, ink: Ink, remark: str = "") -> str:
    """A strip of the full width. `title` and `remark` are markup."""
    text = f"{inked(f'<big><b>{title}</b></big>', ink)} &nbsp;&nbsp; {remark}"
    cell = f'<td bgcolor="{ground(ink)}" style="padding: 5px 8px">{text}</td>'
    return f'<table width="100%" cellspacing="0" style="margin-bottom: 2px"><tr>{cell}</tr></table>'


def verdict_band(calculation: Calculation, verdict: Verdict) -> str:
    title = f"{mark_of(verdict)} {rich(status_word(verdict))}"
    return band(title, STATUS_INKS[shown_status(verdict)], rich(governing(calculation, language())))


def reinforcement_line(verdict: Verdict, link: str) -> str:
    """What to build, followed by the link that adopts it."""
    chosen = rich(what_to_build(verdict))
    if not chosen and not link:
        return ""
    sets = (each.replace(" ", "\u00a0") if len(each) <= _LONGEST_UNBROKEN else each for each in chosen.split("; "))
    chosen = "; ".join(sets)
    if verdict.reinforcement is None:
        chosen = chosen[:1].upper() + chosen[1:]
    name = inked(f"{rich(_('Reinforcement'))}: ", Ink.MUTED) if verdict.names_bars else ""
    return f'<p style="margin-bottom: 4px">{name}<b>{chosen}</b> &nbsp; <nobr>{link}</nobr></p>'
