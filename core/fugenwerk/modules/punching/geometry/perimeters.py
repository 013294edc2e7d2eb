"""The perimeters on the sheet: each as a formula, and then what every rule takes off."""

import math
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, TypeVar

from fugenwerk.calculation import Clause, Sheet, Table
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.sharing import same_for_all_loads
from fugenwerk.formula import PI, Expr, Quantity, total
from fugenwerk.formula.units import DEGREE, MM, SIZE
from fugenwerk.modules.punching import parameters as national
from fugenwerk.modules.punching.geometry import place
from fugenwerk.modules.punching.geometry.place import Place, place_of, site_at
from fugenwerk.modules.punching.input import PunchingInput
from fugenwerk.plan import Course, Site
from fugenwerk.rules.bars import count
from fugenwerk.text import Text, joined, translator

_ = translator(__file__)

T = TypeVar("T")
COURSES = {
    "interior": ("g", _("closed")),
    "edge": ("x", _("open to the edge in x")),
    "other_edge": ("y", _("open to the edge in y")),
    "corner": ("xy", _("open to both edges")),
}


@dataclass
class Perimeters:
    """Each line is printed when it is first needed."""

    inp: PunchingInput
    sheet: Sheet
    _printed: dict[Hashable, Any] = field(default_factory=dict)
    identity = None

    @same_for_all_loads
    def place(self) -> Place:
        return place_of(self.inp, self.sheet)

    @same_for_all_loads
    def site(self) -> Site:
        return site_at(self.place)

    @same_for_all_loads
    def _counted_sides(self) -> tuple[Quantity, Quantity]:
        return place.counted_sides(self.inp, self.sheet)

    def sides(self, course: Course) -> tuple[Quantity, Quantity]:
        """What counts along x and y."""
        return self.inp.sides if course.counted is course.whole and not self.inp.wall_mm else self._counted_sides

    def symbol(self, name: str, course: Course) -> str:
        return name if len(self.site.courses) == 1 else f"{name},{COURSES[course.name][0]}"

    def named(self, name: Text, course: Course) -> Text:
        return name if len(self.site.courses) == 1 else joined([name, COURSES[course.name][1]])

    def _once(self, key: Hashable, work: Callable[[], T]) -> T:
        if key not in self._printed:
            self._printed[key] = self.sheet.once(key, work)
        found: T = self._printed[key]
        return found

    def whole_outline(self, course: Course) -> Quantity:
        """With the runs to the edges, and with the parts of long sides that do not count."""
        return self._once(("whole outline", course.name), lambda: self._whole_outline(course))

    def _whole_outline(self, course: Course) -> Quantity:
        inp, sheet = self.inp, self.sheet
        if inp.wall_mm:
            a_1, b_1 = self._counted_sides
            formula = 2 * a_1 if course.name == "wall_corner" else b_1 + a_1
            return sheet.step("u_0", formula, SIZE, _("Counted outline of the wall"), national.WALLS)
        is_open = place.OPEN_TO[course.name]
        runs = [run for run, wanted in zip((inp.edge_x_mm, inp.edge_y_mm), is_open, strict=True) if wanted and run > 0]
        if not inp.diameter_mm:
            formula = place.flush_outline(course.name, *inp.sides)
        else:
            formula = inp.diameter_mm * (place.turn_of(course.name) / 2 + 1 if any(is_open) else PI)
        formula = total([formula, *(run if all(is_open) else 2 * run for run in runs)])
        symbol = self.symbol("u_0" if course.counted is course.whole else "u_0,tot", course)
        return sheet.step(symbol, formula, SIZE, self.named(_("Outline of the column"), course), "6.4.2")

    def u_0(self, course: Course) -> Quantity:
        return self._once(("u_0", course.name), lambda: self._counted_outline(course))

    def _counted_outline(self, course: Course) -> Quantity:
        whole, rule = self.whole_outline(course), national.LARGE_COLUMNS
        if course.counted is course.whole:
            return whole
        formula = place.flush_outline(course.name, *self.inp.sides) - place.flush_outline(
            course.name, *self._counted_sides
        )
        lost = self.sheet.step(self.symbol("Δu_c", course), formula, SIZE, _("Not counted of its sides"), rule)
        return self.sheet.step(self.symbol("u_0", course), whole - lost, SIZE, _("Counted outline"), rule)

    def unshaded(self, course: Course, a: Expr) -> Expr:
        return self.u_0(course) + place.turn_of(course.name) * a

    def at(self, a: Expr) -> Expr:
        """The shortest, less what lies in the shadows."""
        found = self.site.shortest(a.value) if self.site.shadows or len(self.site.courses) > 1 else None
        formula = self.unshaded(found.course if found else self.site.courses[0], a)
        lost = formula.value - found.length if found else 0
        return formula - Quantity.of(lost, SIZE, "Δu") if lost > 1e-6 else formula

    def control(self, course: Course, key: str = "") -> Quantity:
        """At 2 d. Each opening takes what those before it have left."""
        sheet, site, a = self.sheet, self.site, 2 * self.inp.d_mm
        symbol, name = self.symbol("u_1", course), self.named(_("Control perimeter"), course)
        if not (shadows := site.shadows_at(a.value)):
            return sheet.step(symbol, self.unshaded(course, a), SIZE, name, "6.4.2", key)
        whole = sheet.step(
            self.symbol("u_1,tot", course), self.unshaded(course, a), SIZE, _("Without openings"), "6.4.2"
        )
        formula: Expr = whole
        track = course.counted
        for index in sorted({each.opening for each in shadows}):
            left = track.outside([each.region for each in shadows if each.opening == index], a.value)
            lost, track = track.length(a.value) - left.length(a.value), left
            if lost > 1e-6:
                description = _("Between the tangents of opening {number}", number=index + 1)
                formula -= sheet.state(self.symbol(f"Δu_{index + 1}", course), lost, SIZE, description, "6.4.2 (3)")
        return sheet.step(symbol, formula, SIZE, name, "6.4.2", key)

    def distance(self, length: Expr, symbol: str, description: Text, clause: Clause = "") -> Quantity | None:
        """From where on every perimeter is that long. None where openings let none be."""
        a, course = self.site.reach(length.value)
        if not math.isfinite(a):
            return None
        if a >= course.limit:
            return self.sheet.state(symbol, a, SIZE, description, clause)
        rest = length - self.u_0(course)
        if (
            lost := course.counted.length(a) - self.site.perimeter(course, a).length if self.site.shadows else 0
        ) > 1e-6:
            name = _("In the shadows there, by search")
            rest += self.sheet.state(symbol.replace("a", "Δu", 1), lost, SIZE, name, "6.4.2 (3)")
        return self.sheet.step(symbol, rest / place.turn_of(course.name), SIZE, description, clause)

    def openings(self) -> Table:
        site = self.site
        rows: list[list[Cell]] = []
        for shadow in site.shadows:
            opening = site.openings[shadow.opening]
            shading = place.widened(site.support, opening)
            rows.append(
                [
                    count(shadow.opening + 1),
                    Quantity.of(place.clearance(site.support, opening), MM),
                    _("from there on") if shadow.since else _("all"),
                    None if shading is opening else Quantity.of(min(shading.sizes), MM),
                    joined([round(each, 1) for each in shadow.origin], " | "),
                    *(Quantity.of(math.degrees(each) % 360, DEGREE) for each in (shadow.first, shadow.last)),
                ]
            )
        header = [
            _("Opening"),
            column_title(_("Clear distance"), MM),
            _("Perimeters that it cuts"),
            column_title(_("Widened to"), MM),
            column_title(_("Tangents from x | y"), MM),
            column_title(_("First tangent"), DEGREE),
            column_title(_("Second tangent"), DEGREE),
        ]
        return Table(_("Shadows of the openings, with angles from the x axis"), header, rows)
