"""Compares what is typed into a search with texts. Case, hyphens, the spelling of umlauts and plurals do not matter."""

from fugenwerk.text.catalogue import LANGUAGES
from fugenwerk.text.message import Text

_SPELLINGS = (("ä", "a"), ("ö", "o"), ("ü", "u"), ("ae", "a"), ("oe", "o"), ("ue", "u"), ("-", ""))
_SHORTEST_PLURAL = 5


def searchable(text: str) -> str:
    text = text.casefold()
    for spelling, plain in _SPELLINGS:
        text = text.replace(spelling, plain)
    return text


def in_all_languages(*texts: Text) -> str:
    return searchable(" ".join(text.plain(language) for text in texts for language in LANGUAGES))


def _stem(word: str) -> str:
    if len(word) < _SHORTEST_PLURAL or not word.isalpha():
        return word
    return word.removesuffix("s").removesuffix("n").removesuffix("e")


class Query:
    def __init__(self, typed: str) -> None:
        self.words = [_stem(word) for word in searchable(typed).split()]

    def is_in(self, text: str) -> bool:
        """Whether a text that was made `searchable` has all the words."""
        return all(word in text for word in self.words)
