from typing import NamedTuple

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.givens import column_title
from fugenwerk.formula import Expr, Literal, Quantity, ten_to, total
from fugenwerk.formula.units import MM2, MPA, ONE
from fugenwerk.modules.fatigue.input import FatigueInput, LoadBlock
from fugenwerk.rules.bars import count
from fugenwerk.rules.plates import THM_REPORT
from fugenwerk.text import Text, translator

_ = translator(__file__)

GAMMA = Quantity("γ_s,fat", 1.15, ONE)
_KNEE_RANGE, _KNEE_CYCLES = 160, ten_to(6)
_STEEP, _FLAT = 2.5, 7.5
_HIGHEST = Quantity("", 265, MPA)
_MOST_PRINTED = 6


class Damage(NamedTuple):
    cycles: Quantity
    upper: Quantity
    range: Quantity
    share: Quantity


def strength(cycles: Expr) -> Expr:
    """The exponents look swapped, but the report's table 11 confirms them."""
    return _KNEE_RANGE * (_KNEE_CYCLES / cycles) ** (1 / Literal(_FLAT if cycles <= _KNEE_CYCLES else _STEEP))


def check(inp: FatigueInput, sheet: Sheet) -> list[Damage]:
    sheet.follows(_("THM Fachbericht 11, with EN 1992-1-1, 6.8.4"))
    sheet.heading(_("Damage"))
    sheet.state(GAMMA.symbol, GAMMA.number, ONE, _("Partial factor, steel"), "6.8.4")
    area = (
        sheet.step(
            "A_B",
            inp.plate.legs_area,
            MM2,
            _("Stirrups of a plate {name}", name=inp.plate.name("l_plates")),
            THM_REPORT,
        )
        if inp.load_by == "force"
        else None
    )
    blocks = [
        _damage(sheet if number <= _MOST_PRINTED else sheet.scratch(), number, block, area)
        for number, block in enumerate(inp.spectrum, 1)
    ]
    is_long = len(blocks) > _MOST_PRINTED
    if is_long:
        header = [
            _("No."),
            column_title("n", ONE),
            column_title("σ_max", MPA),
            column_title("Δσ", MPA),
            column_title("D", ONE),
        ]
        sheet.add(Table(_("All blocks"), header, [[count(number), *block] for number, block in enumerate(blocks, 1)]))

    def summed(symbol: str, terms: list[Quantity], description: Text, key: str = "") -> Quantity:
        if is_long:
            return sheet.state(symbol, sum(term.value for term in terms), terms[0].unit, description, "(6.70)", key)
        return sheet.step(symbol, total(terms), terms[0].unit, description, "(6.70)", key)

    damage = summed("D", [block.share for block in blocks], _("Sum of the damage"), "damage")
    cycles = summed("N", [block.cycles for block in blocks], _("Cycles in all"))
    endured = sheet.step(
        "Δσ_Rsk", strength(cycles), MPA, _("Range endured for N cycles"), THM_REPORT, "delta_sigma_Rsk_MPa"
    )
    cure = _("Place more plates or stirrups.")
    sheet.require(damage <= 1, _("Sum of the damage"), "(6.70)", cure)
    sheet.require(
        max((block.upper for block in blocks), key=lambda stress: stress.value) <= _HIGHEST,
        _("Upper stress"),
        THM_REPORT,
        cure,
    )
    sheet.summarise(damage, endured)
    return blocks


def describe(inp: FatigueInput, blocks: list[Damage], sheet: Sheet) -> None:
    sheet.choose(_("L-plates {name}", name=inp.plate.name("l_plates")))
    sheet.condition(_("The blocks hold all cycles of the service life, for the plate that is loaded most."), "6.8.3")
    inp.plate.state_basis(sheet)
    sheet.leave_out(_("Fatigue of the concrete and of the bending reinforcement, and the static resistance."))


def _damage(sheet: Sheet, number: int, block: LoadBlock, area: Quantity | None) -> Damage:
    high, low = block.ends
    upper, difference = high, high - low
    if area is not None:
        upper, difference = sheet.step(f"σ_max,{number}", high / area, MPA, _("Upper stress")), difference / area
    stress_range = sheet.step(f"Δσ_{number}", difference, MPA, _("Stress range, block {number}", number=number))
    cycles, relative = block.cycles.named(f"n_{number}"), GAMMA * stress_range / _KNEE_RANGE
    share = cycles / _KNEE_CYCLES * relative ** (_FLAT if relative >= 1 else _STEEP)
    return Damage(cycles, upper, stress_range, sheet.step(f"D_{number}", share, ONE, _("Its damage"), THM_REPORT))
