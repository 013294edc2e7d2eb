"""The commands that need no window."""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from functools import partial
from itertools import chain
from pathlib import Path
from typing import Any

from fugenwerk.api import result_of
from fugenwerk.calculation.run import Calculation, Status
from fugenwerk.project import FileError, Position, Project, open_project
from fugenwerk.project.file_kinds import FileKind
from fugenwerk.project.floor.belonging import outside_floors
from fugenwerk.project.paths import system_path
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import Language, Text, _
from fugenwerk_app import verification
from fugenwerk_app.exchange.dxf import dxf
from fugenwerk_app.exchange.lists import lists_workbook
from fugenwerk_app.exchange.workbooks import write_template
from fugenwerk_app.page_ranges import pages_in
from fugenwerk_app.report import render
from fugenwerk_app.report.pdf.record import render_record
from fugenwerk_app.report.word import render_word
from fugenwerk_app.several_cores import from_each_calculation, on_several_cores
from fugenwerk_app.verdict_texts import changed_results, governing, headline, mark_of

HOLDS, FAILS, INVALID = 0, 1, 2
_EXIT_CODES: dict[Status, int] = {"ok": HOLDS, "fails": FAILS, "invalid": INVALID}


def exit_code(statuses: Iterable[Status]) -> int:
    return max((_EXIT_CODES[status] for status in statuses), default=HOLDS)


def print_findings(
    project: Project, language: Language, positions: Sequence[Position] | None = None, *, with_errors: bool = True
) -> int:
    """Prints what has changed since the project was saved and what does not hold. Returns the exit code."""
    on_several_cores(project.calculated if positions is None else positions)
    for text in chain(*changed_results(project, language)):
        print(text.plain(language), file=sys.stderr)
    positions = project.calculated if positions is None else positions
    for position in positions:
        if with_errors and position.verdict.status != "ok":
            for text in position.calculate().errors():
                print(f"{position.name}: {text.plain(language)}", file=sys.stderr)
    verdicts = [each.verdict for each in positions]
    code = exit_code(each.status for each in verdicts)
    return max(code, FAILS) if any(each.is_provisional for each in verdicts) else code


def calc(file: Path, as_json: bool, language: Language) -> int:
    project, _is_pdf = open_project(file)
    if as_json:
        results = from_each_calculation(partial(_as_data, language), project.calculated)
        print(json.dumps({"positions": results}, indent=1))
    else:
        _print_results(project, language)
    return print_findings(project, language, with_errors=False)


def _print_results(project: Project, language: Language) -> None:
    """A floor lists its supports, so of those only the ones that its document prints follow in full."""
    floors = [each for each in project.calculated if each.is_floor]
    on_several_cores(floors)
    listed = set[int]()
    for floor in floors:
        if state := floor.calculate().design:
            listed |= set(map(id, floor.sources)) - set(map(id, state.printed_in_full))
    in_full = [each for each in project.calculated if id(each) not in listed]
    for lines in from_each_calculation(partial(_as_lines, language), in_full):
        print(*lines, sep="\n")


def _as_data(language: Language, position: Position, calculation: Calculation) -> dict[str, Any]:
    return asdict(result_of(calculation, position.id, position.module, language))


def _as_lines(language: Language, position: Position, calculation: Calculation) -> list[str]:
    verdict = filter(None, (text.plain(language) for text in (headline(calculation), governing(calculation, language))))
    messages = (*calculation.errors(), *calculation.warnings(), *calculation.record.summary)
    return [
        f"{mark_of(position.verdict)} {position.name}: {'. '.join(verdict)}",
        *(f"    {text.for_form().plain(language)}" for text in messages),
        *(f"    – {each.text.for_form().plain(language)}" for each in calculation.record.conditions),
        *(f"    {line}" for line in (_supports(calculation, language) if position.is_floor else ())),
    ]


def _supports(of_a_floor: Calculation, language: Language) -> list[str]:
    from fugenwerk_app.floor_texts import lines_of_supports  # it loads shapely, which is slow

    return lines_of_supports(of_a_floor.design, language) if of_a_floor.design else []


def refuse_to_replace(source: Path, output: Path) -> None:
    try:
        is_source = system_path(output).samefile(system_path(source))
    except OSError:  # reading or writing will say what is wrong with the path
        return
    if is_source:
        raise FileError(_("The output would replace its source, “{path}”.", path=str(source)))


def _with_positions(file: Path, output: Path) -> Project:
    project, _is_pdf = open_project(file)
    if not project.positions:
        raise FileError(_("“{path}” holds no position.", path=str(file)))
    refuse_to_replace(file, output)
    return project


