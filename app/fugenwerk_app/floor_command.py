"""`fugenwerk floor`: designs every support of a floor from its plan and a table of forces, or revises a floor."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from fugenwerk.floor_plan import FloorPlan, Point
from fugenwerk.project import FileError, Position, Project, open_project, write_project
from fugenwerk.project.floor.draft import Draft
from fugenwerk.project.floor.mending import call_harmless
from fugenwerk.project.floor.state import FloorState
from fugenwerk.project.paths import real_path
from fugenwerk.project.position import Origin
from fugenwerk.project.storage import unreadable
from fugenwerk.tables.floor_loads import describe_forces, take_forces
from fugenwerk.tables.floor_matching import Answers, Matching, match_forces
from fugenwerk.tables.floor_placement import Placement, Proposal
from fugenwerk.tables.floor_storeys import less_those_above
from fugenwerk.tables.floor_titles import floor_titles, guess_floor_mapping
from fugenwerk.text import Language, Text, TextError, _, joined, neutral
from fugenwerk_app.commands import print_findings, refuse_to_replace, write_document
from fugenwerk_app.exchange.floor_plans.opening import open_plan
from fugenwerk_app.exchange.floor_plans.source import Choices, Fault, Role, Window
from fugenwerk_app.floor_texts import count_supports, describe_revision, lines_of_supports
from fugenwerk_app.import_command import first_position
from fugenwerk_app.import_options import TableOptions, TableReader, describe_reading, raise_if_refused
from fugenwerk_app.several_cores import calculation_of, on_several_cores


class FloorOptions(NamedTuple):
    """None leaves a floor's setting as it is."""

    plan: Path | None
    output: Path
    like: Path | None
    update: Path | None
    floor: str | None
    add_floor: bool
    title: str | None
    spare: float | None
    level: float | None
    within: Window | None
    unit: str | None
    layer: Sequence[tuple[Role, str]]
    bars_angle: float | None
    monolithic: bool | None
    harmless: bool | None
    loads: Path | None
    mirror: bool
    turn: float
    shift: Point
    add_forces: bool
    above: Path | None
    above_sheet: str | None
    above_skip: frozenset[int]


def design_floor(options: FloorOptions, table_options: TableOptions, language: Language) -> int:
    _refuse_unfit_options(options, table_options)
    project = open_project(options.update)[0] if options.update else None
    row = None if project is None or options.add_floor else _row_of_the_floor(project, options.floor)
    if project is None or row is None:
        draft, before = _new_floor(project, options, language), None
    else:
        draft, before = _revised_floor(project, row, options, language), calculation_of(project.positions[row]).design
    _apply_the_settings(draft, options)
    old_ids = [each.entry.id for each in draft.seats]
    if options.loads:
        _load(draft, options.loads, options, table_options, language)
    renamed = {old: seat.entry.id for old, seat in zip(old_ids, draft.seats, strict=True) if old != seat.entry.id}
    project = replace(draft.finished(batch=on_several_cores), saved_with=None)
    floor = next(each for each in project.positions if each.is_floor and each.id == draft.position.id)
    code = _write(project, options.output, language)
    _print_the_floor(floor, before, renamed, language)
    return code


def _print(lines: Iterable[Text], language: Language) -> None:
    for line in lines:
        print(line.for_form().plain(language))


def _refuse_unfit_options(options: FloorOptions, table_options: TableOptions) -> None:
    if options.update is None and (options.floor or options.add_floor):
        raise TextError(_("--floor and --add-floor need a project. Name it with --update."))
    of_forces = (options.mirror, options.turn, *options.shift, options.add_forces, options.above, *table_options)
    if options.loads is None and any(of_forces):
        raise TextError(_("The options for the forces need a table. Name it with --loads."))
    if options.above is None and (options.above_sheet or options.above_skip):
        raise TextError(_("--above-sheet and --above-skip need a table. Name it with --above."))
    if options.plan is None and (options.level is not None or options.within or options.unit or options.layer):
        raise TextError(_("--level, --within, --unit and --layer need a plan."))
    for source in filter(None, (options.plan, options.loads, options.above)):
        refuse_to_replace(source, options.output)
    if options.like and not (options.update and real_path(options.update) == real_path(options.like)):
        refuse_to_replace(options.like, options.output)


def _row_of_the_floor(project: Project, identifier: str | None) -> int | None:
    """None if the project has no floor, and none is asked for."""
    floors = {each.id: row for row, each in enumerate(project.positions) if each.is_floor}
    if identifier is None and len(floors) <= 1:
        return next(iter(floors.values()), None)
    if identifier is None or identifier not in floors:
        raise TextError(_("Name the floor with --floor. The project has: {ids}.", ids=", ".join(floors) or "–"))
    return floors[identifier]


def _new_floor(project: Project | None, options: FloorOptions, language: Language) -> Draft:
    path = options.like or options.update
    if options.plan is None or path is None:
        raise TextError(_("A new floor needs a plan, and a project with a punching position, named with --like."))
    of_the_like = project if project is not None and options.like is None else open_project(path)[0]
    like = first_position(of_the_like, "punching", path)
    if project is None:
        project = replace(of_the_like, positions=(), issues=(), saved_with=None)
    project = replace(project, action_kinds={**of_the_like.action_kinds, **project.action_kinds})
    plan = _read_plan(options.plan, options, options.level, language)
    return Draft.of_a_new_floor(project, plan, like, options.title or "", options.bars_angle or 0)


