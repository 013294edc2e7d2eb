"""Double-headed studs as punching reinforcement, after EOTA TR 060."""

from dataclasses import replace
from typing import NamedTuple

from fugenwerk.codes import punching as national
from fugenwerk.formula import Expr, Quantity, clamp, minimum, ratio
from fugenwerk.formula.units import CM2, KN, MPA, ONE, SIZE
from fugenwerk.inputs.model import MISSING
from fugenwerk.modules.punching.checks.member import STRONGER
from fugenwerk.modules.punching.checks.slab import Slab
from fugenwerk.modules.punching.kinds.rows import Rows, rows_for, whole
from fugenwerk.modules.punching.layout.elements import LARGEST_GAP, Layout
from fugenwerk.modules.punching.layout.lanes import Band, Room
from fugenwerk.modules.punching.layout.rails import INNER_GAP, lay_out_rails
from fugenwerk.rules import fit
from fugenwerk.rules.bars import area_of, bars_area, count
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.rules.materials import Steel
from fugenwerk.text import _

HEAD = 3
"""A head's diameter, times the shaft's."""
_CLEAR = 10
_RULE = national.STUDS
_STEEL = Quantity("f_yk,A", 500, MPA)


class Studs(NamedTuple):
    member: Slab
    rows: Rows
    in_zone: int
    """Studs of a rail in zone C."""
    area: Quantity
    for_spacing: int
    layout: Layout | None = None

    def rails_needed(self, size: float) -> int:
        return max(whole(self.area.value / (self.in_zone * area_of(size))), self.for_spacing)

    def laid_out(self, size: float, rails: int) -> Layout | None:
        member, bands = self.member, tuple(Band(a, a, a) for a in self.rows.distances)
        room = Room(member.site, bands, HEAD * size + _CLEAR, member.inp.cover + HEAD * size / 2)
        if len({member.site.shortest(a).course.name for a in self.rows.distances}) > 1:
            room = replace(room, allows_singles=True)  # a row may be the only one to take its course
        is_possible = len(bands) >= self.in_zone and room.pitch <= self.rows.s_r.value
        return lay_out_rails(room, rails, self.in_zone, member.d.value) if is_possible else None


def check_studs(member: Slab) -> Studs | None:
    """None where none are needed, or none would help."""
    inp, sheet, d, name = member.inp, member.sheet, member.d, _("Greatest resistance")
    V_Rd_max = sheet.once("V_Rd,max", lambda: sheet.step("V_Rd,max", _maximum(member), KN, name, _RULE, "V_Rd_max_kN"))
    load = sheet.step("β·V_Ed", member.load, KN, _("Increased load"), "6.4.3 (3)")
    if not sheet.require(load <= V_Rd_max, name, _RULE, STRONGER) or not member.is_needed:
        return None
    cure = _("Choose C20/25 or better.")
    sheet.require(Quantity("", 20, MPA) <= member.concrete.f_ck, _("Concrete for studs"), _RULE, cure, detailing=True)
    least = 3 if d > 500 and load > 0.85 * V_Rd_max else 2
    in_zone = int(inp.studs_in_zone_c.value) if inp.studs_in_zone_c else least
    if least == 3:
        cure = _("A slab with d > 50 cm and more than 0.85 V_Rd,max needs three.")
        sheet.require(count(3) <= count(in_zone, "n_C"), _("Studs of a rail in zone C"), _RULE, cure, detailing=True)
    s_0 = sheet.step("s_0", 0.35 * d, SIZE, _("First row from the face"), _RULE)
    s_r = sheet.step("s_r", (0.75 if in_zone == 2 else 0.375) * d, SIZE, _("Spacing of the rows"), _RULE)
    rows = rows_for(member, s_0, s_r, max(member.rows_needed(s_0, s_r), in_zone))
    if rows is None:
        return None
    eta = sheet.step("η", 1 + 0.6 * clamp((d - 200) / 600, 0, 1), ONE, _("Factor for thick slabs"), _RULE)
    formula = eta * load / Steel(sheet, _STEEL).f_yd
    area = sheet.step("A_s,C", formula, CM2, _("Studs within 1.125 d"), _RULE, "A_s_zone_c_cm2")
    sheet.needs(area)
    spacings = sheet.once(("rails", in_zone, len(rows.distances)), lambda: _for_spacing(member, rows))
    studs = Studs(member, rows, in_zone, area, whole(max(each.value for each in spacings)))
    if inp.stud_mm is None:
        sheet.fail(_("Diameter of the studs"), _RULE, MISSING)
        return studs
    sheet.publish(rail_count=count(studs.rails_needed(inp.stud_mm.value)))
    return _check_rails(studs, inp.stud_mm, inp.rails, spacings) if inp.rails and rows.numbers else studs


def _maximum(member: Slab) -> Expr:
    sheet, concrete, name = member.sheet, member.concrete, _("Ratio that counts")
    rho = sheet.step("ρ_l,A", minimum(member.rho_l, 0.5 * concrete.f_cd / member.steel.f_yd), ONE, name, _RULE)
    force = member.strength.stress(rho, member.k_3 * member.basic_factor) * member.u_1 * member.d
    if concrete.f_ck > 50:  # the rules end at C50/60
        force *= (50 / concrete.f_ck) ** ratio(1, 3)
    return member.inp.k_pu * sheet.step("V_Rd,c,A", force, KN, _("Concrete's resistance with studs"), _RULE)


def _for_spacing(member: Slab, rows: Rows) -> tuple[Quantity, Quantity]:
    sheet, d, last = member.sheet, member.d, Quantity.of(rows.distances[-1], SIZE, "a_R")
    return (
        sheet.step("m_C", member.u(d) / (INNER_GAP * d), ONE, _("Rails for the spacing at 1.0 d"), _RULE),
        sheet.step("m_D", member.u(last) / (LARGEST_GAP * d), ONE, _("Rails for the spacing at the last stud"), _RULE),
    )


def _check_rails(studs: Studs, size: Quantity, rails: Quantity, spacings: tuple[Quantity, Quantity]) -> Studs:
    sheet, name = studs.member.sheet, _("Studs in zone C")
    provided = sheet.step("A_s,C,prov", bars_area(rails * count(studs.in_zone, "n_C"), size), CM2, name, _RULE)
    sheet.require(studs.area <= provided, name, _RULE, _("Choose more rails or thicker studs."))
    cure, most = _("Place at least {number}.", number=studs.for_spacing), max(spacings, key=lambda each: each.value)
    sheet.require(most <= rails, _("Rails for the spacing"), _RULE, cure, detailing=True)
    cure = _("Choose thinner studs.")
    if not fit.require_room(sheet, HEAD * size.value + _CLEAR, studs.rows.s_r, _("Room for the heads"), cure):
        return studs
    key = "layout", studs.in_zone, len(studs.rows.distances)
    layout = sheet.once(key, lambda: studs.laid_out(size.value, int(rails.value)))
    if layout is None:
        cure = _(
            "No rails keep their spacings, their distance from each other and the cover. Choose other studs, "
            "a thicker slab or a larger column, or move the openings."
        )
        sheet.fail(_("Room for the rails"), OWN_RULE, cure)
    return studs._replace(layout=layout)
