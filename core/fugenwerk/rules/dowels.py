"""Shear dowels of the CRET series 100, after U. Oelhafen's lecture: their sizes, and what one of them resists."""

import csv
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import assumptions
from fugenwerk.codes.dowels import MODEL_FACTOR, TABLE
from fugenwerk.drawing import Axis, Chart, Pen
from fugenwerk.formula import PI, Expr, Literal, Quantity, ceil, maximum, minimum, sqrt
from fugenwerk.formula.units import KN, KNM, MM, MPA, SIZE
from fugenwerk.inputs import Choice, Input, Link, Number, Option, Problem, Reference, declare
from fugenwerk.inputs.model import problem
from fugenwerk.rules.citations import OELHAFEN_LECTURE
from fugenwerk.rules.common_fields import code_field, concrete_field, entered, is_one_of, situation_field, steel_field
from fugenwerk.rules.fit import state_cover
from fugenwerk.rules.materials import f_ck_of
from fugenwerk.text import Text, _, verbatim
from fugenwerk_resources import ROOT

WIDEST_OPENING = 60
_OPENINGS = (20, 30, 40, 50, 60)
_F_Y = Quantity("f_y", 690, MPA)


class Dowel(NamedTuple):
    """All but its diameters are least sizes, in mm."""

    name: str
    diameter: int
    height: int
    """Of a slab, and of each dowel's share of a beam or wall."""
    spacing: int
    width: int
    wall: int
    hanger: int

    @property
    def slides(self) -> bool:
        """Sideways too."""
        return self.name.endswith("V")


DOWELS = {
    f"CRET-{model}{sliding}": Dowel(f"CRET-{model}{sliding}", *sizes)
    for sliding in ("", "V")
    for model, sizes in {
        122: (22, 180, 270, 180, 200, 12),
        124: (24, 200, 300, 200, 220, 14),
        128: (28, 240, 360, 250, 250, 16),
        134: (34, 300, 450, 300, 280, 20),
        140: (40, 350, 525, 350, 300, 25),
    }.items()
}


def dowel_field(*first: Option) -> Any:
    options = (*first, *(Option(name, verbatim(name)) for name in DOWELS))
    return declare(
        Choice(
            _("Dowel"),
            options,
            group=_("Dowels and joint"),
            help=_("With V it also slides sideways, as angled and very long joints need."),
        )
    )


class DowelInput(Input):
    code: str = code_field()
    situation: str = situation_field()
    concrete: str = concrete_field(least="C20/25")
    steel: str = steel_field()

    dowel: str = dowel_field()
    opening_by: str = declare(
        Choice(
            _("Joint opening"),
            (Option("value", _("enter")), Option("position", _("from a position"))),
            selects_fields=True,
            default=lambda values: "position" if entered(values, "opening_from") else "value",
        )
    )
    opening_mm: Quantity = declare(
        Number(
            _("Greatest opening"),
            "e",
            MM,
            0,
            WIDEST_OPENING,
            when=is_one_of("opening_by", "value"),
            refused_when_idle=True,
        )
    )
    opening_from: Link | None = declare(
        Reference(_("Opening from position"), "joint_opening", "e_design_mm", when=is_one_of("opening_by", "position"))
    )
    V_Rd_kN: Quantity | None = declare(
        Number(
            _("Resistance of one dowel"),
            "V_Rd",
            KN,
            1,
            1000,
            default=None,
            empty=_("table"),
            holds_for=(
                "dowel",
                "concrete",
                "opening_mm",
                "opening_from",
                "h_mm",
                "h_o_mm",
                "t_mm",
                "b_o_mm",
                "safety",
                "rows",
            ),
            help=_("From the approval in force, in place of table and model."),
        )
    )

    @property
    def opening(self) -> Quantity:
        return (
            self.opening_mm
            if self.opening_from is None
            else Quantity("e", self.opening_from.number, MM, field="opening_from")
        )

    def too_small(self, size: Quantity, least: float) -> Iterator[Problem]:
        if size < least:
            yield problem(
                size.field, _("{dowel} needs at least {least}.", dowel=self.dowel, least=Quantity("", least, SIZE))
            )


@cache
def _table() -> dict[tuple[str, str], dict[int, list[float]]]:
    lines = (ROOT / "tables" / "cret_resistance.csv").read_text(encoding="utf-8").splitlines()
    table: dict[tuple[str, str], dict[int, list[float]]] = {}
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        table.setdefault((row["dowel"], row["concrete"]), {})[int(row["h_mm"])] = [
            float(row[f"e{opening}"]) for opening in _OPENINGS
        ]
    return table


def _model(e: Expr, M_pl: Quantity, V_pl: Quantity) -> Expr:
    """The largest V with V e/2 ≤ (1 − ρ) M_pl, where ρ = (2 V/V_pl − 1)² above V_pl/2, solved for V."""
    by_bending = 2 * M_pl / e
    return by_bending if by_bending <= V_pl / 2 else V_pl * (1 - V_pl * e / (8 * M_pl))


