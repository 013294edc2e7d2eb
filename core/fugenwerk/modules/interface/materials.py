"""The concrete and the steel of the joint, under either edition of the code."""

from dataclasses import dataclass
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, minimum, ratio
from fugenwerk.formula.units import ONE
from fugenwerk.modules.interface import parameters as national
from fugenwerk.modules.interface.edition import STRENGTH_2023
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.rules.materials import Concrete, Steel, design_factor, f_ck_of
from fugenwerk.text import translator

_ = translator(__file__)


class Materials(NamedTuple):
    concrete: Concrete
    """The weaker of the two pours."""
    web_concrete: Concrete
    """The same for the web's strut, which follows the 2004 edition under every code."""
    steel: Steel
    """Of the joint bars or diagonals."""


def materials_of(inp: InterfaceInput, sheet: Sheet) -> Materials:
    weaker = min(inp.concrete_old, inp.concrete_new, key=f_ck_of)
    description = _("Governing concrete {grade}", grade=weaker)
    steel = Steel(sheet, inp.diagonal_f_yk_MPa if inp.diagonal_mm else inp.steel)
    if sheet.has(national.IS_SECOND_GENERATION):
        concrete = _Concrete2023(sheet, weaker, description, inp.k_tc)
        return Materials(concrete, _WebConcrete(sheet, weaker, description), steel)
    return Materials(Concrete(sheet, weaker, description), Concrete(sheet, weaker, description), steel)


@dataclass(frozen=True)
class _Concrete2023(Concrete):
    k_tc: Quantity | None = None

    @property
    def f_cd(self) -> Quantity:
        brittleness = minimum((40 / self.f_ck) ** ratio(1, 3), 1)
        eta_cc = self.value("η_cc", brittleness, _("Factor for brittleness"), STRENGTH_2023, ONE)
        formula = eta_cc * (self.k_tc or design_factor(self.sheet, national.K_TC)) * self.f_ck / self.gamma_c
        return self.value("f_cd", formula, _("Design compressive strength"), STRENGTH_2023)


class _WebConcrete(Concrete):
    @property
    def f_cd(self) -> Quantity:
        formula = self.f_ck / design_factor(self.sheet, national.WEB_GAMMA_C)
        return self.value("f_cd,w", formula, _("Design strength of the web"), "(3.15)")
