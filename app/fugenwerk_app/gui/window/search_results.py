"""What the search box finds: positions, commands, modules for a new position, and pages of the manual."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu

from fugenwerk.text import Text, _
from fugenwerk.text.search import Query, in_all_languages, searchable
from fugenwerk_app.gui.dialogs.manual import show_help
from fugenwerk_app.gui.dialogs.manual_search import find_sections
from fugenwerk_app.gui.document.document import Document
from fugenwerk_app.gui.positions.module_search import find_cards, module_cards
from fugenwerk_app.gui.widgets.shortcuts import with_keys
from fugenwerk_app.gui.widgets.translation import language, plain
from fugenwerk_app.gui.window.floor_card import FLOOR, FLOOR_CARD
from fugenwerk_app.gui.window.menus import Menus


class Hit(NamedTuple):
    text: str
    run: Callable[[], object]


def search(menus: Menus, typed: str) -> dict[Text, list[Hit]]:
    """The hits by the title of their group, with the best first."""
    query = Query(typed)
    if not query.words:
        return {}
    groups = {
        _("Positions"): _positions(menus.document, query, typed),
        _("New position"): _modules(menus, query, typed),
        _("Commands"): _commands((each for name, each in menus.commands.items() if name != "search"), query),
        _("Help"): _help(menus, query),
    }
    return {title: hits for title, hits in groups.items() if hits}


def _positions(document: Document, query: Query, typed: str) -> list[Hit]:
    positions, identifier = document.project.positions, typed.strip().casefold()
    kinds = {name: in_all_languages(card.title) for name, card in module_cards().items()}
    rows = [
        row
        for row, each in enumerate(positions)
        if query.is_in(searchable(f"{each.id} {each.title} {each.chapter} ") + kinds.get(each.module, ""))
    ]
    rows.sort(key=lambda row: positions[row].id.casefold() != identifier)
    return [Hit(positions[row].name, partial(document.select, row)) for row in rows]


def _modules(menus: Menus, query: Query, typed: str) -> list[Hit]:
    cards = {**module_cards(), FLOOR: FLOOR_CARD}
    return [
        Hit(
            plain(cards[name].title),
            menus.commands[FLOOR].trigger if name == FLOOR else partial(menus.add_position, name, typed),
        )
        for name in find_cards(query, cards)
    ]


def _commands(actions: Iterable[QAction], query: Query) -> list[Hit]:
    hits = []
    for action in actions:
        menu = action.parent()
        path = f"{menu.title()} › {action.text()}" if isinstance(menu, QMenu) else action.text()
        path = "&".join(part.replace("&", "") for part in path.split("&&"))
        if action.isEnabled() and query.is_in(searchable(path)):
            hits.append(Hit(with_keys(path, action), action.trigger))
    return hits


def _help(menus: Menus, query: Query) -> list[Hit]:
    return [
        Hit(each.title, partial(show_help, menus.owner, each.topic, each.number))
        for each in find_sections(query, language())
    ]
