"""An opened IFC file: its elements, and their bodies, which are shaped when they are first needed."""

import math
from pathlib import Path

import ifcopenshell
import ifcopenshell.geom
import numpy as np
from ifcopenshell import entity_instance
from ifcopenshell.util import element as elements
from ifcopenshell.util import unit as units

from fugenwerk.floor_plan import UNITS
from fugenwerk.progress import Progress, with_progress
from fugenwerk.project.paths import system_path
from fugenwerk.project.storage import unreadable
from fugenwerk.text import _
from fugenwerk_app.exchange.floor_plans.ifc_bodies import Body
from fugenwerk_app.exchange.floor_plans.ifc_elements import CLASSES, Element, describe
from fugenwerk_app.exchange.floor_plans.ifc_extrusions import circle_radii, height_range
from fugenwerk_app.exchange.floor_plans.ifc_materials import Material, build_up_of

MOST_ELEMENTS = 200_000
DAMAGE = (RuntimeError, AttributeError, TypeError, ValueError, LookupError, ArithmeticError, AssertionError)
"""What IfcOpenShell raises where an entity lacks a value, or has one of the wrong kind."""
_CHORD_ERROR_METRES = 0.0008
_FARTHEST = 1e12


def _parse(path: Path) -> ifcopenshell.file:
    try:
        file = ifcopenshell.open(system_path(path), ".ifc", lazy=True)
    except ifcopenshell.SchemaError as error:
        schema = str(error).rpartition(": ")[2]
        cause = _("Its schema “{schema}” is not known. Export the model as IFC 2x3 or IFC 4.", schema=schema)
        raise unreadable(path, cause) from error
    except (ifcopenshell.Error, OSError, *DAMAGE) as error:
        raise unreadable(path, _("The model is damaged. Export it again.")) from error
    assert isinstance(file, ifcopenshell.file)
    return file


class Model:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.file = _parse(path)
        self._entities = [(entity, name) for name in CLASSES for entity in self.file.by_type(name)]
        if len(self._entities) > MOST_ELEMENTS:
            cause = _(
                "It has more than {count} building elements. Export only the structure, or fewer storeys.",
                count=MOST_ELEMENTS,
            )
            raise unreadable(path, cause)
        settings = ifcopenshell.geom.settings()
        settings.set("use-world-coords", True)
        settings.set("mesher-linear-deflection", _CHORD_ERROR_METRES)
        try:
            self.millimetres = 1000 * float(units.calculate_unit_scale(self.file))
            self._kernel = ifcopenshell.geom.kernel(settings, self.file)
            self._storeys = [
                ((each.Elevation or 0.0) * self.millimetres, str(each.Name or ""))
                for each in self.file.by_type("IfcBuildingStorey")
            ]
        except DAMAGE as error:
            raise unreadable(path, _("The model is damaged. Export it again.")) from error
        self.unit = next((name for name, size in UNITS.items() if math.isclose(size, self.millimetres)), "m")
        self._bodies: dict[int, Body | None] = {}
        self._radii: dict[int, list[float]] = {}
        self._heights: dict[int, tuple[float, float] | None] = {}

    def describe_elements(self, progress: Progress | None) -> list[Element]:
        found = []
        for entity, class_name in with_progress(self._entities, progress):
            try:
                element = describe(entity, class_name, self.millimetres)
                is_only_a_group = entity.Representation is None and entity.IsDecomposedBy and not self._parts(entity)
            except DAMAGE as error:
                cause = _("Its element #{number} is damaged. Export the model again.", number=str(entity.id()))
                raise unreadable(self.path, cause) from error
            if not is_only_a_group and (element.usual_role or element.build_up.material is Material.CONCRETE):
                found.append(element)
        return found

    def storey_at(self, height: float) -> str:
        """Slabs are filed under the storey above or beneath at will, so the name is that of the nearest one."""
        return min(self._storeys, key=lambda storey: abs(storey[0] - height), default=(0.0, ""))[1]

    def may_reach(self, element: Element, low: float, high: float) -> bool:
        """Tells without shaping it whether the element may lie between these heights."""
        if element.key not in self._heights:
            try:
                self._heights[element.key] = height_range(element.entity, self.millimetres)
            except DAMAGE:
                self._heights[element.key] = None
        heights = self._heights[element.key]
        return heights is None or (heights[0] <= high and heights[1] >= low)

    def circle_radii(self, element: Element) -> list[float]:
        if element.key not in self._radii:
            try:
                self._radii[element.key] = circle_radii(element.entity, self.millimetres)
            except DAMAGE:
                self._radii[element.key] = []
        return self._radii[element.key]

    def body(self, entity: entity_instance) -> Body | None:
        """Returns None if IfcOpenShell cannot shape it."""
        key = entity.id()
        if key not in self._bodies:
            try:
                self._bodies[key] = self._shape(entity)
            except DAMAGE:
                self._bodies[key] = None
        return self._bodies[key]

    def _shape(self, entity: entity_instance) -> Body | None:
        meshes = []
        for part in [entity] if entity.Representation else self._bearing_parts(entity):
            mesh = self._kernel.create_shape(part).geometry
            corners = 1000 * np.array(mesh.verts, dtype=float).reshape(-1, 3)
            meshes.append(corners[np.array(mesh.faces, dtype=int).reshape(-1, 3)])
        triangles = np.concatenate(meshes)
        return Body(triangles) if len(triangles) and (np.abs(triangles) < _FARTHEST).all() else None

    @staticmethod
    def _parts(entity: entity_instance) -> list[entity_instance]:
        """Some programs export each layer of a slab or a wall as a part of its own."""
        return [part for part in elements.get_parts(entity) if part.is_a("IfcBuildingElementPart")]

    def _bearing_parts(self, entity: entity_instance) -> list[entity_instance]:
        parts = self._parts(entity)
        bearing = (Material.CONCRETE, Material.MASONRY)
        return [part for part in parts if build_up_of(part, self.millimetres).material in bearing] or parts
