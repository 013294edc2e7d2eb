"""One type of plate, and the factors that go with it."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import MM2, ONE
from fugenwerk.lazy import lazy
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.plates import REPORT, Plate
from fugenwerk.text import translator

_ = translator(__file__)


@dataclass(eq=False)
class PlateType:
    """Each line is printed when it is first needed."""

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

    @lazy
    def f_yd(self) -> Quantity:
        return Steel(self.sheet, self.plate.f_yk_MPa.named("f_yk,pl" + self.suffix)).f_yd

    @lazy
    def section(self) -> Quantity:
        return self.sheet.step(
            "A_pl" + self.suffix, self.plate.section, MM2, _("Section of a plate {name}", name=self.name), REPORT
        )

    @lazy
    def legs_area(self) -> Quantity:
        return self.sheet.step(
            "A_B" + self.suffix, self.plate.legs_area, MM2, _("Stirrups of a plate {name}", name=self.name), REPORT
        )

    @lazy
    def k_2(self) -> Quantity:
        plate = self.plate
        factor = (
            1.25 if plate.stirrups == 2 else 1.1 if plate.bar_mm == 10 else 0.7 if self.is_z and plate.t_mm == 3 else 1
        )
        return self.sheet.state("k_2" + self.suffix, factor, ONE, _("System factor {name}", name=self.name), REPORT)

    @lazy
    def k_2_joint(self) -> Quantity:
        factor = 1.25 if self.plate.stirrups == 2 else 0.7 if self.plate.t_mm == 3 else 1
        return self.sheet.state("k_2,i" + self.suffix, factor, ONE, _("System factor in the joint"), REPORT)
