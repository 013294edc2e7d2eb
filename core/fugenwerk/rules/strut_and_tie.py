"""A plane model of struts and ties, as a check has calculated it, and the strength of its nodes (6.5)."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fugenwerk.calculation import Sheet
from fugenwerk.codes import supports as national
from fugenwerk.codes.parameter import Parameter
from fugenwerk.drawing import Fill, Pen, Point, Side, View
from fugenwerk.formula import Quantity
from fugenwerk.formula.units import KN, MPA
from fugenwerk.inputs import Flag, declare
from fugenwerk.rules.materials import Concrete
from fugenwerk.text import Text, _, neutral


class TrussMember(NamedTuple):
    start: Point
    end: Point
    force: float
    """Tension is positive."""
    symbol: str
    """Empty for a member that mirrors another one, and so needs no label."""
    side: Side
    """Where its label stands."""


class NodeForce(NamedTuple):
    """A load on a node, or what the rest of the structure exerts on it."""

    node: Point
    along: float
    upwards: float


@dataclass
class Truss:
    """Forces are in newtons. Every node is in equilibrium under its members and its forces."""

    members: list[TrussMember] = field(default_factory=list)
    forces: list[NodeForce] = field(default_factory=list)

    def tie(self, start: Point, end: Point, force: float, symbol: str, side: Side) -> None:
        if force > 0:
            self.members.append(TrussMember(start, end, force, symbol, side))

    def strut(self, start: Point, end: Point, force: float, symbol: str, side: Side) -> None:
        if force > 0:
            self.members.append(TrussMember(start, end, -force, symbol, side))

    def load(self, node: Point, along: float, upwards: float) -> None:
        self.forces.append(NodeForce(node, along, upwards))

    def draw(self, view: View) -> None:
        """Ties are solid and struts dashed. Each is labelled with its force."""
        view.lines([each[:2] for each in self.members if each.force > 0], Pen.TIE)
        view.lines([each[:2] for each in self.members if each.force < 0], Pen.STRUT)
        view.dots(list(dict.fromkeys(end for each in self.members for end in each[:2])), 0, Fill.SOLID)
        for (x_1, z_1), (x_2, z_2), force, symbol, side in (each for each in self.members if each.symbol):
            label = neutral("{force:=}", force=Quantity(symbol, round(abs(force) / 1000), KN))
            view.label(((x_1 + x_2) / 2, (z_1 + z_2) / 2), label, side=side)


def node_strength(sheet: Sheet, concrete: Concrete, factor: Parameter, symbol: str, description: Text) -> Quantity:
    """σ_Rd,max of a node, with the code's factor for its kind."""
    reduction = concrete.nu_2 if sheet.applies(national.NODES_BY_NU_2) else 1 - concrete.f_ck / 250
    return sheet.step(symbol, sheet.parameter(factor) * reduction * concrete.f_cd, MPA, description, "6.5.4 (4)")


def truss_over_bars_field() -> Any:
    explained = _("Otherwise they have a view of their own.")
    return declare(
        Flag(_("Struts and ties over the bars"), default=False, group=_("Drawing"), help=explained, only_shows=True)
    )
