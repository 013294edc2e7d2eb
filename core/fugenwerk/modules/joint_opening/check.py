from collections.abc import Callable
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, absolute, ceil, maximum, ten_to, total
from fugenwerk.formula.units import MM, ONE, PERMILLE
from fugenwerk.modules.joint_opening import assumptions
from fugenwerk.modules.joint_opening.ageing import Ageing
from fugenwerk.modules.joint_opening.input import MovingPart, OpeningInput
from fugenwerk.rules.citations import LECTURE, WITHDRAWN
from fugenwerk.rules.dowels import WIDEST_OPENING
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import translator

_ = translator(__file__)

Course = Callable[[float], float]
"""The movement in mm that is still to come, so many days after the joint was closed."""


class Design(NamedTuple):
    e_max: Quantity
    temperature: Quantity
    warming: Quantity
    courses: list[Course]


def check(inp: OpeningInput, sheet: Sheet) -> Design:
    sheet.heading(_("Shrinkage"))
    lengths = [part.length_m.named(f"L_{number}") for number, part in enumerate(inp.parts, 1)]
    courses: list[Course] = []
    creep: list[Expr] = []
    elastic: list[Expr] = []
    if inp.method == "factors":
        sheet.follows(_("Shrinkage factors as in U. Oelhafen's lecture on shear dowels"), WITHDRAWN)
        strains = [
            sheet.step(
                f"ε_{number}",
                absolute(inp.eps_s0) * (inp.k_s - part.k_s_before),
                PERMILLE,
                _("Remaining in part {number}", number=number),
                LECTURE,
            )
            for number, part in enumerate(inp.parts, 1)
        ]
    else:
        sheet.follows(_("EN 1992-1-1:2004, 3.1.4 and annex B"))
        ageing = sheet.once("ageing", lambda: Ageing(inp, sheet, Concrete(sheet, inp.concrete)))
        strains = [_shrinkage(ageing, part, number, courses) for number, part in enumerate(inp.parts, 1)]
        if any(part.sigma_c_MPa > 0 for part in inp.parts):
            sheet.heading(_("Creep"))
            creep = [
                _creep(ageing, part, number, courses) * lengths[number - 1]
                for number, part in enumerate(inp.parts, 1)
                if part.sigma_c_MPa > 0
            ]
            elastic = [
                _elastic(ageing, part, number, courses) * lengths[number - 1]
                for number, part in enumerate(inp.parts, 1)
                if part.sigma_c_MPa > 0 and part.prestress_days >= part.age_days
            ]

    sheet.heading(_("Joint opening"))
    by_shrinkage = total(strain * length for strain, length in zip(strains, lengths, strict=True))
    movements = [sheet.step("Δe_s", by_shrinkage, MM, _("From shrinkage"), key="delta_e_shrinkage_mm")]
    if creep:
        movements.append(sheet.step("Δe_c", total(creep), MM, _("From creep"), key="delta_e_creep_mm"))
    if elastic:
        description = _("From prestress after closing")
        movements.append(sheet.step("Δe_p", total(elastic), MM, description, key="delta_e_elastic_mm"))
    temperature = sheet.step(
        "Δe_T",
        ten_to(-5) * inp.delta_T_K * total(lengths),
        MM,
        _("From cooling"),
        "3.1.3 (5)",
        "delta_e_temperature_mm",
    )
    movements += [temperature, *[inp.allowance_mm] * (inp.allowance_mm > 0)]
    e_max = sheet.step("e_max", total([inp.e_0_mm, *movements]), MM, _("Greatest opening"), key="e_max_mm")
    e_design = sheet.step(
        "e_d",
        maximum(10 * ceil(e_max / 10), 20),
        MM,
        _("Opening for the dowels"),
        assumptions.OPENING_STEPS,
        "e_design_mm",
    )
    warming = temperature
    if inp.warming_K is not None:
        warming = sheet.step("Δe_w", ten_to(-5) * inp.warming_K * total(lengths), MM, _("From warming"), "3.1.3 (5)")
    else:
        text = _("The parts warm up by at most {warming} after the joint is closed.", warming=inp.delta_T_K)
        sheet.condition(text, severity=inp.delta_T_K.value)
    e_min = sheet.step("e_min", inp.e_0_mm - warming, MM, _("Least opening, when warm"), key="e_min_mm")
    sheet.needs(e_max)
    sheet.summarise(*movements)
    sheet.summarise(e_min, e_max, e_design)
    if e_design > WIDEST_OPENING:
        sheet.warn(_("None of this program's dowels fits an opening above 60 mm."))
    if e_min <= 0:
        sheet.warn(_("The joint closes when the parts warm up before they have shrunk. Plan it wider."))
    return Design(e_max, temperature, warming, courses)


def describe(inp: OpeningInput, design: Design, sheet: Sheet) -> None:
    sheet.condition(_("The parts move freely from their centres of movement, and nothing rigid fills the joint."))
    sheet.leave_out(
        _("The forces that the movement causes in columns and walls, and the scatter of shrinkage and creep.")
    )


def _shrinkage(ageing: Ageing, part: MovingPart, number: int, courses: list[Course]) -> Quantity:
    def course(days: float) -> float:
        age = part.age_days + days
        return (ageing.remaining(ageing.drying_share(age), ageing.autogenous_share(age)) * part.length_m).value

    courses.append(course)
    sheet, age = ageing.sheet, part.age_days.named(f"t_{number}")
    remaining = ageing.drying + ageing.autogenous
    if age > 0:
        drying = sheet.step(f"β_ds,{number}", ageing.drying_share(age), ONE, _("Share of the drying gone"), "(3.10)")
        autogenous = sheet.step(
            f"β_as,{number}", ageing.autogenous_share(age), ONE, _("Autogenous share gone"), "(3.13)"
        )
        remaining = ageing.remaining(drying, autogenous)
    return sheet.step(f"ε_{number}", remaining, PERMILLE, _("Remaining in part {number}", number=number), "(3.8)")


def _creep(ageing: Ageing, part: MovingPart, number: int, courses: list[Course]) -> Quantity:
    sheet, t_0 = ageing.sheet, part.prestress_days
    if part.sigma_c_MPa > 0.45 * ageing.concrete.f_ck:
        most = Quantity("", 0.45 * ageing.concrete.f_ck.value, part.sigma_c_MPa.unit)
        sheet.refuse(
            ("parts", number - 1, "sigma_c_MPa"), _("Creep is linear only up to 0.45 f_ck = {most}.", most=most)
        )
    final = ageing.final_creep(t_0, str(number))
    gone = ageing.creep_share(part.age_days.named(f"t_{number}"), t_0)
    phi = sheet.step(f"Δφ_{number}", final * (1 - gone), ONE, _("Remaining creep factor"), "(B.7)")
    elastic = part.sigma_c_MPa / (1.05 * ageing.E_cm)
    courses.append(
        lambda days: (elastic * final * (1 - ageing.creep_share(part.age_days + days, t_0)) * part.length_m).value
    )
    return sheet.step(f"ε_cc,{number}", elastic * phi, PERMILLE, _("Creep of part {number}", number=number), "(3.6)")


def _elastic(ageing: Ageing, part: MovingPart, number: int, courses: list[Course]) -> Quantity:
    description = _("Elastic shortening of part {number}", number=number)
    strain = ageing.sheet.step(f"ε_p,{number}", part.sigma_c_MPa / ageing.E_cm, PERMILLE, description, "3.1.3")
    courses.append(lambda days: (strain * part.length_m).value if part.age_days + days < part.prestress_days else 0)
    return strain
