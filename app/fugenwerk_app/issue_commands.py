"""The commands `issue` and `changes`."""

import datetime
import json
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from fugenwerk.project import FileError, Project, open_project, write_project
from fugenwerk.project.issuing import issued, obstacles, refuse_what_cannot_be_recorded
from fugenwerk.project.revisions import REVISIONS, Change, RevisedPosition, parameter_changes, revised_since_issue
from fugenwerk.text import Language, _
from fugenwerk_app.commands import FAILS, HOLDS, exit_code
from fugenwerk_app.revision_texts import count_revisions, issued_elsewhere_text

_SAME, _DIFFERS = 0, 1


def issue(file: Path, index: str, note: str, output: Path, language: Language) -> int:
    project, _is_pdf = open_project(file)
    if not project.positions:
        raise FileError(_("“{path}” holds no position.", path=str(file)))
    refuse_what_cannot_be_recorded(project, index)
    if found := obstacles(project):
        for position, reason in found:
            print(f"{position.name}: {reason.plain(language)}", file=sys.stderr)
            for error in position.calculate().errors():
                print(f"    {error.plain(language)}", file=sys.stderr)
        print(_("Nothing is issued, and no file is written.").plain(language), file=sys.stderr)
        return max(FAILS, exit_code(position.verdict.status for position, _reason in found))
    project = issued(project, index, datetime.date.today(), note)
    write_project(output, project)
    last = project.issues[-1]
    summary = _(
        "Issue {index} is recorded. Positions that are new or changed in it: {count}",
        index=last.index,
        count=len(last.changed),
    )
    print(summary.plain(language))
    return HOLDS


def changes(file: Path, as_json: bool, language: Language) -> int:
    project, _is_pdf = open_project(file)
    if not project.issues:
        raise FileError(_("“{path}” has not been issued, so there is nothing to compare it with.", path=str(file)))
    parameters, revised = (
        parameter_changes(project.issues[-1].overrides, project.overrides),
        revised_since_issue(project),
    )
    (_print_json if as_json else _print_text)(project, parameters, revised, language)
    return _DIFFERS if parameters or revised else _SAME


def _print_text(
    project: Project, parameters: Sequence[Change], revised: Sequence[RevisedPosition], language: Language
) -> None:
    def print_lines(lines: Sequence[Change]) -> None:
        for line in lines:
            subject, old, new = (each.for_form().plain(language) for each in line)
            print(f"    {subject}: {old or '–'} → {new or '–'}")

    print(count_revisions(project, Counter(each.revision for each in revised)).plain(language))
    if note := issued_elsewhere_text(project):
        print(note.plain(language))
    for each in revised:
        state = _("the reinforcement must change") if each.affects_the_drawings else REVISIONS[each.revision]
        print(f"{each.position.name}: {state.plain(language)}")
        print_lines(each.changes)
    if parameters:
        print(_("National parameters").plain(language))
        print_lines(parameters)


def _print_json(
    project: Project, parameters: Sequence[Change], revised: Sequence[RevisedPosition], language: Language
) -> None:
    def listed(lines: Sequence[Change]) -> list[dict[str, str]]:
        return [{key: text.for_form().plain(language) for key, text in line._asdict().items()} for line in lines]

    last = project.issues[-1]
    positions = [
        {
            "id": each.position.id,
            "module": each.position.module,
            "revision": each.revision,
            "reinforcement_must_change": each.affects_the_drawings,
            "changes": listed(each.changes),
        }
        for each in revised
    ]
    issue = {"index": last.index, "date": last.date.isoformat(), "note": last.note}
    print(json.dumps({"issue": issue, "positions": positions, "parameters": listed(parameters)}, indent=1))
