"""What is remembered from one start to the next."""

import base64
import binascii
import json
from pathlib import Path
from typing import Any

from PySide6.QtCore import QLocale, QSettings

from fugenwerk.codes.parameter import Confirmations
from fugenwerk.project import Project
from fugenwerk.project.model import Printing
from fugenwerk.project.settings import confirmations_from, confirmations_saved
from fugenwerk.text import LANGUAGES, Language

_MOST_RECENT = 8


def settings() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "Fugenwerk", "Fugenwerk")


def choice(key: str) -> str:
    """Returns a stored setting, or an empty string if the user has not chosen one."""
    return str(settings().value(key, ""))


def _language(key: str, otherwise: Language) -> Language:
    chosen = choice(key)
    return next((each for each in LANGUAGES if each == chosen), otherwise)


def window_language() -> Language:
    return _language("language", "de" if QLocale.system().uiLanguages()[0].startswith("de") else "en")


def sheet_language() -> Language:
    return _language("sheet_language", window_language())


def recent_files() -> list[Path]:
    stored = settings().value("recent", [])
    return [Path(str(each)) for each in (stored if isinstance(stored, list) else [stored]) if each]


def remember_file(path: Path) -> None:
    files = [path, *(each for each in recent_files() if each != path)]
    settings().setValue("recent", [str(each) for each in files[:_MOST_RECENT]])


def last_folder() -> Path:
    return next((path.parent for path in recent_files()), Path.home())


def remember_office(project: Project) -> None:
    for key in ("author", "office", "address"):
        settings().setValue(key, getattr(project, key))
    settings().setValue("logo", base64.b64encode(project.logo).decode())


def office_confirmations() -> Confirmations:
    try:
        return confirmations_from(json.loads(choice("confirmed") or "{}"))
    except ValueError:
        return {}


def remember_confirmations(before: Confirmations, now: Confirmations) -> None:
    """Adds a project's new confirmations to those of the office, and removes the withdrawn ones."""
    office = office_confirmations()
    merged = {
        code: {key: each for key, each in office.get(code, {}).items() if key not in before.get(code, {})}
        | dict(now.get(code, {}))
        for code in {*office, *now}
    }
    settings().setValue(
        "confirmed", json.dumps(confirmations_saved({code: rules for code, rules in merged.items() if rules}))
    )


def empty_project() -> Project:
    """A new project, with the letterhead that was entered last and the office's confirmed rules."""
    try:
        logo = base64.b64decode(choice("logo"))
    except binascii.Error:
        logo = b""
    printing = Printing(cover=True, contents=True, summary=True)
    return Project(
        "",
        "",
        choice("author"),
        choice("office"),
        choice("address"),
        logo=logo,
        printing=printing,
        confirmed=office_confirmations(),
    )


def saved_mappings() -> dict[str, Any]:
    """The saved column mappings by name. Each has a `module`, a `sheet`, a `layout` and the `mapping`."""
    try:
        found = json.loads(choice("mappings") or "{}")
        return {name: each for name, each in found.items() if {"module", "sheet", "layout", "mapping"} <= each.keys()}
    except (ValueError, AttributeError):
        return {}


def remember_mapping(name: str, mapping: dict[str, Any]) -> None:
    others = {other: each for other, each in saved_mappings().items() if other != name}
    settings().setValue("mappings", json.dumps({name: mapping, **others}))
