"""Compares the other ways to reinforce a position. The table is shown in the window, and not printed."""

from dataclasses import replace

from fugenwerk.calculation.content import Cell, Table, Utilisation
from fugenwerk.calculation.run import Calculation
from fugenwerk.progress import Progress
from fugenwerk.project.issuing import with_variant
from fugenwerk.project.position import Position
from fugenwerk.text import _, neutral


def variants_of(position: Position, calculation: Calculation, progress: Progress | None = None) -> Table | None:
    """Calculates each variant as if it were chosen, under the load cases that decide the present reinforcement.

    All combinations of the actions are checked.
    """
    module = calculation.module
    if module is None or module.variants is None or calculation.input is None:
        return None
    reduced = position
    if position.load_cases:  # a follower has none of its own, and is checked under all of its leader's
        reduced = replace(position, load_cases=tuple(position.load_cases[row - 1] for row in calculation.decisive))
    offers = module.variants(calculation.input, calculation.design)
    rows: list[list[Cell]] = []
    marked = None

    def report(*_within: int) -> None:
        if progress is not None:
            progress(len(rows), len(offers))

    for offer in offers:
        report()
        other = with_variant(reduced, offer.changes).calculate(report)
        utilisation = None if other.utilisation is None else Utilisation(other.utilisation)
        if other.status != "ok":
            reason = other.record.governing.description if other.record.governing else _("not possible")
            rows.append([offer.label, neutral("✗"), utilisation, reason])
            continue
        if other.checked.entries == calculation.checked.entries:
            marked = len(rows)
        chosen = other.record.reinforcement or _("none required")
        rows.append([offer, neutral("?" if other.is_provisional else "✓"), utilisation, chosen])
    header = [_("Variant"), neutral(" "), neutral("η"), _("Reinforcement")]
    return Table(_("Options"), header, rows, window_only=True, marked=marked) if rows else None
