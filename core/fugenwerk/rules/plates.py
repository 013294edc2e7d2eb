"""L- and Z-plates of the CLIXS system, after THM Fachbericht 11."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from fugenwerk.calculation import Sheet
from fugenwerk.drawing import Point
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import MM, MPA, SIZE
from fugenwerk.inputs import Choice, Input, Nested, Number, Option, Problem, Values, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.bars import bars_area, count, diameter
from fugenwerk.rules.common_fields import is_one_of
from fugenwerk.rules.links import Links
from fugenwerk.text import Text, _, verbatim

THM_REPORT = _("THM report 11")
THINNEST_SLAB = Quantity("h_min", 180, SIZE)
STIRRUP = diameter(6)
STIRRUP_STEEL = Quantity("f_yk,B", 500, MPA)
KINDS = {"l_plates": _("L-plates"), "z_plates": _("Z-plates")}
has_plates = is_one_of("reinforcement", *KINDS)


def _section_counts(values: Values) -> bool:
    """An L-plate's own section counts only in the joint of an element slab."""
    return bool(values["reinforcement"] == "z_plates" or values["joint_surface"] not in (None, "none"))


def _millimetres(*sizes: int) -> tuple[Option, ...]:
    return tuple(Option(size, verbatim(f"{size} mm")) for size in sizes)


class Plate(Input):
    t_mm: int = declare(Choice(_("Plate thickness"), _millimetres(3, 5), default=5))
    b_mm: Quantity = declare(
        Number(
            _("Least width of a plate"),
            "b_pl",
            MM,
            20,
            60,
            default=32,
            when=_section_counts,
            help=_("The tests had 32 to 39 mm."),
        )
    )
    stirrups: int = declare(
        Choice(
            _("Stirrups Ø6 per plate"),
            (Option(1, verbatim("1")), Option(2, verbatim("2"))),
            default=1,
            when=lambda values: values["reinforcement"] != "z_plates",
            refused_when_idle=True,
        )
    )
    bar_mm: int = declare(Choice(_("Linking bar"), _millimetres(10, 12), default=12))
    f_yk_MPa: Quantity = declare(
        Number(
            _("Yield strength of the plates"),
            "f_yk,pl",
            MPA,
            100,
            600,
            default=235,
            when=_section_counts,
            help=_("More than 235 N/mm² only to recompute tests."),
        )
    )

    @property
    def section(self) -> Expr:
        return Quantity("t", self.t_mm, MM) * self.b_mm

    @property
    def legs_area(self) -> Expr:
        return bars_area(2 * count(self.stirrups, "n_B"), STIRRUP)

    def name(self, kind: str) -> str:
        """As in the report: L5/12-2 is 5 mm thick, on a 12 mm bar, with two stirrups."""
        return f"Z{self.t_mm}/{self.bar_mm}" if kind == "z_plates" else f"L{self.t_mm}/{self.bar_mm}-{self.stirrups}"

    def conflicts(self, key: str, kind: str, situation: str) -> Iterator[Problem]:
        if self.stirrups == 2 and (self.t_mm, self.bar_mm) != (5, 12):
            yield problem((key, "stirrups"), _("Two stirrups need a 5 mm plate and a 12 mm linking bar."))
        if kind == "z_plates" and self.bar_mm != 12:
            yield problem((key, "bar_mm"), _("Z-plates need a 12 mm linking bar."))
        if self.f_yk_MPa > 235 and situation != "characteristic":
            yield problem((key, "f_yk_MPa"), _("A design counts at most 235 N/mm²."))

    def state_basis(self, sheet: Sheet) -> None:
        sheet.general_condition(
            _(
                "The plates' rules are those of THM Fachbericht 11, the research report behind approval "
                "Z-15.1-281. The approval in force governs."
            )
        )
        if not 32 <= self.b_mm.value <= 39:
            sheet.warn(_("Plates were tested with widths of 32 to 39 mm only."))


def plate_field(title: Text | None = None, model: type[Plate] = Plate, **more: Any) -> Any:
    title = title or _("Plates")
    return declare(Nested(title, model, **{"group": title, "when": has_plates, **more}))


@dataclass(frozen=True, kw_only=True)
class PlateLinks(Links):
    """Rows of plates along a span; `legs` is the number of plates in a row."""

    plate: Plate
    kind: str

    def _piece(self) -> Expr:
        return self.plate.section if self.kind == "z_plates" else self.plate.legs_area

    @property
    def leg_area(self) -> float:
        return self._piece().value

    @property
    def pitch(self) -> float:
        return self.plate.b_mm.value + 20

    @property
    def breadth(self) -> Quantity:
        return self.plate.b_mm

    def formula(self) -> Expr:
        return count(self.legs) * self._piece() / Quantity("s", self.spacing, SIZE)

    @property
    def text(self) -> Text:
        return _(
            "{number} × {name} every {spacing} cm",
            number=self.legs,
            name=self.plate.name(self.kind),
            spacing=self.spacing / 10,
        )

    @property
    def entries(self) -> dict[str, Any]:
        return {key: value for key, value in super().entries.items() if key != "bar_mm"}


def plate_outline(kind: str, x: float, bottom: float, top: float, size: float = 30) -> list[list[Point]]:
    """A plate from the side, schematically: a Z of full height, or an L with the stirrup that it holds."""
    if kind == "z_plates":
        return [[(x - size, bottom), (x, bottom), (x, top), (x + size, top)]]
    head, half = bottom + min(2.2 * size, 0.45 * (top - bottom)), size / 3
    eye = head - min(half, 0.2 * (top - bottom))
    return [[(x - size, bottom), (x, bottom), (x, head)], [(x, eye), (x + half, eye), (x + half, top), (x + size, top)]]


def plate_face(kind: str, x: float, bottom: float, top: float, width: float) -> list[list[Point]]:
    """The same plate seen along its linking bar. An L-plate's stirrup shows both its legs."""
    head = top if kind == "z_plates" else bottom + min(66, 0.45 * (top - bottom))
    left, right, eye = x - width / 2, x + width / 2, head - min(10, 0.2 * (top - bottom))
    face = [(left, bottom), (right, bottom), (right, head), (left, head), (left, bottom)]
    stirrup = [(x - width / 3, top), (x - width / 3, eye), (x + width / 3, eye), (x + width / 3, top)]
    return [face] if kind == "z_plates" else [face, stirrup]