def resistance(inp: DowelInput, sheet: Sheet, dowel: Dowel, thickness: Quantity) -> Quantity:
    sheet.general_condition(_("Corrosion class III will do: no sea water, indoor pool or road tunnel."))
    text = _("With rotation and settlement the joint opens to at most {opening}. It never closes.", opening=inp.opening)
    sheet.condition(text, severity=inp.opening.value)
    if inp.opening_from is not None:
        sheet.state("e", inp.opening.number, MM, _("Opening from position {name}", name=inp.opening_from.id))
        if inp.opening > WIDEST_OPENING:  # an entered one is refused, but another position's result may grow
            cure = _("No dowel of ours spans it. Plan a narrower joint, or more joints.")
            sheet.require(inp.opening <= WIDEST_OPENING, _("Joint opening"), OELHAFEN_LECTURE, cure)
    if inp.V_Rd_kN is not None:
        sheet.note(_("{V_Rd:=} is entered. It replaces the table and the model of the bare dowel.", V_Rd=inp.V_Rd_kN))
        sheet.publish(V_Rd_kN=inp.V_Rd_kN)
        text = _(
            "The approval gives {V_Rd:=} for {dowel} at this opening, concrete and thickness.",
            V_Rd=inp.V_Rd_kN,
            dowel=dowel.name,
        )
        sheet.condition(text)
        return inp.V_Rd_kN
    return _looked_up(inp, sheet, dowel, thickness)


def _looked_up(inp: DowelInput, sheet: Sheet, dowel: Dowel, thickness: Quantity) -> Quantity:
    rounded = maximum(10 * ceil(inp.opening / 10), 20)
    e = sheet.step(
        "e_d", rounded if rounded <= WIDEST_OPENING else minimum(rounded, WIDEST_OPENING), MM, _("Opening, rounded up")
    )
    grade = "C25/30" if f_ck_of(inp.concrete) >= 25 else "C20/25"
    rows = _table()[dowel.name, grade]
    height = max(each for each in rows if thickness >= each)
    where = _("{dowel}, {grade}, h = {height} mm", dowel=dowel.name, grade=grade, height=height)
    tabled = sheet.state("V_Rd,tab", rows[height][_OPENINGS.index(round(e.value))], KN, where, TABLE)
    if thickness.field == "h_o_mm":
        sheet.assume(assumptions.TABLE_FOR_SLABS)
    size = Quantity("Ø_D", dowel.diameter, MM)
    M_pl = sheet.step("M_pl", _F_Y * size**3 / 6, KNM, _("Plastic moment"), OELHAFEN_LECTURE)
    V_pl = sheet.step("V_pl", _F_Y * PI * size**2 / (4 * sqrt(3)), KN, _("Plastic shear"), OELHAFEN_LECTURE)
    bare, factor = sheet.step("V_Rd,D", _model(e, M_pl, V_pl), KN, _("Model of the bare dowel"), OELHAFEN_LECTURE), 1.0
    if sheet.has(MODEL_FACTOR) and sheet.situation != "characteristic":  # only the German annex has the factor
        reduction, name = sheet.parameter(MODEL_FACTOR), _("With friction and the partial factor")
        bare, factor = sheet.step("V_Rd,D,red", reduction * bare, KN, name, MODEL_FACTOR), reduction.value
    V_Rd = sheet.step(
        "V_Rd", minimum(tabled, bare), KN, _("The smaller of the two"), assumptions.SMALLER_RESISTANCE, "V_Rd_kN"
    )

    axes = Axis(column_title("e", MM), from_zero=False), Axis(column_title("V_Rd", KN))
    chart = Chart(_("Resistance of one dowel"), *axes, window_only=True)
    chart.curve(
        [
            (end, force)
            for opening, force in zip(_OPENINGS, rows[height], strict=True)
            for end in (max(opening - 10, 20), opening)
        ],
        _("table"),
    )
    chart.curve(
        [(opening, factor * _model(Literal(opening), M_pl, V_pl).value / 1000) for opening in range(20, 61, 4)],
        _("model"),
        Pen.LIMIT,
    )
    chart.mark([(e.value, V_Rd.number)], _("this case"))
    sheet.detail(chart)
    return V_Rd


def state_dowels(sheet: Sheet, dowel: Dowel) -> None:
    if not dowel.slides:
        sheet.condition(
            _("The parts do not move along the joint. Where they do, it takes dowels with V."),
            assumptions.NO_SIDEWAYS_MOVEMENT,
        )
    sheet.general_condition(
        _("The dowels' rules are those of a lecture by U. Oelhafen. The approval in force governs.")
    )
    state_cover(sheet)


def dowel_text(dowel: Dowel) -> Text:
    return _("Dowel {name}, corrosion class III", name=dowel.name)
