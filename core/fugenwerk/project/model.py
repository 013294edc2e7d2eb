"""A project. It is a value: a change makes a new one, and shares all that it leaves alone."""

import re
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from fugenwerk import modules
from fugenwerk.codes.parameter import Confirmations, Overrides
from fugenwerk.inputs import Input
from fugenwerk.inputs.model import references_of
from fugenwerk.project.position import Position


@dataclass(frozen=True)
class Printing:
    """The first three precede the sheets of a whole project."""

    cover: bool = False
    contents: bool = False
    summary: bool = False
    short_form: bool = False
    attachment: bool = True
    first_page: int = 1


@dataclass(frozen=True)
class Project:
    name: str = ""
    number: str = ""
    author: str = ""
    office: str = ""
    address: str = ""
    positions: tuple[Position, ...] = ()
    logo: bytes = b""
    """A PNG or JPEG file."""
    printing: Printing = Printing()
    overrides: Overrides = field(default_factory=dict)
    confirmed: Confirmations = field(default_factory=dict)
    defaults: Mapping[str, Any] = field(default_factory=dict)
    """For new positions: code, concrete, steel, cover_mm."""
    saved_with: Any = field(default=None, compare=False)
    """The program and the verdicts with which its file was saved; see `remembered`."""
    foreign: Mapping[str, Any] = field(default_factory=dict)
    """Keys of the file that this version does not know. They are saved back."""
    foreign_details: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        """Gives each position its sources. One that has sources cannot be one, so there are no circles."""
        overrides, confirmed = self.overrides or None, self.confirmed or None
        positions = [
            each
            if each.overrides is overrides and each.confirmed is confirmed
            else replace(each, overrides=overrides, confirmed=confirmed)
            for each in self.positions
        ]
        wanted = {name for position in positions for name in position.references.values()}
        named: dict[str, list[Position]] = {}
        for each in positions if wanted else ():
            if each.id in wanted and not each.references:
                named.setdefault(each.id, []).append(each)
        for row, position in enumerate(positions):
            if position.references or position.sources:
                sources = tuple(each for name in position.references.values() for each in named.get(name, ()))
                if list(map(id, sources)) != list(map(id, position.sources)):
                    positions[row] = replace(position, sources=sources)
        object.__setattr__(self, "positions", tuple(positions))

    def spliced(self, start: int, end: int, *positions: Position) -> "Project":
        """The project with these positions in place of those from `start` up to `end`."""
        return replace(self, positions=(*self.positions[:start], *positions, *self.positions[end:]))

    def subset(self, positions: Sequence[Position]) -> "Project":
        """These positions alone, after any others that they take results from."""
        chosen = set(map(id, positions))
        sources = {id(source): source for each in positions for source in each.sources if id(source) not in chosen}
        return replace(self, positions=(*sources.values(), *positions))

    @property
    def calculated(self) -> list[Position]:
        """Without texts and foreign pages."""
        return [each for each in self.positions if not each.is_insert]

    def codes(self) -> Counter[str]:
        return Counter(each.code for each in self.positions if each.code)

    def with_ids(self, identifiers: Mapping[int, str]) -> "Project":
        """Renames the positions in these rows. Those that take results from them follow."""
        counts = Counter((each.module, each.id) for each in self.positions)
        names = {row: (self.positions[row].module, self.positions[row].id) for row in identifiers}
        renamed = {name: identifiers[row] for row, name in names.items() if counts[name] == 1}
        positions = (
            _following(each.with_metadata(id=identifiers[row]) if row in identifiers else each, renamed)
            for row, each in enumerate(self.positions)
        )
        return replace(self, positions=tuple(positions))

    def free_id(self, after: str | None = None) -> str:
        """The next unused id in the series of `after`, or of the last position: B2 after B1."""
        if after is None:
            after = self.positions[-1].id if self.positions else ""
        return next_id(after, {position.id for position in self.positions})

    def with_free_ids(self, newcomers: Iterable[Position]) -> list[Position]:
        """The positions, renumbered where their id is taken or missing. Links among them follow."""
        taken = {position.id for position in self.positions}
        renumbered, renamed = list[Position](), dict[tuple[str, str], str]()
        latest: dict[str, str] = {}
        for position in newcomers:
            if position.id in taken or not position.id:
                series = position.id or (renumbered[-1].id if renumbered else "")
                name = latest[series] = next_id(latest.get(series, series), taken)
                renamed[position.module, position.id] = name
                position = position.with_metadata(id=name)
            renumbered.append(position)
            taken.add(position.id)
        return [_following(position, renamed) for position in renumbered]


def _following(position: Position, renamed: Mapping[tuple[str, str], str]) -> Position:
    if not position.references or position.module not in modules.NAMES:
        return position
    model: type[Input] = modules.module_named(position.module).input
    links = {key: (declared.module, position.references.get(key, "")) for key, declared in references_of(model).items()}
    changes = {key: renamed[link] for key, link in links.items() if key in position.references and link in renamed}
    return replace(position, input={**position.input, **changes}) if changes else position


def next_id(after: str, taken: Container[str] = ()) -> str:
    match = re.fullmatch(r"(.*?)(\d{1,9})", after, re.DOTALL)
    stem, digits = match.groups() if match else (after, "0")
    number = int(digits) + 1
    while (candidate := f"{stem}{number:0{len(digits)}}") in taken:
        number += 1
    return candidate
