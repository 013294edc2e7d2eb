"""The whole input, and the order in which its problems are reported."""

from collections.abc import Iterator

from fugenwerk.inputs import Problem
from fugenwerk.modules.interface.input.reinforcement import ReinforcementFields


class InterfaceInput(ReinforcementFields):
    def problems(self) -> Iterator[Problem]:
        yield from self.joint_problems()
        yield from self.geometry_problems()
        yield from self.load_problems()
        yield from self.bar_problems()
        yield from self.member_problems(has_inclined_bars=self.alpha_deg < 90 and not self.diagonal_mm)
        yield from self.placement_problems()
