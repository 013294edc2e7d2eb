"""A position's load cases. The loads in its form are a case too, and fill a row's empty cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from fugenwerk.calculation.actions import force_column
from fugenwerk.calculation.basis import Basis
from fugenwerk.calculation.combinations import Combination
from fugenwerk.calculation.module import AnyModule
from fugenwerk.codes import Situation
from fugenwerk.formula import Quantity
from fugenwerk.inputs import Choice, Input, InputError, Number, Problem, Rows
from fugenwerk.inputs.model import fields_of
from fugenwerk.inputs.resolve import ResolvedInput
from fugenwerk.inputs.validate import field_name, unknown_key
from fugenwerk.text import Text, TextError, _, neutral, verbatim

LoadCase = Mapping[str, Any]

MOST_CASES = 100_000
MOST_PROBLEMS = 10
SITUATIONS = {"persistent": _("persistent"), "accidental": _("accidental"), "characteristic": _("characteristic")}


class Case(NamedTuple):
    row: int
    """0 for the form's. The table's rows follow from 1 on, and then the combinations."""
    title: str
    loads: dict[str, Any]
    """What differs from the form, as the check sees it: a Quantity, a table, or None for a load that is absent."""
    is_reversed: bool = False
    situation: Situation | None = None
    """None for the form's."""
    combination: Combination | None = None

    @property
    def name(self) -> Text:
        if self.combination is not None:
            return self.combination.name
        return verbatim(self.title) if self.row else _("form")

    def entry(self, base: Input, key: str) -> Any:
        return self.loads[key] if key in self.loads else getattr(base, key)

    def load(self, base: Input, key: str) -> float:
        """The value of a load. That of a table is the sum of its forces."""
        found, declared = self.entry(base, key), fields_of(type(base))[key]
        if isinstance(declared, Rows):
            return float(sum(getattr(row, force_column(declared)[0]).value for row in found))
        return float(found.value) if found else 0.0

    def applied_to(self, base: Input) -> Input:
        update = {**self.loads, "situation": self.situation} if self.situation else self.loads
        return base.model_copy(update=update) if update else base

    def basis(self, base: Basis) -> Basis:
        return replace(base, situation=self.situation) if self.situation else base

    def located(self, module: AnyModule, error: InputError) -> list[Problem]:
        """The error's problems, each with the name of this case."""
        case = _("Load case {name} (row {row})", name=self.name, row=self.row)
        if self.combination is not None:
            case = _("Combination {name}", name=self.name)
        named = ((field_name(module.input, each.path, with_key=False), each.reason) for each in error.problems)
        return [Problem((), neutral("{case}, {field}: {why}", case=case, field=field, why=why)) for field, why in named]


def columns_of(module: AnyModule, resolved: ResolvedInput) -> dict[str, Number]:
    fields = module.fields
    return {
        key: field for key in module.load_keys if isinstance(field := fields[key], Number) and resolved.applies(key)
    }


def situation_column(module: AnyModule) -> Choice | None:
    """Where the module knows more than one design situation."""
    declared = module.fields.get("situation")
    if not isinstance(declared, Choice) or len(declared.options) < 2 or not module.load_keys:
        return None
    return replace(declared, options=tuple(each for each in declared.options if each.value != "characteristic"))


def read_cases(module: AnyModule, resolved: ResolvedInput, rows: Sequence[LoadCase]) -> list[Case]:
    """The form's first. Raises InputError, with the first few rows that cannot be read."""
    cases = [Case(0, "", {})]
    if not rows:
        return cases
    columns, problems = columns_of(module, resolved), list[Problem]()
    situations = situation_column(module)
    for number, row in enumerate(rows, 1):
        cases.append(Case(number, str(row.get("name") or number), {}))
        try:
            if situations is not None and "situation" in row:
                cases[-1] = cases[-1]._replace(situation=_situation(situations, row["situation"]))
                row = {key: entry for key, entry in row.items() if key != "situation"}
            cases[-1].loads.update(_loads(module, columns, row))
        except InputError as error:
            problems += cases[-1].located(module, error)
            if len(problems) >= MOST_PROBLEMS:
                break
    if problems:
        raise InputError(*problems)
    return cases


def with_signs(module: AnyModule, base: Input, cases: list[Case]) -> list[Case]:
    """Marks the cases whose main load has the other sign than the largest one."""
    if not module.action_keys:
        return cases
    loads = [case.load(base, module.action_keys[0]) for case in cases]
    largest = max(loads, key=abs)
    return [
        case._replace(is_reversed=True) if load * largest < 0 else case for case, load in zip(cases, loads, strict=True)
    ]


def _situation(declared: Choice, entry: Any) -> Situation | None:
    try:
        return None if entry is None else declared.parse(entry, "situation")
    except TextError as error:
        raise InputError(Problem(("situation",), error.text)) from None


def _loads(module: AnyModule, columns: Mapping[str, Number], row: LoadCase) -> Iterator[tuple[str, Quantity]]:
    for key, entry in row.items():
        if key == "name" or entry is None:
            continue
        if key not in columns:
            reason = (
                _("Does not go with the other entries; remove it.")
                if key in module.load_keys
                else unknown_key(key, ["name", *module.load_keys])
            )
            raise InputError(Problem((key,), reason))
        try:
            yield key, columns[key].parse(entry, key)
        except TextError as error:
            raise InputError(Problem((key,), error.text)) from None


def extremes(base: Input, cases: Sequence[Case]) -> list[Case]:
    """The cases of each situation in which a load is greatest or least. As a rule, what serves these serves all."""
    rows, keys = set(), {key for case in cases for key in case.loads}
    for situation in {case.situation for case in cases}:
        alike = [case for case in cases if case.situation == situation]
        rows |= set() if keys else {alike[0].row}
        for key in keys:
            loads = [case.load(base, key) for case in alike]
            rows |= {alike[loads.index(pick(loads))].row for pick in (min, max)}
    return [case for case in cases if case.row in rows]
