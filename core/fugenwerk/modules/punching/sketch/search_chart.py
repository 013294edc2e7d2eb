"""The utilisation of a footing or a raft over the distance of the perimeter."""

from fugenwerk.calculation.givens import column_title
from fugenwerk.drawing import Axis, Chart, Pen
from fugenwerk.formula.units import CM
from fugenwerk.modules.punching.checks.member import OnSoil
from fugenwerk.text import neutral, translator

_ = translator(__file__)


def search_chart(member: OnSoil) -> Chart:
    search, limit = member.search, 2 * member.d.value**2 * member.v_Rd_c.value
    axes = Axis(column_title("a", CM)), Axis(neutral("v_Ed/v_Rd"))
    chart = Chart(_("Search for the governing perimeter"), *axes, window_only=True)

    def point(a: float) -> tuple[float, float]:
        return a / 10, a * search.shear(a) / limit

    chart.curve([point(search.reach * step / 30) for step in range(31)], _("without reinforcement"))
    chart.curve([(0, 1), (search.reach / 10, 1)], _("limit"), Pen.LIMIT)
    chart.mark([point(member.critical.value)], _("governing"))
    return chart
