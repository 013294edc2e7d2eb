"""The bars with their lengths, and their conditions."""

from fugenwerk.calculation import Note, Sheet
from fugenwerk.formula.units import CM2
from fugenwerk.modules.hollow_core.bar_list import beyond_the_force, list_connection
from fugenwerk.modules.hollow_core.bars import WEAKEST_GROUT, TieLengths, breadth
from fugenwerk.modules.hollow_core.check import Design
from fugenwerk.modules.hollow_core.input import Bars, HollowCoreInput
from fugenwerk.modules.hollow_core.parameters import REBENT_BARS
from fugenwerk.rules import fit
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import joined, translator, verbatim

_ = translator(__file__)


def describe(inp: HollowCoreInput, design: Design, sheet: Sheet) -> None:
    bars, lengths = inp.bars, design.lengths
    if bars is not None:
        sheet.choose(joined([*(each.text for each in (inp.tie, bars) if each), verbatim(inp.steel)], "; "))
        if inp.detail == "stud":
            text = _(
                "The stirrups are closed, enclose the studs, and lie within {depth} of grout.",
                depth=rounded_up(breadth(bars)),
            )
            sheet.condition(text)
        elif lengths is not None and inp.detail == "side":
            _describe_loops(inp, sheet, bars, lengths)
        elif lengths is not None:
            _describe_tie(inp, sheet, inp.tie or bars, design, lengths)
        list_connection(inp, sheet, bars, lengths)
    if lengths is not None:
        _state_anchorage(inp, sheet, lengths)
    fit.state_cover(sheet)
    sheet.leave_out(_("The ring beam that takes the transverse tension."))
    if inp.detail == "stud":
        sheet.leave_out(_("The steel of the studs and of the flat."))


def _state_anchorage(inp: HollowCoreInput, sheet: Sheet, lengths: TieLengths) -> None:
    """The wall's or ring beam's concrete is no input."""
    grade, l_bd = inp.grout or WEAKEST_GROUT, rounded_up(lengths.l_bd, symbol=lengths.l_bd.symbol)
    text = _("The bars reach {l_bd:=} into a ring beam or wall of {grade} or better.", l_bd=l_bd, grade=grade)
    if lengths.in_weakest > lengths.l_bd:
        text = _(
            "{anchorage} In {grade} they need {length}.",
            anchorage=text,
            grade=WEAKEST_GROUT,
            length=rounded_up(lengths.in_weakest),
        )
    sheet.condition(text, "8.4.4")


def _describe_loops(inp: HollowCoreInput, sheet: Sheet, loops: Bars, lengths: TieLengths) -> None:
    sheet.condition(_("The loops stand upright, and both legs of each lie at the depth {d:=}.", d=inp.d_mm))
    text = _(
        "Beyond the force at {a_c:=}, the loops reach {length} into the grout, or have a welded cross bar.",
        a_c=inp.a_c_mm,
        length=rounded_up(beyond_the_force(loops, lengths)),
    )
    sheet.condition(text, "J.3 (4)")


def _describe_tie(inp: HollowCoreInput, sheet: Sheet, tie: Bars, design: Design, lengths: TieLengths) -> None:
    within, l_bd = rounded_up(inp.length_mm), rounded_up(lengths.l_bd, symbol=lengths.l_bd.symbol)
    if lengths.l_0 is None:
        text = _(
            "The tie is {length} long: {within} in the plank, and {l_bd:=} in the ring beam.",
            length=rounded_up(within + l_bd),
            within=within,
            l_bd=l_bd,
        )
    else:
        text = _(
            "The tie is {within} long. It laps {l_0:=} with bars that reach {l_bd:=} into the ring beam.",
            within=within,
            l_0=rounded_up(lengths.l_0, symbol="l_0"),
            l_bd=l_bd,
        )
        area = rounded_up(design.required / 0.8, CM2, 0.01)
        sheet.condition(_("If those bars are rebent, they are at most Ø14 and have {area}.", area=area), REBENT_BARS)
    sheet.detail(Note(text))
    if inp.tie_end == "bend":
        text = _(
            "The tie is bent round {mandrel}. At right angles to its bend it has more than {cover} of cover, and twice "
            "that to the next bar.",
            mandrel=rounded_up(fit.mandrel(tie.size), step=1),
            cover=rounded_up(3 * tie.size, step=1),
        )
        sheet.condition(text, "Tab. 8.2")
    side_by_side = {"joint": 1, "core": min(tie.number, 2)}.get(inp.detail, tie.number)
    width = rounded_up(breadth(tie._replace(number=side_by_side)), step=5)
    sheet.condition(_("At the tie the grout is at least {width} wide.", width=width), "8.2 (2)")
    if inp.detail == "pocket":
        sheet.condition(
            _("The grout is {grade} or better. The stirrups are closed round the tie.", grade=WEAKEST_GROUT)
        )
