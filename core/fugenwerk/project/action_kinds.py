"""What the user has said of the loads in imported tables. The project remembers it by name, and does not ask again."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from fugenwerk.codes.actions import KINDS
from fugenwerk.text import Text, TextError, _, joined

DESIGN = "design"
"""Stands in place of an action's kind, for loads that are design values already."""
KIND_LABELS = {DESIGN: _("design loads"), **KINDS}


class ActionKind(NamedTuple):
    kind: str
    """One of KIND_LABELS."""
    group: str = ""
    is_reversible: bool = False

    @property
    def entries(self) -> dict[str, Any]:
        """As they stand in an action."""
        entries = {"kind": self.kind, "group": self.group, "reversible": self.is_reversible}
        return {key: entry for key, entry in entries.items() if entry}

    @property
    def text(self) -> Text:
        parts = [KIND_LABELS[self.kind]]
        if self.group:
            parts.append(_("group {name}", name=self.group))
        if self.is_reversible:
            parts.append(_("either sign"))
        return joined(parts)


ActionKinds = Mapping[str, ActionKind]
"""By the name of a load case, or the title of a column."""


def action_kinds_to_json(kinds: ActionKinds) -> dict[str, Any]:
    return {name: each.entries for name, each in kinds.items()}


def action_kinds_from(found: Any) -> dict[str, ActionKind]:
    """Raises TextError."""
    found = {} if found is None else found
    if not isinstance(found, dict) or not all(map(_is_action_kind, found.values())):
        raise TextError(_("“action_kinds” must give each name an object with a known “kind”."))
    return {
        name: ActionKind(each["kind"], each.get("group", ""), each.get("reversible", False))
        for name, each in found.items()
    }


def _is_action_kind(found: Any) -> bool:
    types = {"kind": str, "group": str, "reversible": bool}
    return (
        isinstance(found, dict)
        and all(type(entry) is types.get(key) for key, entry in found.items())
        and found.get("kind") in KIND_LABELS
    )
