"""What plan and table both show: the floor's supports, and its forces that meet none."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from math import dist
from typing import NamedTuple

from fugenwerk.drawing.styles import Ink
from fugenwerk.floor_plan import Point
from fugenwerk.project.floor import loads
from fugenwerk.project.floor.entries import StrayForce
from fugenwerk.project.floor.state import FloorState, Standing, SupportState
from fugenwerk.project.floor.wording import KINDS, coordinates, size_text
from fugenwerk.text import Text, _, joined, neutral, verbatim
from fugenwerk_app.gui.widgets.translation import language
from fugenwerk_app.verdict_texts import MARKS, STATUS_WORDS, utilisation_text, what_to_build

Key = Point | int
"""A support's centre, which outlasts a new id, or the row of a stray force."""
_FURTHEST_SUCCESSOR = 3000
"""In mm. A support that a mend has moved by less stays chosen."""


class Look(NamedTuple):
    word: Text
    mark: str
    ink: Ink


LOOKS: dict[Standing, Look] = {
    "left out": Look(_("Left out"), "!", Ink.JOINT),
    "fails": Look(STATUS_WORDS["fails"], MARKS["fails"], Ink.JOINT),
    "invalid": Look(STATUS_WORDS["invalid"], MARKS["invalid"], Ink.FOCUS),
    "provisional": Look(STATUS_WORDS["provisional"], MARKS["provisional"], Ink.FOCUS),
    "recorded": Look(_("Recorded"), "→", Ink.MUTED),
    "ok": Look(STATUS_WORDS["ok"], MARKS["ok"], Ink.LOAD),
}
"""The most urgent first."""


@dataclass(frozen=True)
class SupportItem:
    support: SupportState
    standing: Standing

    @property
    def key(self) -> Point:
        return self.support.seat.support.at

    at = key

    @property
    def id(self) -> str:
        return self.support.id

    @property
    def kind(self) -> Text:
        return KINDS[self.support.kind]

    @property
    def size(self) -> Text:
        """In centimetres. A wall has its thickness."""
        support = self.support.seat.support
        is_a_column = support.form == "column"
        return size_text(support.section) if is_a_column else neutral("{t}", t=round(support.section.sides[0] / 10, 1))

    @property
    def force(self) -> float | None:
        """The design force in kN. Actions are combined only for a support that is checked."""
        verdict = self.support.verdict
        checked = verdict.shown.values.get("V_Ed_kN") if verdict else None
        return checked or loads.largest_design_force(self.support.seat.position) or None

    @property
    def type(self) -> str:
        return self.support.type.name if self.support.type else ""

    @property
    def utilisation(self) -> float | None:
        return verdict.utilisation if (verdict := self.support.verdict) else None

    @property
    def record(self) -> str:
        return self.support.seat.entry.record

    def findings(self) -> Iterator[Text]:
        """Its verdict, or why it is left out."""
        support = self.support
        if support.left_out:
            yield support.left_out.text
            yield _("Checked in: {record}", record=self.record) if self.record else support.left_out.advice
        if self.record and support.seat.entry.is_outdated:
            yield _("The support has changed since its record was made. Confirm the record.")
        if support.seat.position.unconfirmed.get("V_Ed_kN") == "outdated":
            yield _("The support has changed since its force was typed. Confirm the force.")
        if support.is_misplaced:
            yield _("Its position does not have the place that the plan gives it. Design the floor anew.")
        if (verdict := support.verdict) and verdict.governing:
            used = utilisation_text(verdict.utilisation, language())
            yield _("Utilisation {utilisation} ({check})", utilisation=used, check=verdict.governing.description)
            yield what_to_build(verdict)


@dataclass(frozen=True)
class StrayItem:
    key: int
    stray: StrayForce
    kind = _("Force without a support")
    size = neutral("")
    type = ""
    utilisation = None

    @property
    def at(self) -> Point | None:
        return self.stray.at

    @property
    def id(self) -> str:
        return self.stray.name or f"#{self.key + 1}"

    @property
    def standing(self) -> Standing:
        return "recorded" if self.record else "left out"

    @property
    def force(self) -> float:
        return self.stray.force_kN

    @property
    def record(self) -> str:
        return self.stray.record

    def findings(self) -> Iterator[Text]:
        if self.at is not None:
            yield coordinates(self.at)
        if self.record:
            yield _("Checked in: {record}", record=self.record)
        else:
            yield _("It meets no support. Correct the plan or the table, or record where it is checked.")


Item = SupportItem | StrayItem


def items_of(state: FloorState) -> list[Item]:
    supports = (SupportItem(each, each.standing) for each in state.supports)
    return [*supports, *(StrayItem(row, each) for row, each in enumerate(state.floor.stray_forces))]


def heading_of(item: Item) -> Text:
    laid = item.support.laid if isinstance(item, SupportItem) else None
    of_type = [_("Type {type}", type=laid)] if laid else []
    return joined([verbatim(item.id[:40]), item.kind, *of_type], " · ")


def result_of(item: Item) -> Text:
    """Beside a tick stands whether the support has punching reinforcement, and beside any other mark its meaning."""
    verdict = item.support.verdict if isinstance(item, SupportItem) and item.standing == "ok" else None
    if verdict is None:
        return LOOKS[item.standing].word
    return _("with reinforcement") if verdict.names_bars else _("bending bars only")


def description_of(item: Item) -> Text:
    lines = [heading_of(item), LOOKS[item.standing].word, *item.findings()]
    return joined([each for each in lines if each.template], "\n")


def still_chosen(keys: Collection[Key], items: Sequence[Item]) -> set[Key]:
    """The choice after a change. Of columns that were merged, the one that stands for them is chosen."""
    present = {each.key for each in items}
    points = [each for each in present if isinstance(each, tuple)]
    chosen = present.intersection(keys)
    for gone in (each for each in keys if each not in present and isinstance(each, tuple) and points):
        distance, nearest = min((dist(gone, each), each) for each in points)
        if distance <= _FURTHEST_SUCCESSOR:
            chosen.add(nearest)
    return chosen
