"""Finds modules and their variants by the trade's words, in either language."""

from collections.abc import Mapping

from fugenwerk import modules
from fugenwerk.calculation import Card
from fugenwerk.calculation.card import by_family
from fugenwerk.text.search import Query, in_all_languages


def module_cards() -> dict[str, Card]:
    return by_family({name: modules.card_of(name) for name in modules.NAMES})


def _words_of(card: Card) -> str:
    return in_all_languages(card.title, card.summary, card.words)


def find_cards(query: Query, cards: Mapping[str, Card]) -> list[str]:
    """The names of the cards that match, first those that do so by their title. No module is loaded."""
    found = [name for name, card in cards.items() if query.is_in(_words_of(card))]
    return sorted(found, key=lambda name: not query.is_in(in_all_languages(cards[name].title)))


def find_modules(query: Query) -> list[str]:
    """If no card matches, the modules are loaded, and their purposes and variants are searched too."""
    return find_cards(query, module_cards()) or [name for name in modules.NAMES if query.is_in(_all_words_of(name))]


def _all_words_of(name: str) -> str:
    module = modules.module_named(name)
    variants = (example.title for example in module.examples)
    return f"{_words_of(modules.card_of(name))} {in_all_languages(module.purpose, *variants)}"


def find_variant(query: Query, name: str) -> int:
    """The first variant that has the words which the module's title lacks."""
    module = modules.module_named(name)
    titles = (in_all_languages(module.title, example.title) for example in module.examples)
    return next((variant for variant, title in enumerate(titles) if query.is_in(title)), 0)
