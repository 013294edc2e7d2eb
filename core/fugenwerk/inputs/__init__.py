"""A field is declared once. Validation, form, sheet and docs are derived from that declaration."""

from fugenwerk.inputs.fields import (
    REQUIRED,
    Choice,
    Field,
    Flag,
    Link,
    Nested,
    Number,
    NumberList,
    Option,
    Outline,
    PositionId,
    Reference,
    Rows,
    Values,
    declare,
)
from fugenwerk.inputs.loads_from import Takes, loads_from_field, opposite
from fugenwerk.inputs.model import Input, InputError, Path, Problem

__all__ = [
    "REQUIRED",
    "Choice",
    "Field",
    "Flag",
    "Input",
    "InputError",
    "Link",
    "Nested",
    "Number",
    "NumberList",
    "Option",
    "Outline",
    "Path",
    "PositionId",
    "Problem",
    "Reference",
    "Rows",
    "Takes",
    "Values",
    "declare",
    "loads_from_field",
    "opposite",
]
