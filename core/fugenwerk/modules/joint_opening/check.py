from collections.abc import Callable
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Quantity, absolute, ceil, maximum, ten_to, total
from fugenwerk.formula.units import MM, ONE, PERMILLE
from fugenwerk.modules.joint_opening import assumptions
from fugenwerk.modules.joint_opening.ageing import Creep, Shrinkage, creep_factors, final_creep, final_shrinkage
from fugenwerk.modules.joint_opening.input import MovingPart, OpeningInput
from fugenwerk.rules.citations import OELHAFEN_LECTURE, WITHDRAWN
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


class _Strain(NamedTuple):
    """What is still to come in one part when the joint is closed."""

    strain: Quantity
    length: Quantity
    course: Course | None = None


def check(inp: OpeningInput, sheet: Sheet) -> Design:
    sheet.heading(_("Shrinkage"))
    parts = list(enumerate(inp.parts, 1))
    creep: list[_Strain] = []
    elastic: list[_Strain] = []
    if inp.method == "factors":
        sheet.follows(_("Shrinkage factors as in U. Oelhafen's lecture on shear dowels"), WITHDRAWN)
        shrinkage = [_shrinkage_by_factors(inp, sheet, part, number) for number, part in parts]
    else:
        sheet.follows(_("EN 1992-1-1:2004, 3.1.4 and annex B"))
        concrete = Concrete(sheet, inp.concrete)
        final = final_shrinkage(inp, sheet, concrete)
        shrinkage = [_shrinkage(sheet, final, part, number) for number, part in parts]
        if prestressed := [(number, part) for number, part in parts if part.sigma_c_MPa > 0]:
            sheet.heading(_("Creep"))
            _refuse_nonlinear_creep(inp, sheet, concrete)
            factors = creep_factors(inp, sheet, concrete)
            creep = [_creep(inp, sheet, factors, part, number) for number, part in prestressed]
            elastic = [
                _elastic(sheet, factors, part, number)
                for number, part in prestressed
                if part.prestress_days >= part.age_days
            ]

    sheet.heading(_("Joint opening"))
    movements = [sheet.step("Δe_s", _movement(shrinkage), MM, _("From shrinkage"), key="delta_e_shrinkage_mm")]
    if creep:
        movements.append(sheet.step("Δe_c", _movement(creep), MM, _("From creep"), key="delta_e_creep_mm"))
    if elastic:
        description = _("From prestress after closing")
        movements.append(sheet.step("Δe_p", _movement(elastic), MM, description, key="delta_e_elastic_mm"))
    length = total(each.length for each in shrinkage)
    formula = ten_to(-5) * inp.delta_T_K * length
    temperature = sheet.step("Δe_T", formula, MM, _("From cooling"), "3.1.3 (5)", "delta_e_temperature_mm")
    movements.append(temperature)
    if inp.allowance_mm > 0:
        movements.append(inp.allowance_mm)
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
        warming = sheet.step("Δe_w", ten_to(-5) * inp.warming_K * length, MM, _("From warming"), "3.1.3 (5)")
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
    return Design(e_max, temperature, warming, [each.course for each in (*shrinkage, *creep, *elastic) if each.course])


def describe(inp: OpeningInput, design: Design, sheet: Sheet) -> None:
    sheet.condition(_("The parts move freely from their centres of movement, and nothing rigid fills the joint."))
    sheet.leave_out(
        _("The forces that the movement causes in columns and walls, and the scatter of shrinkage and creep.")
    )


def _movement(strains: list[_Strain]) -> Expr:
    return total(each.strain * each.length for each in strains)


def _shrinkage_by_factors(inp: OpeningInput, sheet: Sheet, part: MovingPart, number: int) -> _Strain:
    formula, name = absolute(inp.eps_s0) * (inp.k_s - part.k_s_before), _("Remaining in part {number}", number=number)
    return _Strain(
        sheet.step(f"ε_{number}", formula, PERMILLE, name, OELHAFEN_LECTURE), part.length_m.named(f"L_{number}")
    )


def _shrinkage(sheet: Sheet, final: Shrinkage, part: MovingPart, number: int) -> _Strain:
    age, remaining = part.age_days.named(f"t_{number}"), final.drying + final.autogenous
    if age > 0:
        drying = sheet.step(f"β_ds,{number}", final.drying_share(age), ONE, _("Share of the drying gone"), "(3.10)")
        autogenous = sheet.step(
            f"β_as,{number}", final.autogenous_share(age), ONE, _("Autogenous share gone"), "(3.13)"
        )
        remaining = final.remaining(drying, autogenous)
    strain = sheet.step(f"ε_{number}", remaining, PERMILLE, _("Remaining in part {number}", number=number), "(3.8)")

    def course(days: float) -> float:
        return (
            final.remaining(final.drying_share(age + days), final.autogenous_share(age + days)) * part.length_m
        ).value

    return _Strain(strain, part.length_m.named(f"L_{number}"), course)


def _refuse_nonlinear_creep(inp: OpeningInput, sheet: Sheet, concrete: Concrete) -> None:
    for index, part in enumerate(inp.parts):
        if part.sigma_c_MPa > 0.45 * concrete.f_ck:
            most = Quantity("", 0.45 * concrete.f_ck.value, part.sigma_c_MPa.unit)
            sheet.refuse(
                ("parts", index, "sigma_c_MPa"), _("Creep is linear only up to 0.45 f_ck = {most}.", most=most)
            )


def _creep(inp: OpeningInput, sheet: Sheet, creep: Creep, part: MovingPart, number: int) -> _Strain:
    age, t_0 = part.age_days.named(f"t_{number}"), part.prestress_days
    final = final_creep(inp, sheet, creep, t_0, number)
    phi = sheet.step(f"Δφ_{number}", final * (1 - creep.share(age, t_0)), ONE, _("Remaining creep factor"), "(B.7)")
    elastic = part.sigma_c_MPa / (1.05 * creep.E_cm)
    strain = sheet.step(f"ε_cc,{number}", elastic * phi, PERMILLE, _("Creep of part {number}", number=number), "(3.6)")

    def course(days: float) -> float:
        return (elastic * final * (1 - creep.share(age + days, t_0)) * part.length_m).value

    return _Strain(strain, part.length_m.named(f"L_{number}"), course)


def _elastic(sheet: Sheet, creep: Creep, part: MovingPart, number: int) -> _Strain:
    description = _("Elastic shortening of part {number}", number=number)
    strain = sheet.step(f"ε_p,{number}", part.sigma_c_MPa / creep.E_cm, PERMILLE, description, "3.1.3")

    def course(days: float) -> float:
        return (strain * part.length_m).value if part.age_days + days < part.prestress_days else 0

    return _Strain(strain, part.length_m.named(f"L_{number}"), course)
