"""All parameters, by topic: for the docs, and for whoever looks one up by its key.

Those that modules share stand in `codes`. A module may keep its own in a file `parameters.py` in its folder.
"""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

from fugenwerk.codes.parameter import Parameter
from fugenwerk.modules import NAMES

SHARED = (
    "materials",
    "interface",
    "interface_2023",
    "shear",
    "anchorage",
    "hollow_core",
    "punching",
    "restraint",
    "dowels",
)


def topics() -> list[str]:
    return [*SHARED, *(name for name in NAMES if name not in SHARED and find_spec(_file_of(name)))]


def _file_of(topic: str) -> str:
    return f"fugenwerk.codes.{topic}" if topic in SHARED else f"fugenwerk.modules.{topic}.parameters"


@cache
def parameters_of(topic: str) -> tuple[Parameter, ...]:
    found: list[Parameter] = []
    for name, value in vars(import_module(_file_of(topic))).items():
        if not name.startswith("_"):
            found += [
                each for each in (value.values() if isinstance(value, dict) else [value]) if isinstance(each, Parameter)
            ]
    return tuple(found)


@cache
def all_parameters() -> dict[str, Parameter]:
    return {parameter.key: parameter for topic in topics() for parameter in parameters_of(topic)}
