import math
from typing import NamedTuple

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.codes import anchorage as national
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import CM, MPA, SIZE
from fugenwerk.modules.anchorage.input import AnchorageInput
from fugenwerk.modules.anchorage.lengths import Lengths, lengths
from fugenwerk.rules.bars import DIAMETERS, diameter
from fugenwerk.rules.bond import Bond
from fugenwerk.rules.materials import Concrete, Steel
from fugenwerk.text import Text, _, neutral


class Design(NamedTuple):
    sheet: Sheet
    is_good: bool
    lengths: Lengths


def check(inp: AnchorageInput, sheet: Sheet) -> Design:
    sheet.heading(_("Bond"))
    is_good = inp.bond == "good"
    if inp.bond is None:
        is_good, reason = _by_position(inp, sheet)
        sheet.note(reason)
        sheet.summary.append(reason)
    found = lengths(inp, Bond(sheet, Concrete(sheet, inp.concrete)), Steel(sheet, inp.steel), inp.diameter_mm, is_good)
    sheet.publish(
        f_bd_MPa=found.f_bd, l_b_rqd_mm=found.l_b_rqd, l_b_min_mm=found.l_b_min, l_bd_mm=found.l_bd, l_0_mm=found.l_0
    )
    sheet.summarise(found.f_bd, found.l_b_rqd, found.l_bd, found.l_0)
    for required, provided, name, clause in (
        (found.l_bd, inp.l_b_prov_mm, _("Anchorage"), "8.4.4"),
        (found.l_0, inp.l_0_prov_mm, _("Lap"), "8.7.3"),
    ):
        if provided is not None:
            cure = _("Provide at least {length}, or choose thinner bars.", length=_whole_centimetres(required))
            sheet.require(required <= provided, name, clause, cure)
    sheet.sketch_height = 0.6
    sheet.begin_chosen()
    sheet.need = found.l_bd
    if not sheet.is_brief:
        sheet.add(_over_diameters(inp, sheet.scratch(), is_good))
    sheet.not_covered += [
        _(
            "The further rules for bars above 32 mm (8.8), transverse bars at laps, and lapped bars more "
            "than 4 Ø apart."
        ),
        _("Transverse bars and transverse pressure are not counted: α_3, α_4 and α_5 are 1."),
    ]
    return Design(sheet, is_good, found)


def _by_position(inp: AnchorageInput, sheet: Sheet) -> tuple[bool, Text]:
    if inp.casting == "slipform":
        return False, _("Poor bond: the member is slipformed.")
    if inp.casting == "vibrated" and inp.h_mm <= 500:
        return True, _("Good bond: the member is cast lying, with external vibrators.")
    zone = sheet.parameter(national.GOOD_ZONE).named("")
    if inp.above_soffit_mm <= zone:
        return True, _("Good bond: the bar lies within {zone} of the soffit.", zone=zone)
    if inp.h_mm > 600 and inp.h_mm - inp.above_soffit_mm > 300 and sheet.applies(national.GOOD_IN_DEEP_MEMBERS):
        return True, _("Good bond: the bar lies more than {depth} below the top.", depth=Quantity("", 300, SIZE))
    return False, _("Poor bond: the bar lies more than {zone} above the soffit.", zone=zone)


def _whole_centimetres(length: Quantity) -> Quantity:
    return Quantity("", math.ceil(round(length.value / 10, 11)), CM)


def _over_diameters(inp: AnchorageInput, scratch: Sheet, is_good: bool) -> Table:
    bond, steel = Bond(scratch, Concrete(scratch, inp.concrete)), Steel(scratch, inp.steel)
    columns = [lengths(inp, bond, steel, diameter(size), is_good) for size in DIAMETERS]
    rows: list[list[Cell]] = [
        [column_title("f_bd", MPA), *(Quantity("", round(each.f_bd.number, 2), MPA) for each in columns)]
    ]
    for row in zip(*((each.l_b_rqd, each.l_bd, each.l_0) for each in columns), strict=True):
        rows.append([column_title(row[0].symbol, CM), *map(_whole_centimetres, row)])
    return Table(
        _("The same for other diameters, lengths rounded up"),
        [neutral("Ø [mm]"), *(neutral("{size}", size=size) for size in DIAMETERS)],
        rows,
        on_screen=True,
    )
