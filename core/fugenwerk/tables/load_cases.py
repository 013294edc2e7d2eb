"""The columns of a position's table of load cases."""

from fugenwerk import modules
from fugenwerk.calculation.load_cases import columns_of, situation_column
from fugenwerk.inputs import Field, Input, Number
from fugenwerk.inputs.model import fields_of
from fugenwerk.project.position import Position


def load_columns(position: Position) -> dict[str, Number]:
    """Returns the loads that apply.

    A load that does not apply stays while a case holds it, so that it can be removed.
    """
    module = modules.module_named(position.module)
    model: type[Input] = module.input
    applying, fields = columns_of(module, position.before_calculation().resolved), fields_of(model)
    return {
        key: declared
        for key in module.load_keys
        if isinstance(declared := fields[key], Number)
        and (key in applying or any(key in case for case in position.load_cases))
    }


def case_columns(position: Position) -> dict[str, Field]:
    situation = situation_column(modules.module_named(position.module))
    return {**load_columns(position), **({"situation": situation} if situation else {})}
