"""Where the joint bars end within the section. The sketches and the bar list take their heights from here."""

from fugenwerk.modules.interface.input import InterfaceInput

COVER_IN_SLABS = 20
"""The least nominal cover. It stands in for a slab, where none is entered."""


def levels_of(inp: InterfaceInput, size: float) -> tuple[float, float]:
    """The heights of the bars' outer faces above the soffit. The bars cross the joint however thin a pour is.

    A beam's stirrups enclose the longitudinal bars. A slab's bars keep the least nominal cover.
    """
    h, h_new = inp.h_mm.value, inp.h_new_mm.value
    below = min(inp.cover_mm.value, h - inp.d.value - size - 3)
    above = inp.c_v_mm.value - size if inp.c_v_mm else inp.cover_mm.value
    least = COVER_IN_SLABS if inp.system == "slab" else 0
    return min(max(below, least), (h - h_new) / 2), h - min(max(above, least), h_new / 2)
