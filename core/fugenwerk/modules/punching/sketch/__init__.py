"""The plan with perimeters and every plate, stud or leg, and a section."""

from fugenwerk.drawing import Drawing
from fugenwerk.modules.punching.check import Design
from fugenwerk.modules.punching.checks.member import OnSoil
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.modules.punching.sketch.plan import plan
from fugenwerk.modules.punching.sketch.search_chart import search_chart
from fugenwerk.modules.punching.sketch.section import section


def sketch(inp: PunchingInput, design: Design) -> Drawing:
    member, reinforcement = design.member, design.placed
    reach = max(
        member.critical.value, design.outer or 0, reinforcement.last_row + 0.75 * inp.d_mm.value if reinforcement else 0
    )
    reach += 0.4 * inp.d_mm.value
    charts = [search_chart(member)] if isinstance(member, OnSoil) else []
    return [plan(inp, design, reach), section(inp, design, reach), *charts]
