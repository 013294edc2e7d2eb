"""The plate and the loads in the views of a nib, and the view of its struts and ties."""

from dataclasses import replace

from fugenwerk.drawing import Fill, Pen, Side, Span, View, rectangle
from fugenwerk.drawing.geometry import Box
from fugenwerk.formula import Quantity
from fugenwerk.rules.cage import Body
from fugenwerk.rules.cage.views import draw_profile
from fugenwerk.rules.nib.fields import NibInput
from fugenwerk.rules.nib.loads import PlateLoads
from fugenwerk.rules.nib.placing import Nib, plate_of
from fugenwerk.rules.strut_and_tie import Truss
from fugenwerk.text import _


def _outer_side(nib: Nib) -> Side:
    return Side.TOP if nib.loaded_face > nib.other_face else Side.BOTTOM


def _thickness(nib: Nib) -> float:
    """The plate's thickness is no input, so it is drawn as a symbol."""
    return min(nib.height, nib.inp.length_mm.value) / 18


def draw_plate(view: View, nib: Nib) -> None:
    inner, outer = plate_of(nib.inp)
    view.area(rectangle(inner, nib.loaded_face, outer, nib.z(-_thickness(nib))), Fill.OTHER_STEEL)


def draw_loads(view: View, nib: Nib, loads: PlateLoads) -> None:
    a_c, thickness = nib.inp.a_c_mm.value, _thickness(nib)
    length = 0.35 * min(nib.height, nib.inp.length_mm.value) + 0.1 * nib.height
    view.force((a_c, nib.z(-thickness - length)), (a_c, nib.z(-thickness)), loads.F, Side.RIGHT)
    if loads.H > 0:
        start, z = plate_of(nib.inp)[1], nib.z(-thickness / 2)
        view.force((start, z), (start + 0.7 * length, z), loads.H, Side.RIGHT)


def dimension_plate(view: View, nib: Nib, behind_the_face: Quantity | None = None) -> None:
    """The second chain goes on to a distance behind the face, if one is given."""
    inp, side = nib.inp, _outer_side(nib)
    view.chain(side, Span(*plate_of(inp), inp.plate_length_mm, nib.loaded_face))
    behind = [Span(-behind_the_face.value, 0, behind_the_face)] if behind_the_face else []
    view.chain(side, *behind, Span(0, inp.a_c_mm.value, inp.a_c_mm, nib.loaded_face))


def draw_plate_in_plan(view: View, inp: NibInput) -> None:
    (inner, outer), half = plate_of(inp), inp.plate_width_mm.value / 2
    view.area(rectangle(inner, -half, outer, half), None, Pen.HIDDEN)
    view.chain(Side.RIGHT, Span(-half, half, inp.plate_width_mm, outer))


def truss_views(elevation: View, nib: Nib, body: Body, truss: Truss, loads: PlateLoads) -> list[View]:
    """The view of the struts and ties, or none where they are laid over the elevation."""
    if nib.inp.truss_over_bars:
        truss.draw(elevation)
        return []
    view = View(_("Struts and ties"), weight=0.75)
    draw_profile(view, _shortened(body, nib, truss))
    draw_plate(view, nib)
    draw_loads(view, nib, loads)
    truss.draw(view)
    return [view]


def _shortened(body: Body, nib: Nib, truss: Truss) -> Body:
    """The member is cut off shortly beyond the nib and the truss."""
    shown = [(0, nib.loaded_face), (0, nib.other_face), *(end for member in truss.members for end in member[:2])]
    box = Box.around(shown).grown(0.25 * nib.height)
    profile = list(body.profile)
    for edge in body.cuts:
        ends = edge, (edge + 1) % len(profile)
        is_level = body.profile[ends[0]][1] == body.profile[ends[1]][1]
        for end in ends:
            x, z = profile[end]
            profile[end] = (x, min(max(z, box.bottom), box.top)) if is_level else (max(x, box.left), z)
    return replace(body, profile=profile)
