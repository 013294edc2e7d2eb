"""Results that a position takes from others."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from fugenwerk.inputs import Input, Link, PositionId, Reference
from fugenwerk.inputs.model import references_of
from fugenwerk.inputs.resolve import ResolvedInput
from fugenwerk.text import Text, _


class Source(NamedTuple):
    id: str
    module: str
    values: Mapping[str, float]
    """Its results. They are empty where its input is invalid, and for a leader, which gives its input instead."""
    warnings: Sequence[Text] = ()
    is_provisional: bool = False


def linked(model: type[Input], resolved: ResolvedInput, sources: Sequence[Source]) -> ResolvedInput:
    """The values with a Link for each reference, or with the reason why there is none."""
    links = {
        key: _link(declared, resolved.values[key], sources)
        for key, declared in references_of(model).items()
        if isinstance(resolved.values.get(key), str)
    }
    return replace(resolved, values=resolved.values | links) if links else resolved


def _link(declared: PositionId, name: str, sources: Sequence[Source]) -> Link | Text:
    found = [source for source in sources if source.id == name and source.module in declared.modules]
    if not found:
        return _("The project has no such position “{name}”.", name=name)
    if len(found) > 1:
        return _("More than one position is called “{name}”.", name=name)
    if not isinstance(declared, Reference):
        return Link(name)
    if declared.result not in found[0].values:
        return _("Position “{name}” has invalid input.", name=name)
    return Link(name, found[0].values[declared.result])


def warnings_of(validated: Input, sources: Sequence[Source]) -> list[Text]:
    """Those of the positions that an input takes values from."""
    links = {
        (link.id, module)
        for key, declared in references_of(type(validated)).items()
        if (link := getattr(validated, key))
        for module in declared.modules
    }
    return [
        _("Position {name}: {warning}", name=source.id, warning=warning)
        for source in sources
        if (source.id, source.module) in links
        for warning in source.warnings
    ]
