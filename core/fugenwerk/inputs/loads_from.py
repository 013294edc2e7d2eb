"""The field by which a position follows another one, its leader, and takes the loads and some sizes from it."""

from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any, Final, NamedTuple

from fugenwerk.inputs.fields import PositionId, Values, declare
from fugenwerk.text import Text, _

LOADS_FROM: Final = "loads_from"
"""The key of the field."""


class LeaderKey(NamedTuple):
    """The key of one of the leader's entries."""

    key: str
    has_other_sign: bool = False
    """The follower counts the same force with the opposite sign."""


def opposite(key: str) -> LeaderKey:
    return LeaderKey(key, has_other_sign=True)


class Takes(NamedTuple):
    """What a follower takes from a leader of one module, besides the code and the design situation."""

    same: tuple[str, ...] = ()
    """The keys that both modules share."""
    renamed: Mapping[str, str | LeaderKey] = {}
    """The leader's key for each further key of the follower."""
    refusal: Callable[[Values, Values], Text | None] | None = None
    """Says why the two cannot be linked, from the follower's values and the leader's."""

    @property
    def keys(self) -> dict[str, LeaderKey]:
        """The leader's key for each of the follower's."""
        named = {**{key: key for key in ("code", "situation", *self.same)}, **self.renamed}
        return {own: LeaderKey(other) if isinstance(other, str) else other for own, other in named.items()}


@dataclass(frozen=True)
class LoadsFrom(PositionId):
    """The id of the leader. The check needs nothing of it, since it sees the leader's values in the linked fields."""

    _: KW_ONLY
    leaders: Mapping[str, Takes]
    """By the names of the modules that can lead."""

    @property
    def modules(self) -> tuple[str, ...]:
        return tuple(self.leaders)


def loads_from_field(**leaders: Takes) -> Any:
    """Declares `loads_from`. Each argument is named after a module that this one can follow."""
    help_text = _("The loads and the shared sizes are then read from that position, and are changed there alone.")
    return declare(LoadsFrom(_("Loads from position"), default=None, help=help_text, leaders=leaders))
