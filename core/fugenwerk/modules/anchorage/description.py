"""The lengths to build, their conditions, and the same for other diameters."""

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes.bond import LAP_BY_TABLE
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, CM2, MPA, SIZE
from fugenwerk.modules.anchorage import parameters as national
from fugenwerk.modules.anchorage.check import Design
from fugenwerk.modules.anchorage.input import THICKEST_USUAL, AnchorageInput
from fugenwerk.modules.anchorage.lengths import lengths
from fugenwerk.rules import fit
from fugenwerk.rules.bars import DIAMETERS, area_of, diameter
from fugenwerk.rules.materials import f_ck_of
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import joined, neutral, translator

_ = translator(__file__)


def describe(inp: AnchorageInput, design: Design, sheet: Sheet) -> None:
    found, size = design.lengths, inp.diameter_mm.value
    asked = [(found.l_bd, inp.l_b_prov_mm)] if inp.asks_for_anchorage else []
    if inp.asks_for_lap:
        asked.append((found.l_0, inp.l_0_prov_mm))
    required = [rounded_up(length, symbol=length.symbol) for length, _provided in asked]
    sheet.summarise(found.f_bd, rounded_up(found.l_b_rqd, symbol="l_b,rqd"), *required)
    built = [neutral("{q:=}", q=provided or least) for least, (_length, provided) in zip(required, asked, strict=True)]
    sheet.choose(joined([neutral("Ø{size}", size=size), *built]))
    sheet.detail(_over_diameters(inp, sheet.scratch(), design.is_good))

    cover, apart = Quantity("", max(size, inp.c_d_mm.value), SIZE), Quantity("", 2 * inp.c_d_mm.value, SIZE)
    text = _(
        "The bars have a cover of at least {cover}, and neighbouring bars lie at least {apart} apart in the clear.",
        cover=cover,
        apart=apart,
    )
    sheet.condition(text, "8.4.4 (1)")
    if inp.pressure_MPa > 0:
        text = _("At least {p} presses across the plane of splitting, over the whole length.", p=inp.pressure_MPa)
        sheet.condition(text, "Tab. 8.2")
    if inp.stress == "tension" and not inp.transverse_tension and sheet.applies(national.TRANSVERSE_TENSION):
        sheet.condition(_("No transverse tension opens cracks along the bar."), national.TRANSVERSE_TENSION)
    if inp.shape == "hook":
        mandrel = Quantity("", fit.mandrel(size), SIZE)
        sheet.condition(_("The hook is bent round at least {mandrel}.", mandrel=mandrel), "8.3")
    if inp.direct_support:
        sheet.condition(_("The support presses on the bar, and the bar reaches beyond its axis."), "9.2.1.4")
    if size > THICKEST_USUAL:
        area = rounded_up(0.25 * area_of(size), CM2, 0.01)
        sheet.condition(_("Links of {area} for each bar and layer enclose the anchorage.", area=area), "8.8 (6)")
    if inp.asks_for_lap:
        _state_lap(inp, sheet, inp.l_0_prov_mm or rounded_up(found.l_0))
    fit.state_cover(sheet)
    sheet.leave_out(_("Bundles and meshes."))


def _state_lap(inp: AnchorageInput, sheet: Sheet, l_0: Quantity) -> None:
    size, percent = inp.diameter_mm.value, inp.lapped_percent.number
    apart = Quantity("", min(4 * size, 50), SIZE)
    text = _("For l_0: the two bars of one lap lie at most {apart} apart in the clear.", apart=apart)
    sheet.condition(text, "8.7.2 (3)")
    if not inp.wide_laps:
        apart = Quantity("", max(2 * size, 20, 2 * inp.c_d_mm.value), SIZE)
        sheet.condition(
            _("For l_0: neighbouring laps lie at least {apart} apart in the clear.", apart=apart), "8.7.2 (3)"
        )
    else:
        apart, edge = (Quantity("", times * size, SIZE) for times in (8, 4))
        text = _(
            "For l_0: neighbouring laps lie at least {apart} apart in the clear, and {edge} from the edge.",
            apart=apart,
            edge=edge,
        )
        sheet.condition(text, LAP_BY_TABLE)
    if percent < 100:
        offset = rounded_up(1.3 * l_0.value)
        text = _(
            "For l_0: no more than {share} are lapped in one section. "
            "The middles of other laps are offset by {offset} at least.",
            share=inp.lapped_percent,
            offset=offset,
        )
        sheet.condition(text, "8.7.2 (3)")
    if f_ck_of(inp.concrete) >= 70 and sheet.applies(national.STRONG_CONCRETE):
        sheet.condition(_("For l_0: links with the area of the lapped bars enclose the lap."), national.STRONG_CONCRETE)
    if inp.stress == "compression":
        text = _("For l_0: a transverse bar lies within {beyond} beyond each end.", beyond=Quantity("", 4 * size, SIZE))
        sheet.condition(text, "8.7.4.2")
    if size < 20 or percent < 25:
        return
    area = rounded_up(area_of(size), CM2, 0.01)
    sheet.condition(_("For l_0: transverse bars of {area}, half in each outer third of the lap.", area=area), "8.7.4.1")
    if percent > 50:
        apart = Quantity("", 10 * size, SIZE)
        text = _(
            "For l_0: the transverse bars are links where neighbouring laps lie {apart} or less apart.", apart=apart
        )
        sheet.condition(text, "8.7.4.1 (3)")


def _over_diameters(inp: AnchorageInput, scratch: Sheet, is_good: bool) -> Table:
    """Those that the cover allows."""
    sizes = [size for size in DIAMETERS if size / 2 <= inp.c_d_mm.value]
    columns = [lengths(inp, scratch, diameter(size), is_good) for size in sizes]
    rows: list[list[Cell]] = [
        [column_title("f_bd", MPA), *(Quantity("", round(each.f_bd.number, 2), MPA) for each in columns)]
    ]
    for row in zip(*((each.l_b_rqd, each.l_bd, each.l_0) for each in columns), strict=True):
        rows.append([column_title(row[0].symbol, CM), *(rounded_up(each, CM, 1) for each in row)])
    header = [neutral("Ø [mm]"), *(neutral("{size}", size=size) for size in sizes)]
    return Table(_("The same for other diameters, lengths rounded up"), header, rows, window_only=True)
