"""The struts and ties that show the forces. Each lies in an upright plane, with the loaded face at 0."""

from collections.abc import Iterator
from typing import NamedTuple

from fugenwerk.drawing import Side
from fugenwerk.modules.partial_area.check import Design, Direction
from fugenwerk.modules.partial_area.prism import Prism
from fugenwerk.modules.partial_area.top_bars import TOP
from fugenwerk.rules.cage import Cage
from fugenwerk.rules.cage.space import Y, Z
from fugenwerk.rules.strut_and_tie import Truss
from fugenwerk.text import Text, translator

_ = translator(__file__)


class Model(NamedTuple):
    title: Text
    prism: Prism
    truss: Truss
    tension: float
    is_long: bool = False


def models_of(design: Design) -> list[Model]:
    """The one with the greatest tie comes first, unless it spans a long member and so needs a page's width.

    Where both directions are alike, those along x stand for both.
    """
    x, y = ([*_models(design, each)] for each in design.directions)
    known = [(model.prism._replace(axis=Y), model.tension) for model in x]
    found = x + [model for model in y if (model.prism, model.tension) not in known]
    return sorted(found, key=lambda model: (model.is_long, -round(model.tension)))


def _models(design: Design, direction: Direction) -> Iterator[Model]:
    prism, F, F_R = direction.spread.prism, design.F.value, direction.tension.F_R.value
    if F_S := direction.F_S.value:
        yield Model(_("Splitting along {axis}", axis=prism.name), prism, _splitting(prism, F, F_S), F_S)
    if direction.tension.reaches_the_far_face:
        truss = _edge_tension(prism, design.cage, F, F_R, direction.tension.eccentric)
        yield Model(_("Edge tension along {axis}", axis=prism.name), prism, truss, F_R, prism.lies_at_an_end)
    elif F_R:
        yield Model(_("Tension from the pad along {axis}", axis=prism.name), prism, _pad(prism, design.cage, F_R), F_R)


def _splitting(prism: Prism, F: float, F_S: float) -> Truss:
    """Each half of the load spreads to a quarter point of the prism, or as far as a low member lets it."""
    slope = 2 * F_S / F
    depth = min((prism.size - prism.loaded) / 4 / slope, 0.55 * prism.height)
    upper, lower = prism.loaded / 4, prism.loaded / 4 + slope * depth
    level = -min(prism.loaded, depth) / 8
    tops = [(prism.centre + side * upper, level) for side in (-1, 1)]
    feet = [(prism.centre + side * lower, level - depth) for side in (-1, 1)]
    truss, strut = Truss(), (F_S**2 + F**2 / 4) ** 0.5
    truss.strut(tops[0], tops[1], F_S, "C_1", Side.LEFT)
    truss.tie(feet[0], feet[1], F_S, f"F_S,{prism.name}", Side.BOTTOM)
    for top, foot, side in zip(tops, feet, (Side.LEFT, Side.RIGHT), strict=True):
        truss.strut(top, foot, strut, "C_2" if side is Side.LEFT else "", side)
        truss.load(top, 0, -F / 2)
        truss.load(foot, 0, F / 2)
    return truss


def _edge_tension(prism: Prism, cage: Cage, F: float, F_R: float, eccentric: float) -> Truss:
    """The tie turns down at the far corner, from where a strut at 45° meets the one from the plate.

    What exceeds the tension from the eccentricity acts on the plate, towards the near face.
    """
    level, far = _axis_of_top_bars(prism, cage)
    near, slope = prism.near, eccentric / F if F else 0
    depth = min(max(near * (prism.centre - far), 1) / (1 + slope), 0.8 * (prism.height + level))
    plate, corner, foot = (prism.centre, level), (far, level), (far, level - depth)
    meeting = prism.centre - near * slope * depth, level - depth
    run = near * (meeting[0] - far)
    downwards = F_R * depth / run
    outside, inside = (Side.LEFT, Side.RIGHT)[::near]
    truss = Truss()
    truss.tie(plate, corner, F_R, f"F_R,{prism.name}", Side.TOP)
    truss.tie(corner, foot, downwards, "T", outside)
    truss.strut(plate, meeting, (F**2 + eccentric**2) ** 0.5, "C_1", inside)
    truss.strut(corner, meeting, (F_R**2 + downwards**2) ** 0.5, "C_2", Side.BOTTOM)
    truss.load(plate, near * (F_R - eccentric), -F)
    truss.load(foot, 0, -downwards)
    truss.load(meeting, -near * (F_R - eccentric), F + downwards)
    return truss


def _pad(prism: Prism, cage: Cage, F_R: float) -> Truss:
    level, _far = _axis_of_top_bars(prism, cage)
    left, right = ((prism.centre + side * prism.loaded / 4, level) for side in (-1, 1))
    truss = Truss()
    truss.tie(left, right, F_R, f"F_R,{prism.name}", Side.BOTTOM)
    truss.load(left, -F_R, 0)
    truss.load(right, F_R, 0)
    return truss


def _axis_of_top_bars(prism: Prism, cage: Cage) -> tuple[float, float]:
    """Their level, and the place of their far leg. Where there are none, they would lie just within the cover."""
    if bars := cage.of(TOP[prism.axis]):
        return bars[0].corners[2][Z], bars[0].corners[2][prism.axis]
    return -prism.cover, -prism.near * (prism.width / 2 - prism.cover)
