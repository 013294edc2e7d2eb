"""How each support of a floor stands, and the types that their plans form. It judges them as they are."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from fugenwerk.floor_plan import FloorPlan, Point
from fugenwerk.floor_plan.survey import Survey
from fugenwerk.modules.punching.checks.load_factor import UNEVEN_SPANS
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.floor import members, reasons
from fugenwerk.project.floor.entries import Floor
from fugenwerk.project.floor.grouping import settings_of
from fugenwerk.project.floor.reasons import Reason
from fugenwerk.project.floor.seats import Seat, overlapping, seats_of, survey_for
from fugenwerk.project.floor.turning import Pattern, Turn, elements_of, pattern_of, turn_between
from fugenwerk.project.floor.type_names import type_names
from fugenwerk.project.floor.wording import NOTCH_AS_OPENINGS, laid_text
from fugenwerk.project.order import natural_order
from fugenwerk.project.position import Position, Verdict
from fugenwerk.text import Language, Text, verbatim

Standing = Literal["ok", "provisional", "fails", "invalid", "left out", "recorded"]


@dataclass
class SupportState:
    seat: Seat
    kind: str
    left_out: Reason | None
    is_misplaced: bool = False
    """Its position does not have the place that the plan gives it."""
    type: "SupportType | None" = None
    turn: Turn = field(default_factory=Turn)
    """How the plan of its type's governing support lies in its own axes."""

    @property
    def id(self) -> str:
        return self.seat.entry.id

    @property
    def verdict(self) -> Verdict | None:
        """None if it is left out."""
        return None if self.left_out else self.seat.position.verdict

    @property
    def standing(self) -> Standing:
        entry, verdict = self.seat.entry, self.verdict
        if verdict is None:
            return "left out" if not entry.record else "provisional" if entry.is_outdated else "recorded"
        if verdict.status != "ok" or self.is_misplaced:
            return "invalid" if verdict.status == "invalid" else "fails"
        return "provisional" if verdict.is_provisional else "ok"

    @property
    def lacks_a_beta(self) -> bool:
        """Its β goes by position, although the plan's spans do not allow that."""
        warnings = self.verdict.warnings if self.verdict else ()
        return any(UNEVEN_SPANS.plain("en") in each.plain("en") for each in warnings)  # it may name a load case

    @property
    def laid(self) -> Text | None:
        """Its type, with how that type's plan lies here if it has steel: “B”, “B 90°”, or “B mirr. 90°”."""
        if self.type is None:
            return None
        has_steel = bool(self.seat.position.verdict.shown.layout)
        return (
            laid_text(self.type.name, self.turn, self.seat.support.section.angle)
            if has_steel
            else verbatim(self.type.name)
        )

    def notes_on_its_place(self) -> list[Text]:
        """What its position's entries do not show."""
        place = self.seat.place
        return [NOTCH_AS_OPENINGS] if place and place.has_a_notch else []

    def elements(self) -> list[tuple[float | None, list[Point]]]:
        """The diameter and the pieces of each rail, line element or stirrup, in the plan's coordinates."""
        to_plan = self.seat.support.section.to_plan
        own = elements_of(self.verdict.shown.layout) if self.verdict else []
        return [(size, list(map(to_plan, points))) for size, points in own]

    def perimeters(self) -> dict[str, list[list[Point]]]:
        """The lines of "u_1" and "u_out", in the plan's coordinates."""
        to_plan, traces = self.seat.support.section.to_plan, self.verdict.shown.traces if self.verdict else {}
        return {symbol: [list(map(to_plan, line)) for line in trace.lines] for symbol, trace in traces.items()}


@dataclass
class SupportType:
    """Supports of one size and slab that hold with the same plan, turned or mirrored."""

    name: str
    members: list[SupportState]

    @property
    def governing(self) -> SupportState:
        """The one that needs most, and of those the most utilised."""

        def rank(each: SupportState) -> tuple[float, float]:
            verdict = each.seat.position.verdict
            return verdict.need.value if verdict.need else 0, verdict.utilisation or 0

        return max(self.members, key=rank)


