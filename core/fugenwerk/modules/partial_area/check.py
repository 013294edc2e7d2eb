"""The check of one load case with the bars that are entered. It reads in the order of the printed sheet."""

from collections.abc import Sequence
from typing import NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.formula import Quantity, absolute
from fugenwerk.formula.units import CM2, KN
from fugenwerk.modules.partial_area import assumptions, forces
from fugenwerk.modules.partial_area.forces import FaceTension, Spread
from fugenwerk.modules.partial_area.input import PartialAreaInput
from fugenwerk.modules.partial_area.link_check import check_links
from fugenwerk.modules.partial_area.links import entered_links
from fugenwerk.modules.partial_area.parameters import PRESSURE_WITHOUT_BARS
from fugenwerk.modules.partial_area.placing import place_cage
from fugenwerk.modules.partial_area.prism import Prism, prisms_of
from fugenwerk.modules.partial_area.top_bars import TOP, entered_top_bars
from fugenwerk.modules.partial_area.top_check import check_top_bars
from fugenwerk.modules.partial_area.wall import check_wall_bars
from fugenwerk.rules.bearing_plate import require_edge_distance
from fugenwerk.rules.cage import Bar, Cage, Point3
from fugenwerk.rules.cage.check import check_cage
from fugenwerk.rules.materials import Steel
from fugenwerk.rules.quantities import rounded_up
from fugenwerk.text import neutral, translator

_ = translator(__file__)


class Direction(NamedTuple):
    """What the check has found along x, or along y."""

    spread: Spread
    F_S: Quantity
    A_s: Quantity
    """For splitting. It is 0 where the code asks for no bars."""
    tension: FaceTension


class Design(NamedTuple):
    F: Quantity
    """The force that presses. It is 0 in a case that lifts."""
    directions: tuple[Direction, ...]
    cage: Cage
    faults: list[Point3]
    plate_serves: bool
    """Its pressure and its distances from the edges hold."""
    wall_bars: Quantity | None
    """The horizontal bars at each face of a wall that splits."""


def check(inp: PartialAreaInput, sheet: Sheet) -> Design:
    prisms = prisms_of(inp)
    cage = place_cage(sheet, inp, prisms, entered_links(inp), entered_top_bars(inp))

    sheet.heading(_("Pressure beneath the plate"))
    F = _pressing_force(sheet, inp)
    spreads = [forces.spread_of(sheet, inp, prism) for prism in prisms]
    F_Rdu = forces.check_pressure(sheet, inp, F, *spreads)

    sheet.heading(_("Tensile forces"))
    splitting = [forces.splitting_force(sheet, inp, F, spread) for spread in spreads]
    tensions = [forces.face_tension(sheet, inp, F, spread) for spread in spreads]
    areas = _areas_for_splitting(sheet, inp, cage, F, spreads, splitting, tensions)
    directions = tuple(map(Direction, spreads, splitting, areas, tensions))
    wall_bars = _check_splitting(sheet, inp, cage, directions)
    for prism, each, other in zip(prisms, directions, reversed(prisms), strict=True):
        if each.tension.F_R.value:
            sheet.heading(_("Top bars along {axis}", axis=prism.name))
            check_top_bars(sheet, inp, cage.of(TOP[prism.axis]), each.spread, other, each.tension)

    keeps_distances = [keeps_edge_distances(sheet, inp, cage.of(TOP[prism.axis]), prism) for prism in prisms]
    faults = check_cage(sheet, cage, inp.cover_mm)
    _state_horizontal_force(sheet, inp)
    pulling = [each for each in (*splitting, *(tension.F_R for tension in tensions)) if each.value]
    sheet.summarise(F_Rdu, *pulling)
    f_yd = Steel(sheet, inp.steel).f_yd.value
    sheet.needs(Quantity.of(sum(each.A_s.value + each.tension.F_R.value / f_yd for each in directions), CM2, "ΣA_s"))
    return Design(F, directions, cage, faults, bool(F <= F_Rdu) and all(keeps_distances), wall_bars)


