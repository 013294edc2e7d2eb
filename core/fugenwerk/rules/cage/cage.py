"""All the bars of a connection, and what a check measures on them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from fugenwerk.rules.cage.bar import Bar, Role
from fugenwerk.rules.cage.body import Body
from fugenwerk.rules.cage.space import Extent
from fugenwerk.text import Text, _, neutral


@dataclass(frozen=True)
class Cage:
    body: Body
    bars: Sequence[Bar] = ()
    strip: float = 0
    """The length that is drawn of a long member. Its bars are counted for one metre."""

    def of(self, role: Role) -> list[Bar]:
        return [bar for bar in self.bars if bar.role is role]

    def roles(self) -> list[Role]:
        return list(dict.fromkeys(bar.role for bar in self.bars))

    def number(self, bars: Sequence[Bar]) -> float:
        """How many pieces these are. In a strip it is their number in one metre."""
        return sum(1000 / self.strip if bar.spacing else 1 for bar in bars)

    def amount(self, role: Role) -> Text:
        """Number or spacing, and diameter, such as “3 Ø14” or “Ø8/15 cm”."""
        bars = self.of(role)
        size, spacing = bars[0].size, bars[0].spacing
        if not spacing:
            return neutral("{number}\u00a0Ø{size}", number=len(bars), size=size)
        rows = round(len(bars) * spacing / self.strip)
        spaced = neutral("Ø{size}/{spacing}\u00a0cm", size=size, spacing=spacing / 10)
        return spaced if rows == 1 else _("{rows} rows of {bars}", rows=rows, bars=spaced)


def extent_of(bars: Sequence[Bar]) -> Extent:
    """The box around the outer faces of these bars."""
    return Extent.around(corner for bar in bars for corner in bar.extent)


def centroid(bars: Sequence[Bar], place: Callable[[Bar], float]) -> float:
    """The mean of the bars' places, weighted by their areas."""
    return sum(bar.area * place(bar) for bar in bars) / sum(bar.area for bar in bars)
