"""What the start page and the search know of a module, without loading it."""

from collections.abc import Callable, Mapping
from enum import Enum
from typing import NamedTuple

from fugenwerk.drawing import View
from fugenwerk.text import Text, _


class Family(Enum):
    """The groups of the start page, in its order."""

    JOINTS = _("Joints between pours")
    SHEAR = _("Shear and punching")
    SUPPORTS = _("Supports of precast members")
    MOVEMENT = _("Movement joints and dowels")
    REINFORCEMENT = _("Anchorage and reinforcement")


class Card(NamedTuple):
    title: Text
    summary: Text
    """A few words that stand beneath the title."""
    family: Family
    words: Text
    """What else the trade calls it. The German is a list of its own, and need not translate the English."""
    picture: Callable[[], View]


def by_family(cards: Mapping[str, Card]) -> dict[str, Card]:
    """The same cards, in the order of their families."""
    return {name: card for family in Family for name, card in cards.items() if card.family is family}
