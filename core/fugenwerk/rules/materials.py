"""Strengths of concrete and steel (EN 1992-1-1, 3.1 and 3.2).

Reading a strength prints nothing. The sheet lists under its materials those that its lines use.
"""

from dataclasses import dataclass

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.calculation.material_value import MaterialValue
from fugenwerk.codes import Parameter
from fugenwerk.codes.materials import ALPHA_CC, ALPHA_CT, GAMMA_C, GAMMA_S
from fugenwerk.formula import Expr, Quantity, ln, minimum, ratio
from fugenwerk.formula.units import MPA, ONE, Unit
from fugenwerk.inputs.fields import LOADS as LOADS
from fugenwerk.text import Text, _


def design_factor(sheet: Sheet, factor: Parameter | dict[str, Parameter]) -> Quantity:
    """A partial or long-term factor in the sheet's design situation."""
    by_situation = factor if isinstance(factor, dict) else {"persistent": factor, "accidental": factor}
    if sheet.situation == "characteristic":
        return Quantity(by_situation["persistent"].symbol, 1, ONE)
    return sheet.parameter(by_situation[sheet.situation])


def f_ctm(f_ck: Expr) -> Expr:
    """Table 3.1."""
    return 0.3 * f_ck ** ratio(2, 3) if f_ck <= 50 else 2.12 * ln(1 + (f_ck + 8) / 10)


@dataclass(frozen=True)
class Concrete:
    sheet: Sheet
    """It gives the code's partial factors."""
    grade: str | Quantity
    """A strength class, or f_ck itself."""
    description: Text | None = None

    def value(
        self, symbol: str, source: Expr | float, description: Text, clause: Clause, unit: Unit = MPA
    ) -> MaterialValue:
        """A further property of this concrete."""
        return MaterialValue(f"concrete {self.grade}", symbol, source, unit, description, clause)

    @property
    def f_ck(self) -> Quantity:
        if isinstance(self.grade, Quantity):
            return self.grade
        description = self.description or _("Concrete {grade}", grade=self.grade)
        return self.value("f_ck", f_ck_of(self.grade), description, "Tab. 3.1")

    @property
    def gamma_c(self) -> Quantity:
        return design_factor(self.sheet, GAMMA_C)

    @property
    def f_cd(self) -> Quantity:
        formula = design_factor(self.sheet, ALPHA_CC) * self.f_ck / self.gamma_c
        return self.value("f_cd", formula, _("Design compressive strength"), "(3.15)")

    @property
    def f_ctm(self) -> Quantity:
        return self.value("f_ctm", f_ctm(self.f_ck), _("Mean tensile strength"), "Tab. 3.1")

    @property
    def f_ctk(self) -> Quantity:
        return self.value("f_ctk;0.05", 0.7 * self.f_ctm, _("Tensile strength, 5 % fractile"), "Tab. 3.1")

    @property
    def f_ctd(self) -> Quantity:
        formula = design_factor(self.sheet, ALPHA_CT) * self.f_ctk / self.gamma_c
        return self.value("f_ctd", formula, _("Design tensile strength"), "(3.16)")

    @property
    def nu(self) -> Quantity:
        return self.value("ν", 0.6 * (1 - self.f_ck / 250), _("Strength factor, cracked"), "(6.6N)", ONE)

    @property
    def nu_2(self) -> Quantity:
        return self.value("ν_2", minimum(1.1 - self.f_ck / 500, 1), _("Factor for high strength"), "NA 6.2.3 (3)", ONE)


@dataclass(frozen=True)
class Steel:
    sheet: Sheet
    """It gives the code's partial factor."""
    grade: str | Quantity
    """A reinforcing steel's name, or f_yk itself."""

    @property
    def f_yk(self) -> Quantity:
        if isinstance(self.grade, Quantity):
            return self.grade
        description = _("Reinforcing steel {grade}", grade=self.grade)
        return MaterialValue(f"steel {self.grade}", "f_yk", f_yk_of(self.grade), MPA, description, "3.2.2")

    @property
    def f_yd(self) -> Quantity:
        f_yk = self.f_yk
        symbol, formula = f_yk.symbol.replace("f_yk", "f_yd"), f_yk / design_factor(self.sheet, GAMMA_S)
        return MaterialValue(f"steel {self.grade}", symbol, formula, MPA, _("Design yield strength"), "3.2.7 (2)")


CONCRETE_CLASSES = (
    "C12/15",
    "C16/20",
    "C20/25",
    "C25/30",
    "C30/37",
    "C35/45",
    "C40/50",
    "C45/55",
    "C50/60",
    "C55/67",
    "C60/75",
    "C70/85",
    "C80/95",
    "C90/105",
)


def f_ck_of(concrete: str) -> int:
    return int(concrete[1 : concrete.index("/")])


def f_yk_of(steel: str) -> int:
    return int(steel[1:4])
