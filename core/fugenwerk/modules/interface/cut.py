"""What one section needs, for its joint and for the member's shear."""

from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, maximum
from fugenwerk.formula.units import CM2_M, KN
from fugenwerk.lazy import lazy
from fugenwerk.modules.interface import edition
from fugenwerk.modules.interface.action import Action, action_on_joint, deduction
from fugenwerk.modules.interface.input import InterfaceInput
from fugenwerk.modules.interface.parameters import IS_SECOND_GENERATION
from fugenwerk.modules.interface.resistance import Resistance
from fugenwerk.modules.interface.second_generation import Concrete2023, Resistance2023
from fugenwerk.modules.interface.spacings import limits_of
from fugenwerk.rules.links import SpacingLimits
from fugenwerk.rules.materials import Concrete, Steel, f_ck_of
from fugenwerk.rules.shear import Section
from fugenwerk.rules.truss import Truss
from fugenwerk.text import Text, translator

_ = translator(__file__)


@dataclass
class Cut:
    """Each line is printed when it is first needed."""

    inp: InterfaceInput
    sheet: Sheet
    from_support: float = 0

    @lazy
    def resistance(self) -> Resistance:
        inp, sheet = self.inp, self.sheet
        weaker = min(inp.concrete_old, inp.concrete_new, key=f_ck_of)
        description = _("Governing concrete {grade}", grade=weaker)
        kind, concrete, clauses = Resistance, Concrete(sheet, weaker, description), edition.OF_2004
        if sheet.has(IS_SECOND_GENERATION):
            kind, concrete = Resistance2023, Concrete2023(sheet, weaker, description, inp.k_tc)
            clauses = edition.ANCHORED_2023 if inp.anchored else edition.UNANCHORED_2023
        return kind(inp, sheet, concrete, action_on_joint(inp, sheet, concrete, clauses, self.from_support), clauses)

    @property
    def action(self) -> Action:
        return self.resistance.action

    @lazy
    def section(self) -> Section | None:
        """With the shear design: the whole web, of the weaker concrete."""
        inp, sheet, resistance, action = self.inp, self.sheet, self.resistance, self.action
        if inp.A_sl_cm2 is None:
            return None
        reduced = None
        if (deducted := deduction(inp, action.d, self.from_support)) is not None:
            formula = maximum(action.V_Ed - deducted, 0)
            reduced = sheet.step("V_Ed,red,w", formula, KN, _("Reduced shear, for the web"), "6.2.1 (8)")
        return Section(
            sheet,
            resistance.concrete,
            Steel(sheet, inp.steel) if inp.diagonal_mm else resistance.steel,
            resistance.steel,
            inp.system == "slab",
            inp.b_mm,
            inp.h_mm,
            action.d,
            inp.A_sl_cm2,
            action.V_Ed,
            inp.c_v_mm,
            V_reduced=reduced,
            alpha=inp.alpha_deg if inp.alpha_deg < 90 else None,
            z=action.z,
        )

    @lazy
    def truss(self) -> Truss:
        if self.section is not None:
            return self.section.truss
        return Truss(self.sheet, self.resistance.web_concrete, self.inp.b_mm, self.action.z, self.action.V_Ed)

    @lazy
    def for_shear(self) -> Quantity:
        """With the hanger, which one set of bars carries whoever is told to."""
        section, hanger = self.section, self.resistance.hanger
        assert section is not None
        if hanger is None:
            return section.a_sw_req
        return self.sheet.step("a_sw,tot", section.a_sw_req + hanger, CM2_M, _("Shear and hung load"), "6.2.1 (9)")

    @lazy
    def _needs(self) -> list[tuple[Quantity, Text]]:
        found = [(self.resistance.a_s_req, _("joint")), (self.resistance.a_s_min, _("joint's minimum"))]
        if self.section is not None:
            found += [(self.for_shear, _("shear")), (self.section.a_sw_min, _("least stirrups"))]
        return found

    @lazy
    def needed(self) -> Quantity:
        """The area to be placed."""
        if self.section is None:
            return self.resistance.needed
        areas = [area for area, _name in self._needs if area.value] or [self.resistance.a_s_req]
        formula = maximum(*areas) if len(areas) > 1 else areas[0]
        return self.sheet.step("a_s,tot", formula, CM2_M, _("One set of bars for all"), key="a_s_total_cm2_m")

    @property
    def governing(self) -> Text:
        area, name = max(self._needs, key=lambda each: each[0].value)
        return name if area.value else _("no need")

    @lazy
    def limits(self) -> SpacingLimits | None:
        """None where no bars are needed."""
        return limits_of(self.inp, self.truss, self.action.d, self.section) if self.needed.value > 0 else None
