"""A project is immutable. A change makes a new project, which shares all unchanged positions with the old one."""

import datetime
import re
from collections import Counter
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from fugenwerk import modules
from fugenwerk.codes.parameter import Confirmations, Overrides
from fugenwerk.inputs import Input
from fugenwerk.inputs.model import references_of
from fugenwerk.project import floor
from fugenwerk.project.action_kinds import ActionKinds
from fugenwerk.project.position import IssuedPosition, Position
from fugenwerk.project.wiring import with_sources


@dataclass(frozen=True)
class Printing:
    """How the project is printed. The cover, contents and summary precede the sheets of a whole project."""

    cover: bool = False
    contents: bool = False
    summary: bool = False
    short_form: bool = False
    attachment: bool = True
    first_page: int = 1
    pages_by_position: bool = False
    """Each position's pages are numbered from 1, so that one that grows moves no other. `first_page` is then unused."""


@dataclass(frozen=True)
class Issue:
    """One state of the project that was handed in. It holds only what differs from the issue before it."""

    index: str
    date: datetime.date
    note: str
    overrides: Overrides
    changed: tuple[IssuedPosition, ...]
    """The positions that are new or changed in it."""
    gone: tuple[str, ...]
    """The ids that the issue before it had, and it has not."""
    left_out: tuple[str, ...] = ()
    """In a part of a project: the ids of the other positions that were new or changed in this issue."""

    def only(self, identifiers: Container[str]) -> "Issue":
        """Returns the issue for a part of the project. Of the positions outside it, only the ids are kept."""
        changed = tuple(each for each in self.changed if each.position.id in identifiers)
        left_out = (each.position.id for each in self.changed if each.position.id not in identifiers)
        return replace(self, changed=changed, left_out=(*self.left_out, *left_out))


def issued_positions(issues: Iterable[Issue]) -> dict[str, IssuedPosition]:
    """All positions of the last of these issues, by id."""
    found: dict[str, IssuedPosition] = {}
    for issue in issues:
        for identifier in issue.gone:
            found.pop(identifier, None)
        found |= {each.position.id: each for each in issue.changed}
    return found


