"""Shrinkage and creep over time (EN 1992-1-1, 3.1.4 and annex B)."""

import itertools
from dataclasses import dataclass

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Literal, Quantity, exp, maximum, minimum, ratio, sqrt, ten_to
from fugenwerk.formula.units import DAYS, ONE, PERMILLE
from fugenwerk.lazy import lazy
from fugenwerk.modules.joint_opening.input import OpeningInput
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import translator

_ = translator(__file__)

_CEMENT = {"S": (3, 0.13, -1), "N": (4, 0.12, 0), "R": (6, 0.11, 1)}
_K_H = ((100, 1.0), (200, 0.85), (300, 0.75), (500, 0.7))


@dataclass
class Ageing:
    """Each line is printed when it is first needed."""

    inp: OpeningInput
    sheet: Sheet
    concrete: Concrete

    @property
    def h_0(self) -> Quantity:
        return self.inp.h_0_mm

    @property
    def humidity(self) -> Quantity:
        return Quantity("RH", self.inp.humidity_percent.number, ONE)

    @lazy
    def f_cm(self) -> Quantity:
        return self.concrete.step("f_cm", self.concrete.f_ck + 8, _("Mean compressive strength"), "Tab. 3.1")

    @lazy
    def drying(self) -> Quantity:
        sheet, (alpha_1, alpha_2, _alpha) = self.sheet, _CEMENT[self.inp.cement]
        beta_RH = sheet.step(
            "β_RH", 1.55 * (1 - (self.humidity / 100) ** 3), ONE, _("Factor for the humidity"), "(B.12)"
        )
        by_cement = (220 + 110 * Quantity("α_ds1", alpha_1, ONE)) * exp(
            -Quantity("α_ds2", alpha_2, ONE) * self.f_cm / 10
        )
        basic = sheet.step(
            "ε_cd,0", 0.85 * by_cement * ten_to(-6) * beta_RH, PERMILLE, _("Basic drying shrinkage"), "(B.11)"
        )
        return sheet.step("ε_cd", self._k_h() * basic, PERMILLE, _("Final drying shrinkage"), "(3.9)")

    @lazy
    def autogenous(self) -> Quantity:
        formula = 2.5 * (self.concrete.f_ck - 10) * ten_to(-6)
        return self.sheet.step("ε_ca", formula, PERMILLE, _("Final autogenous shrinkage"), "(3.12)")

    def _k_h(self) -> Quantity:
        description = _("Factor for the notional size")
        for (thin, high), (thick, low) in itertools.pairwise(_K_H):
            if thin < self.h_0.value < thick:
                return self.sheet.step(
                    "k_h",
                    high - round(high - low, 2) * (self.h_0 - thin) / (thick - thin),
                    ONE,
                    description,
                    "Tab. 3.3",
                )
        return self.sheet.state(
            "k_h", next((k_h for size, k_h in _K_H if self.h_0 <= size), 0.7), ONE, description, "Tab. 3.3"
        )

    def drying_share(self, age: Expr) -> Expr:
        time = age - self.inp.curing_days
        time = time if time > 0 else maximum(time, 0)
        return time / (time + 0.04 * self.h_0**1.5)

    @staticmethod
    def autogenous_share(age: Expr) -> Expr:
        return 1 - exp(-0.2 * sqrt(age))

    def remaining(self, drying_share: Expr, autogenous_share: Expr) -> Expr:
        return (1 - drying_share) * self.drying + (1 - autogenous_share) * self.autogenous

    @lazy
    def E_cm(self) -> Quantity:
        return self.concrete.step("E_cm", 22000 * (self.f_cm / 10) ** 0.3, _("Modulus of elasticity"), "Tab. 3.1")

    @lazy
    def phi_RH(self) -> Quantity:
        drying = (1 - self.humidity / 100) / (0.1 * self.h_0 ** ratio(1, 3))
        formula = 1 + drying if self.f_cm <= 35 else (1 + drying * (35 / self.f_cm) ** 0.7) * (35 / self.f_cm) ** 0.2
        return self.sheet.step("φ_RH", formula, ONE, _("Creep, by the humidity"), "(B.3)")

    @lazy
    def beta_H(self) -> Quantity:
        by_size = 1.5 * (1 + (0.012 * self.humidity) ** 18) * self.h_0
        alpha_3 = sqrt(35 / self.f_cm)
        formula = minimum(by_size + 250, 1500) if self.f_cm <= 35 else minimum(by_size + 250 * alpha_3, 1500 * alpha_3)
        return self.sheet.step("β_H", formula, ONE, _("Creep, factor for its pace"), "(B.8)")

    def final_creep(self, t_0: Quantity, suffix: str) -> Quantity:
        if alpha := _CEMENT[self.inp.cement][2]:
            adjusted = maximum(t_0 * (9 / (2 + t_0**1.2) + 1) ** Literal(alpha), 0.5)
            t_0 = self.sheet.step(f"t_0,eff,{suffix}", adjusted, DAYS, _("Age by the class of cement"), "(B.9)")
        return self.sheet.step(
            f"φ_0,{suffix}",
            self.phi_RH * 16.8 / (sqrt(self.f_cm) * (0.1 + t_0**0.2)),
            ONE,
            _("Final creep factor"),
            "(B.2)",
        )

    def creep_share(self, age: Expr, t_0: Quantity) -> Expr:
        time = age - t_0
        time = time if time > 0 else maximum(time, 0)
        return (time / (self.beta_H + time)) ** 0.3
