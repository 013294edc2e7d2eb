from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    measured: float
    goal: float
    unit: str
    against: str = ""

    @property
    def row(self):
        mark = "" if self.measured <= self.goal else " **missed**"
        cells = self.what, self.against or "–", f"{self.measured:.3g} {self.unit}{mark}", f"{self.goal:g} {self.unit}"
        return f"| {' | '.join(cells)} |"
