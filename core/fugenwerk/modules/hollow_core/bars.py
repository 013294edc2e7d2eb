"""The bars of a connection, proposed or checked."""

from typing import NamedTuple

from fugenwerk.calculation import Offer, Sheet
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM2
from fugenwerk.modules.hollow_core.input import HollowCoreInput
from fugenwerk.rules.bars import area_of, bars_area, bars_needed, count, diameter
from fugenwerk.rules.basics import OWN_RULE
from fugenwerk.text import Text, _, neutral


class _Kind(NamedTuple):
    """What fits a detail."""

    name: Text
    legs: int
    sizes: tuple[int, ...]
    fewest: int
    most: int


_KINDS = {
    "joint": _Kind(_("tie"), 1, (10, 12, 14, 16, 20), 1, 2),
    "core": _Kind(_("tie"), 1, (8, 10, 12, 14, 16), 2, 4),
    "pocket": _Kind(_("two-leg stirrups"), 2, (6, 8, 10), 3, 12),
    "side": _Kind(_("loop"), 2, (8, 10, 12, 14), 1, 3),
    "stud": _Kind(_("two-leg stirrups"), 2, (8, 10, 12), 1, 3),
}


class Bars(NamedTuple):
    number: int
    size: float
    name: Text

    @property
    def text(self) -> Text:
        return neutral("{name} {number} Ø{size}", number=self.number, size=self.size, name=self.name)


def place_bars(inp: HollowCoreInput, sheet: Sheet, required: Quantity) -> Bars | None:
    kind, sheet.need = _KINDS[inp.detail], required
    if inp.bar_mm is not None:
        bars = Bars(int(inp.bar_count.value), inp.bar_mm.value, kind.name)
    elif sheet.wants_proposal() and sheet.holds:
        options = [
            Bars(max(kind.fewest, bars_needed(required.value, size, kind.legs)), size, kind.name) for size in kind.sizes
        ]
        fitting = [each for each in options if each.number <= kind.most] or [options[-1]._replace(number=kind.most)]
        bars = min(fitting, key=lambda each: each.number * (area_of(each.size) + 30))  # a bar more costs a little steel
    else:
        return None
    number = count(bars.number)
    area = bars_area(number if kind.legs == 1 else kind.legs * number, diameter(bars.size))
    provided = sheet.step("A_s,prov", area, CM2, _("Provided bars") if inp.bar_mm else _("Proposed bars"))
    if inp.bar_mm is not None:
        sheet.require(required <= provided, _("Bars"), "", _("Choose more or thicker bars."))
        sheet.summary.append(_("Provided: {links} ({area})", links=bars.text, area=provided))
    elif required > provided:
        sheet.require(
            required <= provided,
            _("Room for the bars"),
            OWN_RULE,
            _("No usual bars fit. Choose a larger section, or enter bars of your own."),
        )
        return None
    else:
        sheet.summary.append(_("Proposed: {links} ({area})", links=bars.text, area=provided))
        sheet.offers.append(
            Offer(_("Adopt the proposal"), {"bars_by": "bars", "bar_mm": bars.size, "bar_count": bars.number})
        )
    sheet.begin_chosen()
    sheet.note(neutral("{bars}, {steel}", bars=bars.text, steel=inp.steel))
    return bars