def _check_splitting(
    sheet: Sheet, inp: PartialAreaInput, cage: Cage, directions: Sequence[Direction]
) -> Quantity | None:
    """Returns the horizontal bars of a wall, if they carry a splitting force."""
    wall_bars = None
    for each, across in zip(directions, reversed(directions), strict=True):
        prism = each.spread.prism
        if each.A_s.value and prism.runs_along_a_wall:
            sheet.heading(_("The wall's bars against splitting along {axis}", axis=prism.name))
            wall_bars = check_wall_bars(sheet, inp, each.spread, across.spread.prism, each.A_s)
        elif each.A_s.value:
            sheet.heading(_("Links against splitting along {axis}", axis=prism.name))
            check_links(sheet, inp, cage, each.spread, across.spread, each.A_s)
    if inp.wall_bars_cm2_m is not None and not any(each.spread.prism.runs_along_a_wall for each in directions):
        sheet.warn(_("The horizontal bars of a wall are not counted: the prism is too short or too thick for them."))
    return wall_bars


def _pressing_force(sheet: Sheet, inp: PartialAreaInput) -> Quantity:
    if inp.F_Ed_kN >= 0:
        return inp.F_Ed_kN
    sheet.fail(_("Lifting"), "6.7", _("The force lifts the plate. It needs an anchorage, which is not designed here."))
    return sheet.state("F", 0, KN, _("A force that lifts does not press"))


def _areas_for_splitting(
    sheet: Sheet,
    inp: PartialAreaInput,
    cage: Cage,
    F: Quantity,
    spreads: Sequence[Spread],
    splitting: Sequence[Quantity],
    tensions: Sequence[FaceTension],
) -> list[Quantity]:
    limit = forces.load_without_bars(sheet, inp, spreads, tensions) if any(each.value for each in splitting) else None
    if limit is not None and F <= limit:
        sheet.note(_("The concrete carries the splitting forces, since F_Ed ≤ F_Rd,0."))
        if not cage.bars:
            sheet.require(F <= limit, _("Pressure without splitting bars"), PRESSURE_WITHOUT_BARS, _("Choose links."))
        splitting = [Quantity("", 0, KN)] * 2
    f_yd, areas = Steel(sheet, inp.steel).f_yd, []
    for name, force in zip("xy", splitting, strict=True):
        symbol, description = f"A_s,{name}", _("Required legs along {axis}", axis=name)
        area = (
            sheet.step(symbol, force / f_yd, CM2, description, "6.7 (4)") if force.value else Quantity(symbol, 0, CM2)
        )
        sheet.publish(**{f"A_s_{name}_cm2": area})
        areas.append(area)
    return areas


def keeps_edge_distances(sheet: Sheet, inp: PartialAreaInput, bars: Sequence[Bar], prism: Prism) -> bool:
    """`bars` are the top bars that bend down at these edges."""
    b, a, e, _shift = (each.value for each in inp.sizes_along(prism.axis))
    description = _("Plate from the edge along {axis}", axis=neutral(prism.name))
    if inp.bears_up_to_the_edges(prism.axis):
        text = _(
            "The load spans the whole width along {axis} through a member that is cast on. No pad, plate or mortar "
            "presses on the edges: a mortared butt joint carries less, needs bars in its end faces and closer links, "
            "and is not covered.",
            axis=neutral(prism.name),
        )
        sheet.condition(text, assumptions.FULL_WIDTH)
        return True
    if a == b:
        if inp.pad_mm.value:
            reason = _("A soft pad would shear off the edges. Keep it back from them.")
        else:
            reason = _("The force lies outside the core, so the joint opens and loads the edge. Keep the bed back.")
        sheet.fail(description, assumptions.FULL_WIDTH, reason)
        return False
    radii = [mandrel / 2 for mandrel in bars[0].mandrels] if bars else [0, 0]
    distances = [(b - a) / 2 - side * e for side in (prism.near, -prism.near)]
    distance, radius = min(zip(distances, radii, strict=True), key=lambda edge: edge[0] - edge[1])
    return require_edge_distance(sheet, max(distance, 0), inp.cover_mm, description, radius)


def _state_horizontal_force(sheet: Sheet, inp: PartialAreaInput) -> None:
    if H := absolute(inp.H_Ed_kN).value:
        text = _(
            "The bearing hands {force} on to the face, and the member carries the shear and the moment from it.",
            force=rounded_up(H, KN, 1, "H_Ed"),
        )
        sheet.condition(text, "10.9.4.3", severity=H)
