"""All parameters, by topic: for the docs, and for whoever looks one up by its key.

Those that several modules use stand in `codes`. A module keeps its own in the file `parameters.py` of its folder.
"""

from functools import cache
from importlib import import_module
from importlib.util import find_spec

from fugenwerk.codes.parameter import Parameter
from fugenwerk.modules import NAMES

SHARED_TOPICS = ("actions", "materials", "joint", "shear", "bond", "punching", "dowels", "supports")


def shared_parameters(topic: str) -> list[Parameter]:
    return _declared_in(f"fugenwerk.codes.{topic}")


def own_parameters(module_name: str) -> list[Parameter]:
    file = f"fugenwerk.modules.{module_name}.parameters"
    return _declared_in(file) if find_spec(file) else []


def _declared_in(file: str) -> list[Parameter]:
    declared = [value for name, value in vars(import_module(file)).items() if not name.startswith("_")]
    unpacked = [each for value in declared for each in (value.values() if isinstance(value, dict) else [value])]
    return [each for each in unpacked if isinstance(each, Parameter)]


@cache
def all_parameters() -> dict[str, Parameter]:
    groups = [*map(shared_parameters, SHARED_TOPICS), *map(own_parameters, NAMES)]
    return {parameter.key: parameter for group in groups for parameter in group}
