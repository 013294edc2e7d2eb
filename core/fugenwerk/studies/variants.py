"""A position's other ways to reinforce, side by side. They belong in the window, and not on the sheet."""

from dataclasses import replace

from fugenwerk.calculation.content import Cell, Table, Utilisation
from fugenwerk.calculation.run import Calculation
from fugenwerk.progress import Progress
from fugenwerk.project.changes import with_changes
from fugenwerk.project.position import Position
from fugenwerk.text import _, neutral


def variants_of(position: Position, calculation: Calculation, progress: Progress | None = None) -> Table | None:
    """Each is calculated as choosing it would, under the load cases that decide the present reinforcement."""
    module = calculation.module
    if module is None or module.variants is None or calculation.input is None:
        return None
    brief = replace(position, load_cases=tuple(position.load_cases[row - 1] for row in calculation.decisive))
    offers = module.variants(calculation.input, calculation.design)
    rows: list[list[Cell]] = []
    marked = None
    for offer in offers:
        if progress is not None:
            progress(len(rows), len(offers))
        other = with_changes(brief, offer.changes).calculate()
        used = None if other.utilisation is None else Utilisation(other.utilisation)
        if other.status != "ok":
            reason = other.record.governing.description if other.record.governing else _("not possible")
            rows.append([offer.label, neutral("✗"), used, reason])
            continue
        if other.checked.entries == calculation.checked.entries:
            marked = len(rows)
        chosen = other.record.reinforcement or _("none required")
        rows.append([offer, neutral("?" if other.is_provisional else "✓"), used, chosen])
    header = [_("Variant"), neutral(" "), neutral("η"), _("Reinforcement")]
    return Table(_("Options"), header, rows, window_only=True, marked=marked) if rows else None
