"""The registry. A module is a folder here that defines MODULE; it is imported when it is first used."""

from functools import cache
from importlib import import_module
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

from fugenwerk.calculation.card import Card
from fugenwerk.calculation.module import AnyModule
from fugenwerk.calculation.run import NO_CONTEXT, Calculation, Context, calculate, refused
from fugenwerk.inputs import Values
from fugenwerk.inputs.validate import nearest
from fugenwerk.text import _

NAMES = (
    "interface",
    "shear",
    "flange",
    "anchorage",
    "hollow_core",
    "punching",
    "fatigue",
    "restraint",
    "joint_opening",
    "dowel_slab",
    "dowel_beam",
    "dowel_wall",
    "corbel",
    "half_joint",
    "bearing",
    "partial_area",
)


def folder_of(name: str) -> Path:
    """It holds the module's code, translations, verification cases and pages of the manual."""
    return Path(__file__).parent / name


@cache
def card_of(name: str) -> Card:
    """Runs the module's `card.py` by itself, since an import of it would load the whole module."""
    spec = spec_from_file_location(f"{name}_card", folder_of(name) / "card.py")
    assert spec is not None and spec.loader is not None
    source = module_from_spec(spec)
    spec.loader.exec_module(source)
    card: Card = source.CARD
    return card


def module_named(name: str) -> AnyModule:
    module: AnyModule = import_module(f"{__name__}.{name}").MODULE
    return module


def run(name: str, entries: Values, context: Context = NO_CONTEXT) -> Calculation:
    if name not in NAMES:
        return refused(
            _(
                "This version has no module “{name}”. The nearest is “{nearest}”.",
                name=name,
                nearest=nearest(name, list(NAMES)),
            )
        )
    return calculate(module_named(name), entries, context)
