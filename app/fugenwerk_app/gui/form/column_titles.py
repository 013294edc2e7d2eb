"""Shares a table's width among its columns, and breaks their titles so that none is cut short."""

from collections.abc import Callable, Sequence

Measure = Callable[[str], int]
"""The width that a line of a title takes."""


def column_widths(titles: Sequence[Sequence[str]], room: int, least: int, measure: Measure) -> list[int]:
    """Each title is given as its words. The columns exceed the room only if their longest words do."""
    widths = [max(least, measure(" ".join(words))) for words in titles]
    if sum(widths) > room:
        widths = [max(least, *map(measure, words)) for words in titles]
    spare, rest = divmod(max(room - sum(widths), 0), len(widths))
    return [width + spare + (index < rest) for index, width in enumerate(widths)]


def broken(words: Sequence[str], width: int, measure: Measure) -> str:
    lines = [words[0]]
    for word in words[1:]:
        if measure(f"{lines[-1]} {word}") <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return "\n".join(lines)