@dataclass(frozen=True)
class Project:
    name: str = ""
    number: str = ""
    author: str = ""
    office: str = ""
    address: str = ""
    positions: tuple[Position, ...] = ()
    logo: bytes = b""
    """The content of a PNG or JPEG file."""
    printing: Printing = Printing()
    overrides: Overrides = field(default_factory=dict)
    confirmed: Confirmations = field(default_factory=dict)
    defaults: Mapping[str, Any] = field(default_factory=dict)
    """What new positions start with: `code`, `concrete`, `steel` and `cover_mm`."""
    client: str = ""
    site: str = ""
    action_kinds: ActionKinds = field(default_factory=dict)
    issues: tuple[Issue, ...] = ()
    """From the first to the last."""
    saved_with: Any = field(default=None, compare=False)
    """The program version and the verdicts that were saved in the file. `remembered` reads them."""
    foreign: Mapping[str, Any] = field(default_factory=dict)
    """The keys of the file that this version does not know. They are written back on saving."""
    foreign_details: Mapping[str, Any] = field(default_factory=dict)
    """The same for the keys within “project”."""

    def __post_init__(self) -> None:
        """Hands each position the overrides and confirmations, its issued state, and the positions that it names."""
        overrides, confirmed, issued = self.overrides or None, self.confirmed or None, issued_positions(self.issues)
        positions = [
            each
            if each.overrides is overrides and each.confirmed is confirmed and each.issued is issued.get(each.id)
            else replace(each, overrides=overrides, confirmed=confirmed, issued=issued.get(each.id))
            for each in self.positions
        ]
        object.__setattr__(self, "positions", tuple(with_sources(positions)))

    def spliced(self, start: int, end: int, *positions: Position) -> "Project":
        """Returns the project with these positions in place of the rows from `start` up to, but excluding, `end`."""
        return replace(self, positions=(*self.positions[:start], *positions, *self.positions[end:]))

    def subset(self, positions: Sequence[Position]) -> "Project":
        """Returns the project with only these positions, preceded by any others that they depend on.

        A true part leaves the others out of its issues too, so that they are neither given away nor taken for gone.
        """
        chosen = set(map(id, positions))
        sources = {
            id(source): source for each in positions for source in _all_sources(each) if id(source) not in chosen
        }
        kept = (*sources.values(), *positions)
        ids = {each.id for each in kept}
        is_whole = all(each.id in ids for each in self.positions)
        issues = self.issues if is_whole else tuple(each.only(ids) for each in self.issues)
        return replace(self, positions=kept, issues=issues)

    @property
    def issued_elsewhere(self) -> list[str]:
        """In a part of a project: the ids of the issued positions that it does not hold."""
        found: list[str] = []
        for issue in self.issues:
            gone = set(issue.gone)
            found = [each for each in dict.fromkeys((*found, *issue.left_out)) if each not in gone]
        return found

    @property
    def calculated(self) -> list[Position]:
        """The positions that are calculated, which are all except texts and foreign pages."""
        return [each for each in self.positions if not each.is_insert]

    def codes(self) -> Counter[str]:
        """Counts the positions that follow each design code."""
        return Counter(each.code for each in self.positions if each.code)

    def with_ids(self, identifiers: Mapping[int, str]) -> "Project":
        """Gives the positions in these rows new ids, and updates the links to them."""
        counts = Counter((each.module, each.id) for each in self.positions)
        names = {row: (self.positions[row].module, self.positions[row].id) for row in identifiers}
        renamed = {name: identifiers[row] for row, name in names.items() if counts[name] == 1}
        positions = (
            _with_renamed_links(each.with_metadata(id=identifiers[row]) if row in identifiers else each, renamed)
            for row, each in enumerate(self.positions)
        )
        return replace(self, positions=tuple(positions))

    def free_id(self, after: str | None = None) -> str:
        """Returns the next unused id after `after`, or after the last position's: B2 follows B1."""
        if after is None:
            after = self.positions[-1].id if self.positions else ""
        return next_id(after, {position.id for position in self.positions})

    def with_free_ids(self, newcomers: Iterable[Position]) -> list[Position]:
        """Returns the positions with a new id wherever theirs is taken or missing. Links among them are updated.

        A new id is never that of another newcomer, so one that is free stays as it is.
        """
        newcomers = list(newcomers)
        taken = {position.id for position in self.positions}
        reserved = taken | {position.id for position in newcomers}
        renumbered, renamed = list[Position](), dict[tuple[str, str], str]()
        latest: dict[str, str] = {}
        for position in newcomers:
            if position.id in taken or not position.id:
                series = position.id or (renumbered[-1].id if renumbered else "")
                name = latest[series] = next_id(latest.get(series, series), reserved)
                reserved.add(name)
                renamed[position.module, position.id] = name
                position = position.with_metadata(id=name)
            renumbered.append(position)
            taken.add(position.id)
        return [_with_renamed_links(position, renamed) for position in renumbered]


def _all_sources(position: Position) -> Iterator[Position]:
    """Its sources, each after its own."""
    for source in position.sources:
        yield from _all_sources(source)
        yield source


def _with_renamed_links(position: Position, renamed: Mapping[tuple[str, str], str]) -> Position:
    """`renamed` gives the new id for each pair of module and old id."""
    if position.is_floor:
        ids = {old: new for (module, old), new in renamed.items() if module == "punching"}
        is_affected = any(each in ids for each in position.references.values())
        return replace(position, input=_with_support_ids(position, ids)) if is_affected else position
    if not position.references or position.module not in modules.NAMES:
        return position
    model: type[Input] = modules.module_named(position.module).input
    changes = {
        key: renamed[module, position.references[key]]
        for key, declared in references_of(model).items()
        for module in declared.modules
        if key in position.references and (module, position.references[key]) in renamed
    }
    return replace(position, input={**position.input, **changes}) if changes else position


def _with_support_ids(of_floor: Position, ids: Mapping[str, str]) -> dict[str, Any]:
    """A support that is left out gives way if one that has a position takes its id."""
    members, everyone = set(of_floor.references.values()), floor.support_names(of_floor.input).keys()
    new_ids = {old: ids.get(old, old) for old in members}
    taken = {*new_ids.values(), *everyone}
    for left_out in sorted((everyone - members) & set(new_ids.values())):
        new_ids[left_out] = next_id(f"{left_out}.0", taken)
    return floor.with_support_ids(of_floor.input, new_ids)


def next_id(after: str, taken: Container[str] = ()) -> str:
    """Counts the number at the end of an id up, until the id is not taken."""
    match = re.fullmatch(r"(.*?)(\d{1,9})", after, re.DOTALL)
    stem, digits = match.groups() if match else (after, "0")
    number = int(digits) + 1
    while (candidate := f"{stem}{number:0{len(digits)}}") in taken:
        number += 1
    return candidate
