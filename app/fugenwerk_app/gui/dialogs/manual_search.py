"""Finds sections of the manual."""

import re
from functools import cache
from typing import NamedTuple

from fugenwerk.text import Language
from fugenwerk.text.search import Query, searchable
from fugenwerk_app.gui.dialogs.manual import pages, titles


class Section(NamedTuple):
    topic: str
    number: int
    """It begins at this heading of the second level. 0 is the top of the page."""
    title: str
    searchable_heading: str
    searchable_text: str


@cache
def _sections(language: Language) -> list[Section]:
    sections, page_titles = [], titles()
    for topic, file in pages(language).items():
        page = page_titles[topic].plain(language)
        top, *parts = re.split(r"^## ", file.read_text(encoding="utf-8"), flags=re.MULTILINE)
        sections.append(Section(topic, 0, page, searchable(page), searchable(f"{page} {top}")))
        for number, part in enumerate(parts, 1):
            heading = part.partition("\n")[0].replace("`", "")
            text = searchable(f"{page} {part}")
            sections.append(Section(topic, number, f"{page} › {heading}", searchable(heading), text))
    return sections


def find_sections(query: Query, language: Language) -> list[Section]:
    """The best section of each page. Page titles rank first, then headings, then texts that use the words most."""

    def rank(section: Section) -> tuple[bool, bool, int]:
        is_heading = query.is_in(section.searchable_heading)
        uses = sum(map(section.searchable_text.count, query.words))
        return not (is_heading and section.number == 0), not is_heading, -uses

    best: dict[str, Section] = {}
    for section in sorted((each for each in _sections(language) if query.is_in(each.searchable_text)), key=rank):
        best.setdefault(section.topic, section)
    return list(best.values())
