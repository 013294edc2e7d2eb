"""Shrinkage and creep over time (EN 1992-1-1, 3.1.4 and annex B)."""

import itertools
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Expr, Literal, Quantity, exp, maximum, minimum, ratio, sqrt, ten_to
from fugenwerk.formula.units import DAYS, ONE, PERMILLE
from fugenwerk.modules.joint_opening.input import OpeningInput
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import translator

_ = translator(__file__)

_CEMENT = {"S": (3, 0.13, -1), "N": (4, 0.12, 0), "R": (6, 0.11, 1)}
"""α_ds1, α_ds2 and the exponent α of (B.9), by the class of cement."""
_K_H = ((100, 1.0), (200, 0.85), (300, 0.75), (500, 0.7))


def _f_cm(concrete: Concrete) -> Quantity:
    return concrete.value("f_cm", concrete.f_ck + 8, _("Mean compressive strength"), "Tab. 3.1")


def _humidity(inp: OpeningInput) -> Quantity:
    return Quantity("RH", inp.humidity_percent.number, ONE)


def _since(age: Expr, start: Expr) -> Expr:
    return age - start if age - start > 0 else maximum(age - start, 0)


class Shrinkage(NamedTuple):
    """The final strains, and their course over time."""

    drying: Quantity
    autogenous: Quantity
    h_0: Quantity
    curing: Quantity

    def drying_share(self, age: Expr) -> Expr:
        time = _since(age, self.curing)
        return time / (time + 0.04 * self.h_0**1.5)

    @staticmethod
    def autogenous_share(age: Expr) -> Expr:
        return 1 - exp(-0.2 * sqrt(age))

    def remaining(self, drying_share: Expr, autogenous_share: Expr) -> Expr:
        return (1 - drying_share) * self.drying + (1 - autogenous_share) * self.autogenous


def final_shrinkage(inp: OpeningInput, sheet: Sheet, concrete: Concrete) -> Shrinkage:
    alpha_ds1, alpha_ds2, _alpha = _CEMENT[inp.cement]
    beta_RH = sheet.step("β_RH", 1.55 * (1 - (_humidity(inp) / 100) ** 3), ONE, _("Factor for the humidity"), "(B.12)")
    by_strength = exp(-Quantity("α_ds2", alpha_ds2, ONE) * _f_cm(concrete) / 10)
    formula = 0.85 * ((220 + 110 * Quantity("α_ds1", alpha_ds1, ONE)) * by_strength) * ten_to(-6) * beta_RH
    basic = sheet.step("ε_cd,0", formula, PERMILLE, _("Basic drying shrinkage"), "(B.11)")
    drying = sheet.step("ε_cd", _k_h(sheet, inp.h_0_mm) * basic, PERMILLE, _("Final drying shrinkage"), "(3.9)")
    formula = 2.5 * (concrete.f_ck - 10) * ten_to(-6)
    autogenous = sheet.step("ε_ca", formula, PERMILLE, _("Final autogenous shrinkage"), "(3.12)")
    return Shrinkage(drying, autogenous, inp.h_0_mm, inp.curing_days)


def _k_h(sheet: Sheet, h_0: Quantity) -> Quantity:
    description = _("Factor for the notional size")
    for (thin, high), (thick, low) in itertools.pairwise(_K_H):
        if thin < h_0.value < thick:
            between = high - round(high - low, 2) * (h_0 - thin) / (thick - thin)
            return sheet.step("k_h", between, ONE, description, "Tab. 3.3")
    return sheet.state("k_h", next((k_h for size, k_h in _K_H if h_0 <= size), 0.7), ONE, description, "Tab. 3.3")


class Creep(NamedTuple):
    """The factors of creep that all parts have in common."""

    f_cm: Quantity
    E_cm: Quantity
    phi_RH: Quantity
    beta_H: Quantity

    def share(self, age: Expr, t_0: Quantity) -> Expr:
        """Of the final creep, what has happened at this age under a load from t_0 on."""
        time = _since(age, t_0)
        return (time / (self.beta_H + time)) ** 0.3


def creep_factors(inp: OpeningInput, sheet: Sheet, concrete: Concrete) -> Creep:
    f_cm, humidity, h_0 = _f_cm(concrete), _humidity(inp), inp.h_0_mm
    E_cm = concrete.value("E_cm", 22000 * (f_cm / 10) ** 0.3, _("Modulus of elasticity"), "Tab. 3.1")
    drying = (1 - humidity / 100) / (0.1 * h_0 ** ratio(1, 3))
    formula = 1 + drying if f_cm <= 35 else (1 + drying * (35 / f_cm) ** 0.7) * (35 / f_cm) ** 0.2
    phi_RH = sheet.step("φ_RH", formula, ONE, _("Creep, by the humidity"), "(B.3)")
    by_size, alpha_3 = 1.5 * (1 + (0.012 * humidity) ** 18) * h_0, sqrt(35 / f_cm)
    formula = minimum(by_size + 250, 1500) if f_cm <= 35 else minimum(by_size + 250 * alpha_3, 1500 * alpha_3)
    return Creep(f_cm, E_cm, phi_RH, sheet.step("β_H", formula, ONE, _("Creep, factor for its pace"), "(B.8)"))


def final_creep(inp: OpeningInput, sheet: Sheet, creep: Creep, t_0: Quantity, number: int) -> Quantity:
    """φ_0 of the part with this number, which is loaded at the age t_0."""
    if alpha := _CEMENT[inp.cement][2]:
        adjusted = maximum(t_0 * (9 / (2 + t_0**1.2) + 1) ** Literal(alpha), 0.5)
        t_0 = sheet.step(f"t_0,eff,{number}", adjusted, DAYS, _("Age by the class of cement"), "(B.9)")
    formula = creep.phi_RH * 16.8 / (sqrt(creep.f_cm) * (0.1 + t_0**0.2))
    return sheet.step(f"φ_0,{number}", formula, ONE, _("Final creep factor"), "(B.2)")
