"""The commands that make the positions which go with the current one, or that lead to them."""

from collections.abc import Callable
from functools import partial

from fugenwerk.calculation.module import Partner
from fugenwerk.project.partners import partner_offers, with_partner
from fugenwerk.text import Text, _
from fugenwerk_app.gui.document.document import Document


def partner_commands(document: Document) -> list[tuple[Text, Callable[[], None]]]:
    """Each with its text, for the verdict and the menu alike."""
    if document.position is None:
        return []
    commands: list[tuple[Text, Callable[[], None]]] = []
    for partner, row in partner_offers(document.project, document.position, document.calculation):
        if row is None:
            commands.append((_("Add: {partner}", partner=partner.label), partial(_add, document, partner)))
        else:
            text = _("{partner}: go to item {name}", partner=partner.label, name=document.project.positions[row].id)
            commands.append((text, partial(document.select, row)))
    return commands


def _add(document: Document, partner: Partner) -> None:
    document.change(with_partner(document.project, document.row, partner, document.calculation), document.row + 1)
