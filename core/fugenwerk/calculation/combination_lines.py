"""What the sheet says of actions: their list, and how the printed combination follows from them."""

import operator
from collections.abc import Container, Sequence
from functools import reduce

from fugenwerk.calculation import Sheet, Table
from fugenwerk.calculation.actions import Action, Load, characteristic_field, design_field
from fugenwerk.calculation.combinations import Combination, counted_factor
from fugenwerk.calculation.content import Cell
from fugenwerk.calculation.givens import column_title
from fugenwerk.calculation.load_cases import Case
from fugenwerk.calculation.loading import PositionLoads
from fugenwerk.calculation.module import AnyModule
from fugenwerk.codes import Parameter
from fugenwerk.codes.actions import GAMMA_G, GAMMA_G_INF, GAMMA_Q, KINDS, PSI
from fugenwerk.formula import Expr, Quantity
from fugenwerk.formula.units import ONE
from fugenwerk.inputs import Rows
from fugenwerk.inputs.model import fields_of
from fugenwerk.text import Text, _, joined, neutral, verbatim

_EQUATIONS = {"persistent": verbatim("EN 1990, (6.10)"), "accidental": verbatim("EN 1990, (6.11b)")}
_MOST_FAILURES_NAMED = 3


def print_actions(sheet: Sheet, module: AnyModule, loads: PositionLoads, case: Case) -> None:
    """`case` is the one whose check is printed."""
    given = list(dict.fromkeys(load for action in loads.actions for load in action.loads))
    if not given:
        sheet.warn(_("No action has a load, so only the design values are checked."))
        return
    given.sort(key=lambda load: (module.action_keys.index(load.key), load.row))
    sheet.heading(_("Actions"))
    _list_actions(sheet, module, loads, given)
    for key, declared in module.fields.items():
        is_load = key in module.action_keys or (isinstance(declared, Rows) and declared.is_load)
        if is_load and loads.resolved.entries.get(key) and all(each.key != key for each in given):
            sheet.note(_("{load}: entered as a design value, and the same in every combination.", load=declared.label))
    _warn_of_the_forms_own_case(sheet, module, loads)
    if case.combination is not None:
        sheet.heading(_("Governing combination"))
        for load in given:
            _derive(sheet, module, case.combination, load)


def _warn_of_the_forms_own_case(sheet: Sheet, module: AnyModule, loads: PositionLoads) -> None:
    """Once an action has a load of the same kind, a design load in the form no longer acts with the actions."""
    form = loads.cases[0]
    if form.row == 0 and (
        lacking := [module.fields[key].label for key in form.loads if not form.load(loads.input, key)]
    ):
        text = _(
            "The form's design loads are a load case of their own, which lacks what only the actions give: {loads}. "
            "To have them act together, enter them as an action.",
            loads=joined(lacking),
        )
        sheet.warn(text)


def _list_actions(sheet: Sheet, module: AnyModule, loads: PositionLoads, given: list[Load]) -> None:
    terms = (term for each in loads.cases if each.combination for term in each.combination.terms)
    used = dict.fromkeys(each for term in terms for each in term.factors)
    factors = {each: sheet.parameter(each) for each in (*used, *_beside(used, loads.actions))}
    sheet.add(_table(module, loads.actions, [each for each in given if not each.row], factors))
    for key in dict.fromkeys(each.key for each in given if each.row):
        sheet.add(_table_of_rows(module, loads.actions, key))
    if partial := [neutral("{q:=}", q=factors[each]) for each in (GAMMA_G, GAMMA_G_INF, GAMMA_Q) if each in factors]:
        sheet.note(_("Partial factors to {clause}: {factors}.", clause=GAMMA_G.clause, factors=joined(partial, "; ")))


def _beside(used: Container[Parameter], actions: Sequence[Action]) -> list[Parameter]:
    """The rest of each column of combination factors that is in use. A factor of 0 stands in no combination."""
    indices = sorted({index for (index, _kind), factor in PSI.items() if factor in used})
    return [PSI[index, each.kind] for index in indices for each in actions if (index, each.kind) in PSI]


