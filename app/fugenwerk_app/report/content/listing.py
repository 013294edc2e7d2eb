"""Which positions of a document get a sheet, and in what order. Most supports of a floor get none."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from fugenwerk.project import Position
from fugenwerk.project.floor.belonging import supports_of_floors
from fugenwerk.project.order import natural_order
from fugenwerk.text import Text, _, joined
from fugenwerk_app.report.content.items import shortened

if TYPE_CHECKING:
    from fugenwerk.project.floor.state import FloorState, SupportState


class ListedSheet(NamedTuple):
    place: int
    """The index of its position among those of the document."""
    position: Position
    owner: Position
    """The position itself, or the floor that it is printed with. The sheet has the owner's chapter and index."""
    title: Text
    role: Text | None = None
    """What a support's sheet stands for."""


def with_supports(positions: Sequence[Position]) -> list[Position]:
    """Each floor is followed by all its supports, which stand nowhere else."""
    supports = supports_of_floors(positions)
    families = ((each, *each.sources) if each.is_floor else (each,) for each in positions if id(each) not in supports)
    return list({id(each): each for family in families for each in family}.values())


class Listing:
    def __init__(self, chosen: Sequence[Position], states: "Mapping[int, FloorState | None]") -> None:
        """`states` has that of each floor, by its identity. An invalid floor has None."""
        given = set(map(id, chosen))
        self.positions = [*chosen, *(each for each in with_supports(chosen) if id(each) not in given)]
        self._place_of = {id(each): place for place, each in enumerate(self.positions)}
        self._shown_by: dict[int, list[int]] = {}
        """For a floor or a support without a sheet: the places of all sheets that show it. The floor's is first."""
        supports = {id(each.seat.position) for state in states.values() if state for each in state.supports}
        self.sheets: list[ListedSheet] = []
        for place, position in enumerate(chosen):
            if id(position) not in supports:
                self.sheets.append(ListedSheet(place, position, position, _title(position)))
            if state := states.get(id(position)):
                self.sheets += self._of_the_supports(place, state)

    def _of_the_supports(self, place: int, state: "FloorState") -> Iterator[ListedSheet]:
        """The types in their order, and then the supports that have no tick."""
        floor, printed = self.positions[place], set(map(id, state.printed_in_full))
        governing = {each.name: each.governing for each in state.types}
        self._shown_by[place] = [place]
        for support in {id(each): each for each in (*governing.values(), *state.supports)}.values():
            position, of_its_type = support.seat.position, governing[support.type.name] if support.type else None
            if (own := self._place_of.get(id(position))) is None:
                continue
            if id(position) in printed:
                self._shown_by[place].append(own)
                title, role = _title_and_role(floor, support, of_its_type is support)
                yield ListedSheet(own, position, floor, title, joined([role, *support.notes_on_its_place()], " "))
            else:
                self._shown_by[own] = [place, *([self._place_of[id(of_its_type.seat.position)]] if of_its_type else [])]

    def sheets_for(self, places: Collection[int]) -> set[int]:
        """The places of the sheets that show these positions."""
        return {sheet for place in places for sheet in self._shown_by.get(place, [place])}

    def sheet_that_shows(self, place: int) -> int:
        return self._shown_by.get(place, [place])[0]


def _title(position: Position) -> Text:
    """A position without a title is listed with that of its module."""
    return shortened(position.title) if position.title else position.kind


def _title_and_role(floor: Position, support: "SupportState", governs: bool) -> tuple[Text, Text]:
    own = [shortened(support.seat.position.title)] if support.seat.position.title else []
    if support.type is None or not governs:
        role = _("A support of the floor {floor}. It is printed because it has no tick.", floor=floor.id[:40])
        return joined([_("Support without a tick"), *own], ": "), role
    name, members = support.type.name, sorted((each.id[:40] for each in support.type.members), key=natural_order)
    title = _("Type {type}, {count} ×", type=name, count=len(members))
    if len(members) == 1:
        role = _(
            "Type {type} of the floor {floor}. It is the only support of this type.", type=name, floor=floor.id[:40]
        )
    else:
        role = _(
            "Type {type} of the floor {floor}. This sheet shows the one that governs of its {count} supports: {ids}. "
            "Each of them is checked with this reinforcement, at its own place and with its own loads.",
            type=name,
            floor=floor.id[:40],
            count=len(members),
            ids=", ".join(members),
        )
    return joined([title, *own], ": "), role