def report(
    file: Path,
    output: Path,
    language: Language,
    printing: Mapping[str, Any],
    pages: str = "",
    chapter: str | None = None,
    only_changes: bool = False,
) -> int:
    project = _with_positions(file, output)
    project = replace(project, printing=replace(project.printing, **printing))
    if "first_page" in printing and project.printing.pages_by_position:
        raise FileError(_("Pages that are numbered within each position have no first page number."))
    return write_document(project, output, language, pages, chapter, only_changes)


def write_document(
    project: Project,
    output: Path,
    language: Language,
    pages: str = "",
    chapter: str | None = None,
    only_changes: bool = False,
) -> int:
    """Nothing is written if a position is invalid. Returns the exit code."""
    places = set(_chapter(project, chapter)) if chapter is not None else None
    on_several_cores([each for each in project.positions if each.is_floor])  # most of their supports get no sheet
    warnings: list[Text] = []
    kind = FileKind.WORD if output.suffix.lower() == ".docx" else FileKind.PDF
    if kind is FileKind.PDF:
        content = render(
            project,
            project.positions,
            language,
            is_whole=True,
            only_changes=only_changes,
            choose=lambda layout: (
                layout.pages_of(places) if places else pages_in(pages, layout.numbers, layout.pages_by_id)
            ),
            warn=warnings.append,
        )
    elif pages:
        raise FileError(_("Word lays out its pages itself. Choose a chapter, or write a PDF."))
    else:
        chosen = [each for place, each in enumerate(project.positions) if not places or place in places]
        content = render_word(project, chosen, language, is_whole=not places, only_changes=only_changes)
    code = print_findings(project, language, project.positions)  # the sheets have already calculated the verdicts
    if code != INVALID:
        write_bytes(output, content, kind)
        for text in warnings:
            print(text.plain(language), file=sys.stderr)
    return code


def _chapter(project: Project, title: str) -> list[int]:
    wanted = title.strip().casefold()
    if found := [place for place, each in enumerate(project.positions) if each.chapter.strip().casefold() == wanted]:
        return found
    titles = "; ".join(dict.fromkeys(each.chapter for each in project.positions if each.chapter))
    raise FileError(_("There is no chapter “{title}”. The project has: {titles}", title=title, titles=titles or "–"))


def export(file: Path, output: Path, language: Language, floor: str | None = None, only_sketches: bool = False) -> int:
    """`floor` is the id of the one floor to write. With `only_sketches`, no floor is written."""
    if output.suffix.lower() not in (".dxf", ".xlsx"):
        raise FileError(_("The output's name must end in .dxf or .xlsx."))
    project, kind = _with_positions(file, output), FileKind(output.suffix.lower())
    positions = project.positions if floor is None else [_floor(project, floor)]
    positions = outside_floors(positions) if only_sketches else positions
    floors = [each for each in positions if each.is_floor]
    if kind is FileKind.DXF and len(floors) > 1:
        text = _(
            "Each floor has a drawing of its own. Choose one of {ids} with --floor, "
            "or the other positions with --sketches.",
            ids=", ".join(each.id for each in floors),
        )
        raise FileError(text)
    code = print_findings(project, language)
    if code == INVALID:
        return code
    if kind is not FileKind.DXF:
        write_bytes(output, lists_workbook(positions, language), kind)
    elif not floors:
        write_bytes(output, dxf(positions, language), kind)
    else:
        from fugenwerk_app.exchange.floor_dxf import floor_dxf  # it loads ezdxf and shapely, which is slow

        write_bytes(output, floor_dxf(project, floors[0], language), kind)
        if outside_floors(positions):
            note = _("The drawing holds the floor {id}. --sketches writes the other positions.", id=floors[0].id)
            print(note.plain(language), file=sys.stderr)
    return code


def _floor(project: Project, identifier: str) -> Position:
    floors = {each.id: each for each in project.positions if each.is_floor}
    if identifier not in floors:
        raise FileError(
            _("There is no floor “{id}”. The project has: {ids}", id=identifier[:40], ids=", ".join(floors) or "–")
        )
    return floors[identifier]


def template(module: str, output: Path, language: Language) -> int:
    write_template(output, module, language)
    return HOLDS


def verify(output: Path | None, language: Language) -> int:
    groups = verification.recompute()
    print(verification.as_text(groups, language))
    if output is not None:
        write_bytes(output, render_record(groups, language), FileKind.PDF)
    return HOLDS if verification.agrees(groups) else FAILS