def state_combinations(sheet: Sheet, loads: PositionLoads) -> None:
    """Adds the conditions of combining, and a failure for the combinations that cannot be checked."""
    for combination, reason in loads.out_of_range[:_MOST_FAILURES_NAMED]:
        sheet.fail(_("Combination {name}", name=combination.name), _EQUATIONS[combination.situation], reason)
    if any(each.combination for each in loads.cases):
        text = _(
            "Static equilibrium is checked elsewhere, and each pattern of load is entered as an action of its own."
        )
        sheet.general_condition(text, verbatim("EN 1990, 6.4"))


def _table(
    module: AnyModule, actions: Sequence[Action], loads: list[Load], factors: dict[Parameter, Quantity]
) -> Table:
    fields = {load: characteristic_field(design_field(module, load.key)) for load in loads}
    header = [_("No."), _("Name"), _("Kind"), *(column_title(each.symbol, each.unit) for each in fields.values())]
    psi = {key: factors[each] for key, each in PSI.items() if each in factors}
    indices = sorted({index for index, _kind in psi})
    header += [column_title(f"ψ_{index}", ONE) for index in indices]
    rows: list[list[Cell]] = []
    for action in actions:
        kind = [KINDS[action.kind]]
        if action.is_reversible:
            kind.append(_("either sign"))
        if action.group:
            kind.append(_("group {name}", name=action.group))
        values = (Quantity("", action.loads.get(load, 0), each.unit) for load, each in fields.items())
        own = (psi.get((index, action.kind)) for index in indices)
        rows.append([verbatim(str(action.number)), verbatim(action.name), joined(kind, "; "), *values, *own])
    if not psi:
        return Table(_("Characteristic values"), header, rows)
    clause = PSI[next(iter(psi))].clause
    return Table(_("Characteristic values, and combination factors to {clause}", clause=clause), header, rows)


def _table_of_rows(module: AnyModule, actions: Sequence[Action], key: str) -> Table:
    table, force = module.fields[key], characteristic_field(design_field(module, key))
    assert isinstance(table, Rows)
    header = [_("Action"), _("Place"), column_title(force.symbol, force.unit)]
    rows: list[list[Cell]] = [
        [verbatim(action.name), _place(table, load), Quantity("", value, force.unit)]
        for action in actions
        for load, value in action.loads.items()
        if load.key == key
    ]
    return Table(table.label, header, rows)


def _place(table: Rows, load: Load) -> Text:
    columns = fields_of(table.model)
    return joined(neutral("{q:=}", q=columns[name].parse(value, name)) for name, value in load.row)


def _derive(sheet: Sheet, module: AnyModule, combination: Combination, load: Load) -> None:
    declared, table = design_field(module, load.key), module.fields[load.key]
    symbol = characteristic_field(declared).symbol
    formula: Expr | None = None
    for term in sorted(combination.terms, key=lambda each: each.action.number):
        if not term.action.loads.get(load) or not (factor := counted_factor(module, term, load)):
            continue
        value = Quantity(f"{symbol},{term.action.number}", term.action.loads[load], declared.unit)
        factors = [sheet.parameter(each) for each in term.factors] if factor == term.factor else []
        product: Expr = reduce(operator.mul, [*factors, value])
        if formula is None:
            formula = product if factor > 0 else -product
        else:
            formula = formula + product if factor > 0 else formula - product
    name = (
        _("{load} at {place}", load=declared.label, place=_place(table, load))
        if isinstance(table, Rows)
        else declared.label
    )
    if formula is not None:
        sheet.step(declared.symbol, formula, declared.unit, name, _EQUATIONS[combination.situation])
    elif not load.row:
        sheet.state(declared.symbol, 0, declared.unit, name, _EQUATIONS[combination.situation])
