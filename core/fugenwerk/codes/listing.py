"""All parameters, by topic: for the docs, and for whoever looks one up by its key."""

from functools import cache
from importlib import import_module

from fugenwerk.codes.parameter import Parameter

TOPICS = (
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


@cache
def parameters_of(topic: str) -> tuple[Parameter, ...]:
    found: list[Parameter] = []
    for name, value in vars(import_module(f"fugenwerk.codes.{topic}")).items():
        if not name.startswith("_"):
            found += [
                each for each in (value.values() if isinstance(value, dict) else [value]) if isinstance(each, Parameter)
            ]
    return tuple(found)


def all_parameters() -> dict[str, Parameter]:
    return {parameter.key: parameter for topic in TOPICS for parameter in parameters_of(topic)}
