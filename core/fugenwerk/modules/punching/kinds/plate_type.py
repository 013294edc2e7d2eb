"""One type of plate, and the factors that go with it."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.calculation.material_value import MaterialValue
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import MM2, ONE, Unit
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.plates import THM_REPORT, Plate
from fugenwerk.text import Text, translator

_ = translator(__file__)


@dataclass(frozen=True, eq=False)
class PlateType:
    """Like concrete and steel, it is a material. The sheet lists those of its properties that a line uses."""

    sheet: Sheet
    plate: Plate
    kind: str
    suffix: str = ""
    """Tells the symbols of the outer plates from those of the inner."""

    @property
    def name(self) -> str:
        return self.plate.name(self.kind)

    @property
    def is_z(self) -> bool:
        return self.kind == "z_plates"

    def _value(self, symbol: str, source: Expr | float, unit: Unit, description: Text) -> Quantity:
        return MaterialValue("plate" + self.suffix, symbol + self.suffix, source, unit, description, THM_REPORT)

    @property
    def f_yd(self) -> Quantity:
        return Steel(self.sheet, self.plate.f_yk_MPa.named("f_yk,pl" + self.suffix)).f_yd

    @property
    def section(self) -> Quantity:
        return self._value("A_pl", self.plate.section, MM2, _("Section of a plate {name}", name=self.name))

    @property
    def legs_area(self) -> Quantity:
        return self._value("A_B", self.plate.legs_area, MM2, _("Stirrups of a plate {name}", name=self.name))

    @property
    def k_2(self) -> Quantity:
        if self.plate.stirrups == 2:
            factor = 1.25
        elif self.plate.bar_mm == 10:
            factor = 1.1
        else:
            factor = 0.7 if self.is_z and self.plate.t_mm == 3 else 1
        return self._value("k_2", factor, ONE, _("System factor {name}", name=self.name))

    @property
    def k_2_joint(self) -> Quantity:
        factor = 1.25 if self.plate.stirrups == 2 else 0.7 if self.plate.t_mm == 3 else 1
        return self._value("k_2,i", factor, ONE, _("System factor in the joint"))
