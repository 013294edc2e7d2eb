"""Strengths of concrete and steel (EN 1992-1-1, 3.1 and 3.2). Each is printed once, when a check first asks for it."""

from fugenwerk.calculation import Clause, Sheet
from fugenwerk.calculation.sharing import same_for_all_loads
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


class Material:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self._last: Quantity | None = None

    def step(self, symbol: str, formula: Expr, description: Text, clause: Clause, unit: Unit = MPA) -> Quantity:
        """A line among the sheet's materials, wherever the calculation stands."""
        return self._print(Quantity.of(formula.value, unit, symbol), formula, description, clause)

    def strength(self, symbol: str, number: float, description: Text, clause: str) -> Quantity:
        return self._print(Quantity(symbol, number, MPA), None, description, clause)

    def _print(self, result: Quantity, formula: Expr | None, description: Text, clause: Clause) -> Quantity:
        """Each material's lines stay together."""
        self.sheet.material(result, formula, description, clause, self._last)
        self._last = result
        return result


class Concrete(Material):
    def __init__(self, sheet: Sheet, grade: str | Quantity, description: Text | None = None) -> None:
        """`grade` is a strength class, or f_ck itself."""
        super().__init__(sheet)
        self._grade, self._description = grade, description
        self.identity = grade.value if isinstance(grade, Quantity) else grade

    @same_for_all_loads
    def f_ck(self) -> Quantity:
        grade = self._grade
        if isinstance(grade, Quantity):
            return grade
        return self.strength(
            "f_ck", f_ck_of(grade), self._description or _("Concrete {grade}", grade=grade), "Tab. 3.1"
        )

    @property
    def gamma_c(self) -> Quantity:
        return design_factor(self.sheet, GAMMA_C)

    @same_for_all_loads
    def f_cd(self) -> Quantity:
        formula = design_factor(self.sheet, ALPHA_CC) * self.f_ck / self.gamma_c
        return self.step("f_cd", formula, _("Design compressive strength"), "(3.15)")

    @same_for_all_loads
    def f_ctm(self) -> Quantity:
        return self.step("f_ctm", f_ctm(self.f_ck), _("Mean tensile strength"), "Tab. 3.1")

    @same_for_all_loads
    def f_ctk(self) -> Quantity:
        return self.step("f_ctk;0.05", 0.7 * self.f_ctm, _("Tensile strength, 5 % fractile"), "Tab. 3.1")

    @same_for_all_loads
    def f_ctd(self) -> Quantity:
        formula = design_factor(self.sheet, ALPHA_CT) * self.f_ctk / self.gamma_c
        return self.step("f_ctd", formula, _("Design tensile strength"), "(3.16)")

    @same_for_all_loads
    def nu(self) -> Quantity:
        return self.step("ν", 0.6 * (1 - self.f_ck / 250), _("Strength factor, cracked"), "(6.6N)", ONE)

    @same_for_all_loads
    def nu_2(self) -> Quantity:
        return self.step("ν_2", minimum(1.1 - self.f_ck / 500, 1), _("Factor for high strength"), "NA 6.2.3 (3)", ONE)


class Steel(Material):
    def __init__(self, sheet: Sheet, grade: str | Quantity) -> None:
        """`grade` is a reinforcing steel's name, or f_yk itself."""
        super().__init__(sheet)
        self._grade = grade
        self.identity = (grade.symbol, grade.value) if isinstance(grade, Quantity) else grade

    @same_for_all_loads
    def f_yk(self) -> Quantity:
        if isinstance(self._grade, Quantity):
            return self._grade
        return self.strength("f_yk", f_yk_of(self._grade), _("Reinforcing steel {grade}", grade=self._grade), "3.2.2")

    @same_for_all_loads
    def f_yd(self) -> Quantity:
        symbol = self.f_yk.symbol.replace("f_yk", "f_yd")
        return self.step(
            symbol, self.f_yk / design_factor(self.sheet, GAMMA_S), _("Design yield strength"), "3.2.7 (2)"
        )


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
