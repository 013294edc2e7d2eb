"""The commands that need no window."""

import json
import sys
from collections.abc import Iterable
from dataclasses import asdict
from pathlib import Path

from fugenwerk.api import result_of
from fugenwerk.calculation.run import Status
from fugenwerk.project import FileError, read_project
from fugenwerk.project.storage import write_bytes
from fugenwerk.text import Language, _
from fugenwerk_app.wording import MARKS, governing, headline, position_name

HOLDS, FAILS, INVALID = 0, 1, 2
_EXIT_CODES: dict[Status, int] = {"ok": HOLDS, "fails": FAILS, "invalid": INVALID}


def exit_code(statuses: Iterable[Status]) -> int:
    return max((_EXIT_CODES[status] for status in statuses), default=HOLDS)


def calc(file: Path, as_json: bool, language: Language) -> int:
    positions = read_project(file).positions
    if as_json:
        results = [asdict(result_of(each.calculate(), each.id, each.module, language)) for each in positions]
        print(json.dumps({"positions": results}, indent=1))
        return exit_code(each.verdict.status for each in positions)
    for position in positions:
        calculation = position.calculate()
        verdict = filter(
            None, (text.plain(language) for text in (headline(calculation), governing(calculation, language)))
        )
        print(f"{MARKS[calculation.status]} {position_name(position)}: {'. '.join(verdict)}")
        for text in (*calculation.errors(), *calculation.warnings(), *calculation.sheet.summary):
            print(f"    {text.plain(language)}")
    return exit_code(each.verdict.status for each in positions)


def report(file: Path, output: Path, language: Language) -> int:
    from fugenwerk_app.report import render

    project = read_project(file)
    if not project.positions:
        raise FileError(_("“{path}” holds no position.", path=str(file)))
    if output.exists() and output.samefile(file):
        raise FileError(_("The PDF would replace the project “{path}”.", path=str(file)))
    code = exit_code(each.verdict.status for each in project.positions)
    for position in project.positions:
        if position.verdict.status != "ok":
            for text in position.calculate().errors():
                print(f"{position_name(position)}: {text.plain(language)}", file=sys.stderr)
    if code != INVALID:
        write_bytes(output, render(project, project.positions, language))
    return code
