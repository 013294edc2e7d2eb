"""The groups "Plates" and "Plates beyond 2 d"."""

from collections.abc import Iterator

from fugenwerk.inputs import Choice, Flag, Input, Option, Problem, declare
from fugenwerk.modules.punching.input.element_slab import ElementSlabFields
from fugenwerk.rules import plates
from fugenwerk.text import translator

_ = translator(__file__)


class _Kind(Input):
    reinforcement: str = declare(
        Choice(
            _("Kind"),
            tuple(Option(kind, name) for kind, name in plates.KINDS.items()),
            default=lambda values: "z_plates" if values["reinforcement"] == "z_plates" else "l_plates",
        )
    )


class OuterPlate(plates.Plate, _Kind):
    """The plates beyond 2 d may be of the other kind, so they have a field `reinforcement` of their own.

    The conditions of the plate's fields read that one in place of the position's.
    """


class PlateFields(ElementSlabFields):
    plate: plates.Plate = plates.plate_field()
    outer_differs: bool = declare(
        Flag(_("Other plates beyond 2 d"), default=lambda values: bool(values["outer_plate"]), when=plates.has_plates)
    )
    outer_plate: OuterPlate = plates.plate_field(
        _("Plates beyond 2 d"),
        OuterPlate,
        when=lambda values: values["outer_differs"] is True and plates.has_plates(values),
    )

    def plate_problems(self) -> Iterator[Problem]:
        yield from self.plate.conflicts("plate", self.reinforcement, self.situation)
        yield from self.outer_plate.conflicts("outer_plate", self.outer_plate.reinforcement, self.situation)