@dataclass
class FloorState:
    floor: Floor
    survey: Survey
    supports: list[SupportState]
    types: list[SupportType]

    @property
    def plan(self) -> FloorPlan:
        return self.floor.plan.description

    @property
    def in_order_of_ids(self) -> list[SupportState]:
        """As tables list them: S2 before S10."""
        return sorted(self.supports, key=lambda each: natural_order(each.id))

    @property
    def printed_in_full(self) -> list[Position]:
        """Each type's governing support, and every support that is designed and has no tick."""
        governing = {id(each.governing) for each in self.types}
        chosen = (each for each in self.supports if id(each) in governing or (each.verdict and each.standing != "ok"))
        return [each.seat.position for each in chosen]

    def as_data(self, language: Language) -> list[dict[str, Any]]:
        """For scripts."""
        return [
            {
                "id": each.id,
                "x_m": round(each.seat.support.at[0] / 1000, 4) + 0.0,
                "y_m": round(each.seat.support.at[1] / 1000, 4) + 0.0,
                "kind": each.kind,
                "left_out": each.left_out and each.left_out.text.plain(language),
                "record": each.seat.entry.record or None,
                "type": each.type and each.type.name,
            }
            for each in self.supports
        ]


def state_of(
    floor: Floor,
    positions: Sequence[Position],
    progress: Progress | None = None,
    issued_types: Mapping[str, str] | None = None,
) -> FloorState:
    """`issued_types` holds the name of each support's type in the last issue, by its id."""
    for position in with_progress(positions, progress):
        _verdict = position.verdict
    seats = seats_of(floor, positions)
    for number, seat in enumerate((each for each in seats if not each.entry.id), 1):  # it has never been designed
        seat.note(id=f"?{number}", name=f"?{number}")
    known, outer = reasons.before_the_design(seats), overlapping(seats, outer=True)
    ids, supports = {each.entry.name: each.entry.id for each in seats}, []
    for seat in with_progress(seats, progress):
        overlapped = [seats[each].entry.id for each in sorted(outer.get(seat.index, ()))]
        overlapped = overlapped or [ids.get(name, name) for name in seat.entry.overlaps]
        reason = known.get(seat.index) or (reasons.of_outer_perimeters(overlapped) if overlapped else None)
        reason = reason or (None if seat.entry.has_position else reasons.NOT_DESIGNED)
        supports.append(SupportState(seat, seat.kind, reason, reason is None and not _has_its_place(floor, seat)))
    return FloorState(floor, survey_for(floor), supports, _types(supports, issued_types or {}))


def _has_its_place(floor: Floor, seat: Seat) -> bool:
    """Whether its entries hold all that is not slab, as far as its free distance."""
    free_distance = seat.position.verdict.shown.values.get("free_distance_mm", 1)
    place = members.place_at(seat.survey, members.wider(seat.setting, free_distance))
    if place is None:
        return False
    entries = members.place_entries(seat.survey, seat.index, place, floor.bars_angle_deg)
    return members.has_entries(seat.position, members.PLACE_KEYS, entries)


def _types(supports: Sequence[SupportState], issued: Mapping[str, str]) -> list[SupportType]:
    types, alike = list[SupportType](), dict[Hashable, list[tuple[Pattern, SupportType]]]()
    patterns = dict[int, Pattern]()
    for support in (each for each in supports if each.verdict and each.standing in ("ok", "provisional")):
        position, section = support.seat.position, support.seat.setting.section
        pattern = patterns[id(support)] = pattern_of(section, position.verdict.shown.layout)
        key = settings_of(position), support.kind, section.is_round, position.verdict.reinforcement
        known = alike.setdefault((*key[:3], key[3] and key[3].plain("en")), [])
        support.type = next((each for other, each in known if turn_between(other, pattern)), None)
        if support.type is None:
            support.type = SupportType("", [])
            types.append(support.type)
            known.append((pattern, support.type))
        support.type.members.append(support)
    names = type_names([[member.seat.position for member in each.members] for each in types], issued)
    for each, name in zip(types, names, strict=True):
        each.name, governing = name, patterns[id(each.governing)]
        for member in each.members:
            member.turn = turn_between(governing, patterns[id(member)]) or Turn()
    return sorted(types, key=lambda each: (len(each.name), each.name))
