"""All that the window, the PDF and the command line know of a module."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from fugenwerk.calculation.sheet import Sheet
from fugenwerk.drawing import Drawing
from fugenwerk.inputs.validate import InputT
from fugenwerk.text import Text

DesignT = TypeVar("DesignT")


class Example(NamedTuple):
    title: Text
    entries: Mapping[str, Any]


@dataclass(frozen=True)
class Module(Generic[InputT, DesignT]):
    title: Text
    purpose: Text
    """One sentence, for choosing among the modules."""
    input: type[InputT]
    check: Callable[[InputT, Sheet], DesignT]
    """Writes the sheet, and returns what the sketch needs of the result."""
    sketch: Callable[[InputT, DesignT], Drawing]
    examples: tuple[Example, ...]
    """One for each variant. A new position starts as the first."""
    load_keys: tuple[str, ...] = ()
    """The numbers that may differ from one load case to the next."""
    is_slow: bool = False
    """It may take longer than typing can wait, so the window runs it on another thread."""


AnyModule = Module[Any, Any]
