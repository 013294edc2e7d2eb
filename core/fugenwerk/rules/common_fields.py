"""The form fields that most modules share: code, design situation, concrete, steel, sizes and forces."""

from typing import Any

from fugenwerk.codes import CODES, Parameter
from fugenwerk.codes.materials import B550_PERMITTED, B550_USUAL
from fugenwerk.formula.units import KN, SIZE
from fugenwerk.inputs import Choice, Number, Option, Values, declare
from fugenwerk.inputs.fields import LOADS as LOADS
from fugenwerk.inputs.fields import Condition
from fugenwerk.rules.materials import CONCRETE_CLASSES
from fugenwerk.text import Text, _, verbatim

BASICS = _("Basic parameters")
GEOMETRY = _("System and geometry")
REINFORCEMENT = _("Reinforcement")


def is_one_of(key: str, *options: object) -> Condition:
    """The condition that a field has one of these values."""
    return lambda values: values[key] in options


def code_has(rule: Parameter) -> Condition:
    """The condition that the chosen code has a rule."""
    return is_one_of("code", *(code for code, entry in rule.entries.items() if entry.value))


def size_field(label: Text, symbol: str, low: float, high: float, **more: Any) -> Any:
    return declare(Number(label, symbol, SIZE, low, high, **more))


def force_field(label: Text, symbol: str, *, signed: bool = True, **more: Any) -> Any:
    return declare(Number(label, symbol, KN, -100_000 if signed else 0, 100_000, **more))


def entered(values: Values, *keys: str) -> bool:
    return any(values[key] is not None for key in keys)


def code_field(codes: tuple[str, ...] = ("DIN", "OENORM", "EN"), **more: Any) -> Any:
    options = tuple(Option(key, CODES[key].name, CODES[key].edition) for key in codes)
    return declare(Choice(_("Standard"), options, **{"group": BASICS, "default": "DIN", "preset": "code", **more}))


def situation_field(*, persistent_only: bool = False, **more: Any) -> Any:
    options = (
        Option("persistent", _("persistent and transient")),
        Option("accidental", _("accidental")),
        Option(
            "characteristic",
            _("characteristic"),
            _("Sets all partial and long-term factors to 1, to recompute tests. It is no design."),
        ),
    )
    return declare(
        Choice(_("Design situation"), options[:1] if persistent_only else options, default="persistent", **more)
    )


def concrete_field(label: Text | None = None, least: str = "C12/15", **more: Any) -> Any:
    options = tuple(Option(name, verbatim(name)) for name in CONCRETE_CLASSES[CONCRETE_CLASSES.index(least) :])
    return declare(Choice(label or _("Concrete"), options, **{"preset": "" if label else "concrete", **more}))


def steel_field(**more: Any) -> Any:
    permitted, usual = code_has(B550_PERMITTED), code_has(B550_USUAL)
    options = tuple(
        Option(grade + ductility, verbatim(grade + ductility), when=when)
        for grade, when in (("B500", None), ("B550", permitted))
        for ductility in ("", "A", "B", "C")
    )
    return declare(
        Choice(
            _("Reinforcing steel"),
            options,
            default=lambda values: "B550" if usual(values) else "B500",
            preset="steel",
            **more,
        )
    )