def _revised_floor(project: Project, row: int, options: FloorOptions, language: Language) -> Draft:
    """A model is read at the level that the floor has, unless another is given."""
    draft = Draft(project, row)
    if options.like:
        _print([_("The floor keeps its own entries, so --like is not used.")], language)
    if options.plan:
        level = options.level
        if level is None and draft.floor.plan.level is not None:
            level = draft.floor.plan.level / 1000
        draft.revise(_read_plan(options.plan, options, level, language))
    return draft


def _read_plan(path: Path, options: FloorOptions, level: float | None, language: Language) -> FloorPlan:
    layers: dict[Role, list[str]] = {}
    for role, name in options.layer:
        layers.setdefault(role, []).extend(filter(None, [name]))
    reading = open_plan(path).read(Choices(options.unit, level, options.within, layers))
    lines = list(reading.remarks)
    if options.within is None and reading.windows:
        windows = [f"--within {','.join(f'{along:.10g}' for along in each)}" for each in reading.windows[:30]]
        lines.append(_("Each of these picks one of the drawing's plans: {options}", options="; ".join(windows)))
    if reading.faults:
        raise unreadable(path, joined([*map(_with_its_places, reading.faults), *lines], "\n"))
    _print(lines, language)
    return reading.plan


def _with_its_places(fault: Fault) -> Text:
    places = [neutral("{x} | {y}", x=round(x, 3), y=round(y, 3)) for x, y in fault.places[:6]]
    return _("{reason} Look at {places}.", reason=fault.reason, places=joined(places, "; ")) if places else fault.reason


def _apply_the_settings(draft: Draft, options: FloorOptions) -> None:
    if options.title is not None:
        draft.position = replace(draft.position, title=options.title)
    if options.bars_angle is not None and options.bars_angle != draft.floor.bars_angle_deg:
        draft.turn_the_bars(options.bars_angle)
    if options.monolithic is not None:
        draft.mend(draft.floor.mends.plain._replace(all_monolithic=options.monolithic, monolithic=()))
    if options.harmless is not None:
        call_harmless(draft, draft.seats, is_wanted=options.harmless)
    if options.spare is not None:
        draft.design_all_anew(options.spare / 100)


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """Errors get the name of the table that they concern."""
    try:
        yield
    except FileError:
        raise
    except TextError as error:
        raise unreadable(path, error.text) from None


def _load(draft: Draft, path: Path, options: FloorOptions, table_options: TableOptions, language: Language) -> None:
    matching, origin = _match(draft, path, options, table_options, language)
    if options.above:
        of_the_upper = table_options._replace(sheet=options.above_sheet, skip=options.above_skip)
        above, upper_origin = _match(draft, options.above, options, of_the_upper, language)
        matching = less_those_above(draft.seats, matching, above)
        origin = origin._replace(file=f"{origin.file} − {upper_origin.file}")
        for its_path, each in ((path, matching), (options.above, above)):
            with _naming(its_path):
                each.reading.raise_if_refused()
    _print(describe_forces(draft.seats, matching), language)
    take_forces(draft, matching, origin)


def _match(
    draft: Draft, path: Path, options: FloorOptions, table_options: TableOptions, language: Language
) -> tuple[Matching, Origin]:
    reader = TableReader(table_options, floor_titles(), partial(guess_floor_mapping, trusts_signs=True))
    placement = Placement((1000 * options.shift[0], 1000 * options.shift[1]), options.turn, options.mirror)
    with _naming(path):
        source, reading = reader.read(path, draft.project.action_kinds)
        added = range(len(draft.seats)) if options.add_forces else ()
        matching = match_forces(draft.seats, reading, Answers(placement, added))
        advice = [_offer(matching.proposal)] if matching.proposal else []
        if matching.unanswered:
            advice.append(_("Give --add-forces to add them, or leave rows out with --skip."))
        raise_if_refused(matching.reading, advice)
    _print([_("Forces from “{file}”:", file=path.name), *describe_reading(source, reading), *advice], language)
    return matching, source.origin(reading.sheet)


def _offer(proposal: Proposal) -> Text:
    (x, y), turn, is_mirrored = proposal.placement
    flags = ["--mirror"] if is_mirrored else []
    flags += [f"--turn {turn:g}"] if turn else []
    flags.append(f"--shift {x / 1000:.12g},{y / 1000:.12g}")
    return _("{proposal} To place it so, give: {options}", proposal=proposal.text, options=" ".join(flags))


def _write(project: Project, output: Path, language: Language) -> int:
    """Returns the exit code."""
    if output.suffix.lower() == ".pdf":
        return write_document(replace(project, printing=replace(project.printing, attachment=True)), output, language)
    if output.suffix.lower() == ".docx":
        _print([_("A Word file does not hold the project. To keep it, also write a project or a PDF.")], language)
        return write_document(project, output, language)
    write_project(output, project)
    return print_findings(project, language)


def _print_the_floor(floor: Position, before: FloorState | None, renamed: dict[str, str], language: Language) -> None:
    calculation = calculation_of(floor)
    for line in lines_of_supports(calculation.design, language):
        print(line)
    _print([*calculation.warnings(), *calculation.record.summary], language)
    if before is not None:
        _print(describe_revision(before, calculation.design, renamed, language), language)
    _print([count_supports(calculation.design)], language)
